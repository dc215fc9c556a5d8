import { type AnyValues, field, type Values } from '../../base/fields';
import { clamp, range } from '../../base/numbers';
import { failureOf, joinTexts, Problem, text, type Text } from '../../base/text';
import { ANY_DATA, midiKey } from '../../engine/kinds';
import { channelText } from '../../protocols/midi/describe';
import { MAX_14_BIT, NOTE_OFF, NOTE_ON, typeOf, value14 } from '../../protocols/midi/messages';
import { numberOf } from '../values';
import { Source } from './arrivals';
import { portFields, scaleFields, WHOLE, wireFields, wireKind } from './kind';
import { MIDI_TYPES, midiBytes, type MidiType, shapeOf, sysexField, sysexOf } from './midi-types';
import { isFromTarget } from './targets';
import { isPlayed, parseTerm, type Place, placeValue, type Term } from './terms';

const hasChannel = ({ message }: AnyValues): boolean => shapeOf(message).hasChannel;
const hasNumber = ({ message }: AnyValues): boolean => shapeOf(message).hasNumber;
const hasValue = ({ message }: AnyValues): boolean => shapeOf(message).top > 0;

const termField = (label: Text, shown: (values: AnyValues) => boolean): ReturnType<typeof field.string> =>
  field.string(label, '', {
    shown,
    placeholder: text('As set above', 'Wie oben eingestellt'),
    check: (written) => (written ? failureOf(() => parseTerm(written)) : undefined),
    help: text(
      'Such as parent.number, index+20, value(36..48), $y(0..127) or a fixed number.',
      'Etwa parent.number, index+20, value(36..48), $y(0..127) oder eine feste Zahl.',
    ),
  });

const fields = {
  ...wireFields(),
  ...portFields,
  message: field.choice<MidiType>(text('Message', 'Nachricht'), 'controlChange', MIDI_TYPES),
  channel: field.integer(text('Channel', 'Kanal'), 1, 1, 16, { half: true, shown: hasChannel }),
  number: field.integer(text('Number', 'Nummer'), 0, 0, 127, { half: true, shown: hasNumber }),
  lastChannel: field.integer(text('Last channel', 'Letzter Kanal'), -1, -1, 16, {
    half: true,
    shown: hasChannel,
    help: text(
      'A vector goes on in the next channel after its last number. −1 uses further channels only for a message with no number.',
      'Nach seiner letzten Nummer geht ein Vektor im nächsten Kanal weiter. −1 nutzt weitere Kanäle nur bei Nachrichten ohne Nummer.',
    ),
  }),
  lastNumber: field.integer(text('Last number', 'Letzte Nummer'), -1, -1, 127, {
    half: true,
    shown: hasNumber,
    help: text('−1 takes as many as the vector needs.', '−1 nimmt so viele, wie der Vektor braucht.'),
  }),
  ...scaleFields(true, 127, hasValue),
  bytes: sysexField,
  channelFrom: termField(text('Channel from', 'Kanal aus'), hasChannel),
  numberFrom: termField(text('Number from', 'Nummer aus'), hasNumber),
  valueFrom: termField(text('Value from', 'Wert aus'), hasValue),
};

export type MidiValues = Values<typeof fields>;

/** Where one item of a vector goes. A term stands for what is known only in playing. */
export interface MidiSlot {
  readonly item: number;
  readonly channel: number | Term;
  readonly number: number | Term;
}

const termOf = (written: string): Term | undefined => (written ? parseTerm(written) : undefined);

/** A vector runs through the numbers, and then through the channels. Items beyond the last have no slot. */
export function midiSlots(values: MidiValues, place: Place, items: readonly number[]): MidiSlot[] {
  const { channel, number, lastChannel, lastNumber } = values;
  const shape = shapeOf(values.message);
  const [byChannel, byNumber] = [termOf(values.channelFrom), termOf(values.numberFrom)];
  const channels = !shape.hasChannel ? 1 : lastChannel > 0 ? lastChannel - channel + 1 : shape.hasNumber ? 1 : 16;
  const numbers = !shape.hasNumber ? 1 : lastNumber >= 0 ? lastNumber - number + 1 : channels > 1 ? 1 : 128;
  const isOwnWay = [byChannel, byNumber].some((term) => term && ['item', 'row', 'column'].includes(term.source));
  return items.flatMap((item, at): MidiSlot | [] => {
    const [across, down] = isOwnWay ? [0, 0] : [at % Math.max(numbers, 1), Math.floor(at / Math.max(numbers, 1))];
    const from = (term: Term | undefined, plain: number, step: number): number | Term =>
      term && isPlayed(term) ? term : Math.round(term ? numberOf(placeValue(term, place, item)) : plain) + step;
    const slot = { item, channel: from(byChannel, channel, down), number: from(byNumber, number, across) };
    const isBeyond = (each: number | Term, top: number): boolean => typeof each === 'number' && each > top;
    const isLeftOut = shape.top > 0 && down >= Math.max(channels, 1);
    return isLeftOut || (shape.top > 0 && (isBeyond(slot.channel, 16) || isBeyond(slot.number, 127))) ? [] : slot;
  });
}

