import { field, type Values } from '../../base/fields';
import { clamp, range } from '../../base/numbers';
import { text, verbatim } from '../../base/text';
import type { DisplayList, Op, PathOp } from '../../canvas/display-list';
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
import { itemsOf, type Value } from '../values';
import type { Access } from '../widgets/access';
import type { LookContext, Seen } from '../widgets/kind';
import { colorOffField, labelField, multicolorFields, textsField } from './fields';
import { label } from './labels';
import { lightOf } from './light';
import { batched, face, faceColor, filled, inset, roundBox, shorterSide, steppedLevel } from './parts';
import { type Shape, shapeField, shapePath } from './shapes';
import { inkOn, tonesOf } from './tones';

/** So many squared are the longest vector. */
const MAX_CELLS_ACROSS = 64;
const NAME_HEIGHT = 18;
/** In smaller cells no text could be read. */
const LEAST_LETTERED = 11;

export const gridFields = {
  column: field.integer(text('Columns', 'Spalten'), 1, 1, MAX_CELLS_ACROSS, { half: true }),
  row: field.integer(text('Rows', 'Zeilen'), 1, 1, MAX_CELLS_ACROSS, { half: true }),
  colorOff: colorOffField,
  ...multicolorFields,
  shape: shapeField,
};

export const cellLabelFields = {
  label: field.choice(text('Shows', 'Zeigt'), 'none', {
    none: text('Neither name nor numbers', 'Weder Namen noch Nummern'),
    name: labelField.label,
    numbers: text('Numbers', 'Nummern'),
    both: text('Its name and numbers', 'Seinen Namen und Nummern'),
  }),
  multilabel: field.flag(text('A label for each', 'Eine Beschriftung für jedes'), false),
  labels: textsField(text('Labels', 'Beschriftungen'), [], ({ multilabel }) => multilabel === true),
};

export const OFF_AND_ON = { color: ['colorOff', 'color'] };

export interface Grid {
  readonly column: number;
  readonly row: number;
}
type Labelled = Seen<typeof gridFields & typeof cellLabelFields>;

export const countOf = ({ column, row }: Grid): number => column * row;

/** Exactly `count` numbers. What is missing is 0. */
export function cellsOf(value: Value, count: number): number[] {
  const items = itemsOf(value);
  return range(count).map((at) => (typeof items[at] === 'number' ? items[at] : 0));
}

/** In rows from the top left, for a place given as a finger's. One outside has the nearest. */
export const cellAt = ({ column, row }: Grid, { x, y }: Point): number =>
  clamp(Math.floor((1 - y) * row), 0, row - 1) * column + clamp(Math.floor(x * column), 0, column - 1);

export const middleOfCell = ({ column, row }: Grid, index: number): Point => ({
  x: ((index % column) + 0.5) / column,
  y: 1 - (Math.floor(index / column) + 0.5) / row,
});

/** In order, without the one that it starts in. A fast finger reports only every few cells. */
export function cellsCrossed(grid: Grid, from: Point, to: Point): number[] {
  const steps = Math.min(
    4 * MAX_CELLS_ACROSS,
    Math.ceil(4 * Math.max(Math.abs(to.x - from.x) * grid.column, Math.abs(to.y - from.y) * grid.row)),
  );
  const places = range(steps, 1).map((at) => ({
    x: to.x + (from.x - to.x) * (1 - at / steps),
    y: to.y + (from.y - to.y) * (1 - at / steps),
  }));
  const inside = places.filter(({ x, y }) => x >= 0 && x <= 1 && y >= 0 && y <= 1);
  return [...new Set(inside.map((place) => cellAt(grid, place)))].filter((cell) => cell !== cellAt(grid, from));
}

export function cellBox({ column, row }: Grid, within: Box, index: number): Box {
  const [width, height] = [widthOf(within) / column, heightOf(within) / row];
  const [left, top] = [within.minX + (index % column) * width, within.minY + Math.floor(index / column) * height];
  return box(left, top, left + width, top + height);
}

