import { createPart, type Part, withDefaults } from '../../../base/fields';
import { failureOf, text } from '../../../base/text';
import { SYSEX } from '../../../protocols/midi/messages';
import { addressProblem } from '../../../protocols/osc/message';
import type { VariableRecord } from '../../records';
import { type Trigger, triggerField, TRIGGERS } from '../../triggers';
import { keysWire } from '../../wiring/keys';
import { NO_TARGET, targetField, WHOLE } from '../../wiring/kind';
import { type MidiValues, midiWire } from '../../wiring/midi';
import { MIDI_STATUS, type MidiType, midiTypeOf, shapeOf } from '../../wiring/midi-types';
import { oscWire } from '../../wiring/osc';
import { isOfItem, isPlayed, literally, parseTemplate, parseTerm, placeValue } from '../../wiring/terms';
import { type Attributes, fitted, type Given, unusable } from '../reading';
import { addressOf, type Context, decimals } from './codec';
import { clamp } from '../../../base/numbers';

/** The bits of `send`, and of a script's `flag`. */
export const [ENABLED, OSC_SCALED, OWN_ADDRESS, MIDI_SCALED] = [1, 4, 8, 16];
/** As the top of a scale it means the whole range, also of a 7-bit message. */
const FULL = 16383;
export const NO_MESSAGE = '0x90,0x90,0,0';
const ACTIONS = Object.keys((keysWire.fields.action as { options: object }).options);
const [TRIGGER, TARGET] = [triggerField(), targetField()];

export const readTrigger = (number: number): Trigger => fitted(TRIGGER, number);
export const writeTrigger = (trigger: unknown): string => String(Object.keys(TRIGGERS).indexOf(trigger as string));
export const readTarget = (given: Given, name: string): number => fitted(TARGET, given.number(name, NO_TARGET));
export const hexStatus = (status: number): string => `0x${status.toString(16).toUpperCase()}`;

export interface MidiRange {
  readonly message: MidiType;
  readonly firstChannel: number;
  readonly lastChannel: number;
  readonly firstNumber: number;
  readonly lastNumber: number;
}

export function readRange(given: Given): MidiRange {
  const [first = MIDI_STATUS.noteOn, last = first, number = 0, lastNumber = number] = given.numbers('midi_message');
  const message = midiTypeOf(first);
  if (!message) given.note(unusable('midi_message', given.text('midi_message')));
  const channelOf = (status: number): number => (first < SYSEX ? (status & 0x0f) + 1 : 1);
  const [from, to] = [number, lastNumber].map((each) => clamp(Math.round(each), 0, 127));
  return {
    message: message ?? 'noteOn',
    firstChannel: channelOf(first),
    lastChannel: channelOf(last),
    firstNumber: from!,
    lastNumber: to!,
  };
}

export function writeRange({ message, firstChannel, lastChannel, firstNumber, lastNumber }: MidiRange): string {
  const { status, hasChannel } = shapeOf(message);
  const statuses = [firstChannel, lastChannel].map((channel) => hexStatus(status + (hasChannel ? channel - 1 : 0)));
  return [...statuses, firstNumber, lastNumber].join(',');
}

/** Empty for its own path. */
export function readAddress(given: Given, flags: number): string {
  const address = flags & OWN_ADDRESS ? given.text('osc_message') : '';
  return !address || address.startsWith('/') ? address : `/${address}`;
}

const lacksBytes = text(
  'The bytes of this SysEx mapping could not be read, so it does not send. Enter them, and switch it on.',
  'Die Bytes dieser SysEx-Zuordnung ließen sich nicht lesen, daher sendet sie nicht. Gib sie ein und schalte sie an.',
);
const lacksKey = text(
  'The keys of this mapping could not be read, so it does not send. Choose them, and switch it on.',
  'Die Tasten dieser Zuordnung ließen sich nicht lesen, daher sendet sie nicht. Wähle sie und schalte sie an.',
);

