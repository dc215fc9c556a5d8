import { text } from '../../base/text';
import { Envelope, ENVELOPE_VARIABLES } from '../kit/envelope';
import {
  cellAt,
  cellLabelFields,
  cellsOf,
  countOf,
  gridAccess,
  gridFields,
  labelledGridLook,
  OFF_AND_ON,
} from '../kit/grid';
import { LIGHT_VARIABLES } from '../kit/light';
import { fitCells, keepsReceived, noteTouch, pressedFields, settle, shownOf, TOUCHED_VARIABLES } from '../kit/pressed';
import { itemsOf } from '../values';
import { type Finger, widgetKind } from './kind';

export const padsWidget = widgetKind({
  kind: 'pads',
  label: text('Pads', 'Pads'),
  help: text('A grid of pads, each with an envelope.', 'Ein Raster von Pads, jedes mit einer Hüllkurve.'),
  fields: { ...gridFields, ...cellLabelFields, ...pressedFields },
  preset: { column: 4, row: 4 },
  vectors: OFF_AND_ON,
  size: { width: 272, height: 272 },
  variables: {
    x: { label: text('Levels', 'Pegel'), initial: 0, role: 'output', isFleeting: () => true },
    ...TOUCHED_VARIABLES,
    ...ENVELOPE_VARIABLES,
    ...LIGHT_VARIABLES,
  },
  look: (seen, context) => labelledGridLook(seen, cellsOf(shownOf(seen), countOf(seen.values)), context),
  access: (seen) => gridAccess(seen, cellsOf(shownOf(seen), countOf(seen.values)), 'button'),
  behave(object) {
    /** Of the pads that sound. The others keep whatever they have received. */
    const envelopes = new Map<number, Envelope>();
    const cellOfFinger = new Map<string, number>();
    const levels = (): number[] =>
      cellsOf(object.get('x'), Math.max(countOf(object.values), itemsOf(object.get('x')).length));
    const isMoving = (): boolean => [...envelopes.values()].some((each) => each.isMoving);

    function publish(): void {
      const next = levels();
      for (const [cell, envelope] of envelopes) {
        if (cell < next.length) next[cell] = envelope.level;
        if (envelope.isResting) envelopes.delete(cell);
      }
      object.set('x', next);
      if (isMoving()) object.wake();
    }

    function leave({ id }: Finger): void {
      const cell = cellOfFinger.get(id);
      cellOfFinger.delete(id);
      if (cell !== undefined && ![...cellOfFinger.values()].includes(cell)) envelopes.get(cell)?.lift();
    }

    function enter(finger: Finger): void {
      const cell = cellAt(object.values, finger);
      if (cell === cellOfFinger.get(finger.id)) return;
      leave(finger);
      if (!envelopes.has(cell)) {
        // It may have been lit from afar, and the press must still be sent.
        if (levels()[cell] !== 0) settle(object, levels().with(cell, 0));
        envelopes.set(cell, new Envelope(object, cell));
      }
      if (![...cellOfFinger.values()].includes(cell)) envelopes.get(cell)!.press();
      cellOfFinger.set(finger.id, cell);
      publish();
    }

    return {
      ...keepsReceived(object),
      press(finger) {
        noteTouch(object);
        enter(finger);
      },
      move: enter,
      lift(finger) {
        leave(finger);
        publish();
        noteTouch(object);
      },
      silence() {
        const next = levels().map((level, cell) => (envelopes.has(cell) ? 0 : level));
        envelopes.clear();
        object.set('x', next);
      },
      frame() {
        fitCells(object, countOf(object.values));
        for (const envelope of envelopes.values()) envelope.advance();
        publish();
        return isMoving();
      },
      changed(variable) {
        if (!Object.hasOwn(ENVELOPE_VARIABLES, variable) || envelopes.size === 0) return;
        for (const envelope of envelopes.values()) envelope.advance(0);
        publish();
      },
      configure() {
        const count = countOf(object.values);
        const dropped = [...envelopes.keys()].filter((cell) => cell >= count);
        if (dropped.length === 0) return fitCells(object, count);
        // Their notes end first, and the vector shrinks in the next frame.
        for (const cell of dropped) envelopes.delete(cell);
        object.set('x', levels().fill(0, count));
        object.wake();
      },
    };
  },
});
