import { clamp } from '../../base/numbers';
import { mix } from '../../canvas/colors';
import type { PathOp } from '../../canvas/display-list';
import {
  type Box,
  box,
  boxOfSize,
  centreOf,
  heightOf,
  inflate,
  type Point,
  type Size,
  widthOf,
} from '../../canvas/geometry';
import { joinPaths } from '../../canvas/outline';
import { ellipse, type Path, rectangle, verbsOf } from '../../canvas/path';
import { faded, type Tones } from './tones';

/** Left free round a widget's body, for its glow and so that neighbours do not merge. */
const MARGIN = 2;
const LEVELS = 16;

export const shorterSide = (of: Box): number => Math.min(widthOf(of), heightOf(of));

/** Smaller by `by` all round, but never by more than a `share` of its shorter side. */
export const inset = (of: Box, by: number, share = 0.2): Box => inflate(of, -Math.min(by, shorterSide(of) * share));

export const bodyOf = (size: Size): Box => inset(boxOfSize(size), MARGIN, 0.06);

export const radiusOf = (of: Box): number => (shorterSide(of) < 6 ? 0 : Math.min(7, shorterSide(of) * 0.16));

export const roundBox = (of: Box, radius = radiusOf(of)): Path => rectangle(of, radius);

export const disc = ({ x, y }: Point, radius: number): Path => ellipse(inflate(box(x, y, x, y), radius));

/** The largest square in its middle. */
export function squareIn(of: Box): Box {
  const { x, y } = centreOf(of);
  return inflate(box(x, y, x, y), shorterSide(of) / 2);
}

export const filled = (path: Path, fill: string): PathOp => ({ op: 'path', path, fill });

export const stroked = (path: Path, color: string, width = 1): PathOp => ({
  op: 'path',
  path,
  stroke: { color, width },
});

/** The hollow in which a widget's parts move. */
export const well = (path: Path, tones: Tones): PathOp => ({ ...stroked(path, tones.edge), fill: tones.well });

/** Goes beneath what shines, and reaches `reach` beyond it. */
export const glow = (path: Path, tones: Tones, strength = 1, reach = MARGIN): PathOp =>
  stroked(path, faded(tones.on, 0.3 * strength), 2 * reach);

/** What a finger moves: a fader's cap, a ball, a point. */
export const cap = (path: Path, tones: Tones, isTouched = false): PathOp[] => [
  glow(path, tones, isTouched ? 1.3 : 0.7, isTouched ? 5 : MARGIN),
  filled(path, tones.bright),
];

/** Few enough that a grid of fading pads is few paths. Whatever is above 0 shows. */
export const steppedLevel = (level: number): number => Math.ceil(clamp(level || 0, 0, 1) * LEVELS) / LEVELS;

export const faceColor = (tones: Tones, level: number): string => mix(tones.off, tones.on, level);

/** What is pressed or lights up, at a level from 0 for off to 1 for on. */
export function face(path: Path, tones: Tones, level: number, hasOutline = true, reach = MARGIN): PathOp[] {
  const body = filled(path, faceColor(tones, level));
  if (!hasOutline) return [body];
  const rimmed = { ...body, stroke: { color: mix(tones.edge, tones.bright, level), width: Math.min(1, reach) } };
  return level > 0 ? [glow(path, tones, level, reach), rimmed] : [rimmed];
}

/** One path of many, each moved by its offset. */
export function copies(path: Path, offsets: readonly Point[]): Path {
  const { points: own } = path;
  const points = new Array<number>(own.length * offsets.length);
  let next = 0;
  for (const { x, y } of offsets)
    for (let at = 0; at < own.length; at += 2) {
      points[next++] = own[at]! + x;
      points[next++] = own[at + 1]! + y;
    }
  return { points, verbs: verbsOf(path).repeat(offsets.length) };
}

/** One op for all the paths that are painted alike. Those whose paint comes first lie beneath. */
export function batched(ops: readonly PathOp[]): PathOp[] {
  const alike = new Map<string, PathOp[]>();
  for (const op of ops) {
    const key = `${op.fill} ${op.stroke?.color} ${op.stroke?.width}`;
    if (!alike.get(key)?.push(op)) alike.set(key, [op]);
  }
  return [...alike.values()].map((same) => ({ ...same[0]!, path: joinPaths(same.map(({ path }) => path)) }));
}