export const nameBox = ({ width, height }: Size): Box =>
  box(5, 3, Math.max(5, width - 5), Math.min(NAME_HEIGHT, height));

export interface CellStyle {
  readonly within?: Box;
  readonly shape?: Shape;
  readonly captionOf?: (index: number) => string;
  /** A lamp in each cell says that it latches. */
  readonly hasLamps?: boolean;
}

/** A few paths, however many cells there are. `levels` go from 0 to 1. */
export function gridLook(
  seen: Pick<Seen, 'width' | 'height' | 'color' | 'get'>,
  values: Values<typeof gridFields>,
  levels: readonly number[],
  { theme, measure }: LookContext,
  { within = boxOfSize(seen), shape = values.shape, captionOf, hasLamps }: CellStyle = {},
): DisplayList {
  const side = shorterSide(cellBox(values, within, 0));
  const gap = Math.min(2.5, side * 0.07);
  const [faces, lamps, captions] = [[] as PathOp[], [] as PathOp[], [] as Op[]];
  levels.forEach((exact, index) => {
    const own = values.multicolor ? values.colors[index] : undefined;
    const tones = tonesOf(theme, own ?? seen.color, lightOf(seen, index), own ?? values.colorOff);
    const [level, cell] = [steppedLevel(exact), inflate(cellBox(values, within, index), -gap)];
    faces.push(...face(shapePath(shape, cell), tones, level, side >= 8, gap));
    const ink = level === 0 ? tones.ink : inkOn(faceColor(tones, level));
    const hasLamp = hasLamps && side >= 30 && shape === 'rectangle';
    const room = inset(cell, 4, 0.1);
    if (hasLamp) lamps.push(lamp(cell, level > 0 ? ink : tones.edge));
    if (side < LEAST_LETTERED || !captionOf) return;
    const style = { color: ink, size: clamp(side * 0.3, 10, 18), bold: true, wraps: true };
    captions.push(...label(captionOf(index), hasLamp ? { ...room, maxY: room.maxY - 4 } : room, style, measure));
  });
  return [...batched(faces), ...batched(lamps), ...captions];
}

/** A short bar along the foot of what latches. */
export function lamp(of: Box, color: string): PathOp {
  const [{ x }, half] = [centreOf(of), Math.min(12, widthOf(of) * 0.18)];
  return filled(roundBox(box(x - half, of.maxY - 6.5, x + half, of.maxY - 4), 1.25), color);
}

function captionOf({ values }: Labelled, index: number): string {
  const number = values.label === 'numbers' || values.label === 'both' ? String(index) : '';
  return (values.multilabel ? values.labels[index] : undefined) ?? number;
}

/** Of pads and switches. The name lies in the first cell's corner, since the cells take all the room. */
export function labelledGridLook(
  seen: Labelled,
  levels: readonly number[],
  context: LookContext,
  hasLamps = false,
): DisplayList {
  const { values, name } = seen;
  const isNamed = values.label === 'name' || values.label === 'both';
  const isAlone = levels.length === 1 && captionOf(seen, 0) === '';
  const cells = gridLook(seen, values, levels, context, {
    hasLamps,
    captionOf: (at) => (isNamed && isAlone ? name : captionOf(seen, at)),
  });
  if (!isNamed || isAlone) return cells;
  const tones = tonesOf(context.theme, seen.color, 0, values.colorOff);
  const [words] = label(name, nameBox(seen), { color: tones.ink, size: 11, align: 'left' }, context.measure);
  if (words?.op !== 'text') return cells;
  return [...cells, filled(roundBox(box(2, 3, words.x + words.width + 4, nameBox(seen).maxY), 4), tones.well), words];
}

export const gridAccess = (seen: Labelled, levels: readonly number[], role: Access['role']): Access[] =>
  levels.map((level, index) => ({
    role,
    name: levels.length > 1 ? verbatim(captionOf(seen, index) || String(index)) : undefined,
    isOn: level > 0,
    press: middleOfCell(seen.values, index),
  }));
