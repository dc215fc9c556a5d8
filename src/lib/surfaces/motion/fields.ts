import { type AnyValues, type ChoiceField, field, type NumberField } from '../../base/fields';
import { text, type Text } from '../../base/text';
import {
  captureField,
  interactiveField,
  labelField,
  outlineField,
  precisionField,
  transparentField,
  unitField,
} from '../kit/fields';
import type { Value } from '../values';
import type { VariableSpec } from '../widgets/kind';

const MAX_STEPS = 33;

export const output = (label: Text, initial: Value = 0): VariableSpec => ({ label, initial, role: 'output' });
export const parameter = (label: Text, initial: Value): VariableSpec => ({ label, initial, role: 'parameter' });

export const LABELS = {
  position: text('Position', 'Position'),
  across: text('Across', 'Waagrecht'),
  up: text('Up', 'Senkrecht'),
  physics: text('Physics', 'Physik'),
  tension: text('Tension', 'Spannung'),
  cursor: text('Several fingers', 'Mehrere Finger'),
};

export const FORCE_VARIABLES = {
  attraction: parameter(text('Attraction', 'Anziehung'), 1),
  friction: parameter(text('Friction', 'Reibung'), 0.9),
  speed: parameter(text('Speed', 'Geschwindigkeit'), 1),
};

export const HOLD_VARIABLES = {
  holdX: parameter(text('Freeze x', 'x festhalten'), 0),
  holdY: parameter(text('Freeze y', 'y festhalten'), 0),
};

/** Empty, x shows. */
export const DISPLAY_VARIABLES = { value: parameter(text('The value that it shows', 'Der Wert, den es zeigt'), '') };

export const PHYSICS = {
  none: text('None', 'Keine'),
  interpolate: text('Interpolate', 'Annähern'),
  massSpring: text('Mass and spring', 'Masse und Feder'),
};
export const physicField = field.choice(LABELS.physics, 'none', PHYSICS);

export const CURSORS = {
  limited: text('The first counts', 'Der erste zählt'),
  newer: text('The newest counts', 'Der neueste zählt'),
  barycentric: text('Their mean counts', 'Ihr Mittel zählt'),
  capOnly: text('The first on the cap counts', 'Der erste auf der Kappe zählt'),
};
export const cursorField = field.choice(LABELS.cursor, 'limited', {
  limited: CURSORS.limited,
  barycentric: CURSORS.barycentric,
  newer: CURSORS.newer,
});

export const DIRECTIONS = {
  up: text('Upwards', 'Nach oben'),
  right: text('To the right', 'Nach rechts'),
  down: text('Downwards', 'Nach unten'),
  left: text('To the left', 'Nach links'),
};
export type Direction = keyof typeof DIRECTIONS;
export const directionField = (label: Text): ChoiceField<Direction> => field.choice(label, 'up', DIRECTIONS);

export const zoomField = field.number(text('Zoom', 'Zoom'), 1, {
  min: 1,
  max: 50,
  help: text(
    'Shows only a part of the range, for fine moves.',
    'Zeigt nur einen Teil des Bereichs, für feine Bewegungen.',
  ),
});
export const horizontalField = field.flag(text('Horizontal', 'Waagrecht'), false);
export const invertedField = field.flag(text('Inverted', 'Umgekehrt'), false);
export const centeredField = field.flag(text('Fills from the middle', 'Füllt sich von der Mitte'), false);
export const marksField = field.integer(text('Divisions of its scale', 'Teilungen seiner Skala'), 0, 0, 128);

export const touchFields = { capture: captureField, interactive: interactiveField };
export const frameFields = { label: labelField, transparent: transparentField, outline: outlineField };

const showsValue = ({ value }: AnyValues): boolean => value === true;
export const displayFields = {
  value: field.flag(text('Shows its value', 'Zeigt seinen Wert'), false),
  unit: { ...unitField, shown: showsValue },
  precision: { ...precisionField, shown: showsValue },
};

const grid = field.flag(text('Snaps to a grid', 'Rastet in einem Raster ein'), false);
const stepsField = (label: Text, half = false): NumberField =>
  field.integer(label, 5, 1, MAX_STEPS, { half, shown: (values) => values.grid === true });

export const stepFields = { grid, grid_steps: stepsField(text('Steps', 'Stufen')) };
export const planeStepFields = {
  grid,
  stepsX: stepsField(text('Steps of x', 'Stufen von x'), true),
  stepsY: stepsField(text('Steps of y', 'Stufen von y'), true),
};
export const PLANE_STEPS = { grid_steps: ['stepsX', 'stepsY'] };

export const stepsOf = (values: { readonly grid: boolean; readonly grid_steps: number }): number =>
  values.grid ? values.grid_steps : 0;

export const responseFields = {
  response: field.choice(text('A touch', 'Eine Berührung'), 'absolute', {
    absolute: text('Jumps to the finger', 'Springt zum Finger'),
    relative: text('Drags from where it is', 'Zieht von dort, wo es steht'),
  }),
  sensitivity: field.number(text('Sensitivity of dragging', 'Empfindlichkeit beim Ziehen'), 1, { min: 0.01, max: 100 }),
};

const returns = {
  doubleTap: field.flag(text('A double tap brings its default', 'Doppeltippen bringt die Vorgabe'), false),
  spring: field.flag(text('Springs back to its default', 'Federt zur Vorgabe zurück'), false),
};
const defaultField = (label: Text, initial: number, half = false): NumberField =>
  field.number(label, initial, {
    min: 0,
    max: 1,
    half,
    shown: ({ doubleTap, spring }) => doubleTap === true || spring === true,
  });

export const returnFields = { ...returns, default: defaultField(text('Default', 'Vorgabe'), 0) };
export const planeReturnFields = {
  ...returns,
  defaultX: defaultField(text('Default of x', 'Vorgabe für x'), 0.5, true),
  defaultY: defaultField(text('Default of y', 'Vorgabe für y'), 0.5, true),
};
