import { field } from '../../base/fields';
import { text } from '../../base/text';
import { joinPaths } from '../../canvas/outline';
import { bodyOf, cap, disc, inset, roundBox, stroked } from '../kit/parts';
import { TOUCHED_VARIABLES } from '../kit/pressed';
import { tonesOf } from '../kit/tones';
import {
  cursorField,
  FORCE_VARIABLES,
  frameFields,
  HOLD_VARIABLES,
  LABELS,
  marksField,
  output,
  physicField,
  PLANE_STEPS,
  planeReturnFields,
  planeStepFields,
  responseFields,
  touchFields,
  zoomField,
} from '../motion/fields';
import { ground, isHeld, line, nameTag } from '../motion/looks';
import {
  aimOnPlane,
  courtOf,
  flipFields,
  isInSight,
  placesOf,
  planeAccess,
  planeAxes,
  planeScale,
  pointIn,
} from '../motion/plane';
import { heldAsZ, Steering } from '../motion/steering';
import { widgetKind } from './kind';

export const xyWidget = widgetKind({
  kind: 'xy',
  label: text('XY pad', 'XY-Feld'),
  help: text('Two values with one finger.', 'Zwei Werte mit einem Finger.'),
  fields: {
    ...frameFields,
    lines: field.flag(text('Shows crosshairs', 'Zeigt ein Fadenkreuz'), true),
    marks: marksField,
    ...flipFields,
    ...planeStepFields,
    zoom: zoomField,
    ...responseFields,
    ...planeReturnFields,
    physic: physicField,
    cursor: cursorField,
    ...touchFields,
  },
  preset: { label: true, marks: 4 },
  vectors: PLANE_STEPS,
  size: { width: 240, height: 240 },
  variables: {
    x: output(LABELS.across, 0.5),
    y: output(LABELS.up, 0.5),
    ...TOUCHED_VARIABLES,
    ...FORCE_VARIABLES,
    ...HOLD_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const [tones, body, { radius, court }] = [tonesOf(theme, seen.color), bodyOf(seen), courtOf(seen, 16)];
    const balls = placesOf(seen, 1)
      .filter(isInSight)
      .map((place) => pointIn(court, place));
    const hairs = balls.flatMap(({ x, y }) => [
      line({ x, y: body.minY }, { x, y: body.maxY }),
      line({ x: body.minX, y }, { x: body.maxX, y }),
    ]);
    return [
      ...ground(roundBox(body), tones, seen.values),
      ...planeScale(seen, court, tones),
      ...(seen.values.lines ? [stroked(joinPaths(hairs), tones.half, 1.5)] : []),
      ...nameTag(seen, inset(body, 4), tones, measure),
      ...balls.flatMap((ball) => cap(disc(ball, radius), tones, isHeld(seen))),
    ];
  },
  access: (seen) => planeAccess(seen),
  behave: (object) =>
    new Steering(object, {
      axes: planeAxes(object),
      aim: (finger) => aimOnPlane(object.values, finger),
      home: () => [object.values.defaultX, object.values.defaultY],
      held: heldAsZ(object),
    }),
});
