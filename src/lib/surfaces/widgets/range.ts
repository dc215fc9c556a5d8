import { field, type Values } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import { LIGHT_VARIABLES, lightOf } from '../kit/light';
import { bodyOf, cap, filled, inset, roundBox, shorterSide } from '../kit/parts';
import { noteTouch, TOUCHED_VARIABLES } from '../kit/pressed';
import { tonesOf } from '../kit/tones';
import { Axis, itemsFor, type Placing } from '../motion/axis';
import {
  type Direction,
  FORCE_VARIABLES,
  frameFields,
  horizontalField,
  LABELS,
  output,
  parameter,
  stepFields,
  stepsOf,
  touchFields,
} from '../motion/fields';
import {
  alongOf,
  ground,
  isHeld,
  keyStep,
  lengthOf,
  marksOf,
  pieceOf,
  rungs,
  scale,
  shownAt,
  tag,
} from '../motion/looks';
import { parameterOf, swing } from '../motion/physics';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { type Finger, widgetKind } from './kind';

const CAP_LENGTH = 9;
const ENDS = [0, 1];
const SPRINGS = ['tension', 'friction', 'min_height', 'max_height'];
const placing: Placing = (at) => at;

const fields = {
  ...frameFields,
  horizontal: horizontalField,
  ...stepFields,
  physic: field.flag(text('Its ends spring back', 'Seine Enden federn zurück'), false),
  ...touchFields,
};
const directionOf = ({ horizontal }: Values<typeof fields>): Direction => (horizontal ? 'right' : 'up');

export const rangeWidget = widgetKind({
  kind: 'range',
  label: text('Range', 'Bereich'),
  help: text('A low and a high end.', 'Ein unteres und ein oberes Ende.'),
  fields,
  preset: { horizontal: true, label: true },
  size: { width: 280, height: 56 },
  variables: {
    x: output(text('Low and high', 'Unten und oben'), [0.25, 0.75]),
    ...TOUCHED_VARIABLES,
    drag: parameter(text('Both ends move together', 'Beide Enden bewegen sich gemeinsam'), 0),
    tension: parameter(LABELS.tension, 1),
    friction: FORCE_VARIABLES.friction,
    min_height: parameter(text('Where the low end rests', 'Wo das untere Ende ruht'), 0.25),
    max_height: parameter(text('Where the high end rests', 'Wo das obere Ende ruht'), 0.75),
    ...LIGHT_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const { values } = seen;
    const [tones, body, direction] = [tonesOf(theme, seen.color, lightOf(seen)), bodyOf(seen), directionOf(values)];
    const track = inset(body, 3, 0.1);
    const share = Math.min(0.15, CAP_LENGTH / lengthOf(track, direction));
    const placeOf = (value: number): number => share + value * (1 - 2 * share);
    const [low, high] = itemsFor(seen.get('x'), 2, placing).map((end) => placeOf(shownAt(end, stepsOf(values)))) as [
      number,
      number,
    ];
    const caps = [pieceOf(track, direction, low - share, low), pieceOf(track, direction, high, high + share)];
    return [
      ...ground(roundBox(body), tones, values),
      filled(roundBox(pieceOf(track, direction, low - share / 2, high + share / 2), 0), tones.half),
      ...scale(rungs(track, direction, marksOf(stepsOf(values), 0, lengthOf(track, direction)).map(placeOf)), tones),
      ...caps.flatMap((each, end) =>
        cap(
          roundBox(each, Math.min(3, shorterSide(each) / 3)),
          tonesOf(theme, seen.color, lightOf(seen, end)),
          isHeld(seen, end),
        ),
      ),
      ...tag(values.label ? seen.name : '', track, 'center', tones, measure),
    ];
  },
  access(seen) {
    const [step, x] = [keyStep(stepsOf(seen.values)), seen.get('x')];
    return [
      sliderAccess(seen, 'x', { index: 0, name: text('Low', 'Unten'), step, max: numberOf(x, 1) }),
      sliderAccess(seen, 'x', { index: 1, name: text('High', 'Oben'), step, min: numberOf(x, 0) }),
    ];
  },
  behave(object) {
    const axis = new Axis(object, 'x', {
      count: () => 2,
      placing,
      steps: () => stepsOf(object.values),
      isOrdered: () => true,
    });
    /** The ends that each finger holds. */
    const grips = new Map<string, readonly number[]>();
    const levelOf = (finger: Finger): number => alongOf(directionOf(object.values), finger);
    const ends = (): [number, number] => axis.bodies.map(({ position }) => position) as [number, number];

    function publish(): void {
      axis.publish();
      if (object.values.physic) object.wake();
    }

    function noteGrips(): void {
      const held = [...grips.values()].flat();
      axis.bodies.forEach((body, end) => (body.isHeld = held.includes(end)));
      object.show({ held });
    }

    function slide(by: number): void {
      const from = ends();
      const room = clamp(by, -Math.min(...from), 1 - Math.max(...from));
      for (const end of ENDS) axis.place(end, from[end]! + room, [0, 1]);
    }

    return {
      press(finger) {
        const free = ENDS.filter((end) => !axis.bodies[end]!.isHeld);
        const [low, high] = ends();
        // Of two ends that lie together at the top, only the low one can move.
        const nearer = Number(levelOf(finger) > (low + high) / 2 || high === 0);
        const isDragged = free.length === 2 && numberOf(object.get('drag')) !== 0;
        const taken = isDragged || free.length < 2 ? free : [nearer];
        noteTouch(object);
        grips.set(finger.id, taken);
        noteGrips();
        if (taken.length === 1) axis.place(taken[0]!, levelOf(finger));
        publish();
      },
      move(finger, before) {
        const taken = grips.get(finger.id)!;
        if (taken.length === 2) slide(levelOf(finger) - levelOf(before));
        else if (taken.length === 1) axis.place(taken[0]!, levelOf(finger));
        publish();
      },
      lift({ id }) {
        grips.delete(id);
        noteGrips();
        publish();
        noteTouch(object);
      },
      frame() {
        const rests = ['min_height', 'max_height'].map((name, end) => parameterOf(object, name, 0, end));
        rests.sort((a, b) => a - b);
        const before = ends();
        const moves = axis.bodies.map((body, end) => {
          if (body.isHeld || !object.values.physic) return false;
          const [attraction, friction] = ['tension', 'friction'].map((name) => parameterOf(object, name, end, 1));
          body.goal = rests[end];
          return swing(body, { attraction: attraction!, friction: friction!, speed: 1 }, axis.limitsOf(end));
        });
        axis.publish();
        // One end may have made room for the other.
        return moves.includes(true) || ends().some((end, at) => end !== before[at]);
      },
      configure() {
        axis.fit();
        publish();
      },
      changed(variable) {
        if ((axis.heed(variable) || SPRINGS.includes(variable)) && object.values.physic) object.wake();
      },
    };
  },
});
