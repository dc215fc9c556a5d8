import { MITER_LIMIT, type Stroke } from './display-list';
import { type Box, box, centreOf, distanceToSegment, inflate, intersects, longerSide } from './geometry';
import { bulgeOf, ellipse, flatten, hullOf, type Path, type Polyline, polygon, toLines, verbsOf } from './path';

/** In pixels. */
const TOLERANCE = 0.1;

const sides = (region: Box): [axis: 0 | 1, limit: number, sign: number][] => [
  [0, region.minX, 1],
  [0, region.maxX, -1],
  [1, region.minY, 1],
  [1, region.maxY, -1],
];

/** Cuts a line down to a box. What lay outside runs along the box's edges instead, so fills and joins inside stay the same. */
export function confine({ points, closed }: Polyline, region: Box): Polyline {
  let line = points;
  for (const [axis, limit, sign] of sides(region)) {
    const cut: number[] = [];
    const add = (along: number, across: number): number =>
      axis === 0 ? cut.push(along, across) : cut.push(across, along);
    for (let at = 0, before = closed ? line.length - 2 : 0; at < line.length; before = at, at += 2) {
      const [from, to, fromAcross, toAcross] = [
        line[before + axis]!,
        line[at + axis]!,
        line[before + 1 - axis]!,
        line[at + 1 - axis]!,
      ];
      const isInside = sign * (to - limit) >= 0;
      if (sign * (from - limit) >= 0 !== isInside)
        add(limit, fromAcross + ((limit - from) / (to - from)) * (toAcross - fromAcross));
      if (isInside) add(to, toAcross);
    }
    line = cut;
  }
  return { points: line, closed };
}

/** As lines that are exact inside a box and have no point outside it, however large the path is. */
export function confinedLines(path: Path, region: Box, asClosed: boolean): Polyline[] {
  return flatten(path, (curve) => !intersects(hullOf(curve)!, region) || !(bulgeOf(curve) > TOLERANCE)).map((line) =>
    confine(asClosed ? { ...line, closed: true } : line, region),
  );
}

/** The dashes of a huge path that lie in a box. They are counted from its start, so they agree from one tile to the next. */
export function dashesNear(path: Path, dash: readonly number[], region: Box): Polyline[] {
  const period = dash.reduce((sum, length) => sum + length, 0);
  if (!(period >= 1)) return confinedLines(path, region, false);
  const dashes: Polyline[] = [];
  for (const line of toLines(path, TOLERANCE)) {
    let travelled = 0;
    for (const { x, y, toX, toY, dx, dy } of segmentsOf(line)) {
      const { points } = confine({ points: [x, y, toX, toY], closed: false }, region);
      const along = (at: number): number => (points.at(at)! - x) * dx + (points.at(at + 1)! - y) * dy;
      const [from, to] = points.length > 0 ? [along(0), along(-2)] : [0, -Infinity];
      for (
        let start = from - ((travelled + from) % period), index = 0;
        start < to;
        start += dash[index++ % dash.length]!
      ) {
        const [first, last] = [Math.max(start, from), Math.min(start + dash[index % dash.length]!, to)];
        if (index % 2 === 0 && first <= last)
          dashes.push({ points: [x + dx * first, y + dy * first, x + dx * last, y + dy * last], closed: false });
      }
      travelled += Math.hypot(toX - x, toY - y);
    }
  }
  return dashes;
}

export function pathOfLines(lines: readonly Polyline[]): Path {
  return joinPaths(lines.map(({ points, closed }) => (closed ? polygon(points) : { points })));
}

export function joinPaths(paths: readonly Path[]): Path {
  return { points: paths.flatMap(({ points }) => Array.from(points)), verbs: paths.map(verbsOf).join('') };
}

/** Clockwise, like `ellipse`, so that overlapping pieces add up instead of cancelling. */
export function clockwise(points: number[]): Path {
  let area = 0;
  for (let at = 2; at + 2 < points.length; at += 2)
    area +=
      (points[at]! - points[0]!) * (points[at + 3]! - points[1]!) -
      (points[at + 2]! - points[0]!) * (points[at + 1]! - points[1]!);
  return polygon(area >= 0 ? points : points.map((_, at) => points[points.length - 2 - at + 2 * (at % 2)]!));
}

