import { range } from '../../base/numbers';
import { distance, type Point } from '../../canvas/geometry';
import { distanceTo, hullOf } from '../../canvas/path';
import {
  arc,
  between,
  cross,
  DEGREE,
  distancesAlong,
  dot,
  flat,
  footOn,
  heading,
  minus,
  ORIGIN,
  plus,
  polar,
  TURN,
  wrapped,
} from './vectors';

export interface Recognised {
  readonly shape: 'line' | 'triangle' | 'rectangle' | 'circle';
  readonly points: Point[];
}

interface Line {
  readonly centre: Point;
  readonly angle: number;
  /** The root mean square of the points' distances from it. */
  readonly scatter: number;
}

const SAMPLES = 96;
/** A hand that comes this near to level or upright meant it. */
const UPRIGHT = 4 * DEGREE;
/** The limits below are shares: of a line's length, */
const LINE = { scatter: 0.018, detour: 1.08 };
/** of a polygon's side, */
const SIDE_SCATTER = 0.042;
/** and of a closed stroke's size. */
const LOOP = { gap: 0.2, meanError: 0.028, worstError: 0.1 };
const [SHARPEST_CORNER, WORST_SKEW] = [14 * DEGREE, 13 * DEGREE];

const mean = (values: readonly number[]): number => values.reduce((sum, each) => sum + each, 0) / values.length;
const centroid = (points: readonly Point[]): Point => ({
  x: mean(points.map(({ x }) => x)),
  y: mean(points.map(({ y }) => y)),
});
const lengthOf = (points: readonly Point[]): number => distancesAlong(points).at(-1)!;
const everyOther = (points: readonly Point[]): Point[] => points.filter((_, at) => at % 2 === 0);
const closed = (points: readonly Point[]): Point[] => [...points, points[0]!];

function upright(angle: number): number {
  const off = wrapped(angle, TURN / 4);
  return Math.abs(off) <= UPRIGHT ? angle - off : angle;
}

function best<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((most, each) => Math.max(most, each)))]!;
}

/** Evenly spaced, so that a slow part of the stroke counts no more than a quick one. */
function resampled(points: readonly Point[]): Point[] {
  const along = distancesAlong(points);
  let end = 1;
  return range(SAMPLES + 1).map((at) => {
    const wanted = (along.at(-1)! * at) / SAMPLES;
    while (end < points.length - 1 && along[end]! < wanted) end++;
    return between(points[end - 1]!, points[end]!, (wanted - along[end - 1]!) / (along[end]! - along[end - 1]!) || 0);
  });
}

function fitLine(points: readonly Point[]): Line {
  const centre = centroid(points);
  const offsets = points.map((point) => minus(point, centre));
  const angle =
    Math.atan2(mean(offsets.map(({ x, y }) => 2 * x * y)), mean(offsets.map(({ x, y }) => x * x - y * y))) / 2;
  return { centre, angle, scatter: Math.sqrt(mean(offsets.map((each) => cross(each, polar(angle)) ** 2))) };
}

const meeting = (a: Line, b: Line): Point =>
  plus(a.centre, polar(a.angle), cross(minus(b.centre, a.centre), polar(b.angle)) / Math.sin(b.angle - a.angle));

function asLine(ink: readonly Point[]): Recognised | undefined {
  const [{ centre, angle, scatter }, ends] = [fitLine(ink), [ink[0]!, ink.at(-1)!] as const];
  const length = distance(...ends);
  // Every fourth point, so that a tremor does not count as a detour.
  const travelled = lengthOf(ink.filter((_, at) => at % 4 === 0));
  if (scatter > LINE.scatter * length || travelled > LINE.detour * length) return undefined;
  return { shape: 'line', points: ends.map((end) => footOn(centre, upright(angle), end)) };
}

/** Once round, with a gap bridged or an overlap cut off. */
function loopOf(ink: readonly Point[], size: number): Point[] | undefined {
  const reach = SAMPLES / 6;
  const pairs = range(reach).flatMap((first) => range(reach - first).map((back) => [first, SAMPLES - back] as const));
  const [first, last] = best(pairs, ([a, b]) => -distance(ink[a]!, ink[b]!));
  if (distance(ink[first]!, ink[last]!) > LOOP.gap * size) return undefined;
  return resampled(closed(ink.slice(first, last + 1))).slice(1);
}

