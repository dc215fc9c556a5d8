import { field } from '../../base/fields';
import { text } from '../../base/text';
import { centreOf, inflate } from '../../canvas/geometry';
import { joinPaths } from '../../canvas/outline';
import { bodyOf, cap, disc, shorterSide, squareIn, stroked } from '../kit/parts';
import { TOUCHED_VARIABLES } from '../kit/pressed';
import { tonesOf } from '../kit/tones';
import { Axis } from '../motion/axis';
import { inSquare, onDial, spoke, turnOf, turnOfDirection, withinTurn } from '../motion/dial';
import {
  directionField,
  frameFields,
  HOLD_VARIABLES,
  marksField,
  output,
  planeReturnFields,
  touchFields,
} from '../motion/fields';
import { ground, isHeld, marksOf, scale, shownAt, tag } from '../motion/looks';
import { heldAsZ, Steering } from '../motion/steering';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { widgetKind } from './kind';

const [distance, angle] = [text('Distance', 'Abstand'), text('Angle', 'Winkel')];

export const radarWidget = widgetKind({
  kind: 'radar',
  label: text('Radar', 'Radar'),
  help: text('A distance from the middle and an angle.', 'Ein Abstand von der Mitte und ein Winkel.'),
  fields: {
    ...frameFields,
    direction: directionField(text('At 0, the angle points', 'Bei 0 zeigt der Winkel')),
    lines: field.flag(text('Shows its circle and ray', 'Zeigt Kreis und Strahl'), true),
    marks: marksField,
    ...planeReturnFields,
    ...touchFields,
  },
  preset: { marks: 4 },
  size: { width: 220, height: 220 },
  variables: { x: output(distance), y: output(angle), ...TOUCHED_VARIABLES, ...HOLD_VARIABLES },
  look(seen, { theme, measure }) {
    const { values } = seen;
    const [tones, square] = [tonesOf(theme, seen.color), squareIn(bodyOf(seen))];
    const [centre, radius, zero] = [centreOf(square), shorterSide(square) / 2, turnOfDirection(values.direction)];
    const size = Math.min(14, radius * 0.13);
    const reach = radius - size * 1.15;
    const [away, turn] = [reach * shownAt(numberOf(seen.get('x'))), zero + shownAt(numberOf(seen.get('y')))];
    const marks = marksOf(0, values.marks, reach);
    const rays = (marks.length > 0 ? [0, ...marks] : []).map((at) => spoke(centre, 0, radius, zero + at));
    return [
      ...ground(disc(centre, radius), tones, values),
      ...scale([...marks.map((at) => disc(centre, at * reach)), ...rays], tones),
      ...(values.lines
        ? [stroked(joinPaths([disc(centre, away), spoke(centre, 0, radius, turn)]), tones.half, 1.5)]
        : []),
      ...tag(values.label ? seen.name : '', inflate(square, -radius * 0.14), 'top', tones, measure),
      ...cap(disc(onDial(centre, away, turn), size), tones, isHeld(seen)),
    ];
  },
  access: (seen) => [sliderAccess(seen, 'x', { name: distance }), sliderAccess(seen, 'y', { name: angle })],
  behave: (object) =>
    new Steering(object, {
      axes: [new Axis(object, 'x', { hold: 'holdX' }), new Axis(object, 'y', { hold: 'holdY' })],
      aim(finger) {
        const { x, y } = inSquare(object, finger);
        const turn = turnOf(object, finger) - turnOfDirection(object.values.direction);
        return [2 * Math.hypot(x - 0.5, y - 0.5), withinTurn(turn)];
      },
      home: () => [object.values.defaultX, object.values.defaultY],
      held: heldAsZ(object),
    }),
});
