import type { AnyValues, Field, Fields, Values } from '../../base/fields';
import { sameJson } from '../../base/records';
import type { Message } from '../../engine/message';
import { isChosen } from '../../engine/ports';
import { attributeValue, fieldValue } from '../attributes';
import type { Follower } from '../language/formulas';
import { type Followed, languageOf } from '../language/language';
import type { ObjectState } from '../protocol';
import {
  type MidiTarget,
  midiTargetId,
  objectRecord,
  ROOT,
  type SurfaceObject,
  type TargetName,
  variableRecord,
} from '../records';
import { itemsOf, numberOf, sameValue, type Value } from '../values';
import { kindOf, valuesOf } from '../widgets';
import type { Behaviour, Finger, Seen, WidgetKind } from '../widgets/kind';
import { pageWidget } from '../widgets/page';
import { PARENT_TARGET } from '../wiring/kind';
import { resolveTarget } from '../wiring/targets';
import type { LiveSurface } from './surface';
import { savedValue, Variable } from './variable';

const { rect, color, visible, name } = objectRecord.fields;
/** The attributes that every object has. */
const COMMON: Fields = { rect, color, visible, name };

/** An object of a running surface. The surface itself is one too, with the id `ROOT`. What is played never changes its record. */
export class LiveObject<F extends Fields = Fields> implements Seen<F> {
  readonly variables = new Map<string, Variable>();
  /** Those that are on it, from the first to come. */
  readonly fingers = new Map<string, Finger>();
  record!: SurfaceObject;
  kind!: WidgetKind;
  values!: Values<F>;
  behaviour: Behaviour = {};
  passing: AnyValues = {};
  /** What scripts and messages have set. */
  #played: AnyValues | undefined;
  readonly #followed = new Map<string, readonly [source: string, Followed]>();

  constructor(
    readonly surface: LiveSurface,
    readonly id: string,
  ) {}

  get name(): string {
    return this.record.name;
  }

  get parent(): LiveObject | undefined {
    return this.id === ROOT ? undefined : this.surface.objects.get(this.record.parent);
  }

  /** From the back. */
  get members(): LiveObject[] {
    return this.surface.tree.membersOf(this.id).flatMap(({ id }) => this.surface.objects.get(id) ?? []);
  }

  /** What an alias stands for, and otherwise the object itself. */
  get original(): LiveObject {
    return (this.record.original && this.surface.objects.get(this.record.original)) || (this as unknown as LiveObject);
  }

  /** The names down to its own. Pages and tabs are no part of it. */
  get path(): string[] {
    return this.surface.tree
      .lineTo(this.id)
      .flatMap((each) => (each.widget.kind === pageWidget.kind || kindOf(each.widget).isSheet ? [] : each.name));
  }

