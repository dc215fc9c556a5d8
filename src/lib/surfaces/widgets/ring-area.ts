import { text } from '../../base/text';
import { centreOf, inflate, type Point } from '../../canvas/geometry';
import { bodyOf, cap, disc, filled, shorterSide, squareIn } from '../kit/parts';
import { noteTouch, TOUCHED_VARIABLES } from '../kit/pressed';
import { tonesOf } from '../kit/tones';
import { Axis } from '../motion/axis';
import { inSquare } from '../motion/dial';
import { FORCE_VARIABLES, frameFields, LABELS, output, parameter, touchFields } from '../motion/fields';
import { ground, line, roundStroke, scale, tag } from '../motion/looks';
import { forcesOf, inCircle, isRigid, parameterOf, swingInCircle } from '../motion/physics';
import { pointIn } from '../motion/plane';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { type Seen, widgetKind } from './kind';

const BALL = ['x', 'y'];
const ATTRACTOR = ['attraction_x', 'attraction_y'];
const PULLS = [...ATTRACTOR, ...Object.keys(FORCE_VARIABLES)];

const placeOf = (seen: Pick<Seen, 'get'>, [x, y]: readonly string[]): [number, number] =>
  inCircle(parameterOf(seen, x!, 0, 0.5), parameterOf(seen, y!, 0, 0.5));

export const ringAreaWidget = widgetKind({
  kind: 'ringArea',
  label: text('Ring', 'Ring'),
  help: text(
    'A ball in a circle that returns, like a joystick.',
    'Ein Ball im Kreis, der wie ein Joystick zurückkehrt.',
  ),
  fields: { ...frameFields, ...touchFields },
  size: { width: 220, height: 220 },
  variables: {
    x: { ...output(LABELS.across, 0.5), isFleeting: () => true },
    y: { ...output(LABELS.up, 0.5), isFleeting: () => true },
    ...TOUCHED_VARIABLES,
    ...FORCE_VARIABLES,
    attraction_x: parameter(text('Where it rests, across', 'Wo er ruht, waagrecht'), 0.5),
    attraction_y: parameter(text('Where it rests, up', 'Wo er ruht, senkrecht'), 0.5),
  },
  look(seen, { theme, measure }) {
    const [tones, square] = [tonesOf(theme, seen.color), squareIn(bodyOf(seen))];
    const [centre, radius] = [centreOf(square), shorterSide(square) / 2];
    const size = Math.min(18, radius * 0.16);
    const court = inflate(square, -size * 1.15);
    const [ball, attractor] = [BALL, ATTRACTOR].map((names) => {
      const [x, y] = placeOf(seen, names);
      return pointIn(court, { x, y });
    }) as [Point, Point];
    return [
      ...ground(disc(centre, radius), tones, seen.values),
      ...scale([disc(centre, radius / 3), disc(centre, (radius * 2) / 3)], tones),
      ...tag(seen.values.label ? seen.name : '', inflate(square, -radius * 0.14), 'top', tones, measure),
      roundStroke(line(attractor, ball), tones.half, size / 4),
      filled(disc(attractor, size / 3), tones.on),
      ...cap(disc(ball, size), tones, numberOf(seen.get('z')) > 0),
    ];
  },
  access: (seen) => BALL.map((name) => sliderAccess(seen, name, { name: text(name, name), step: 0.25 })),
  behave(object) {
    const axes = BALL.map((name) => new Axis(object, name));

    function goal(): [number, number] {
      const [finger] = object.fingers.values();
      if (!finger) return placeOf(object, ATTRACTOR);
      const { x, y } = inSquare(object, finger);
      return inCircle(x, y);
    }

    function follow(): void {
      noteTouch(object);
      if (!isRigid(forcesOf(object, 0))) return object.wake();
      goal().forEach((value, at) => axes[at]!.place(0, value));
      for (const axis of axes) axis.publish();
    }

    return {
      press: follow,
      move: follow,
      lift: follow,
      frame() {
        const [x, y] = [axes[0]!.bodies[0]!, axes[1]!.bodies[0]!];
        [x.goal, y.goal] = goal();
        const isMoving = swingInCircle(x, y, forcesOf(object, 0));
        for (const axis of axes) axis.publish();
        return isMoving;
      },
      configure: () => object.wake(),
      changed(variable) {
        if (axes.some((axis) => axis.heed(variable)) || PULLS.includes(variable)) object.wake();
      },
    };
  },
});
