import { clamp } from '../../base/numbers';
import type { VariableRecord } from '../records';
import { type Item, sameValue, type Value } from '../values';
import type { VariableSpec } from '../widgets/kind';
import type { LiveObject } from './object';

/** What a record says that its variable starts with. */
export const savedValue = (record: VariableRecord | undefined): Value | undefined =>
  record && record.value.length > 1 ? record.value : record?.value[0];

/** A variable of a running surface. It outlasts edits for as long as its owner has one of this name. */
export class Variable {
  record: VariableRecord | undefined;
  /** Undefined for one of the user's. */
  spec: VariableSpec | undefined;
  /** Its own values that are on their way into its record, from the first. */
  #offered: Value[] = [];

  constructor(
    readonly owner: LiveObject,
    readonly name: string,
    public value: Value,
  ) {}

  /** An item from outside, kept within what an output can be played to. */
  bounded(item: Item): Item {
    const { spec, owner } = this;
    const isShare = spec?.role === 'output' && !spec.midiTop && !spec.isUnbounded?.(owner.values);
    return isShare && typeof item === 'number' ? clamp(item, 0, 1) : item;
  }

  /** Says whether its value is worth storing. If so, it expects that value back in its record. */
  offer(): boolean {
    const known = this.#offered.at(-1) ?? savedValue(this.record) ?? this.spec?.initial ?? 0;
    if (sameValue(known, this.value)) return false;
    this.#offered.push(this.value);
    return true;
  }

  /** Its record has a new value. One of its own is old by now, and must not drag it back. An edit sends nothing. */
  restore(saved: Value): void {
    const at = this.#offered.findIndex((each) => sameValue(each, saved));
    this.#offered = at < 0 ? [] : this.#offered.slice(at + 1);
    if (at < 0) this.restate(saved);
  }

  /** For a value that an edit has brought. */
  restate(value: Value): void {
    if (!sameValue(this.value, value)) this.owner.surface.noteRestated(this);
    this.value = value;
  }

  /** `source` is whatever brought the value, such as a wire, which then knows not to send it back. */
  set(value: Value, source?: unknown): void {
    const before = this.value;
    if (source !== undefined) this.owner.behaviour.given?.(this.name, value);
    if (sameValue(before, value)) return;
    this.value = value;
    this.owner.surface.noteChange(this, before, source);
  }
}
