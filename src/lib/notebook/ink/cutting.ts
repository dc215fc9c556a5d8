import { newId } from '../../base/records';
import { distance, type Point } from '../../canvas/geometry';
import { isInside } from '../../canvas/path';
import type { Stroke } from '../records';

/** The way of a round eraser from one sample to the next, in the page's units. */
export interface Sweep {
  readonly from: Point;
  readonly to: Point;
  readonly radius: number;
}

/** Of places along a line, counted in points: 2.5 is halfway from the third to the fourth. */
type Span = readonly [start: number, end: number];

const [NOWHERE, EVERYWHERE]: [Span, Span] = [
  [Infinity, -Infinity],
  [-Infinity, Infinity],
];
/** In points. A shorter piece is a crumb, and ends nearer than this meet. */
const CRUMB = 0.05;

const pointOf = ({ points }: Stroke, at: number): Point => ({ x: points[2 * at]!, y: points[2 * at + 1]! });

/** Where `start + t × step` lies from `low` to `high`. */
function between(start: number, step: number, low: number, high: number): Span {
  if (step === 0) return start >= low && start <= high ? EVERYWHERE : NOWHERE;
  const [a, b] = [(low - start) / step, (high - start) / step];
  return [Math.min(a, b), Math.max(a, b)];
}

/** Where `(x, y) + t × (dx, dy)` lies within `reach` of the origin. */
function inDisc(x: number, y: number, dx: number, dy: number, reach: number): Span {
  const [a, b, c] = [dx * dx + dy * dy, x * dx + y * dy, x * x + y * y - reach * reach];
  if (a === 0) return c <= 0 ? EVERYWHERE : NOWHERE;
  const root = Math.sqrt(b * b - a * c);
  return root >= 0 ? [(-b - root) / a, (-b + root) / a] : NOWHERE;
}

/** The part of a segment within `reach` of a sweep. That area is convex, so it is one span. */
function sweptPart(a: Point, b: Point, { from, to }: Sweep, reach: number): Span {
  const [x, y, dx, dy, length] = [a.x - from.x, a.y - from.y, b.x - a.x, b.y - a.y, distance(from, to)];
  const parts = [inDisc(x, y, dx, dy, reach), inDisc(a.x - to.x, a.y - to.y, dx, dy, reach)];
  if (length > 0) {
    const [ux, uy] = [(to.x - from.x) / length, (to.y - from.y) / length];
    const along = between(x * ux + y * uy, dx * ux + dy * uy, 0, length);
    const across = between(y * ux - x * uy, dy * ux - dx * uy, -reach, reach);
    const band: Span = [Math.max(along[0], across[0]), Math.min(along[1], across[1])];
    if (band[0] <= band[1]) parts.push(band);
  }
  return [
    Math.max(0, Math.min(...parts.map(([start]) => start))),
    Math.min(1, Math.max(...parts.map(([, end]) => end))),
  ];
}

/** Where the ink meets the eraser, in order. */
function sweptSpans(stroke: Stroke, sweep: Sweep): Span[] {
  const { points, widths, width } = stroke;
  const { from, to, radius } = sweep;
  const isApart = (at: number, one: number, other: number, reach: number): boolean =>
    Math.min(points[at]!, points[at + 2]!) > Math.max(one, other) + reach ||
    Math.max(points[at]!, points[at + 2]!) < Math.min(one, other) - reach;
  const spans: Span[] = [];
  for (let at = 0; 2 * at + 2 < points.length; at++) {
    const reach = radius + (widths[at] ?? width) / 2;
    if (isApart(2 * at, from.x, to.x, reach) || isApart(2 * at + 1, from.y, to.y, reach)) continue;
    const [start, end] = sweptPart(pointOf(stroke, at), pointOf(stroke, at + 1), sweep, reach);
    // An end that was cut a moment ago lies just on the edge.
    if (end - start > 1e-9) spans.push([at + start, at + end]);
  }
  return spans;
}

/** Its line or its fill. */
export function touches(stroke: Stroke, sweep: Sweep): boolean {
  return (
    sweptSpans(stroke, sweep).length > 0 ||
    (stroke.fill >= 0 && isInside([{ points: [...stroke.points], closed: true }], sweep.to))
  );
}

