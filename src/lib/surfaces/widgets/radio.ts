import { field, type Values } from '../../base/fields';
import { range } from '../../base/numbers';
import { text } from '../../base/text';
import { interactiveField, textsField } from '../kit/fields';
import { cellAt, type Grid, gridLook } from '../kit/grid';
import { LIGHT_VARIABLES } from '../kit/light';
import { noteTouch, TOUCHED_VARIABLES } from '../kit/pressed';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { type Finger, widgetKind } from './kind';

const fields = {
  steps: field.integer(text('Steps', 'Stufen'), 4, 1, 128),
  direction: field.choice(text('Counts', 'Zählt'), 'right', {
    up: text('Upwards', 'Nach oben'),
    right: text('To the right', 'Nach rechts'),
    down: text('Downwards', 'Nach unten'),
    left: text('To the left', 'Nach links'),
  }),
  meter: field.flag(text('Lights all up to the chosen one', 'Erleuchtet alle bis zur gewählten'), false),
  labels: textsField(text('Labels', 'Beschriftungen')),
  interactive: interactiveField,
};
type Radio = Values<typeof fields>;

const gridOf = ({ steps, direction }: Radio): Grid =>
  direction === 'up' || direction === 'down' ? { column: 1, row: steps } : { column: steps, row: 1 };
const stepOf = ({ steps, direction }: Radio, cell: number): number =>
  direction === 'up' || direction === 'left' ? steps - 1 - cell : cell;

export const radioWidget = widgetKind({
  kind: 'radio',
  label: text('Selector', 'Wahlschalter'),
  help: text('One of a row of steps, as its number from 0.', 'Eine aus einer Reihe von Stufen, als ihre Nummer ab 0.'),
  fields,
  size: { width: 240, height: 56 },
  variables: {
    x: { label: text('Step', 'Stufe'), initial: 0, role: 'output', midiTop: () => undefined },
    ...TOUCHED_VARIABLES,
    ...LIGHT_VARIABLES,
  },
  look(seen, context) {
    const { values } = seen;
    const chosen = Math.round(numberOf(seen.get('x')));
    const levels = range(values.steps).map((cell) =>
      Number(values.meter ? stepOf(values, cell) <= chosen : stepOf(values, cell) === chosen),
    );
    const grid = { ...gridOf(values), colorOff: '', multicolor: false, colors: [], shape: 'rectangle' } as const;
    return gridLook(seen, grid, levels, context, { captionOf: (cell) => values.labels[stepOf(values, cell)] ?? '' });
  },
  access(seen) {
    const step = Math.round(numberOf(seen.get('x')));
    return [
      sliderAccess(seen, 'x', {
        max: seen.values.steps - 1,
        step: 1,
        valueText: seen.values.labels[step] ?? String(step),
      }),
    ];
  },
  behave(object) {
    const follow = (finger: Finger): void => {
      noteTouch(object);
      object.set('x', stepOf(object.values, cellAt(gridOf(object.values), finger)));
    };
    return { press: follow, move: follow, lift: () => noteTouch(object) };
  },
});