/** With the whole range of the new message, where it had that of the old. */
export function withMessage<V extends Pick<MidiValues, 'message' | 'high'>>(values: V, message: MidiType): V {
  const isWhole = values.high === 127 || values.high === MAX_14_BIT;
  return { ...values, message, high: isWhole ? shapeOf(message).top || 127 : values.high };
}

export const midiWire = wireKind({
  kind: 'midi',
  label: text('MIDI', 'MIDI'),
  help: text(
    'Sends and receives the value as a MIDI message. A vector spreads over notes, controllers or channels.',
    'Sendet und empfängt den Wert als MIDI-Nachricht. Ein Vektor verteilt sich auf Noten, Controller oder Kanäle.',
  ),
  through: 'midiTarget',
  fields,
  summary: (values) =>
    joinTexts([
      MIDI_TYPES[values.message],
      ...(hasNumber(values) ? [values.numberFrom || String(values.number)] : []),
      ...(hasChannel(values) ? ['·', channelText(values.channelFrom || values.channel)] : []),
    ]),
  isButton: ({ message }) => message === 'noteOn',

  connect(values, connection) {
    const { variable, place, sender, targets } = connection;
    const shape = shapeOf(values.message);
    const sysex = values.message === 'sysex' ? sysexOf(values.bytes) : undefined;
    if (values.message === 'sysex' && !sysex) throw new Problem(sysexField.check!(values.bytes)!);
    const slots = new Map(midiSlots(values, place, connection.items).map((slot) => [slot.item, slot]));
    const [low, high] = [values.low, values.high].map((end) => Math.min(end, shape.top)) as [number, number];
    const [given, own] = [termOf(values.valueFrom), parseTerm('value')];
    const usual = given ?? (values.scale ? { ...own, scale: [low, high] as const } : own);
    const valueTerm = (): Term => {
      if (given || !variable.spec?.midiTop) return usual;
      const top = variable.spec.midiTop(variable.owner.values);
      return top ? { ...own, scale: [low, low + (high - low) / top] } : own;
    };
    // Half of all keyboards end a note with Note Off.
    const types = shape.status === NOTE_ON ? [NOTE_ON, NOTE_OFF] : [shape.status];
    const keysOf = ({ item, channel, number }: MidiSlot): [number, number][] =>
      types.flatMap((type) =>
        (!shape.hasChannel ? [0] : typeof channel === 'number' ? [clamp(channel, 1, 16) - 1] : range(16)).map(
          (offset): [number, number] => [
            midiKey(type + offset, shape.hasNumber && typeof number === 'number' ? Math.max(number, 0) : ANY_DATA),
            item,
          ],
        ),
      );

    return {
      isSpread: shape.top > 0,
      usesIndex: /index/.test(values.channelFrom + values.numberFrom),
      keys: shape.top > 0 ? [...slots.values()].flatMap(keysOf) : [],
      send(value, item) {
        const slot = slots.get(item === WHOLE ? 0 : item);
        if (!slot) return undefined;
        const read = (each: number | Term): number =>
          typeof each === 'number' ? each : numberOf(connection.read(each, value, item));
        const bytes = sysex ?? midiBytes(shape, read(slot.channel), read(slot.number), read(valueTerm()));
        const outcome = connection.toTargets((target) => sender.voice(target, item, bytes));
        // A note that it has begun must end, also where the target itself has set the variable to 0.
        if (shape.status === NOTE_ON && bytes[2] === 0)
          for (const target of targets) if (connection.isEcho(target)) sender.endVoice(target, item);
        return outcome;
      },
      receive({ midi, origin }, item) {
        const from = targets.filter((target) => isFromTarget(place.tree, target, origin));
        if (from.length === 0) return false;
        const [bytes, source, { channel, number }] = [midi!, new Source('midi', from), slots.get(item)!];
        const isEnd = shape.status === NOTE_ON && typeOf(bytes[0]!) === NOTE_OFF;
        const data = isEnd ? 0 : shape.top === MAX_14_BIT ? value14(bytes) : bytes[shape.hasNumber ? 2 : 1]!;
        const at = typeof variable.value === 'object' || values.item !== WHOLE ? item : WHOLE;
        if (typeof channel !== 'number') connection.write(channel, [(bytes[0]! & 0x0f) + 1], at, source);
        if (typeof number !== 'number' && shape.hasNumber) connection.write(number, [bytes[1]!], at, source);
        const term = valueTerm();
        const isPlain = !given && values.scale && !variable.spec?.midiTop;
        const within = isPlain ? clamp(data, Math.min(low, high), Math.max(low, high)) : data;
        const step = term.scale && variable.spec?.midiTop && !given ? term.scale[1] - low : 0;
        if (step) connection.write(own, [Math.round((data - low) / step)], at, source);
        else connection.write(term, [low === high ? data : within], at, source);
        return true;
      },
    };
  },
});
