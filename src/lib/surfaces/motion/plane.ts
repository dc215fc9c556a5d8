import { field } from '../../base/fields';
import { clamp, range } from '../../base/numbers';
import { text, type Text } from '../../base/text';
import type { PathOp } from '../../canvas/display-list';
import { type Box, distance, heightOf, inflate, type Point, widthOf } from '../../canvas/geometry';
import { batched, bodyOf, disc, filled, shorterSide } from '../kit/parts';
import type { Tones } from '../kit/tones';
import { type Access, sliderAccess } from '../widgets/access';
import type { Finger, Seen } from '../widgets/kind';
import { Axis, type AxisSpec, itemsFor, type Moved, type Placing } from './axis';
import { lensOf, through } from './lens';
import { keyStep, marksOf, rungs, scale, shownAt } from './looks';
import { pixelsOf } from './taps';

// What the widgets share whose bodies have an x and a y.

export const flipFields = {
  invertX: field.flag(text('x runs the other way', 'x läuft andersherum'), false),
  invertY: field.flag(text('y runs the other way', 'y läuft andersherum'), false),
  swap: field.flag(text('x is up and y across', 'x ist senkrecht und y waagrecht'), false),
};

interface PlaneValues {
  readonly grid: boolean;
  readonly stepsX: number;
  readonly stepsY: number;
  readonly zoom: number;
  readonly marks?: number;
  readonly invertX?: boolean;
  readonly invertY?: boolean;
  readonly swap?: boolean;
}
type Plane = Pick<Seen, 'get' | 'passing' | 'width' | 'height'> & { readonly values: PlaneValues };
export type Placings = readonly [Placing, Placing];

const NAMES = ['x', 'y'] as const;
const stepsAlong = ({ grid, stepsX, stepsY }: PlaneValues, axis: number): number =>
  grid ? [stepsX, stepsY][axis]! : 0;

export const planeAxes = (
  object: Moved & Plane,
  { count, placings, isOrdered }: Pick<AxisSpec, 'count' | 'isOrdered'> & { placings?: Placings } = {},
): Axis[] =>
  NAMES.map(
    (name, axis) =>
      new Axis(object, name, {
        ...(count && { count }),
        ...(placings && { placing: placings[axis]! }),
        ...(isOrdered && axis === 0 && { isOrdered }),
        hold: `hold${name.toUpperCase()}`,
        steps: () => stepsAlong(object.values, axis),
      }),
  );

export function aimOnPlane({ invertX, invertY, swap }: PlaneValues, finger: Point): number[] {
  const [x, y] = swap ? [finger.y, finger.x] : [finger.x, finger.y];
  return [invertX ? 1 - x : x, invertY ? 1 - y : y];
}

/** Where the bodies show, given as fingers' places are. Zoomed, some lie outside. */
export function placesOf(seen: Plane, count: number, placings?: Placings): Point[] {
  const { values } = seen;
  const [xs, ys] = NAMES.map((name, axis) => {
    const lens = lensOf(seen, name);
    return itemsFor(seen.get(name), count, placings?.[axis])
      .map((value) => through(lens, shownAt(value, stepsAlong(values, axis))))
      .map((share) => ([values.invertX, values.invertY][axis] ? 1 - share : share));
  }) as [number[], number[]];
  return xs.map((x, at) => (values.swap ? { x: ys[at]!, y: x } : { x, y: ys[at]! }));
}

export const isInSight = ({ x, y }: Point): boolean => Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) < 0.5 + 1e-9;

/** One that is out of sight shows at the edge. */
const atEdge = ({ x, y }: Point): Point => ({ x: clamp(x, 0, 1), y: clamp(y, 0, 1) });

/** Of these bodies, within `reach` pixels. */
export function nearestOf(
  seen: Plane,
  places: readonly Point[],
  bodies: readonly number[],
  finger: Finger,
  reach = Infinity,
): number | undefined {
  const away = (body: number): number => distance(pixelsOf(seen, atEdge(places[body]!)), pixelsOf(seen, finger));
  return bodies.filter((body) => away(body) <= reach).sort((a, b) => away(a) - away(b))[0];
}

/** The radius of a ball, and where the middles of balls can be. */
export function courtOf(seen: Plane, greatest: number): { radius: number; court: Box } {
  const side = shorterSide(bodyOf(seen));
  const radius = Math.min(side / 4, clamp(side * 0.07, 5, greatest));
  return { radius, court: inflate(bodyOf(seen), -Math.min(radius + 2, side / 2)) };
}

export const pointIn = (court: Box, { x, y }: Point): Point => ({
  x: court.minX + x * widthOf(court),
  y: court.maxY - y * heightOf(court),
});

/** Small dots for the bodies that the zoom leaves out. */
export const outOfSight = (places: readonly Point[], court: Box, tones: Tones): PathOp[] =>
  batched(
    places
      .filter((place) => !isInSight(place))
      .map((place) => filled(disc(pointIn(court, atEdge(place)), 3), tones.on)),
  );

export function planeScale(seen: Plane, court: Box, tones: Tones): PathOp[] {
  const { values } = seen;
  const body = bodyOf(seen);
  const lines = NAMES.flatMap((name, axis) => {
    const isAcross = (axis === 0) !== (values.swap ?? false);
    const isInverted = [values.invertX, values.invertY][axis];
    const shares = marksOf(
      stepsAlong(values, axis),
      values.marks ?? 0,
      isAcross ? seen.width : seen.height,
      lensOf(seen, name),
    );
    return isAcross
      ? rungs({ ...court, minY: body.minY, maxY: body.maxY }, isInverted ? 'left' : 'right', shares)
      : rungs({ ...court, minX: body.minX, maxX: body.maxX }, isInverted ? 'down' : 'up', shares);
  });
  return scale(lines, tones);
}

/** Two sliders for each body. Without a count, x and y are numbers. */
export const planeAccess = (seen: Plane, count?: number): Access[] =>
  range(count ?? 1).flatMap((index) =>
    NAMES.map((variable, axis) => {
      const words = count === undefined ? variable : `${variable} ${index}`;
      const name: Text = text(words, words);
      const step = keyStep(stepsAlong(seen.values, axis), seen.values.zoom);
      return sliderAccess(seen, variable, { name, step, ...(count !== undefined && { index }) });
    }),
  );
