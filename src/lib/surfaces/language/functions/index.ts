import { text, type Text } from '../../../base/text';
import type { Value } from '../../values';
import type { Machine } from '../machine';
import type { BuiltIn } from './kind';
import { MATHS } from './maths';
import { OBJECTS } from './objects';
import { OUTPUTS } from './outputs';
import { VECTORS } from './vectors';

export const FUNCTION_GROUPS: readonly (readonly [Text, readonly BuiltIn[]])[] = [
  [text('Maths and colours', 'Mathematik und Farben'), MATHS],
  [text('Vectors and texts', 'Vektoren und Texte'), VECTORS],
  [text('Objects', 'Objekte'), OBJECTS],
  [text('Output', 'Ausgabe'), OUTPUTS],
];
export const FUNCTIONS = FUNCTION_GROUPS.flatMap(([, functions]) => functions);

export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['setattr', 'setattribute'],
  ['getattr', 'getattribute'],
  ['mouselbutton', 'mousebutton'],
]);

const BY_NAME = new Map(FUNCTIONS.map((each) => [each.name.toLowerCase(), each]));

/** In any case, since Lemur's versions differ in that. */
export const builtInFunction = (name: string): BuiltIn | undefined =>
  BY_NAME.get(SYNONYMS.get(name) ?? name.toLowerCase());

const HOUR_MS = 3_600_000;

export const VARIABLES: ReadonlyMap<string, { readonly help: Text; read(machine: Machine): Value }> = new Map(
  Object.entries({
    time: {
      help: text(
        'Seconds since the surface started. It begins again each hour.',
        'Sekunden seit dem Start der Oberfläche. Beginnt jede Stunde neu.',
      ),
      read({ formulas, signals, surface: { now }, startedAt = now }: Machine): Value {
        formulas.read(signals.frame);
        return ((now - startedAt) % HOUR_MS) / 1000;
      },
    },
    current_interface: {
      help: text('The page that is shown, counted from 0.', 'Die gezeigte Seite, ab 0 gezählt.'),
      read({ formulas, signals, surface }: Machine): Value {
        formulas.read(signals.page);
        formulas.read(signals.names);
        return Math.max(
          0,
          surface.tree.pages.findIndex(({ id }) => id === surface.pageId),
        );
      },
    },
    midi_clocks: {
      help: text(
        'For each MIDI target, the clock ticks that have come in since Start, 24 to a quarter note.',
        'Für jedes MIDI-Ziel die seit Start empfangenen Clock-Impulse, 24 je Viertelnote.',
      ),
      read: ({ formulas, clocks }: Machine): Value => formulas.read(clocks),
    },
    pi: { help: text('Half a turn in radians.', 'Eine halbe Drehung im Bogenmaß.'), read: (): Value => Math.PI },
  }),
);