function runningSums(values: readonly number[]): number[] {
  let sum = 0;
  return values.map((value) => (sum += value));
}

/** Between two of a list's values. `stride` numbers make one point, of which this is number `part`. */
function valueAt(values: readonly number[], place: number, stride = 1, part = 0): number {
  const at = Math.floor(place);
  const value = values[at * stride + part]!;
  return place === at ? value : value + (values[(at + 1) * stride + part]! - value) * (place - at);
}

/** The first place from `start` on where a dash begins, and the pattern from there. So the dashes left stay in place. */
function nextDash(dash: readonly number[], lengths: readonly number[], start: number): [number, readonly number[]] {
  const pattern = dash.length % 2 === 0 ? dash : [...dash, ...dash];
  const period = pattern.reduce((sum, each) => sum + each, 0);
  if (start === 0 || !(period > 0)) return [start, dash];
  const travelled = valueAt(lengths, start);
  let [wanted, index] = [travelled - (travelled % period), 0];
  for (; wanted < travelled; index += 2)
    wanted += pattern[index % pattern.length]! + pattern[(index + 1) % pattern.length]!;
  index %= pattern.length;
  let at = Math.floor(start);
  while (at + 1 < lengths.length && lengths[at + 1]! <= wanted) at++;
  const place = at + 1 < lengths.length ? at + (wanted - lengths[at]!) / (lengths[at + 1]! - lengths[at]!) : at;
  return [place, index === 0 ? dash : [...pattern.slice(index), ...pattern.slice(0, index)]];
}

/** `second` begins where `first` ends. */
function joined(first: Stroke, second: Stroke): Stroke {
  return {
    ...first,
    id: second.id,
    recordedAt: second.recordedAt,
    points: [...first.points, ...second.points.slice(2)],
    widths: [...first.widths, ...second.widths],
    times: [...second.times.slice(0, 1), ...first.times.slice(1), ...second.times.slice(1)],
  };
}

/**
 * What is left of a stroke, from its start, or undefined if it is not touched. The first piece keeps the id. Every point
 * keeps its moment: the time that the erased part took becomes the pause before the next piece.
 */
export function cut(stroke: Stroke, sweep: Sweep): Stroke[] | undefined {
  const swept = sweptSpans(stroke, sweep);
  if (swept.length === 0) return undefined;
  const { points, widths, times } = stroke;
  const last = points.length / 2 - 1;
  const steps = Array.from({ length: last }, (_, at) => distance(pointOf(stroke, at), pointOf(stroke, at + 1)));
  const lengths = runningSums([0, ...steps]);
  const moments = times.length === last + 1 ? runningSums(times) : undefined;
  const pieces: Stroke[] = [];
  const kept: Span[] = [];
  let before = 0;
  for (let gap = 0; gap <= swept.length; gap++) {
    const [start, dash] = nextDash(stroke.dash, lengths, swept[gap - 1]?.[1] ?? 0);
    const end = swept[gap]?.[0] ?? last;
    if (valueAt(lengths, end) - valueAt(lengths, start) < CRUMB) continue;
    const places = [start];
    for (let at = Math.floor(start) + 1; at < end; at++) places.push(at);
    places.push(end);
    const own = moments ? places.map((place) => valueAt(moments, place)) : [];
    pieces.push({
      ...stroke,
      id: pieces.length === 0 ? stroke.id : newId(),
      dash,
      points: places.flatMap((place) => [valueAt(points, place, 2, 0), valueAt(points, place, 2, 1)]),
      widths: widths.length > 0 ? places.slice(0, -1).map((place) => widths[Math.floor(place)] ?? stroke.width) : [],
      times: own.map((moment, at) => moment - (own[at - 1] ?? before)),
      recordedAt: stroke.recordedAt + (stroke.recording && moments ? own[0]! - moments[0]! : 0),
    });
    kept.push([start, end]);
    before = own.at(-1) ?? 0;
  }
  // A filled shape would otherwise come apart at the corner where it was begun.
  const isRing = stroke.fill >= 0 && distance(pointOf(stroke, 0), pointOf(stroke, last)) < CRUMB;
  return isRing && kept.length > 1 && kept[0]![0] === 0 && kept.at(-1)![1] === last
    ? [joined(pieces.at(-1)!, pieces[0]!), ...pieces.slice(1, -1)]
    : pieces;
}