/** The two points furthest apart are corners, and so are those furthest from the line between them. */
function sidesOf(loop: readonly Point[], count: 3 | 4): Line[] | undefined {
  const places = range(SAMPLES);
  const partner = (at: number): number => best(places, (other) => distance(loop[at]!, loop[other]!));
  const a = partner(partner(0));
  const b = partner(a);
  const offset = (at: number): number => cross(minus(loop[b]!, loop[a]!), minus(loop[at]!, loop[a]!));
  const others =
    count === 3
      ? [best(places, (at) => Math.abs(offset(at)))]
      : [1, -1].map((side) => best(places, (at) => side * offset(at)));
  const corners = [a, b, ...others].sort((x, y) => x - y);
  const sides: Line[] = [];
  for (const [at, start] of corners.entries()) {
    const points = [...loop, ...loop].slice(start, (corners[at + 1] ?? corners[0]! + SAMPLES) + 1);
    if (points.length < 4) return undefined;
    // A hand rounds its corners.
    const side = fitLine(points.slice(1, -1));
    if (side.scatter > SIDE_SCATTER * distance(points[0]!, points.at(-1)!)) return undefined;
    sides.push(side);
  }
  return sides;
}

const cornersOf = (sides: readonly Line[]): Point[] =>
  closed(sides.map((side, at) => meeting(sides.at(at - 1)!, side)));

function asTriangle(loop: readonly Point[]): Recognised | undefined {
  const sides = sidesOf(loop, 3);
  const isSound = sides?.every(
    ({ angle }, at) => Math.abs(wrapped(angle - sides.at(at - 1)!.angle, Math.PI)) >= SHARPEST_CORNER,
  );
  if (!sides || !isSound) return undefined;
  return { shape: 'triangle', points: cornersOf(sides.map((side) => ({ ...side, angle: upright(side.angle) }))) };
}

function asRectangle(loop: readonly Point[]): Recognised | undefined {
  const sides = sidesOf(loop, 4);
  if (!sides) return undefined;
  const skews = sides.map(({ angle }, at) => wrapped(angle - sides[0]!.angle - (at * TURN) / 4, Math.PI));
  // Long sides tell the direction best. A side is as long as its neighbours are apart.
  const weights = sides.map((_, at) => distance(sides.at(at - 1)!.centre, sides.at(at - 3)!.centre) ** 2);
  const turn = mean(skews.map((skew, at) => skew * weights[at]!)) / mean(weights);
  if (!skews.every((skew) => Math.abs(skew - turn) <= WORST_SKEW)) return undefined;
  const angle = upright(sides[0]!.angle + turn);
  return {
    shape: 'rectangle',
    points: cornersOf(sides.map((side, at) => ({ ...side, angle: angle + (at * TURN) / 4 }))),
  };
}

function asCircle(loop: readonly Point[]): Recognised | undefined {
  const centre = centroid(loop);
  const offsets = loop.map((point) => minus(point, centre));
  const radius = mean(offsets.map((offset) => distance(ORIGIN, offset)));
  const sweep =
    SAMPLES * mean(offsets.map((to, at) => Math.atan2(cross(offsets.at(at - 1)!, to), dot(offsets.at(at - 1)!, to))));
  if (Math.round(Math.abs(sweep) / TURN) !== 1) return undefined;
  const points = arc(centre, { x: radius, y: radius }, heading(centre, loop[0]!), Math.sign(sweep) * TURN);
  return { shape: 'circle', points };
}

/** The mean distance of the ink from a shape, or Infinity where some part of either has nothing of the other near it. */
function errorOf({ points }: Recognised, ink: readonly Point[], loop: readonly Point[], size: number): number {
  const gaps = (from: readonly Point[], to: readonly Point[]): number[] => {
    const lines = [{ points: flat(to), closed: true }];
    return from.map((point) => distanceTo(lines, point) / size);
  };
  const errors = gaps(ink, points.length > SAMPLES / 2 ? everyOther(resampled(points)) : points);
  const isWhole = [...errors, ...gaps(everyOther(resampled(points)), everyOther(loop))].every(
    (each) => each <= LOOP.worstError,
  );
  return isWhole && lengthOf(loop) < 1.2 * lengthOf(points) ? mean(errors) : Infinity;
}

/** The shape that a stroke by hand stands for, if any. Its box must measure `leastSize` from corner to corner. */
export function recognise(stroke: readonly Point[], leastSize = 0): Recognised | undefined {
  const { minX = 0, minY = 0, maxX = 0, maxY = 0 } = hullOf(flat(stroke)) ?? {};
  if (Math.hypot(maxX - minX, maxY - minY) <= leastSize) return undefined;
  const ink = resampled(stroke);
  const middle = centroid(ink);
  // Unlike the box, this is the same at every angle.
  const size = 2 * Math.max(...ink.map((point) => distance(middle, point)));
  const loop = loopOf(ink, size);
  if (!loop) return asLine(ink);
  const fits = [asCircle, asTriangle, asRectangle]
    .flatMap((as) => as(loop) ?? [])
    .map((found) => ({ found, error: errorOf(found, ink, loop, size) }))
    .filter(({ error }) => error <= LOOP.meanError);
  return fits.length > 0 ? best(fits, ({ error }) => -error).found : undefined;
}
