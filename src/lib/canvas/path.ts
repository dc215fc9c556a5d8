import { type Box, distanceToSegment, type Matrix, type Point } from './geometry';

/** `points` holds x and y by turns. Each verb takes some: M and L one, C three, Z none. */
export interface Path {
  readonly points: ArrayLike<number>;
  /** Without, one open line through all the points. */
  readonly verbs?: string | undefined;
}

/** One unbroken piece of a path, as straight lines. */
export interface Polyline {
  readonly points: number[];
  readonly closed: boolean;
}

export type Cubic = readonly [number, number, number, number, number, number, number, number];

/** How far a quarter circle's handles reach, as a share of its radius. */
const KAPPA = (4 / 3) * (Math.SQRT2 - 1);
/** Halving this often takes a curve past the precision of its numbers. */
const MAX_HALVINGS = 48;
const MAX_PIECES = 4096;

export const verbsOf = ({ points, verbs }: Path): string =>
  verbs ?? (points.length < 2 ? '' : 'M'.padEnd(points.length >> 1, 'L'));

export function polygon(points: ArrayLike<number>): Path {
  return { points, verbs: points.length < 2 ? '' : `${verbsOf({ points })}Z` };
}

export function rectangle({ minX, minY, maxX, maxY }: Box, radius = 0): Path {
  const r = Math.min(radius, (maxX - minX) / 2, (maxY - minY) / 2);
  return r > 0 ? rounded({ minX, minY, maxX, maxY }, r, r) : polygon([minX, minY, maxX, minY, maxX, maxY, minX, maxY]);
}

export function ellipse(within: Box): Path {
  return rounded(within, (within.maxX - within.minX) / 2, (within.maxY - within.minY) / 2);
}

function rounded({ minX: left, minY: top, maxX: right, maxY: bottom }: Box, rx: number, ry: number): Path {
  const [kx, ky] = [rx * (1 - KAPPA), ry * (1 - KAPPA)];
  // A corner on each line. Flattening four lists would take most of a moving fader's time.
  // prettier-ignore
  const points = [
    right - rx, top, right - kx, top, right, top + ky, right, top + ry,
    right, bottom - ry, right, bottom - ky, right - kx, bottom, right - rx, bottom,
    left + rx, bottom, left + kx, bottom, left, bottom - ky, left, bottom - ry,
    left, top + ry, left, top + ky, left + kx, top, left + rx, top,
  ];
  return { points, verbs: 'MCLCLCLCZ' };
}

/** Cubic Béziers end to end: 3n + 1 points, or 3n for a closed one. Points left over are ignored. */
export function spline(points: ArrayLike<number>): Path {
  const count = points.length >> 1;
  if (count < 3) return { points };
  if (count % 3 !== 0) return { points, verbs: `M${'C'.repeat(Math.floor((count - 1) / 3))}` };
  return { points: [...Array.from(points), points[0]!, points[1]!], verbs: `M${'C'.repeat(count / 3)}Z` };
}

export function transformPoints(m: Matrix, points: ArrayLike<number>): number[] {
  const moved = new Array<number>(points.length & ~1);
  for (let at = 0; at < moved.length; at += 2) {
    moved[at] = m[0] * points[at]! + m[2] * points[at + 1]! + m[4];
    moved[at + 1] = m[1] * points[at]! + m[3] * points[at + 1]! + m[5];
  }
  return moved;
}

export const transformPath = (matrix: Matrix, { points, verbs }: Path): Path => ({
  points: transformPoints(matrix, points),
  verbs,
});

/** Of all its points, a curve's handles too. */
export function hullOf(points: ArrayLike<number>): Box | undefined {
  if (points.length < 2) return undefined;
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at + 1 < points.length; at += 2) {
    minX = Math.min(minX, points[at]!);
    maxX = Math.max(maxX, points[at]!);
    minY = Math.min(minY, points[at + 1]!);
    maxY = Math.max(maxY, points[at + 1]!);
  }
  return { minX, minY, maxX, maxY };
}

