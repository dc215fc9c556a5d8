import { field } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import { box, boxOfSize } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { type Finger, widgetKind } from './kind';

export const faderWidget = widgetKind({
  kind: 'fader',
  label: text('Fader', 'Fader'),
  help: text('One value along its longer side.', 'Ein Wert entlang seiner längeren Seite.'),
  fields: { capture: field.flag(text('Keeps its fingers', 'Behält seine Finger'), true) },
  size: { width: 64, height: 240 },
  variables: {
    x: { label: text('Position', 'Position'), initial: 0, role: 'output' },
    z: { label: text('Touched', 'Berührt'), initial: 0, role: 'output' },
  },
  look(seen, { theme }) {
    const { width, height, color } = seen;
    const x = numberOf(seen.get('x'));
    const filled = width > height ? box(0, 0, x * width, height) : box(0, (1 - x) * height, width, height);
    return [
      { op: 'path', path: rectangle(boxOfSize(seen), 6), fill: theme.well },
      { op: 'path', path: rectangle(filled, 6), fill: color },
    ];
  },
  access: (seen) => [sliderAccess(seen, 'x')],
  behave(object) {
    const follow = ({ x, y }: Finger): void => {
      object.set('x', clamp(object.width > object.height ? x : y, 0, 1));
      object.set('z', 1);
    };
    return { press: follow, move: follow, lift: () => object.set('z', Number(object.fingers.size > 0)) };
  },
});