  get rect(): readonly number[] {
    return (this.#played?.rect as number[] | undefined) ?? this.record.rect;
  }

  get width(): number {
    return this.rect[2]!;
  }

  get height(): number {
    return this.rect[3]!;
  }

  get color(): string {
    return (this.#played?.color as string | undefined) ?? this.record.color;
  }

  get isVisible(): boolean {
    return (this.#played?.visible as boolean | undefined) ?? this.record.visible;
  }

  get attributeNames(): string[] {
    return Object.keys({ ...COMMON, ...this.kind.fields, ...this.kind.vectors });
  }

  get state(): ObjectState {
    const variables = Object.fromEntries([...this.variables.values()].map((each) => [each.name, each.value]));
    return { variables, attributes: this.#played, passing: this.passing };
  }

  /** 0 for one that it lacks. */
  get(variable: string): Value {
    return this.variables.get(variable)?.value ?? 0;
  }

  set(variable: string, value: Value): void {
    this.variables.get(variable)?.set(value);
  }

  /** Changes some of `passing`. */
  show(changes: AnyValues): void {
    this.passing = { ...this.passing, ...changes };
    this.surface.screens.note(this.id);
  }

  /** Has its behaviour's `frame` called. */
  wake(): void {
    this.surface.animate(this.id);
  }

  /**
   * Follows an expression in its scope, in place of the one that `key` had, so `configure` can call it each time. An empty
   * source only ends that. `follower` hears the first value and each change, for as long as the behaviour lasts.
   */
  follow(key: string, source: string, follower: Follower): void {
    const [before, followed] = this.#followed.get(key) ?? [];
    if (before === source) return;
    followed?.stop();
    this.#followed.delete(key);
    const where = { id: this.id, owner: this.id, field: key, name: key };
    if (source.trim()) this.#followed.set(key, [source, this.surface.part(languageOf).follow(where, source, follower)]);
  }

  unfollow(): void {
    for (const [, followed] of this.#followed.values()) followed.stop();
    this.#followed.clear();
  }

  attribute(attribute: string): Value | undefined {
    // An item that is left empty follows the last.
    return (
      this.#itemsOf(attribute)?.map((each, _, all) =>
        numberOf(this.#single(this.values[each] === '' ? all.at(-1)! : each) ?? 0),
      ) ?? this.#single(attribute)
    );
  }

  /** Says whether it has this attribute, and that can take this value. A vector that is too short sets the first items. */
  setAttribute(attribute: string, value: Value): boolean {
    const [names, items] = [this.#itemsOf(attribute), itemsOf(value)];
    // A colour by its name is the object's own.
    if (!names || typeof value === 'string') return this.#setSingle(attribute, value);
    return names
      .slice(0, items.length)
      .map((each, at) => this.#setSingle(each, items[at]!))
      .includes(true);
  }

  #itemsOf(attribute: string): readonly string[] | undefined {
    const { vectors = {} } = this.kind;
    return Object.hasOwn(vectors, attribute) ? vectors[attribute] : undefined;
  }

  #single(attribute: string): Value | undefined {
    const field = this.#fieldOf(attribute);
    return (
      field &&
      attributeValue(field, this.#played?.[attribute] ?? (attribute in COMMON ? this.record : this.values)[attribute])
    );
  }

  #setSingle(attribute: string, value: Value): boolean {
    const field = attribute === 'name' ? undefined : this.#fieldOf(attribute);
    const taken = field && fieldValue(field, value);
    if (taken === undefined) return false;
    if (this.values[attribute] !== '' && sameValue(attributeValue(field!, taken), this.#single(attribute)!))
      return true;
    if (taken === this.values[attribute]) return true;
    this.#played = { ...this.#played, [attribute]: taken };
    this.#configure();
    return true;
  }

  /** `chosen`, or for "parent" the first target up the tree that is something else. */
  target(which: TargetName, chosen = PARENT_TARGET): number {
    return resolveTarget(this.surface.tree, this.id, which, chosen);
  }

  /** Whether a MIDI message has come from this target's input. */
  hears({ origin }: Message, chosen: number): boolean {
    const target = this.surface.tree.get(midiTargetId(this.target('midiTarget', chosen))) as MidiTarget | undefined;
    return target !== undefined && isChosen(origin, [target.input]);
  }

  /** Takes on its record and those of its variables. What an edit has changed wins over what was played. */
  adopt(record: SurfaceObject): void {
    const before = this.record as SurfaceObject | undefined;
    const isOtherKind = before?.widget.kind !== record.widget.kind;
    const isKept = ([key]: [string, unknown]): boolean =>
      !isOtherKind &&
      (key in COMMON ? sameJson(before![key], record[key]) : sameJson(before!.widget[key], record.widget[key]));
    this.#played &&= Object.fromEntries(Object.entries(this.#played).filter(isKept));
    [this.record, this.kind] = [record, kindOf(record.widget)];
    this.values = valuesOf(record.widget, this.#played) as Values<F>;
    if (isOtherKind) this.variables.clear();
    this.#adoptVariables();
    if (isOtherKind || before.original !== record.original) {
      this.fingers.clear();
      this.unfollow();
      this.passing = {};
      this.behaviour = (!record.original && this.kind.behave?.(this as unknown as LiveObject)) || {};
    }
    this.#configure();
  }

  #configure(): void {
    this.values = valuesOf(this.record.widget, this.#played) as Values<F>;
    this.behaviour.configure?.();
    this.surface.part(languageOf).configured(this as unknown as LiveObject);
    this.surface.screens.note(this.id);
  }

  #fieldOf(attribute: string): Field | undefined {
    return [COMMON, this.kind.fields].find((fields) => Object.hasOwn(fields, attribute))?.[attribute];
  }

  #adoptVariables(): void {
    const records = new Map(this.surface.tree.ownedBy(this.id, variableRecord).map((each) => [each.name, each]));
    const specs = new Map(Object.entries(this.kind.variables));
    for (const each of this.variables.keys()) if (!records.has(each) && !specs.has(each)) this.variables.delete(each);
    for (const each of new Set([...specs.keys(), ...records.keys()])) {
      const [record, spec] = [records.get(each), specs.get(each)];
      const saved = savedValue(record);
      const variable =
        this.variables.get(each) ?? new Variable(this as unknown as LiveObject, each, saved ?? spec?.initial ?? 0);
      if (saved !== undefined && !sameJson(variable.record?.value, record!.value)) variable.restore(saved);
      this.variables.set(each, Object.assign(variable, { record, spec }));
    }
  }
}
