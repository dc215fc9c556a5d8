import { field, type Values } from '../../base/fields';
import { clamp, range } from '../../base/numbers';
import { text } from '../../base/text';
import { mix } from '../../canvas/colors';
import type { PathOp } from '../../canvas/display-list';
import type { Point } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { multicolorFields } from '../kit/fields';
import { LIGHT_VARIABLES, lightOf } from '../kit/light';
import { batched, bodyOf, filled, inset, roundBox } from '../kit/parts';
import { noteTouch, TOUCHED_VARIABLES } from '../kit/pressed';
import { tonesOf } from '../kit/tones';
import { Axis, itemsFor, putQuietly } from '../motion/axis';
import {
  centeredField,
  type Direction,
  FORCE_VARIABLES,
  frameFields,
  horizontalField,
  invertedField,
  LABELS,
  marksField,
  output,
  parameter,
  responseFields,
  stepFields,
  stepsOf,
  touchFields,
} from '../motion/fields';
import {
  alongOf,
  capSpan,
  ground,
  keyStep,
  lengthOf,
  marksOf,
  nameTag,
  pieceOf,
  rungs,
  scale,
  shownAt,
} from '../motion/looks';
import { parameterOf, vibrate } from '../motion/physics';
import { sliderAccess } from './access';
import { type Finger, widgetKind } from './kind';

const CAP_LENGTH = 4;
/** Shared by the sliders of a gradient, each of which has from 4 to 24. */
const BANDS = 256;
const STRING = ['tension', 'friction', 'height'];

const fields = {
  nbr: field.integer(text('Sliders', 'Regler'), 1, 1, 64),
  ...frameFields,
  horizontal: horizontalField,
  inverted: invertedField,
  reversed: field.flag(text('Counts from the other end', 'Zählt vom anderen Ende'), false),
  bipolar: centeredField,
  gradient: field.flag(text('Gradient', 'Verlauf'), false),
  ...multicolorFields,
  marks: marksField,
  ...stepFields,
  ...responseFields,
  physic: field.flag(text('Swings like a string', 'Schwingt wie eine Saite'), false),
  ...touchFields,
};
type Sliders = Values<typeof fields>;

const riseOf = ({ horizontal, inverted }: Sliders): Direction =>
  horizontal ? (inverted ? 'left' : 'right') : inverted ? 'down' : 'up';
const rowOf = ({ horizontal, reversed }: Sliders): Direction =>
  horizontal ? (reversed ? 'up' : 'down') : reversed ? 'left' : 'right';

/** In sliders from the start of the first. */
const acrossOf = (values: Sliders, finger: Point): number => alongOf(rowOf(values), finger) * values.nbr;
const sliderAt = (values: Sliders, finger: Point): number =>
  clamp(Math.floor(acrossOf(values, finger)), 0, values.nbr - 1);

