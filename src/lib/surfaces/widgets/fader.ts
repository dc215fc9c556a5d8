import { field } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import type { Op } from '../../canvas/display-list';
import { type Box, heightOf, widthOf } from '../../canvas/geometry';
import { bodyOf, cap, filled, inset, roundBox } from '../kit/parts';
import { TOUCHED_VARIABLES } from '../kit/pressed';
import { type Tones, tonesOf } from '../kit/tones';
import { Axis } from '../motion/axis';
import {
  centeredField,
  CURSORS,
  type Direction,
  DIRECTIONS,
  DISPLAY_VARIABLES,
  displayFields,
  FORCE_VARIABLES,
  frameFields,
  LABELS,
  marksField,
  output,
  physicField,
  responseFields,
  returnFields,
  stepFields,
  stepsOf,
  touchFields,
  zoomField,
} from '../motion/fields';
import { lensOf, through } from '../motion/lens';
import {
  alongOf,
  capSpan,
  displayOf,
  ground,
  isHeld,
  isUpright,
  keyStep,
  lengthOf,
  marksOf,
  pieceOf,
  rungs,
  scale,
  shownAt,
  tag,
  TAG_HEIGHT,
} from '../motion/looks';
import { heldAsZ, Steering } from '../motion/steering';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { type LookContext, type Seen, widgetKind } from './kind';

const CAP_LENGTH = 14;
/** From the middle of the cap, in pixels: a finger is broader than it. */
const CAP_REACH = 24;

const fields = {
  ...frameFields,
  ...displayFields,
  direction: field.choice(text('Rises', 'Steigt'), 'auto', {
    auto: text('Along its longer side', 'Entlang seiner längeren Seite'),
    ...DIRECTIONS,
  }),
  centered: centeredField,
  bar: field.flag(text('Shows a bar', 'Zeigt einen Balken'), true),
  cap: field.flag(text('Shows a cap', 'Zeigt eine Kappe'), true),
  marks: marksField,
  ...stepFields,
  zoom: zoomField,
  ...responseFields,
  ...returnFields,
  physic: physicField,
  cursor: field.choice(LABELS.cursor, 'limited', CURSORS),
  ...touchFields,
};
type Fader = Seen<typeof fields>;

const directionOf = ({ values, width, height }: Fader): Direction =>
  values.direction !== 'auto' ? values.direction : width > height ? 'right' : 'up';

const placeOf = (seen: Fader): number =>
  clamp(through(lensOf(seen, 'x'), shownAt(numberOf(seen.get('x')), stepsOf(seen.values))), 0, 1);

function captions(seen: Fader, track: Box, capBox: Box, tones: Tones, { measure }: LookContext): Op[] {
  const [name, value] = [seen.values.label ? seen.name : '', seen.values.value ? displayOf(seen) : ''];
  if (!isUpright(directionOf(seen))) {
    const room = { ...track, minX: track.minX + widthOf(capBox) + 2, maxX: track.maxX - widthOf(capBox) - 2 };
    const split = room.minX + widthOf(room) * (name && value ? 0.55 : name ? 1 : 0);
    return [
      ...tag(name, { ...room, maxX: split }, 'left', tones, measure),
      ...tag(value, { ...room, minX: split }, 'right', tones, measure, true),
    ];
  }
  // They step aside for the cap.
  const height = Math.min(TAG_HEIGHT, heightOf(track) / 3);
  const top = capBox.minY < track.minY + height ? capBox.maxY + 2 : track.minY;
  const bottom = capBox.maxY > track.maxY - height ? capBox.minY - 2 : track.maxY;
  return [
    ...tag(name, { ...track, minY: top, maxY: top + height }, 'center', tones, measure),
    ...tag(value, { ...track, minY: bottom - height, maxY: bottom }, 'center', tones, measure, true),
  ];
}

export const faderWidget = widgetKind({
  kind: 'fader',
  label: text('Fader', 'Fader'),
  help: text('One value along its longer side.', 'Ein Wert entlang seiner längeren Seite.'),
  fields,
  preset: { label: true },
  size: { width: 64, height: 240 },
  variables: { x: output(LABELS.position), ...TOUCHED_VARIABLES, ...DISPLAY_VARIABLES, ...FORCE_VARIABLES },
  look(seen, context) {
    const { values } = seen;
    const [tones, body, direction] = [tonesOf(context.theme, seen.color), bodyOf(seen), directionOf(seen)];
    const [track, lens, place] = [inset(body, 3, 0.1), lensOf(seen, 'x'), placeOf(seen)];
    const length = lengthOf(track, direction);
    const share = values.cap ? Math.min(0.2, CAP_LENGTH / length) : 0;
    const middleOf = (at: number): number => at * (1 - share) + share / 2;
    const start = values.centered ? middleOf(clamp(through(lens, 0.5), 0, 1)) : 0;
    const [bar, capBox] = [
      pieceOf(track, direction, start, middleOf(place)),
      pieceOf(track, direction, ...capSpan(place, share)),
    ];
    const marks = marksOf(stepsOf(values), values.marks || (values.centered && lens.zoom === 1 ? 2 : 0), length, lens);
    return [
      ...ground(roundBox(body), tones, values),
      ...(values.bar
        ? [filled(roundBox(bar, Math.min(3, widthOf(bar) / 2, heightOf(bar) / 2)), values.cap ? tones.half : tones.on)]
        : []),
      ...scale(rungs(track, direction, marks.map(middleOf)), tones),
      ...(values.cap ? cap(roundBox(capBox, Math.min(4, (share * length) / 3)), tones, isHeld(seen)) : []),
      ...captions(seen, track, capBox, tones, context),
    ];
  },
  access: (seen) => [
    sliderAccess(seen, 'x', {
      step: keyStep(stepsOf(seen.values), seen.values.zoom),
      valueText: seen.values.value ? displayOf(seen) : undefined,
    }),
  ],
  behave: (object) =>
    new Steering(object, {
      axes: [new Axis(object, 'x', { steps: () => stepsOf(object.values) })],
      aim: (finger) => [alongOf(directionOf(object), finger)],
      isRelative: () => object.values.cursor === 'capOnly',
      choose(finger) {
        const direction = directionOf(object);
        const away = Math.abs(alongOf(direction, finger) - placeOf(object)) * lengthOf(bodyOf(object), direction);
        return object.values.cursor === 'capOnly' && away > CAP_REACH ? undefined : 0;
      },
      home: () => [object.values.default],
      held: heldAsZ(object),
    }),
});
