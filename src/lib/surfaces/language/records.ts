import { type AnyValues, field, type Field, type Kind } from '../../base/fields';
import type { RecordOf } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { text, verbatim } from '../../base/text';
import { owned } from '../records';
import { triggerField } from '../triggers';
import { targetField } from '../wiring/kind';
import { MIDI_STATUS, MIDI_TYPES, type MidiType } from '../wiring/midi-types';

const parameters = field.string(text('Arguments', 'Argumente'), '', {
  help: text('Names, with commas between them.', 'Namen, durch Kommas getrennt.'),
  placeholder: verbatim('a, b'),
});
const when = (how: string): Pick<Field, 'shown'> => ({ shown: ({ runs }: AnyValues): boolean => runs === how });
const forMidi = (below: number): Pick<Field, 'shown' | 'half'> => ({
  half: true,
  shown: ({ runs, message }: AnyValues): boolean => runs === 'midi' && MIDI_STATUS[message as MidiType] < below,
});

export { MIDI_STATUS, type MidiType };

export const functionRecord = {
  kind: 'surfaceFunction',
  label: text('Function', 'Funktion'),
  help: text('An expression with arguments.', 'Ein Ausdruck mit Argumenten.'),
  fields: { ...owned, parameters, expression: field.string(text('Expression', 'Ausdruck'), '') },
} as const satisfies Kind;

export const scriptRecord = {
  kind: 'surfaceScript',
  label: text('Script', 'Skript'),
  help: text('Statements, and what makes them run.', 'Anweisungen und das, was sie auslöst.'),
  fields: {
    ...owned,
    parameters,
    enabled: field.flag(text('On', 'An'), true),
    /** In the order of their numbers in Lemur's files. */
    runs: field.choice(text('Runs', 'Läuft'), 'expression', {
      expression: text('On expression', 'Bei Ausdruck'),
      frame: text('On frame', 'Bei jedem Frame'),
      osc: text('On OSC', 'Bei OSC'),
      midi: text('On MIDI', 'Bei MIDI'),
      manual: text('When called', 'Bei Aufruf'),
      load: text('On load', 'Beim Laden'),
    }),
    expression: field.string(text('Watches', 'Beobachtet'), '', when('expression')),
    trigger: triggerField(undefined, 'any', when('expression')),
    address: field.string(text('Address', 'Adresse'), '', {
      ...when('osc'),
      help: text('Empty for the script’s own path.', 'Leer für den eigenen Pfad des Skripts.'),
    }),
    message: field.choice<MidiType>(text('Message', 'Nachricht'), 'controlChange', MIDI_TYPES, when('midi')),
    target: { ...targetField(), ...when('midi') },
    firstChannel: field.integer(text('From channel', 'Von Kanal'), 1, 1, 16, forMidi(MIDI_STATUS.sysex)),
    lastChannel: field.integer(text('To channel', 'Bis Kanal'), 16, 1, 16, forMidi(MIDI_STATUS.sysex)),
    firstNumber: field.integer(text('From number', 'Von Nummer'), 0, 0, 127, forMidi(MIDI_STATUS.programChange)),
    lastNumber: field.integer(text('To number', 'Bis Nummer'), 127, 0, 127, forMidi(MIDI_STATUS.programChange)),
    callback: field.string(
      text('The event of a later Lemur that it was for', 'Das Ereignis eines späteren Lemur, für das es war'),
      '',
      {
        shown: () => false,
      },
    ),
    /** Lua comes with TouchOSC's files. It is only text here. */
    language: field.choice(
      text('Language', 'Sprache'),
      'lemur',
      { lemur: verbatim('Lemur'), lua: verbatim('Lua') },
      { shown: () => false },
    ),
    source: field.string(text('Script', 'Skript'), ''),
  },
} as const satisfies Kind;

export type FunctionRecord = RecordOf<typeof functionRecord>;
export type ScriptRecord = RecordOf<typeof scriptRecord>;

export const isFunction = (record: DocRecord | undefined): record is FunctionRecord =>
  record?.type === functionRecord.kind;
export const isScript = (record: DocRecord | undefined): record is ScriptRecord => record?.type === scriptRecord.kind;
