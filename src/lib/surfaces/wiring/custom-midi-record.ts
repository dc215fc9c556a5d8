import { type AnyValues, field, type Kind } from '../../base/fields';
import type { RecordOf } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { text, type Text } from '../../base/text';
import { expressionField } from '../language/expression-field';
import { owned } from '../records';
import { triggerField } from '../triggers';
import { scaleFields, targetField } from './kind';
import { MIDI_TYPES, type MidiType, shapeOf, sysexField } from './midi-types';

const forChannel = { shown: ({ message }: AnyValues): boolean => shapeOf(message).hasChannel };
const forNumber = { shown: ({ message }: AnyValues): boolean => shapeOf(message).hasNumber };
const forValue = { shown: ({ message }: AnyValues): boolean => shapeOf(message).top > 0 };
const sendsOn = (what: Text): Text => text(`${what.en} sends`, `${what.de} sendet`);
const labels = {
  number: text('Number', 'Nummer'),
  value: text('Value', 'Wert'),
  channel: text('Channel', 'Kanal'),
  condition: text('Trigger', 'Auslöser'),
};

export const customMidiRecord = {
  kind: 'customMidi',
  label: text('Custom MIDI', 'Eigenes MIDI'),
  help: text(
    'A MIDI message whose every field is an expression. It only sends. Vectors give a message for each item.',
    'Eine MIDI-Nachricht, deren Felder alle Ausdrücke sind. Sie sendet nur. Vektoren ergeben je Element eine Nachricht.',
  ),
  fields: {
    ...owned,
    sends: field.flag(text('Sends', 'Sendet'), true),
    target: targetField(),
    message: field.choice<MidiType>(text('Message', 'Nachricht'), 'noteOn', MIDI_TYPES),
    /** The note or controller. A message with no number has only a value. */
    number: expressionField(labels.number, '60', forNumber),
    numberTrigger: triggerField(sendsOn(labels.number), 'none', forNumber),
    value: expressionField(labels.value, 'x', forValue),
    valueTrigger: triggerField(sendsOn(labels.value), 'any', forValue),
    ...scaleFields(true, 127, forValue.shown),
    channel: expressionField(labels.channel, '1', forChannel),
    channelTrigger: triggerField(sendsOn(labels.channel), 'none', forChannel),
    bytes: sysexField,
    condition: {
      ...expressionField(labels.condition),
      check: (source: string) => (source.trim() ? expressionField(labels.condition).check!(source) : undefined),
    },
    conditionTrigger: triggerField(sendsOn(labels.condition), 'up'),
  },
} as const satisfies Kind;

export type CustomMidi = RecordOf<typeof customMidiRecord>;

/** The fields that are expressions. Each has a trigger mode, in the field of its name and `Trigger`. */
export const CUSTOM_EXPRESSIONS = ['number', 'value', 'channel', 'condition'] as const;

export const isCustomMidi = (record: DocRecord | undefined): record is CustomMidi =>
  record?.type === customMidiRecord.kind;