const disc = (x: number, y: number, radius: number): Path => ellipse(inflate(box(x, y, x, y), radius));

interface Segment {
  readonly x: number;
  readonly y: number;
  readonly toX: number;
  readonly toY: number;
  /** Its direction, of length 1. */
  readonly dx: number;
  readonly dy: number;
  readonly index: number;
}

function segmentsOf({ points, closed }: Polyline): Segment[] {
  const segments: Segment[] = [];
  for (let at = 0; at + (closed ? 0 : 2) < points.length; at += 2) {
    const [x, y, toX, toY] = [
      points[at]!,
      points[at + 1]!,
      points[(at + 2) % points.length]!,
      points[(at + 3) % points.length]!,
    ];
    const length = Math.hypot(toX - x, toY - y);
    if (length > 0) segments.push({ x, y, toX, toY, dx: (toX - x) / length, dy: (toY - y) / length, index: at / 2 });
  }
  return segments;
}

function band({ x, y, toX, toY, dx, dy }: Omit<Segment, 'index'>, from: number, to: number): Path {
  return clockwise([
    x + dy * from,
    y - dx * from,
    toX + dy * to,
    toY - dx * to,
    toX - dy * to,
    toY + dx * to,
    x - dy * from,
    y + dx * from,
  ]);
}

function corner(before: Segment, after: Segment, radius: number, join: Stroke['join']): Path {
  const { x, y } = after;
  if (join !== 'bevel' && join !== 'miter') return disc(x, y, radius);
  const outward = before.dx * after.dy - before.dy * after.dx > 0 ? radius : -radius;
  const [ax, ay, bx, by] = [before.dy * outward, -before.dx * outward, after.dy * outward, -after.dx * outward];
  const stretch = 1 / (1 + before.dx * after.dx + before.dy * after.dy);
  const tip =
    join === 'miter' && 2 * stretch <= MITER_LIMIT ** 2 ? [x + (ax + bx) * stretch, y + (ay + by) * stretch] : [];
  return clockwise([x, y, x + ax, y + ay, ...tip, x + bx, y + by]);
}

/** The pieces that together cover a stroke. `radiusAt` is half its width at each point. */
function piecesOf(line: Polyline, { cap, join }: Stroke, radiusAt: (index: number) => number): Path[] {
  const segments = segmentsOf(line);
  const pieces = segments.flatMap((segment, at) => {
    const before = at > 0 || line.closed ? segments.at(at - 1) : undefined;
    const own = band(segment, radiusAt(segment.index), radiusAt(segment.index + 1));
    return before ? [own, corner(before, segment, radiusAt(segment.index), join)] : [own];
  });
  if (line.closed || cap === 'butt') return pieces;
  const ends = [[0, segments[0], -1] as const, [line.points.length / 2 - 1, segments.at(-1), 1] as const];
  return pieces.concat(
    ends.map(([index, { dx = 1, dy = 0 } = {}, way]) => {
      const [x, y, radius] = [line.points[2 * index]!, line.points[2 * index + 1]!, radiusAt(index)];
      return cap === 'square'
        ? band({ x, y, toX: x + way * dx * radius, toY: y + way * dy * radius, dx, dy }, radius, radius)
        : disc(x, y, radius);
    }),
  );
}

/**
 * A stroke as an area to fill, in 64-bit numbers. Curves are exact only where an edge of the stroke can lie in `region`, so
 * a pen a million pixels wide costs no more than a thin one.
 */
export function strokeOutline(path: Path, stroke: Stroke, widths: ArrayLike<number> | undefined, region: Box): Path {
  const [radius, centre] = [stroke.width / 2, centreOf(region)];
  const lines = flatten(path, (curve) => {
    const bulge = bulgeOf(curve);
    const fromEdge = Math.abs(distanceToSegment(centre, curve[0], curve[1], curve[6], curve[7]) - radius);
    return !(bulge > TOLERANCE) || fromEdge > bulge + longerSide(region);
  });
  // The pieces of a curve meet at corners that must not show.
  const style = path.verbs?.includes('C') ? { ...stroke, join: 'round' as const } : stroke;
  const pieces = lines.flatMap((line) => piecesOf(line, style, (index) => radius * (widths?.[index] ?? 1)));
  return joinPaths(pieces.filter(({ points }) => intersects(hullOf(points)!, region)));
}