function cubicAt(a: number, b: number, c: number, d: number, t: number): number {
  return (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t * t * c + t ** 3 * d;
}

/** Where one coordinate of a curve turns round. */
function turns(a: number, b: number, c: number, d: number): number[] {
  const [p, q, r] = [d - a + 3 * (b - c), 2 * (a - 2 * b + c), b - a];
  const half = -(q + (q < 0 ? -1 : 1) * Math.sqrt(q * q - 4 * p * r)) / 2;
  return [half / p, r / half].filter((t) => t > 0 && t < 1);
}

/** Whether a curve's handle lies beyond its ends. Those of rounded boxes and ellipses never do. */
function overshoots({ points, verbs = '' }: Path): boolean {
  if (!verbs.includes('C')) return false;
  let at = 0;
  for (const verb of verbs) {
    for (let each = at; verb === 'C' && each < at + 4; each++) {
      const axis = each % 2;
      if ((points[each]! - points[at - 2 + axis]!) * (points[each]! - points[at + 4 + axis]!) > 0) return true;
    }
    at += verb === 'C' ? 6 : verb === 'Z' ? 0 : 2;
  }
  return at !== points.length;
}

export function boundsOf(path: Path): Box | undefined {
  if (!overshoots(path)) return hullOf(path.points);
  const extremes: number[] = [];
  const ends = flatten(path, (curve) => {
    const [xs, ys] = [0, 1].map(
      (axis) => [curve[axis]!, curve[axis + 2]!, curve[axis + 4]!, curve[axis + 6]!] as const,
    );
    for (const t of [...turns(...xs!), ...turns(...ys!)]) extremes.push(cubicAt(...xs!, t), cubicAt(...ys!, t));
    return true;
  });
  return hullOf(extremes.concat(ends.flatMap(({ points }) => points)));
}

/** At most how far a curve strays from the line between its ends. */
export function bulgeOf([x0, y0, x1, y1, x2, y2, x3, y3]: Cubic): number {
  return (
    0.75 *
    Math.max(distanceToSegment({ x: x1, y: y1 }, x0, y0, x3, y3), distanceToSegment({ x: x2, y: y2 }, x0, y0, x3, y3))
  );
}

function halves([x0, y0, x1, y1, x2, y2, x3, y3]: Cubic): [Cubic, Cubic] {
  const [ax, ay, bx, by, cx, cy] = [
    (x0 + x1) / 2,
    (y0 + y1) / 2,
    (x1 + x2) / 2,
    (y1 + y2) / 2,
    (x2 + x3) / 2,
    (y2 + y3) / 2,
  ];
  const [dx, dy, ex, ey] = [(ax + bx) / 2, (ay + by) / 2, (bx + cx) / 2, (by + cy) / 2];
  const [x, y] = [(dx + ex) / 2, (dy + ey) / 2];
  return [
    [x0, y0, ax, ay, dx, dy, x, y],
    [x, y, ex, ey, cx, cy, x3, y3],
  ];
}

/** Halves each curve until `isFlat` takes its pieces as lines. */
export function flatten(path: Path, isFlat: (curve: Cubic) => boolean): Polyline[] {
  const { points } = path;
  const lines: Polyline[] = [];
  let line: number[] = [];
  let at = 0;
  const finish = (closed: boolean): void => {
    if (line.length > 0) lines.push({ points: line, closed });
    line = [];
  };
  const divide = (curve: Cubic, depth: number, limit: number): void => {
    if (depth === MAX_HALVINGS || line.length >= limit || isFlat(curve)) return void line.push(curve[6], curve[7]);
    for (const half of halves(curve)) divide(half, depth + 1, limit);
  };
  for (const verb of verbsOf(path)) {
    if (verb === 'M' || verb === 'Z') finish(verb === 'Z');
    if (verb === 'M' || verb === 'L') line.push(points[at++]!, points[at++]!);
    if (verb !== 'C') continue;
    const curve = Array.from({ length: 8 }, (_, index) => points[at - 2 + index]!) as unknown as Cubic;
    divide(curve, 0, line.length + 2 * MAX_PIECES);
    at += 6;
  }
  finish(false);
  return lines;
}

/** As lines that stray no further than `tolerance`. */
export const toLines = (path: Path, tolerance: number): Polyline[] =>
  flatten(path, (curve) => !(bulgeOf(curve) > tolerance));

/** By the non-zero rule, with every piece taken as closed. */
export function isInside(lines: readonly Polyline[], { x, y }: Point): boolean {
  let winding = 0;
  for (const { points } of lines)
    for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
      const [x1, y1, x2, y2] = [points[before]!, points[before + 1]!, points[at]!, points[at + 1]!];
      if (y1 <= y !== y2 <= y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)) winding += y2 > y1 ? 1 : -1;
    }
  return winding !== 0;
}

export function distanceTo(lines: readonly Polyline[], point: Point): number {
  let least = Infinity;
  for (const { points, closed } of lines)
    for (let at = 0, before = closed ? points.length - 2 : 0; at < points.length; before = at, at += 2)
      least = Math.min(
        least,
        distanceToSegment(point, points[before]!, points[before + 1]!, points[at]!, points[at + 1]!),
      );
  return least;
}