export const multiSliderWidget = widgetKind({
  kind: 'multiSlider',
  label: text('Sliders', 'Reglerreihe'),
  help: text('A row of sliders that one wipe sets.', 'Eine Reihe von Reglern, die ein Wischen einstellt.'),
  fields,
  preset: { nbr: 8, gradient: true },
  size: { width: 320, height: 200 },
  variables: {
    x: output(text('Positions', 'Positionen')),
    ...TOUCHED_VARIABLES,
    tension: parameter(LABELS.tension, 0.5),
    friction: { ...FORCE_VARIABLES.friction, initial: 0.2 },
    height: parameter(text('Where it rests', 'Wo sie ruht'), 0.5),
    ...LIGHT_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const { values } = seen;
    const { nbr } = values;
    const [body, rise, row, steps] = [bodyOf(seen), riseOf(values), rowOf(values), stepsOf(values)];
    const [tones, track] = [tonesOf(theme, seen.color), inset(body, 3, 0.1)];
    const [length, breadth] = [lengthOf(track, rise), lengthOf(track, row)];
    const [gap, share] = [nbr > 1 ? Math.min(1.5 / breadth, 0.1 / nbr) : 0, Math.min(0.1, CAP_LENGTH / length)];
    const [start, bands] = [values.bipolar ? 0.5 : 0, values.gradient ? clamp(Math.round(BANDS / nbr), 4, 24) : 1];
    const [lanes, bars, caps]: [PathOp[], PathOp[], PathOp[]] = [[], [], []];
    itemsFor(seen.get('x'), nbr).forEach((item, at) => {
      const own = tonesOf(theme, (values.multicolor && values.colors[at]) || seen.color, lightOf(seen, at));
      const [lane, value] = [pieceOf(track, row, at / nbr + gap, (at + 1) / nbr - gap), shownAt(item, steps)];
      const reach = value - start;
      if (!values.transparent) lanes.push(filled(rectangle(lane), mix(own.well, own.off, 0.6)));
      for (const band of range(Math.ceil((Math.abs(reach) / (1 - start)) * bands))) {
        // Each reaches to the cap, so that no seam shows between two.
        const from = start + (Math.sign(reach) * (1 - start) * band) / bands;
        const color = values.gradient ? mix(own.off, own.on, 0.2 + (0.7 * band) / bands) : own.half;
        bars.push(filled(rectangle(pieceOf(lane, rise, from, value)), color));
      }
      caps.push(filled(rectangle(pieceOf(lane, rise, ...capSpan(value, share))), own.bright));
    });
    const marks = marksOf(steps, values.marks || (values.bipolar ? 2 : 0), length);
    return [
      ...ground(roundBox(body), tones, values),
      ...[lanes, bars].flatMap(batched),
      ...scale(rungs(track, rise, marks), tones),
      ...batched(caps),
      ...nameTag(seen, inset(track, 2), tones, measure),
    ];
  },
  access: (seen) =>
    range(seen.values.nbr).map((index) =>
      sliderAccess(seen, 'x', { index, name: text(`${index}`, `${index}`), step: keyStep(stepsOf(seen.values)) }),
    ),
  behave(object) {
    const axis = new Axis(object, 'x', { count: () => object.values.nbr, steps: () => stepsOf(object.values) });
    const sliderOfFinger = new Map<string, number>();
    const levelOf = (finger: Finger): number => alongOf(riseOf(object.values), finger);
    let isNew = true;

    function update(): void {
      const held = new Set(sliderOfFinger.values());
      axis.bodies.forEach((body, at) => (body.isHeld = held.has(at)));
      axis.publish();
      if (object.values.physic) object.wake();
    }

    /** A quick wipe leaves out no slider. */
    function wipe(finger: Finger, before: Finger): void {
      const { values } = object;
      const [first, last] = [sliderAt(values, before), sliderAt(values, finger)];
      const [from, to] = [acrossOf(values, before), acrossOf(values, finger)];
      for (let at = Math.min(first, last) + 1; at < Math.max(first, last); at++)
        axis.place(at, levelOf(before) + ((levelOf(finger) - levelOf(before)) * (at + 0.5 - from)) / (to - from));
      axis.place(last, levelOf(finger));
      sliderOfFinger.set(finger.id, last);
    }

    return {
      press(finger) {
        noteTouch(object);
        sliderOfFinger.set(finger.id, sliderAt(object.values, finger));
        if (object.values.response === 'absolute') wipe(finger, finger);
        update();
      },
      move(finger, before) {
        const { response, sensitivity } = object.values;
        const at = sliderOfFinger.get(finger.id)!;
        const body = axis.bodies[at];
        if (response === 'absolute') wipe(finger, before);
        else if (body) axis.place(at, body.position + sensitivity * (levelOf(finger) - levelOf(before)));
        update();
      },
      lift({ id }) {
        sliderOfFinger.delete(id);
        update();
        noteTouch(object);
      },
      frame() {
        const isMoving = object.values.physic && vibrate(object, axis.bodies);
        axis.publish();
        return isMoving;
      },
      configure() {
        const { physic, nbr } = object.values;
        if (isNew && physic && !object.variables.get('x')!.record?.value.length)
          putQuietly(
            object,
            'x',
            range(nbr).map((at) => parameterOf(object, 'height', at, 0.5)),
          );
        isNew = false;
        axis.fit();
        update();
      },
      changed(variable) {
        if ((axis.heed(variable) || STRING.includes(variable)) && object.values.physic) object.wake();
      },
    };
  },
});
