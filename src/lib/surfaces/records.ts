import { createPart, field, type Kind } from '../base/fields';
import { order, type RecordOf } from '../base/record-kinds';
import type { DocRecord } from '../base/records';
import { text } from '../base/text';
import { tintField } from './colors';
import { THEME_LABELS } from './theme';
import { WIDGETS } from './widgets';
import { faderWidget } from './widgets/fader';
import { WIRES } from './wiring';
import { NO_TARGET, targetField } from './wiring/kind';

// Lengths are the surface's pixels, from the top left of whatever holds the object, y down.

export const SURFACE_ID = 'surface';
/** As a parent or an owner: the surface itself. */
export const ROOT = '';
export const MAX_NAME = 64;
export const MAX_SIDE = 100_000;
export const MAX_VECTOR = 4096;

const hidden = { shown: () => false };
const side = { min: 1, max: MAX_SIDE, half: true };
const name = field.string(text('Name', 'Name'), '', {
  check: (given) =>
    given.length > MAX_NAME
      ? text(`A name has up to ${MAX_NAME} characters.`, `Ein Name hat bis zu ${MAX_NAME} Zeichen.`)
      : undefined,
});
const labels = {
  midi: text('MIDI target', 'MIDI-Ziel'),
  osc: text('OSC target', 'OSC-Ziel'),
  keys: text('Keys and mouse', 'Tasten und Maus'),
};

/** What belongs to an object or to the surface, such as a variable or a script. */
export const owned = {
  owner: field.string(text('The object that it belongs to', 'Das Objekt, zu dem es gehört'), ROOT, hidden),
  order: { ...order, ...hidden },
  name,
};

export const surfaceRecord = {
  kind: 'surface',
  label: text('Surface', 'Oberfläche'),
  help: text('What holds for the whole surface.', 'Was für die ganze Oberfläche gilt.'),
  fields: {
    width: field.number(text('Width', 'Breite'), 800, side),
    height: field.number(text('Height', 'Höhe'), 600, side),
    theme: field.choice(text('Theme', 'Design'), 'dark', THEME_LABELS),
    midiTarget: targetField(labels.midi, 0),
    oscTarget: targetField(labels.osc, 0),
    keysTarget: targetField(labels.keys, NO_TARGET),
  },
} as const satisfies Kind;

export const objectRecord = {
  kind: 'object',
  label: text('Object', 'Objekt'),
  help: text(
    'A widget in its place. Pages are objects too.',
    'Ein Bedienelement an seinem Platz. Auch Seiten sind Objekte.',
  ),
  fields: {
    name,
    parent: field.string(text('The object that holds it', 'Das Objekt, das es enthält'), ROOT, hidden),
    order: { ...order, ...hidden },
    rect: field.numbers(text('x, y, width and height', 'x, y, Breite und Höhe'), [0, 0, 100, 100], {
      group: 4,
      minGroups: 1,
      maxGroups: 1,
    }),
    color: tintField(text('Colour', 'Farbe')),
    visible: field.flag(text('Visible', 'Sichtbar'), true),
    group: field.string(text('The group that it is chosen with', 'Die Gruppe, mit der es gewählt wird'), '', hidden),
    original: field.string(text('The object that it is an alias of', 'Das Objekt, dessen Alias es ist'), '', hidden),
    midiTarget: targetField(labels.midi),
    oscTarget: targetField(labels.osc),
    keysTarget: targetField(labels.keys),
    widget: field.part(text('Widget', 'Bedienelement'), createPart(faderWidget), WIDGETS),
  },
} as const satisfies Kind;

export const variableRecord = {
  kind: 'variable',
  label: text('Variable', 'Variable'),
  help: text(
    'A variable of the user’s, or what is stored of a built-in one of the same name.',
    'Eine eigene Variable oder das, was von einer eingebauten gleichen Namens gespeichert ist.',
  ),
  fields: {
    ...owned,
    expression: field.string(text('Expression', 'Ausdruck'), ''),
    value: field.numbers(text('What it starts with', 'Womit sie beginnt'), [], { group: 1, maxGroups: MAX_VECTOR }),
    sends: field.flag(text('Sends', 'Sendet'), true),
    wires: field.parts(text('Mappings', 'Zuordnungen'), WIRES),
  },
} as const satisfies Kind;

export const midiTargetRecord = {
  kind: 'midiTarget',
  label: labels.midi,
  help: text(
    'An input and an output, by their aliases. Its order is its number, from 0.',
    'Ein Ein- und ein Ausgang, nach ihren Aliassen. Seine Reihenfolge ist seine Nummer, ab 0.',
  ),
  fields: {
    order: { ...order, ...hidden },
    input: field.string(text('Input', 'Eingang'), '', { list: 'inputs' }),
    output: field.string(text('Output', 'Ausgang'), '', { list: 'outputs' }),
  },
} as const satisfies Kind;

export { midiTargetId } from './wiring/targets';

export type SurfaceRecord = RecordOf<typeof surfaceRecord>;
export type SurfaceObject = RecordOf<typeof objectRecord>;
export type VariableRecord = RecordOf<typeof variableRecord>;
export type MidiTarget = RecordOf<typeof midiTargetRecord>;
export type Owned = RecordOf<Kind<typeof owned>>;
export type TargetName = 'midiTarget' | 'oscTarget' | 'keysTarget';

export const isObject = (record: DocRecord | undefined): record is SurfaceObject => record?.type === objectRecord.kind;
export const isOwned = (record: DocRecord | undefined): record is Owned => typeof record?.owner === 'string';
