import { field, type Values } from '../../base/fields';
import { memo, memoWeak } from '../../base/memo';
import { clamp, range } from '../../base/numbers';
import { text, verbatim } from '../../base/text';
import type { DisplayList, Op, TextOp } from '../../canvas/display-list';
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
import type { Path } from '../../canvas/path';
import type { Measure } from '../../canvas/text-layout';
import { itemsOf, type Value } from '../values';
import type { Access } from '../widgets/access';
import type { LookContext, Seen } from '../widgets/kind';
import { colorOffField, labelField, multicolorFields, textsField } from './fields';
import { label } from './labels';
import { lightOf } from './light';
import { copies, face, faceColor, filled, inset, roundBox, shorterSide, steppedLevel } from './parts';
import { type Shape, shapeField, shapePath } from './shapes';
import { faded, inkOn, tonesOf } from './tones';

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
  /** What lies beneath shows through the cells that are off. */
  readonly isClear?: boolean;
  readonly hasLamps?: boolean;
}

/** Captions as they lie in a first cell, by its room and their size. A grid is drawn anew for every cell that changes. */
const letteringOf = memoWeak((measure: Measure) =>
  memo((key: string) => {
    const [room, size] = JSON.parse(key) as [Box, number];
    return memo(
      (words: string) => label(words, room, { color: '', size, bold: true, wraps: true }, measure) as TextOp[],
    );
  }),
);

/** A few paths, however many cells there are. `levels` go from 0 to 1. */
export function gridLook(
  seen: Pick<Seen, 'width' | 'height' | 'color' | 'get'>,
  values: Values<typeof gridFields>,
  levels: readonly number[],
  { theme, measure }: LookContext,
  { within = boxOfSize(seen), shape = values.shape, captionOf, hasLamps, isClear }: CellStyle = {},
): DisplayList {
  const first = cellBox(values, within, 0);
  const [side, across, down] = [shorterSide(first), widthOf(first), heightOf(first)];
  const gap = Math.min(2.5, side * 0.07);
  const cell = inflate(first, -gap);
  const hasLamp = hasLamps && side >= 30 && shape === 'rectangle';
  const [outline, room, size] = [shapePath(shape, cell), inset(cell, 4, 0.1), clamp(side * 0.3, 10, 18)];
  const lettering = letteringOf(measure)(JSON.stringify([hasLamp ? { ...room, maxY: room.maxY - 4 } : room, size]));
  const offsetOf = (index: number): Point => ({
    x: (index % values.column) * across,
    y: Math.floor(index / values.column) * down,
  });
  const alike = new Map<
    string,
    { readonly own: string | undefined; readonly light: number; readonly level: number; readonly cells: number[] }
  >();
  levels.forEach((exact, index) => {
    const [own, light, level] = [
      values.multicolor ? values.colors[index] : undefined,
      lightOf(seen, index),
      steppedLevel(exact),
    ];
    const key = `${own} ${light} ${level}`;
    if (!alike.get(key)?.cells.push(index)) alike.set(key, { own, light, level, cells: [index] });
  });
  return [...alike.values()].flatMap(({ own, light, level, cells }): Op[] => {
    const tones = tonesOf(theme, own ?? seen.color, light, own ?? values.colorOff);
    const [color, offsets] = [level === 0 ? tones.ink : inkOn(faceColor(tones, level)), cells.map(offsetOf)];
    const captions = captionOf && side >= LEAST_LETTERED ? cells : [];
    return [
      ...face(copies(outline, offsets), tones, level, side >= 8, gap).map((op) =>
        isClear && level === 0 ? { ...op, fill: faded(tones.off, 0.45) } : op,
      ),
      ...(hasLamp ? [filled(copies(lamp(cell), offsets), level > 0 ? color : tones.edge)] : []),
      ...captions.flatMap((index, at) =>
        lettering(captionOf!(index)).map((op) => ({
          ...op,
          color,
          x: op.x + offsets[at]!.x,
          y: op.y + offsets[at]!.y,
        })),
      ),
    ];
  });
}

/** A short bar along the foot of what latches. */
export function lamp(of: Box): Path {
  const [{ x }, half] = [centreOf(of), Math.min(12, widthOf(of) * 0.18)];
  return roundBox(box(x - half, of.maxY - 6.5, x + half, of.maxY - 4), 1.25);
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
  // The name gives way where it would hide the first cell's caption.
  const isInTheWay = captionOf(seen, 0) !== '' && seen.height / values.row < 2.8 * NAME_HEIGHT;
  if (!isNamed || isAlone || isInTheWay) return cells;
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
