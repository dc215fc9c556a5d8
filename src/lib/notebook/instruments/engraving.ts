import type { Op } from '../../canvas/display-list';
import { compose, type Point, rotation, translation } from '../../canvas/geometry';
import { ellipse, type Path } from '../../canvas/path';
import type { Measure } from '../../canvas/text-layout';
import { flat, ORIGIN, plus } from '../shapes/vectors';
import { CM } from './instrument';

// Lengths are given in cm and drawn in points, since browsers measure tiny type badly.

export const TINTS = {
  glass: '#d6e6f573',
  band: '#ffd45e73',
  rim: '#44566b',
  length: '#17202b',
  angle: '#6a2f9e',
  parallel: '#1c7a54',
  pivot: '#c8321e',
  dial: '#ffffffd9',
};

export type Tick = readonly [from: Point, to: Point];

export const inPoints = (points: readonly Point[]): number[] => flat(points).map((each) => each * CM);

export const disc = ({ x, y }: Point, radius: number): Path =>
  ellipse({ minX: (x - radius) * CM, minY: (y - radius) * CM, maxX: (x + radius) * CM, maxY: (y + radius) * CM });

export const ticks = (all: readonly Tick[], color: string, width = 0.35): Op => ({
  op: 'path',
  path: { points: inPoints(all.flat()), verbs: 'ML'.repeat(all.length) },
  stroke: { color, width, cap: 'butt' },
});

/** Longer at each fifth and tenth. */
export const tickLength = (count: number): number => (count % 10 === 0 ? 0.32 : count % 5 === 0 ? 0.23 : 0.14);

/** Centred on a point. `size` is in points. */
export function label(measure: Measure, text: string, at: Point, size: number, color: string, angle = 0): Op {
  const font = { family: 'system-ui, sans-serif', size };
  const width = measure(text, font);
  return {
    op: 'group',
    matrix: compose(translation(at.x * CM, at.y * CM), rotation(angle)),
    ops: [{ op: 'text', text, font, color, width, x: -width / 2, y: 0.35 * size }],
  };
}

export const body = (path: Path): Op => ({
  op: 'path',
  path,
  fill: TINTS.glass,
  stroke: { color: TINTS.rim, width: 0.5, join: 'round' },
});

export const dial = (measure: Measure, degrees: string, at: Point): Op[] => [
  { op: 'path', path: disc(at, 0.45), fill: TINTS.dial, stroke: { color: TINTS.rim, width: 0.35 } },
  label(measure, degrees, at, 6.5, TINTS.length),
];

export const pivot = (): Op[] => [
  { op: 'path', path: disc(ORIGIN, 0.09), stroke: { color: TINTS.pivot, width: 0.5 } },
  ticks([[plus(ORIGIN, { x: 0, y: -0.09 }), { x: 0, y: 0.32 }]], TINTS.pivot, 0.5),
];