function readOsc(given: Given, flags: number): Part | [] {
  const [target, address] = [readTarget(given, 'osc_target'), readAddress(given, flags)];
  const [low = 0, high = 1] = given.numbers('osc_scale');
  // A variable answers to its own path without a mapping.
  if (!(flags & (OWN_ADDRESS | OSC_SCALED)) && (target === NO_TARGET || !(flags & ENABLED))) return [];
  return createPart(oscWire, {
    target,
    trigger: readTrigger(given.number('osc_trigger', 1)),
    address: addressProblem(address) ? '' : literally(address),
    scale: (flags & OSC_SCALED) !== 0,
    low,
    high,
  });
}

function readMidi(given: Given, flags: number, size: number): Part | [] {
  const [target, range] = [readTarget(given, 'midi_target'), readRange(given)];
  if (writeRange(range) === NO_MESSAGE && (target === NO_TARGET || !(flags & ENABLED))) return [];
  const { message, firstChannel, lastChannel, firstNumber, lastNumber } = range;
  const { top, hasNumber } = shapeOf(message);
  const [low = 0, high = FULL] = given.numbers('midi_scale').map((end) => Math.min(end, top || 127));
  const isSpread = lastChannel > firstChannel;
  const takesAsNeeded =
    !isSpread && (lastNumber <= firstNumber || lastNumber === Math.min(127, firstNumber + size - 1));
  if (message === 'sysex') given.note(lacksBytes);
  return createPart(midiWire, {
    target,
    send: message !== 'sysex',
    trigger: readTrigger(given.number('midi_trigger', 1)),
    message,
    channel: firstChannel,
    lastChannel: isSpread ? lastChannel : -1,
    number: firstNumber,
    lastNumber: takesAsNeeded || !hasNumber ? -1 : lastNumber,
    scale: (flags & MIDI_SCALED) !== 0,
    low,
    high: Math.min(high, top || 127),
  });
}

function readKeys(given: Given): Part | [] {
  const [target, [number = 0, code = 0]] = [readTarget(given, 'kbmouse_target'), given.numbers('kbmouse_message')];
  const action = ACTIONS[number];
  // Files hold leftovers of memory in the message of a variable that was never mapped.
  if (target === NO_TARGET || !action || (target < 0 && number === 0)) return [];
  const [lowX = 0, highX = 1, lowY = 0, highY = 1] = given.numbers('kbmouse_scale');
  const letter =
    code === 32 ? 'Space' : code > 0 && code < 128 ? /^[a-z\d]$/i.exec(String.fromCharCode(code))?.[0] : undefined;
  const isKnown = action === 'key' ? letter !== undefined : action !== 'combo';
  if (!isKnown) given.note(lacksKey);
  const trigger = readTrigger(given.number('kbmouse_trigger', 1));
  return createPart(keysWire, {
    target,
    send: isKnown,
    trigger,
    action,
    key: letter?.replace(/^.$/, (one) => one.toUpperCase()),
    lowX,
    highX,
    lowY,
    highY,
  });
}

/** `size` is the length of its vector. */
export const readWires = (given: Given, size: number): Part[] => {
  const flags = given.number('send');
  return [readOsc(given, flags), readMidi(given, flags, size), readKeys(given)].flat();
};

