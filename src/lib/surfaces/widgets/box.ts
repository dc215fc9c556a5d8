import { field } from '../../base/fields';
import { text } from '../../base/text';
import { boxOfSize } from '../../canvas/geometry';
import { interactiveField, outlineField, transparentField, turnField } from '../kit/fields';
import { lighted, LIGHT_VARIABLES, lightOf } from '../kit/light';
import { filled, inset, stroked } from '../kit/parts';
import { shapeField, shapePath } from '../kit/shapes';
import { faded, legible, partsOfColor } from '../kit/tones';
import { widgetKind } from './kind';

export const boxWidget = widgetKind({
  kind: 'box',
  label: text('Shape', 'Form'),
  help: text(
    'A plain shape, to group or mark things. Touches pass through.',
    'Eine schlichte Form zum Gliedern oder Markieren. Berührungen gehen hindurch.',
  ),
  fields: {
    shape: shapeField,
    turn: turnField,
    radius: field.number(text('Corner radius', 'Eckenradius'), 6, {
      min: 0,
      shown: ({ shape }) => shape === 'rectangle',
    }),
    transparent: transparentField,
    outline: outlineField,
    interactive: { ...interactiveField, default: false },
  },
  preset: { transparent: true },
  size: { width: 160, height: 120 },
  variables: LIGHT_VARIABLES,
  // It only takes the finger, for a variable named touch.
  behave: () => ({ press: () => undefined }),
  look(seen, { theme }) {
    const { shape, turn, radius, transparent, outline } = seen.values;
    const { solid, alpha } = partsOfColor(seen.color);
    const path = shapePath(shape, inset(boxOfSize(seen), outline ? 0.5 : 0), turn, radius);
    const lit = (color: string): string => lighted(color, lightOf(seen));
    return [
      ...(transparent ? [] : [filled(path, faded(lit(solid), alpha))]),
      ...(outline ? [stroked(path, faded(lit(legible(solid, theme.ground, 2)), Math.max(0.4, alpha * 0.7)))] : []),
    ];
  },
});
