import type { Repeat } from './display-list';
import type { Box } from './geometry';
import { hullOf, type Path, verbsOf } from './path';

/** More dashes than this in one line make it solid, and more copies than this are left out. */
const MOST = { dashes: 50_000, copies: 1_000_000 };

/** A piece of a line that has one width. */
export interface Run {
  readonly points: number[];
  readonly width: number;
}

/** Neighbouring segments are joined while their widths lie within `tolerance` of the first one's. */
export function runsOf(points: ArrayLike<number>, widths: ArrayLike<number>, tolerance: number): Run[] {
  const runs: Run[] = [];
  for (let from = 0, to = 0; from < widths.length; from = to) {
    const run = [points[2 * from]!, points[2 * from + 1]!];
    let sum = 0;
    do {
      sum += widths[to++]!;
      run.push(points[2 * to]!, points[2 * to + 1]!);
    } while (Math.abs(widths[to]! - widths[from]!) <= tolerance);
    runs.push({ points: run, width: sum / (to - from) });
  }
  return runs;
}

/** The pattern goes on from one segment to the next, whatever their widths. */
export function dashedRuns(points: ArrayLike<number>, widths: ArrayLike<number>, dash: readonly number[]): Run[] {
  const lengths = Array.from(widths, (_, at) =>
    Math.hypot(points[2 * at + 2]! - points[2 * at]!, points[2 * at + 3]! - points[2 * at + 1]!),
  );
  const sumOf = (values: readonly number[]): number => values.reduce((sum, each) => sum + each, 0);
  if (!((dash.length * sumOf(lengths)) / sumOf(dash) < 2 * MOST.dashes)) return runsOf(points, widths, 0);
  const runs: Run[] = [];
  let [index, left] = [0, dash[0]!];
  lengths.forEach((length, at) => {
    const pointAt = (way: number): number[] =>
      [0, 1].map((axis) => {
        const from = points[2 * at + axis]!;
        return from + ((points[2 * at + 2 + axis]! - from) * way) / length;
      });
    for (let way = 0; way < length;) {
      const step = Math.min(left, length - way);
      if (index % 2 === 0)
        runs.push({ points: pointAt(way).concat(step ? pointAt(way + step) : []), width: widths[at]! });
      way = step < left ? length : way + step;
      left -= step;
      if (left <= 0) left = dash[++index % dash.length]!;
    }
  });
  return runs;
}

/** The copies of a path that touch a box, as one path. */
export function copiesIn(path: Path, { x, y, columns, rows }: Repeat, within: Box): Path {
  const hull = hullOf(path.points) ?? within;
  const span = (from: number, to: number, step: number, count: number): [first: number, end: number] => {
    const first = count > 1 ? Math.max(0, Math.ceil(from / step)) : 0;
    return [first, Math.max(first, count > 1 ? Math.min(count, Math.floor(to / step) + 1) : count)];
  };
  const [left, right] = span(within.minX - hull.maxX, within.maxX - hull.minX, x, columns);
  const [top, bottom] = span(within.minY - hull.maxY, within.maxY - hull.minY, y, rows);
  const [count, points] = [(right - left) * (bottom - top), [] as number[]];
  if (!(count <= MOST.copies)) return { points };
  for (let row = top; row < bottom; row++)
    for (let column = left; column < right; column++)
      for (let at = 0; at < path.points.length; at += 2)
        points.push(path.points[at]! + column * x, path.points[at + 1]! + row * y);
  return count === 1 && !path.verbs ? { points } : { points, verbs: verbsOf(path).repeat(count) };
}
