import { distance, type Point } from '../../canvas/geometry';
import { arc, between, DEGREE, heading, plus, polar } from './vectors';

/** What a drag spans. */
export interface Span {
  readonly from: Point;
  readonly to: Point;
  /** The press was in its middle. */
  readonly isCentred: boolean;
  /** Of the ink. */
  readonly width: number;
}

/** One unbroken line, which goes back over itself where it must. */
export type Figure = (span: Span) => Point[];

const BARB = 25 * DEGREE;

/** From the tip to each barb and back. */
function head(tail: Point, tip: Point, width: number): Point[] {
  const length = Math.min(6 + 4 * width, 0.35 * distance(tail, tip));
  const barb = (side: number): Point => plus(tip, polar(heading(tip, tail) + side * BARB, length));
  return [tip, barb(1), tip, barb(-1), tip];
}

export const line: Figure = ({ from, to }) => [from, to];
export const arrow: Figure = ({ from, to, width }) => [from, ...head(from, to, width)];
export const doubleArrow: Figure = ({ from, to, width }) => [...head(to, from, width), ...head(from, to, width)];
export const rectangle: Figure = ({ from, to }) => [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }, from];
export const ellipse: Figure = ({ from, to }) =>
  arc(between(from, to), { x: Math.abs(to.x - from.x) / 2, y: Math.abs(to.y - from.y) / 2 });

/** From the tip of the upright axis to that of the level one. Centred, they cross, and point up and right. */
export const axes: Figure = ({ from, to, isCentred, width }) => {
  const origin = isCentred ? between(from, to) : { x: from.x, y: to.y };
  if (!isCentred) return [...head(origin, from, width), origin, ...head(origin, to, width)];
  const [left, right] = [Math.min, Math.max].map((end) => ({ x: end(from.x, to.x), y: origin.y })) as [Point, Point];
  const [top, bottom] = [Math.min, Math.max].map((end) => ({ x: origin.x, y: end(from.y, to.y) })) as [Point, Point];
  return [...head(origin, top, width), bottom, origin, left, ...head(origin, right, width)];
};
