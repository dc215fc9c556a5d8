import { createRecord } from '../../../base/record-kinds';
import { excerpt, text } from '../../../base/text';
import { functionRecord, type FunctionRecord, scriptRecord, type ScriptRecord } from '../../language/records';
import { type CustomMidi, CUSTOM_EXPRESSIONS, customMidiRecord } from '../../wiring/custom-midi-record';
import { MIDI_STATUS, midiTypeOf, shapeOf } from '../../wiring/midi-types';
import { type Attributes, type Given, unusable } from '../reading';
import { addressOf, type Codec, type Context, ownerOf } from './codec';
import {
  ENABLED,
  hexStatus,
  NO_MESSAGE,
  OWN_ADDRESS,
  readAddress,
  readRange,
  readTarget,
  readTrigger,
  writeRange,
  writeTrigger,
} from './mappings';
import { splitName } from './variables';
import { MAX_STRING_LENGTH } from '../../../base/validate';

const RUNS = Object.keys(scriptRecord.fields.runs.options) as ScriptRecord['runs'][];
/** The `trigger_type` of a script for an event that `trigger_name` names. */
const CALLBACK = 255;

/** Of `name(a,b)`. */
function signatureOf(given: Given, written: string): { name: string; parameters: string } {
  const [name = '', parameters = ''] = written.split(/[()]/, 2);
  return { name: given.cut(name.trim()), parameters: given.cut(parameters, MAX_STRING_LENGTH) };
}

const placeOf = (context: Context): { owner: string; order: number } => ({
  owner: ownerOf(context),
  order: context.order,
});
const idOf = (context: Context, name: string): string => `${ownerOf(context)}.${name}()`;

export const functionCodec: Codec<FunctionRecord> = {
  kind: functionRecord,
  read(given, context) {
    const [head, expression] = splitName(given);
    const signature = signatureOf(given, head);
    return createRecord(functionRecord, idOf(context, signature.name), {
      ...placeOf(context),
      ...signature,
      expression,
    });
  },
  write: ({ name, parameters, expression }) => ({ name: `${name}(${parameters})=${expression}` }),
};

const neverCalled = (event: string): ReturnType<typeof text> =>
  text(
    `This script is for the event "${excerpt(event)}" of a later Lemur. Here it runs only when it is called.`,
    `Dieses Skript ist für das Ereignis „${excerpt(event)}“ eines späteren Lemur. Hier läuft es nur bei Aufruf.`,
  );

export const scriptCodec: Codec<ScriptRecord> = {
  kind: scriptRecord,
  read(given, context) {
    const [signature, flags, type] = [
      signatureOf(given, given.text('name')),
      given.number('flag', ENABLED),
      given.number('trigger_type'),
    ];
    const runs = RUNS[type] ?? 'manual';
    const callback = RUNS[type] ? '' : given.text('trigger_name') || String(type);
    if (callback) given.note(neverCalled(callback));
    return createRecord(scriptRecord, idOf(context, signature.name), {
      ...placeOf(context),
      ...signature,
      // Lemur calls a script whether or not it is checked.
      enabled: runs === 'manual' || (flags & ENABLED) !== 0,
      runs,
      callback,
      source: given.text('script'),
      expression: given.text('trigger_script'),
      trigger: readTrigger(given.number('trigger', 1)),
      address: readAddress(given, flags),
      ...(runs === 'midi' && { ...readRange(given), target: readTarget(given, 'midi_target') }),
    });
  },
  write(record, context) {
    const { name, runs, address } = record;
    const callback = runs === 'manual' ? record.callback : '';
    return {
      name: `${name}(${record.parameters})`,
      script: record.language === 'lua' ? '' : record.source,
      trigger_script: record.expression,
      trigger_type: String(callback ? CALLBACK : RUNS.indexOf(runs)),
      ...((callback ? { trigger_name: callback } : {}) as Attributes),
      trigger: writeTrigger(record.trigger),
      osc_message: address || addressOf(context, name),
      midi_message: runs === 'midi' ? writeRange(record) : NO_MESSAGE,
      midi_target: runs === 'midi' ? String(record.target) : '-1',
      flag: String((record.enabled ? ENABLED : 0) + (address ? OWN_ADDRESS : 0)),
    };
  },
};

/** The fields in the order of `data1`, `data2`, `channel` and `trigger_script`. With no number, the value comes first. */
const slotsOf = (message: string): readonly (typeof CUSTOM_EXPRESSIONS)[number][] =>
  shapeOf(message).hasNumber ? CUSTOM_EXPRESSIONS : ['value', 'number', 'channel', 'condition'];
const SLOTS = ['data1', 'data2', 'channel', 'trigger_script'];

export const customMidiCodec: Codec<CustomMidi> = {
  kind: customMidiRecord,
  read(given, context) {
    const [name, modes] = [given.cut(given.text('name')), given.numbers('trigger')];
    const known = midiTypeOf(given.numbers('message')[0] ?? MIDI_STATUS.noteOn);
    const [message, [low, high]] = [known ?? 'noteOn', given.numbers('midi_scale')];
    if (!known) given.note(unusable('message', given.text('message')));
    const slots = slotsOf(message).flatMap((slot, at) => [
      [slot, given.text(SLOTS[at]!)],
      [`${slot}Trigger`, readTrigger(modes[at] ?? 0)],
    ]);
    return createRecord(customMidiRecord, idOf(context, name), {
      ...placeOf(context),
      ...(Object.fromEntries(slots) as Partial<CustomMidi>),
      name,
      message,
      target: readTarget(given, 'target'),
      sends: known !== undefined && message !== 'sysex' && (given.number('flag', ENABLED) & ENABLED) !== 0,
      scale: high !== undefined,
      ...(high !== undefined && { low: low!, high: Math.min(high, shapeOf(message).top || 127) }),
    });
  },
  write(record) {
    const slots = slotsOf(record.message);
    return {
      name: record.name,
      message: hexStatus(MIDI_STATUS[record.message]),
      ...Object.fromEntries(slots.map((slot, at) => [SLOTS[at]!, record[slot]])),
      trigger: slots.map((slot) => writeTrigger(record[`${slot}Trigger`])).join(','),
      target: String(record.target),
      flag: String(Number(record.sends)),
      ...((record.scale ? { midi_scale: `${record.low},${record.high}` } : {}) as Attributes),
    };
  },
};

/** By the names of their elements. */
export const ROUTINES: ReadonlyMap<string, Codec> = new Map<string, Codec>([
  ['FUNCTION', functionCodec],
  ['SCRIPT', scriptCodec],
  ['MIDIOUT', customMidiCodec],
]);