/** What a template comes to. Undefined where that changes with playing, or from item to item. */
function resolved(template: string, record: VariableRecord, { tree }: Context): string | undefined {
  if (failureOf(() => parseTemplate(template))) return undefined;
  const pieces = parseTemplate(template).map((piece) =>
    typeof piece === 'string'
      ? piece
      : tree && !isPlayed(piece) && !isOfItem(piece)
        ? placeValue(piece, { ...record, tree }, WHOLE)
        : undefined,
  );
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

const firstOf = ({ wires }: VariableRecord, kind: string): Part | undefined =>
  wires.find((wire) => wire.kind === kind && wire.send !== false) ?? wires.find((wire) => wire.kind === kind);
const targetOf = (wire: Part | undefined, otherwise = NO_TARGET): string =>
  String(!wire ? otherwise : wire.send === false ? NO_TARGET : wire.target);

/** The scale of a term that is only the variable's own value. Undefined for any other. */
function scaleOf(written: string): readonly [number, number] | undefined {
  const term = !written || failureOf(() => parseTerm(written)) ? undefined : parseTerm(written);
  return term?.source === 'value' && term.at === undefined ? (term.scale ?? [0, 1]) : undefined;
}

/** Whether Lemur can do all that these mappings do. */
export const fitsLemur = (record: VariableRecord, context: Context): boolean =>
  record.wires.every((wire) => {
    if (wire !== firstOf(record, wire.kind) || wire.alsoOn || (wire.item ?? WHOLE) !== WHOLE) return false;
    if (wire.kind === oscWire.kind)
      return (
        resolved(String(wire.address), record, context) !== undefined && scaleOf(String(wire.arguments)) !== undefined
      );
    if (wire.kind === midiWire.kind)
      return wire.message !== 'sysex' && (!wire.valueFrom || scaleOf(String(wire.valueFrom)) !== undefined);
    return wire.kind === keysWire.kind && wire.action !== 'combo';
  });

export function writeWires(record: VariableRecord, context: Context, size: number, isOutput: boolean): Attributes {
  const [oscPart, midiPart, keysPart] = [oscWire, midiWire, keysWire].map(({ kind }) => firstOf(record, kind));
  const [osc, keys] = [withDefaults(oscWire.fields, oscPart), withDefaults(keysWire.fields, keysPart)];
  const midi = withDefaults(midiWire.fields, midiPart) as MidiValues;
  const address = resolved(String(osc.address), record, context);
  const [from, to] =
    osc.arguments === 'value' ? [Number(osc.low), Number(osc.high)] : (scaleOf(String(osc.arguments)) ?? [0, 1]);
  const isScaled = osc.arguments === 'value' ? osc.scale : from !== 0 || to !== 1;
  const [low, high] = scaleOf(midi.valueFrom) ?? [midi.low, midi.high];
  const fixed = (term: string, plain: number): number =>
    term ? Math.round(Number(resolved(`{${term}}`, record, context) ?? plain)) || 0 : plain;
  const [channel, number] = [
    clamp(fixed(midi.channelFrom, midi.channel), 1, 16),
    clamp(fixed(midi.numberFrom, midi.number), 0, 127),
  ];
  const { hasNumber, top } = shapeOf(midi.message);
  const range = {
    message: midi.message,
    firstChannel: channel,
    lastChannel: midi.lastChannel > 0 ? midi.lastChannel : hasNumber ? channel : Math.min(16, channel + size - 1),
    firstNumber: number,
    lastNumber:
      midi.lastNumber >= 0
        ? midi.lastNumber
        : hasNumber && midi.lastChannel < 0
          ? Math.min(127, number + size - 1)
          : number,
  };
  const code = keys.key === 'Space' ? 32 : String(keys.key).length === 1 ? String(keys.key).charCodeAt(0) : 0;
  const flags = [
    record.sends && ENABLED,
    isScaled && OSC_SCALED,
    address && OWN_ADDRESS,
    (midiPart ? midi.scale : isOutput) && MIDI_SCALED,
  ];
  return {
    send: String(flags.reduce((sum: number, flag) => sum + Number(flag || 0), 0)),
    osc_target: targetOf(oscPart, record.sends ? NO_TARGET : 0),
    osc_trigger: writeTrigger(osc.trigger),
    osc_message: address || addressOf(context, record.name),
    midi_target: midi.message === 'sysex' ? String(NO_TARGET) : targetOf(midiPart),
    midi_trigger: writeTrigger(midi.trigger),
    midi_message: midiPart ? writeRange(range) : NO_MESSAGE,
    midi_scale: [low, high === (top || 127) ? FULL : high].join(','),
    ...((isOutput || isScaled ? { osc_scale: decimals([from, to]) } : {}) as Attributes),
    kbmouse_target: targetOf(keysPart),
    kbmouse_trigger: writeTrigger(keys.trigger),
    kbmouse_message: keysPart
      ? `${ACTIONS.indexOf(String(keys.action))},${keys.action === 'key' ? code : 0},0`
      : '0,0,0',
    kbmouse_scale: [keys.lowX, keys.highX, keys.lowY, keys.highY].join(','),
  };
}
