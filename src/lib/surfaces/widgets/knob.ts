import { field, type Values } from '../../base/fields';
import { clamp, range } from '../../base/numbers';
import { text } from '../../base/text';
import { box, centreOf } from '../../canvas/geometry';
import { secondColorField } from '../kit/fields';
import { OFF_AND_ON } from '../kit/grid';
import { label } from '../kit/labels';
import { bodyOf, disc, glow, shorterSide } from '../kit/parts';
import { TOUCHED_VARIABLES } from '../kit/pressed';
import { tonesOf } from '../kit/tones';
import { Axis, snapped } from '../motion/axis';
import { arc, nearestTurn, spoke, turnBetween, turnOf, turnOfDirection, withinTurn } from '../motion/dial';
import {
  centeredField,
  cursorField,
  directionField,
  DISPLAY_VARIABLES,
  displayFields,
  FORCE_VARIABLES,
  frameFields,
  invertedField,
  LABELS,
  marksField,
  output,
  physicField,
  responseFields,
  returnFields,
  stepFields,
  stepsOf,
  touchFields,
} from '../motion/fields';
import { displayOf, ground, isHeld, keyStep, marksOf, roundStroke, scale, shownAt } from '../motion/looks';
import { type Limits, UNIT } from '../motion/physics';
import { heldAsZ, Steering } from '../motion/steering';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { widgetKind } from './kind';

/** In turns, from 0 to 1. */
const SWEEP = 5 / 6;
/** In pixels, for the whole range by a straight drag. */
const DRAG_LENGTH = 200;
/** As many turns as a number can count finely. */
const ENDLESS: Limits = [-1e9, 1e9];

const fields = {
  ...frameFields,
  ...displayFields,
  colorOff: secondColorField(text('Background colour', 'Hintergrundfarbe')),
  endless: field.flag(text('Endless: counts its turns', 'Endlos: zählt seine Umdrehungen'), false),
  mode: field.choice(text('It is dragged', 'Gezogen wird'), 'polar', {
    polar: text('Round its middle', 'Um seine Mitte'),
    linear: text('Up or to the right', 'Nach oben oder rechts'),
  }),
  direction: directionField(text('Halfway, it points', 'Auf halbem Weg zeigt er')),
  inverted: invertedField,
  centered: centeredField,
  rollover: field.flag(text('Can jump from end to end', 'Kann von Ende zu Ende springen'), false),
  marks: marksField,
  ...stepFields,
  ...responseFields,
  ...returnFields,
  physic: physicField,
  cursor: cursorField,
  ...touchFields,
};
type Knob = Values<typeof fields>;

/** The turns that a rise of 1 makes. */
const sweepOf = ({ endless, inverted }: Knob): number => (endless ? 1 : SWEEP) * (inverted ? -1 : 1);
const turnAt = (knob: Knob, value: number): number =>
  turnOfDirection(knob.direction) + sweepOf(knob) * (knob.endless ? value : value - 0.5);

export const knobWidget = widgetKind({
  kind: 'knob',
  label: text('Knob', 'Drehregler'),
  help: text('One value by turning, or a count of turns.', 'Ein Wert durch Drehen oder eine Zahl von Umdrehungen.'),
  fields,
  preset: { label: true, value: true, precision: 2, mode: 'linear' },
  vectors: OFF_AND_ON,
  size: { width: 112, height: 128 },
  variables: {
    x: { ...output(LABELS.position), isUnbounded: ({ endless }) => endless === true },
    ...TOUCHED_VARIABLES,
    ...DISPLAY_VARIABLES,
    ...FORCE_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const { values } = seen;
    const [tones, body, steps] = [tonesOf(theme, seen.color, 0, values.colorOff), bodyOf(seen), stepsOf(values)];
    const nameHeight = values.label ? Math.min(16, seen.height * 0.2) : 0;
    const room = { ...body, minY: body.minY + nameHeight };
    const [centre, radius, x] = [centreOf(room), shorterSide(room) / 2, numberOf(seen.get('x'))];
    const value = values.endless ? withinTurn(snapped(x, steps)) || 0 : shownAt(x, steps);
    const [ring, width, turn] = [radius * 0.8, radius * 0.17, turnAt(values, value)];
    const arcOf = (from: number, to: number): ReturnType<typeof arc> =>
      arc(centre, ring, turnAt(values, from), turnAt(values, to));
    const lit = values.endless ? arcOf(value - 0.04, value + 0.04) : arcOf(values.centered ? 0.5 : 0, value);
    const inner = marksOf(steps, values.marks, 3 * radius);
    const marks = inner.length > 0 ? [...range(values.endless ? 1 : 2), ...inner] : [];
    const pointer = spoke(centre, radius * (values.value ? 0.58 : 0.25), ring + width / 4, turn);
    const middle = box(
      centre.x - radius * 0.5,
      centre.y - radius * 0.25,
      centre.x + radius * 0.5,
      centre.y + radius * 0.25,
    );
    const top = centre.y - radius;
    return [
      ...(isHeld(seen) ? [glow(disc(centre, radius), tones, 1.3, 3)] : []),
      ...ground(disc(centre, radius), tones, values),
      roundStroke(arcOf(0, 1), tones.off, width),
      roundStroke(lit, tones.on, width),
      ...scale(
        marks.map((at) => spoke(centre, radius * 0.58, radius * 0.68, turnAt(values, at))),
        tones,
      ),
      roundStroke(pointer, tones.bright, Math.max(1.5, radius * 0.09)),
      ...(values.value
        ? label(displayOf(seen), middle, { color: tones.ink, size: Math.max(11, radius * 0.3), bold: true }, measure)
        : []),
      ...label(
        seen.name,
        { ...body, minY: top - nameHeight, maxY: top - nameHeight / 5 },
        { color: tones.ink, size: 12 },
        measure,
      ),
    ];
  },
  access(seen) {
    const { values } = seen;
    const turns = Math.round(numberOf(seen.get('x'))) || 0;
    return [
      sliderAccess(seen, 'x', {
        ...(values.endless && { min: turns - 1, max: turns + 1 }),
        step: keyStep(stepsOf(values)),
        valueText: values.value ? displayOf(seen) : undefined,
      }),
    ];
  },
  behave: (object) =>
    new Steering(object, {
      axes: [
        new Axis(object, 'x', {
          steps: () => stepsOf(object.values),
          limits: () => (object.values.endless ? ENDLESS : UNIT),
        }),
      ],
      aim(finger, [present] = []) {
        const { values } = object;
        const turn = nearestTurn(turnOf(object, finger) - turnOfDirection(values.direction));
        const value = clamp(0.5 + turn / sweepOf(values), 0, 1);
        const isAcrossGap = present !== undefined && Math.abs(value - present) > 0.5 && Math.abs(present - 0.5) > 0.3;
        return [isAcrossGap && !values.rollover ? Math.round(present) : value];
      },
      travel: (finger, before) => [
        object.values.mode === 'linear'
          ? ((finger.x - before.x) * object.width + (finger.y - before.y) * object.height) / DRAG_LENGTH
          : turnBetween(object, before, finger) / sweepOf(object.values),
      ],
      isRelative: () => object.values.endless || object.values.mode === 'linear',
      home: () => [object.values.default],
      held: heldAsZ(object),
    }),
});
