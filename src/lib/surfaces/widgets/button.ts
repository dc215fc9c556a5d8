import { field } from '../../base/fields';
import { text, type Text } from '../../base/text';
import { centreOf, inflate, box } from '../../canvas/geometry';
import { alignField, colorOffField, fontSizeField, outlineField, turnField } from '../kit/fields';
import { lamp, OFF_AND_ON } from '../kit/grid';
import { label } from '../kit/labels';
import { LIGHT_VARIABLES, lightOf } from '../kit/light';
import { bodyOf, face, faceColor, filled, inset, shorterSide, steppedLevel } from '../kit/parts';
import { keepsReceived, noteTouch, pressedFields, settle, shownOf, TOUCHED_VARIABLES } from '../kit/pressed';
import { shapeField, shapePath } from '../kit/shapes';
import { symbol, type SymbolName, SYMBOLS } from '../kit/symbols';
import { inkOn, tonesOf } from '../kit/tones';
import { numberOf } from '../values';
import { widgetKind } from './kind';

const symbols = Object.fromEntries(Object.entries(SYMBOLS).map(([name, each]) => [name, each.label])) as Record<
  SymbolName,
  Text
>;

export const buttonWidget = widgetKind({
  kind: 'customButton',
  label: text('Button', 'Taste'),
  help: text('On or off, with a text or a symbol for each.', 'An oder aus, mit je einem Text oder Symbol.'),
  fields: {
    behavior: field.choice(text('Behaviour', 'Verhalten'), 'latch', {
      latch: text('Switches when pressed', 'Schaltet beim Drücken'),
      momentary: text('On while held', 'An, solange gehalten'),
      latchOnRelease: text('Switches when let go', 'Schaltet beim Loslassen'),
    }),
    label_off: field.string(text('Text when off', 'Text, wenn aus'), '', { half: true }),
    label_on: field.string(text('Text when on', 'Text, wenn an'), '', { half: true }),
    bitmap_off: field.choice(text('Symbol when off', 'Symbol, wenn aus'), 'none', symbols),
    bitmap_on: field.choice(text('Symbol when on', 'Symbol, wenn an'), 'none', symbols),
    colorOff: colorOffField,
    fontSize: fontSizeField,
    align: alignField,
    shape: shapeField,
    turn: turnField,
    outline: outlineField,
    background: field.flag(text('Filled when off', 'Gefüllt, wenn aus'), true),
    ...pressedFields,
  },
  vectors: { ...OFF_AND_ON, bitmap: ['bitmap_off', 'bitmap_on'] },
  size: { width: 96, height: 64 },
  variables: {
    x: {
      label: text('State', 'Zustand'),
      initial: 0,
      role: 'output',
      isFleeting: ({ behavior }) => behavior === 'momentary',
    },
    ...TOUCHED_VARIABLES,
    ...LIGHT_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const { values } = seen;
    const [level, body] = [steppedLevel(numberOf(shownOf(seen))), bodyOf(seen)];
    const tones = tonesOf(theme, seen.color, lightOf(seen), values.colorOff);
    const color = level > 0 ? inkOn(faceColor(tones, level)) : tones.ink;
    const [sign, words] = level > 0 ? [values.bitmap_on, values.label_on] : [values.bitmap_off, values.label_off];
    const isSquare = values.shape === 'rectangle';
    const isFilled = values.background || level > 0;
    const hasLamp = values.behavior !== 'momentary' && isSquare && isFilled && shorterSide(body) >= 36;
    const room = isSquare ? inset(body, 5, 0.1) : inset(body, Infinity, 0.15);
    const { x, y } = centreOf(body);
    const style = {
      color,
      size: values.fontSize,
      align: values.align,
      bold: true,
      wraps: true,
      quarterTurns: values.turn,
    };
    return [
      ...face(shapePath(values.shape, body, values.turn), tones, level, values.outline).map((op) =>
        isFilled ? op : { ...op, fill: undefined },
      ),
      ...(hasLamp ? [filled(lamp(body), level > 0 ? color : tones.edge)] : []),
      ...(sign === 'none'
        ? label(words, hasLamp ? { ...room, maxY: room.maxY - 3 } : room, style, measure)
        : symbol(sign, inflate(box(x, y, x, y), shorterSide(body) * 0.21), color)),
    ];
  },
  access(seen) {
    const { behavior, label_on, label_off, interactive } = seen.values;
    const isOn = numberOf(shownOf(seen)) > 0;
    const role = behavior === 'momentary' ? 'button' : 'switch';
    return interactive ? [{ role, isOn, valueText: isOn ? label_on : label_off, press: { x: 0.5, y: 0.5 } }] : [];
  },
  behave(object) {
    const toggle = (): void => {
      const shown = shownOf(object);
      if (!object.values.local) settle(object, shown);
      object.set('x', Number(numberOf(shown) <= 0));
    };
    return {
      ...keepsReceived(object),
      press() {
        noteTouch(object);
        if (object.fingers.size > 1) return;
        if (object.values.behavior === 'latch') toggle();
        if (object.values.behavior !== 'momentary') return;
        // It may have been lit from afar, and the press must still be sent.
        if (numberOf(object.get('x')) === 1) settle(object, 0);
        object.set('x', 1);
      },
      lift({ x, y }, isMeant) {
        noteTouch(object);
        if (object.fingers.size > 0) return;
        if (object.values.behavior === 'momentary') object.set('x', 0);
        const isInside = Math.min(x, y) >= 0 && Math.max(x, y) <= 1;
        if (object.values.behavior === 'latchOnRelease' && isMeant && isInside) toggle();
      },
      changed(variable) {
        const { parent } = object;
        if (variable !== 'x' || parent?.values.exclusive !== true || numberOf(object.get('x')) <= 0) return;
        for (const { id, kind, variables } of parent.members)
          if (id !== object.id && kind === object.kind) variables.get('x')?.set(0);
      },
    };
  },
});
