import { field } from '../../base/fields';
import { text } from '../../base/text';
import {
  cellAt,
  cellLabelFields,
  cellsCrossed,
  cellsOf,
  countOf,
  gridAccess,
  gridFields,
  labelledGridLook,
  OFF_AND_ON,
} from '../kit/grid';
import { LIGHT_VARIABLES } from '../kit/light';
import { fitCells, keepsReceived, noteTouch, pressedFields, settle, shownOf, TOUCHED_VARIABLES } from '../kit/pressed';
import { widgetKind } from './kind';

export const switchesWidget = widgetKind({
  kind: 'switches',
  label: text('Switches', 'Schalter'),
  help: text('A grid of switches that latch.', 'Ein Raster von Schaltern, die einrasten.'),
  fields: {
    ...gridFields,
    radio: field.flag(text('One on at a time', 'Immer nur einer an'), false),
    paint: field.flag(text('Dragging paints', 'Ziehen malt'), false),
    ...cellLabelFields,
    ...pressedFields,
  },
  preset: { column: 4, row: 2 },
  vectors: OFF_AND_ON,
  size: { width: 240, height: 120 },
  variables: {
    x: { label: text('States', 'Zustände'), initial: 0, role: 'output' },
    ...TOUCHED_VARIABLES,
    ...LIGHT_VARIABLES,
  },
  look: (seen, context) => labelledGridLook(seen, cellsOf(shownOf(seen), countOf(seen.values)), context, true),
  access: (seen) =>
    gridAccess(seen, cellsOf(shownOf(seen), countOf(seen.values)), seen.values.radio ? 'radio' : 'switch'),
  behave(object) {
    function change(cells: readonly number[]): void {
      if (cells.length === 0) return;
      const shown = cellsOf(shownOf(object), countOf(object.values));
      if (!object.values.local) settle(object, shown);
      const stateOf = (state: number, at: number): number =>
        object.values.radio ? Number(at === cells.at(-1)) : cells.includes(at) ? Number(state <= 0) : state;
      object.set('x', shown.map(stateOf));
    }

    return {
      ...keepsReceived(object),
      press(finger) {
        noteTouch(object);
        change([cellAt(object.values, finger)]);
      },
      move(finger, before) {
        if (object.values.paint) change(cellsCrossed(object.values, before, finger));
      },
      lift: () => noteTouch(object),
      configure: () => fitCells(object, countOf(object.values)),
    };
  },
});
