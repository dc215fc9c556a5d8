import { range } from '../../base/numbers';
import { distance, type Point } from '../../canvas/geometry';

export const TURN = 2 * Math.PI;
export const DEGREE = TURN / 360;
export const ORIGIN: Point = { x: 0, y: 0 };
/** In points: how far the sides that stand for a curve may stray from it. */
export const FLATNESS = 0.02;
const MAX_SIDES = 2000;

export const plus = (a: Point, b: Point, times = 1): Point => ({ x: a.x + times * b.x, y: a.y + times * b.y });
export const minus = (a: Point, b: Point): Point => plus(a, b, -1);
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const between = (a: Point, b: Point, share = 0.5): Point => plus(a, minus(b, a), share);
/** Clockwise on screen, as all angles here. */
export const heading = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
export const polar = (angle: number, length = 1): Point => ({
  x: length * Math.cos(angle),
  y: length * Math.sin(angle),
});
/** The shortest way to a multiple of `period`, reversed. */
export const wrapped = (angle: number, period = TURN): number => angle - period * Math.round(angle / period);
/** The foot of the perpendicular on a line. */
export const footOn = (through: Point, angle: number, point: Point): Point =>
  plus(through, polar(angle), dot(minus(point, through), polar(angle)));

export const pointsOf = (flat: ArrayLike<number>): Point[] =>
  range(flat.length >> 1).map((at) => ({ x: flat[2 * at]!, y: flat[2 * at + 1]! }));
export const flat = (points: readonly Point[]): number[] => points.flatMap(({ x, y }) => [x, y]);

/** For each point, how far along the line it lies. */
export function distancesAlong(points: readonly Point[]): number[] {
  let length = 0;
  return points.map((point, at) => (length += distance(points[at - 1] ?? point, point)));
}

/** Of an ellipse with these radii. The number of its sides is a multiple of four, so a whole one touches its box. */
export function arc(centre: Point, radii: Point, from = 0, sweep = TURN): Point[] {
  const step = Math.sqrt((8 * FLATNESS) / Math.max(radii.x, radii.y, 1));
  const sides = Math.min(MAX_SIDES, 4 * Math.ceil(Math.abs(sweep) / step / 4) || 4);
  return range(sides + 1).map((at) => {
    const { x, y } = polar(from + (sweep * at) / sides);
    return { x: centre.x + radii.x * x, y: centre.y + radii.y * y };
  });
}
