import { range } from '../../base/numbers';
import type { Changes, DocRecord } from '../../base/records';
import { joinTexts } from '../../base/text';
import { OWN_SCREEN } from '../../engine/performer';
import { fault, type Outcome, reasons } from '../../engine/reasons';
import { type Followed, languageOf } from '../language/language';
import type { LiveSurface, Organ } from '../live/surface';
import type { Input } from '../protocol';
import { fires, itemFires } from '../triggers';
import { itemsOf, numberOf, type Value } from '../values';
import { TEST_MS } from './connection';
import { CUSTOM_EXPRESSIONS, type CustomMidi, customMidiRecord, isCustomMidi } from './custom-midi-record';
import { NO_TARGET, WHOLE } from './kind';
import { midiBytes, shapeOf, sysexField, sysexOf } from './midi-types';
import { Sender } from './sender';
import { midiTargetOf } from './targets';

type Expression = (typeof CUSTOM_EXPRESSIONS)[number];

const faulty = fault('one of its expressions has a fault', 'einer seiner Ausdrücke hat einen Fehler');

/** One custom MIDI message while it plays. */
class LiveMessage {
  readonly sender: Sender;
  /** The items that are to be sent, or `WHOLE`. */
  readonly due = new Set<number>();
  readonly #fields = new Map<Expression, Followed>();
  #route: string;

  constructor(
    private readonly surface: LiveSurface,
    readonly record: CustomMidi,
    onDue: () => void,
  ) {
    const { id, owner, name } = record;
    this.sender = new Sender(surface);
    this.#route = this.#presentRoute;
    for (const field of CUSTOM_EXPRESSIONS) {
      if (!record[field].trim() || customMidiRecord.fields[field].shown?.(record) === false) continue;
      const trigger = record[`${field}Trigger`];
      const follower = (value: Value, before: Value | undefined): void => {
        // An edit sends nothing, so nothing else would end its notes.
        if (before === undefined) return this.sender.release();
        if (!record.sends || !fires(trigger, before, value)) return;
        const [was, is] = [itemsOf(before), itemsOf(value)];
        if (is.length === 1) this.due.add(WHOLE);
        else is.forEach((item, at) => itemFires(trigger, was[at], item) && this.due.add(at));
        onDue();
      };
      this.#fields.set(field, surface.part(languageOf).follow({ id, owner, name, field }, record[field], follower));
    }
  }

  get target(): number {
    return this.surface.objects.get(this.record.owner)?.target('midiTarget', this.record.target) ?? NO_TARGET;
  }

  get #presentRoute(): string {
    return `${this.target} ${midiTargetOf(this.surface.tree, this.target)?.output}`;
  }

  /** After an edit, which may have led it elsewhere. */
  reroute(): void {
    if (this.#route !== this.#presentRoute) this.sender.release();
    this.#route = this.#presentRoute;
  }

  send(due: ReadonlySet<number>): Outcome {
    const { record, target } = this;
    if (target === NO_TARGET) return reasons.noTarget;
    if (record.message === 'sysex') {
      const bytes = sysexOf(record.bytes);
      return bytes ? this.sender.midi(target, bytes) : { text: sysexField.check!(record.bytes)!, error: true };
    }
    const shape = shapeOf(record.message);
    const read = (field: Expression): Value => this.#fields.get(field)?.value ?? 0;
    const [channel, number, value] = [read('channel'), read('number'), read('value')];
    if ([...this.#fields.values()].some(({ canRun }) => !canRun)) return faulty;
    const length = Math.max(...[channel, number, value].map((each) => itemsOf(each).length));
    const [low, high] = record.scale ? [record.low, Math.min(record.high, shape.top)] : [0, 1];
    return (due.has(WHOLE) || length === 1 ? range(length) : [...due])
      .map((at) => {
        const data = low + numberOf(value, at) * (high - low);
        return this.sender.voice(target, at, midiBytes(shape, numberOf(channel, at), numberOf(number, at), data));
      })
      .find(Boolean);
  }

  stop(): void {
    for (const field of this.#fields.values()) field.stop();
    this.sender.release();
  }
}

/** The custom MIDI messages of a running surface. Fields that change together send one message. */
export function customMidiOf(surface: LiveSurface): Organ {
  const messages = new Map<string, LiveMessage>();
  const due = new Set<string>();

  return {
    edited(changes: Changes, before: ReadonlyMap<string, DocRecord>) {
      for (const id of before.keys()) {
        messages.get(id)?.stop();
        messages.delete(id);
      }
      for (const record of changes.put.filter(isCustomMidi))
        messages.set(record.id, new LiveMessage(surface, record, () => due.add(record.id)));
      for (const message of messages.values()) message.reroute();
    },

    shape() {
      for (const id of due) {
        const message = messages.get(id);
        if (message && surface.isPlaying) message.send(message.due);
        message?.due.clear();
        due.delete(id);
      }
    },

    hear(screen: string, input: Input) {
      const message = input.type === 'test' && screen === OWN_SCREEN && surface.isPlaying && messages.get(input.record);
      if (!message) return;
      const outcome = message.send(new Set([WHOLE]));
      if (outcome) surface.runtime.host.notice(joinTexts([message.record.name, outcome.text], ': '));
      surface.runtime.scheduler.at(surface.now + TEST_MS, () => message.sender.release());
    },
  };
}
