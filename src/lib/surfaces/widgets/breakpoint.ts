import { field } from '../../base/fields';
import { clamp, range } from '../../base/numbers';
import { text } from '../../base/text';
import type { Op } from '../../canvas/display-list';
import { type Box, box, type Point } from '../../canvas/geometry';
import { polygon, rectangle } from '../../canvas/path';
import { SWATCHES, tintField } from '../colors';
import { valueText } from '../kit/labels';
import { LIGHT_VARIABLES, lightOf } from '../kit/light';
import { batched, bodyOf, cap, disc, filled, inset, roundBox } from '../kit/parts';
import { faded, tonesOf } from '../kit/tones';
import {
  FORCE_VARIABLES,
  frameFields,
  HOLD_VARIABLES,
  LABELS,
  output,
  parameter,
  PHYSICS,
  PLANE_STEPS,
  planeStepFields,
  responseFields,
  touchFields,
  zoomField,
} from '../motion/fields';
import { ground, isHeld, line, nameTag, roundStroke, tag, TAG_HEIGHT } from '../motion/looks';
import {
  aimOnPlane,
  courtOf,
  isInSight,
  nearestOf,
  outOfSight,
  placesOf,
  type Placings,
  planeAccess,
  planeAxes,
  planeScale,
  pointIn,
} from '../motion/plane';
import { Steering } from '../motion/steering';
import { numberOf } from '../values';
import type { Access } from './access';
import { type Finger, widgetKind } from './kind';

const MAX_POINTS = 64;
/** In pixels. Where points can be added, a touch further from them than this moves none. */
const REACH = 28;
const COORDINATES_WIDTH = 96;

const PLACINGS: Placings = [
  (at, count, before) => Math.max(before, at / Math.max(1, count - 1)),
  (at, count) => (at === 0 || at === count - 1 ? 0 : at === 1 ? 0.9 : 0.6),
];

/** Above a point, or beneath one at the top, where the finger does not hide it. */
function besides({ x, y }: Point, within: Box): Box {
  const half = COORDINATES_WIDTH / 2;
  const middle = clamp(x, within.minX + half, within.maxX - half);
  const top = y - REACH - TAG_HEIGHT < within.minY ? y + REACH : y - REACH - TAG_HEIGHT;
  return box(middle - half, top, middle + half, top + TAG_HEIGHT);
}

export const breakpointWidget = widgetKind({
  kind: 'breakpoint',
  label: text('Curve', 'Kurve'),
  help: text('Joined points, such as an envelope.', 'Verbundene Punkte, etwa eine Hüllkurve.'),
  fields: {
    nbr: field.integer(text('Points', 'Punkte'), 5, 1, MAX_POINTS),
    ...frameFields,
    colorFirst: tintField(text('Colour of the first point', 'Farbe des ersten Punkts'), SWATCHES[0]),
    coordinates: field.flag(text('Shows where a touched point is', 'Zeigt, wo ein berührter Punkt liegt'), false),
    editable: field.flag(text('A double tap adds a point', 'Doppeltippen fügt einen Punkt hinzu'), false),
    free: field.flag(text('Points can pass each other', 'Punkte können einander überholen'), false),
    ...planeStepFields,
    zoom: zoomField,
    ...responseFields,
    physic: field.choice(LABELS.physics, 'none', {
      ...PHYSICS,
      superSpring: text('Springs between the points too', 'Federn auch zwischen den Punkten'),
    }),
    ...touchFields,
  },
  preset: { coordinates: true, editable: true },
  vectors: { ...PLANE_STEPS, color: ['color', 'colorFirst'] },
  size: { width: 360, height: 200 },
  variables: {
    x: output(LABELS.across, [0]),
    y: output(LABELS.up, [0]),
    ...FORCE_VARIABLES,
    rest: parameter(text('Length of a segment at rest', 'Ruhelänge eines Abschnitts'), 0.1),
    ...HOLD_VARIABLES,
    ...LIGHT_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const { values } = seen;
    const [tones, body] = [tonesOf(theme, seen.color), bodyOf(seen)];
    const { radius, court } = courtOf(seen, values.nbr > 24 ? 5 : 9);
    const places = placesOf(seen, values.nbr, PLACINGS);
    const points = places.map((place) => pointIn(court, place));
    const feet = [points.at(-1)!, points[0]!].map(({ x }) => ({ x, y: court.maxY }));
    const inSight = range(values.nbr).filter((at) => isInSight(places[at]!));
    const area = filled(polygon(line(...points, ...feet).points), faded(tones.on, 0.16));
    const curve = [...(values.free ? [] : [area]), roundStroke(line(...points), tones.on, 2)];
    const coordinatesOf = (at: number): Op[] => {
      const words = valueText([numberOf(seen.get('x'), at), numberOf(seen.get('y'), at)], 3);
      return tag(words, besides(points[at]!, body), 'center', tones, measure, true);
    };
    const caps = inSight.map((at) => {
      const own = tonesOf(theme, at === 0 ? values.colorFirst : seen.color, lightOf(seen, at));
      return cap(disc(points[at]!, radius), own, isHeld(seen, at));
    });
    return [
      ...ground(roundBox(body), tones, values),
      ...planeScale(seen, court, tones),
      { op: 'group', ops: curve, clip: values.zoom > 1 ? rectangle(body) : undefined },
      ...nameTag(seen, inset(body, 4), tones, measure),
      ...outOfSight(places, court, tones),
      ...batched(caps.flat()),
      ...(values.coordinates ? inSight.filter((at) => isHeld(seen, at)).flatMap(coordinatesOf) : []),
    ];
  },
  access(seen) {
    const { nbr, free } = seen.values;
    const xAt = (at: number): number => (at < 0 ? 0 : at >= nbr ? 1 : numberOf(seen.get('x'), at));
    return planeAccess(seen, nbr).map((slider, at): Access =>
      free || at % 2 ? slider : { ...slider, range: { ...slider.range!, min: xAt(at / 2 - 1), max: xAt(at / 2 + 1) } },
    );
  },
  behave(object) {
    const axes = planeAxes(object, {
      count: () => object.values.nbr,
      placings: PLACINGS,
      isOrdered: () => !object.values.free,
    });

    function add(finger: Finger): number {
      const { nbr, free } = object.values;
      const place = steering.valuesAt(finger).map((value) => clamp(value, 0, 1));
      const index = free ? nbr : axes[0]!.bodies.filter(({ position }) => position <= place[0]!).length;
      axes.forEach((axis, at) => axis.insert(index, place[at]!));
      steering.inserted(index);
      object.setAttribute('nbr', nbr + 1);
      return index;
    }

    const steering: Steering = new Steering(object, {
      axes,
      aim: (finger) => aimOnPlane(object.values, finger),
      choose(finger, isDoubleTap) {
        const { nbr, editable } = object.values;
        const free = range(nbr).filter((at) => !steering.isHeld(at));
        const nearest = nearestOf(object, placesOf(object, nbr, PLACINGS), free, finger, editable ? REACH : Infinity);
        return nearest ?? (editable && isDoubleTap && nbr < MAX_POINTS ? add(finger) : undefined);
      },
    });
    return steering;
  },
});
