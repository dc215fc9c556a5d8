import { clamp, range } from '../../base/numbers';
import type { Op, PathOp } from '../../canvas/display-list';
import { type Box, box, heightOf, type Point, widthOf } from '../../canvas/geometry';
import { joinPaths } from '../../canvas/outline';
import type { Path } from '../../canvas/path';
import type { Measure } from '../../canvas/text-layout';
import { type Alignment, label, valueText } from '../kit/labels';
import { filled, roundBox, stroked } from '../kit/parts';
import { faded, type Tones } from '../kit/tones';
import type { Seen } from '../widgets/kind';
import { snapped } from './axis';
import type { Direction } from './fields';
import { type Lens, through, WHOLE_RANGE } from './lens';

export const TAG_HEIGHT = 18;
/** Marks that would be closer than this are left out. */
const LEAST_GAP = 3;

/** As it is drawn: in range, and on the grid. */
export const shownAt = (value: number, steps = 0): number => snapped(clamp(value || 0, 0, 1), steps);

export const isHeld = ({ passing }: Pick<Seen, 'passing'>, body = 0): boolean =>
  (passing.held as number[] | undefined)?.includes(body) ?? false;

export const isUpright = (direction: Direction): boolean => direction === 'up' || direction === 'down';

/** How far a finger is along a track that runs this way. */
export const alongOf = (direction: Direction, { x, y }: Point): number =>
  ({ up: y, right: x, down: 1 - y, left: 1 - x })[direction];

/** The piece of a track between two shares of its length. */
export function pieceOf(track: Box, direction: Direction, from: number, to: number): Box {
  const [a, b] = direction === 'up' || direction === 'left' ? [1 - from, 1 - to] : [from, to];
  const { minX, minY, maxX, maxY } = track;
  return isUpright(direction)
    ? box(minX, minY + a * heightOf(track), maxX, minY + b * heightOf(track))
    : box(minX + a * widthOf(track), minY, minX + b * widthOf(track), maxY);
}

export const lengthOf = (track: Box, direction: Direction): number =>
  isUpright(direction) ? heightOf(track) : widthOf(track);

/** Where a cap that takes `share` of the track begins and ends. It stays inside, and under the finger. */
export const capSpan = (value: number, share: number): [number, number] => [
  value * (1 - share),
  value * (1 - share) + share,
];

export const line = (...points: readonly Point[]): Path => ({ points: points.flatMap(({ x, y }) => [x, y]) });

export const roundStroke = (path: Path, color: string, width: number): PathOp => ({
  op: 'path',
  path,
  stroke: { color, width, cap: 'round', join: 'round' },
});

export function ground(path: Path, tones: Tones, values: { transparent: boolean; outline: boolean }): PathOp[] {
  const fill = values.transparent ? undefined : tones.well;
  if (values.outline) return [{ ...stroked(path, tones.edge), fill }];
  return fill ? [filled(path, fill)] : [];
}

/** Where the inner lines of a scale show: the steps of its grid, or else its marks. Zoomed, it has some in any case. */
export function marksOf(steps: number, marks: number, length: number, lens: Lens = WHOLE_RANGE): number[] {
  const parts = steps > 1 ? steps - 1 : marks || (lens.zoom > 1 ? (lens.zoom > 8 ? 100 : 20) : 0);
  if (parts < 2 || (length * lens.zoom) / parts < LEAST_GAP) return [];
  return range(parts - 1, 1)
    .map((at) => through(lens, at / parts))
    .filter((share) => share > 0 && share < 1);
}

export const scale = (lines: readonly Path[], tones: Tones): PathOp[] =>
  lines.length > 0 ? [stroked(joinPaths(lines), faded(tones.ink, 0.2))] : [];

/** Lines across a track. */
export const rungs = (track: Box, direction: Direction, shares: readonly number[]): Path[] =>
  shares.map((share) => {
    const { minX, minY, maxX, maxY } = pieceOf(track, direction, share, share);
    return { points: [minX, minY, maxX, maxY] };
  });

/** Text on a patch of the ground, so that it reads whatever moves beneath it. */
export function tag(words: string, within: Box, align: Alignment, tones: Tones, measure: Measure, bold = false): Op[] {
  const room = {
    ...within,
    minX: within.minX + 3,
    maxX: within.maxX - 3,
    minY: within.minY + 2,
    maxY: within.maxY - 2,
  };
  const [op] = label(words, room, { color: tones.ink, size: 12, align, bold }, measure);
  if (op?.op !== 'text') return [];
  const { x, y, width, font } = op;
  return [
    filled(roundBox(box(x - 3, y - font.size * 0.95, x + width + 3, y + font.size * 0.3), 4), faded(tones.well, 0.85)),
    op,
  ];
}

export const nameTag = (
  seen: Pick<Seen, 'name'> & { values: { label: boolean } },
  within: Box,
  tones: Tones,
  measure: Measure,
): Op[] => (seen.values.label ? tag(seen.name, within, 'topLeft', tones, measure) : []);

/** By its formula, which changes nothing that is sent. */
export function displayOf(seen: Pick<Seen, 'get'> & { values: { precision: number; unit: string } }): string {
  const shown = seen.get('value');
  return valueText(shown === '' ? seen.get('x') : shown, seen.values.precision, seen.values.unit);
}

/** The step of an arrow key. */
export const keyStep = (steps: number, zoom = 1): number => (steps > 1 ? 1 / (steps - 1) : 0.01 / zoom);
