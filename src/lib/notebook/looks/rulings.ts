import { lightnessOf } from '../../canvas/colors';
import { hexColorOf } from '../../canvas/css-color';
import type { DisplayList, PathOp, Stroke } from '../../canvas/display-list';
import { type Box, box, inflate, type Size } from '../../canvas/geometry';
import { type Path, rectangle } from '../../canvas/path';
import type { NotebookRecord, Page } from '../records';

// In points.
const [HEADER, FOOTER, LINE_SPACING, MARGIN_LINE, GRID] = [80, 60, 24, 72, 14.17];
const STAFF = { lines: 5, spacing: 5, gap: 40, margin: 50 };
const LEAST_SPACING = 1;
/** The length of a dot's dash, since not everything draws one of no length. */
const DOT = 0.004;

/** On light paper, and on dark. */
type Shades = readonly [string, string];
const GREY: Shades = ['#bdbdbd', '#434343'];

/** What is to be ruled. */
export interface Sheet extends Size {
  readonly extent: NotebookRecord['extent'];
  /** How far the paper reaches, which on endless paper may be beyond its size. */
  readonly area: Box;
}

/** A page's `config`. A value that makes no sense counts as absent. */
class Config {
  readonly #values: Map<string, string>;
  readonly #isDark: boolean;

  constructor({ config, color }: Pick<Page, 'config' | 'color'>) {
    this.#values = new Map(
      config.split(',').map((pair) => pair.split('=').map((part) => part.trim()) as [string, string]),
    );
    this.#isDark = lightnessOf(hexColorOf(color)) < 0.5;
  }

  number(key: string, usual: number, least = -Infinity): number {
    const value = parseFloat(this.#values.get(key) ?? '');
    return Number.isFinite(value) && value >= least ? value : usual;
  }

  spacing(usual: number): number {
    return this.number('r1', usual, LEAST_SPACING);
  }

  pen(shades: Shades, width = 0.5, cap: Stroke['cap'] = 'butt', key = 'f1'): Stroke {
    const digits = /^(?:0x|#)?([\da-f]{1,8})$/i.exec(this.#values.get(this.#isDark ? `a${key}` : key) ?? '')?.[1];
    const color = digits ? `#${digits.padStart(6, '0').slice(-6)}` : shades[this.#isDark ? 1 : 0];
    return { color, width: this.number('lw', width, 0.01), cap };
  }
}

/** The places `origin + n × step` from one limit to the other. */
interface Series {
  readonly first: number;
  readonly last: number;
  readonly step: number;
  readonly count: number;
}

function series(origin: number, step: number, from: number, to: number): Series {
  const [start, end] = [Math.ceil((from - origin) / step - 1e-9), Math.floor((to - origin) / step + 1e-9)];
  return { first: origin + start * step, last: origin + end * step, step, count: Math.max(0, end - start + 1) };
}

const ONCE = { step: 0, count: 1 };
type Steps = Pick<Series, 'step' | 'count'>;

const repeated = (path: Path, stroke: Stroke, columns: Steps, rows: Steps): PathOp[] =>
  columns.count * rows.count > 0
    ? [
        {
          op: 'path',
          path,
          stroke,
          repeat: { x: columns.step, y: rows.step, columns: columns.count, rows: rows.count },
        },
      ]
    : [];
const across = (rows: Series, left: number, right: number, pen: Stroke): PathOp[] =>
  repeated({ points: [left, rows.first, right, rows.first] }, pen, ONCE, rows);
const down = (columns: Series, top: number, bottom: number, pen: Stroke): PathOp[] =>
  repeated({ points: [columns.first, top, columns.first, bottom] }, pen, columns, ONCE);

function dots({ first, last, step, count }: Series, rows: Series, pen: Stroke): PathOp[] {
  const dash = [DOT / pen.width, (step - DOT) / pen.width];
  return count > 0 ? across(rows, first, last + step / 2, { ...pen, dash }) : [];
}

/** Where lines for writing may begin. Only a fixed page has a foot. */
const rowsOf = ({ extent, area, height }: Sheet, step: number): Series =>
  series(HEADER, step, extent === 'unbounded' ? area.minY : HEADER, extent === 'pages' ? height - FOOTER : area.maxY);

function ruled(sheet: Sheet, config: Config): DisplayList {
  const { minX, maxX } = sheet.area;
  return across(rowsOf(sheet, config.spacing(LINE_SPACING)), minX, maxX, config.pen(['#40a0ff', GREY[1]]));
}

function lined(sheet: Sheet, config: Config): DisplayList {
  const margin = config.number('m1', MARGIN_LINE);
  const x = margin < 0 ? sheet.width + margin : margin;
  const pen = config.pen(['#ff0080', '#220080'], 0.5, 'butt', 'f2');
  const { minX, minY, maxX, maxY } = sheet.area;
  return [...ruled(sheet, config), ...(x < minX || x > maxX ? [] : down(series(x, 1, x, x), minY, maxY, pen))];
}

function staves(sheet: Sheet, config: Config): DisplayList {
  const pen = config.pen(['#000000', '#ffffff'], 0.5, 'square');
  const height = (STAFF.lines - 1) * STAFF.spacing;
  const rows = rowsOf(sheet, height + STAFF.gap + STAFF.lines * pen.width);
  const [left, right, top] = [sheet.area.minX + STAFF.margin, sheet.area.maxX - STAFF.margin, rows.first];
  const lines = Array.from({ length: STAFF.lines }, (_, at) => top + at * STAFF.spacing).map((y) => [
    left,
    y,
    right,
    y,
  ]);
  lines.push([left, top, left, top + height], [right, top, right, top + height]);
  return left < right ? repeated({ points: lines.flat(), verbs: 'ML'.repeat(lines.length) }, pen, ONCE, rows) : [];
}

/** The lines of a square grid in a box. None lies on the paper's own edge. */
function gridIn({ minX, minY, maxX, maxY }: Box, step: number): [columns: Series, rows: Series] {
  return [series(0, step, minX || step, maxX), series(0, step, minY || step, maxY)];
}

function graph({ area, extent }: Sheet, config: Config): DisplayList {
  const [step, pen, margin] = [
    config.spacing(GRID),
    config.pen(GREY),
    extent === 'unbounded' ? 0 : config.number('m1', 0, 0),
  ];
  const inner = inflate(area, -margin);
  const [columns, rows] = gridIn(inner, step);
  const isRounded = margin > 0 && config.number('rm', 0) !== 0;
  const { minX, minY, maxX, maxY } = isRounded ? box(columns.first, rows.first, columns.last, rows.last) : inner;
  const draw = ([upright, level]: [Series, Series], width: number): PathOp[] => {
    const stroke: Stroke = { ...pen, width, cap: isRounded ? 'square' : 'butt' };
    return [...down(upright, minY, maxY, stroke), ...across(level, minX, maxX, stroke)];
  };
  if (margin > 0 && columns.count * rows.count === 0) return [];
  const interval = Math.floor(config.number('bli', 0, 1));
  const bold = interval > 0 ? draw(gridIn(inner, step * interval), config.number('blw', 1.5, 0.01)) : [];
  return [...draw([columns, rows], pen.width), ...bold];
}

/** Half a triangle's height and side, and the box that the triangles fill. On endless paper they stay put as it grows. */
function triangles(
  { width, height, area, extent }: Sheet,
  config: Config,
): { x: number; y: number; origin: Box; within: Box } {
  const side = config.spacing(GRID);
  const [x, y] = [(side * Math.sqrt(3)) / 2, side / 2];
  const rim = (length: number, step: number): number => (length - Math.floor((length - 2 * side) / step) * step) / 2;
  const [left, top] = [extent === 'unbounded' ? 0 : rim(width, x), extent === 'pages' ? rim(height, y) : side];
  const origin = { minX: left, minY: top, maxX: width - left, maxY: extent === 'pages' ? height - top : area.maxY };
  return { x, y, origin, within: extent === 'unbounded' ? area : origin };
}

function isodotted(sheet: Sheet, config: Config): DisplayList {
  const { x, y, origin, within } = triangles(sheet, config);
  return [0, 1].flatMap((odd) =>
    dots(
      series(origin.minX + odd * x, 2 * x, within.minX, within.maxX),
      series(origin.minY + (1 - odd) * y, 2 * y, within.minY, within.maxY),
      config.pen(GREY, 1.5, 'round'),
    ),
  );
}

function isograph(sheet: Sheet, config: Config): DisplayList {
  const { x, y, origin, within } = triangles(sheet, config);
  const { minX, minY, maxX, maxY } = within;
  if (minX >= maxX || minY >= maxY) return [];
  const pen = config.pen(GREY, 1, 'round');
  const columns = series(origin.minX, 2 * x, minX - 2 * x, maxX);
  const rows = series(origin.minY + y, 2 * y, minY - 2 * y, maxY);
  const [left, top, right, bottom] = [columns.first, rows.first, columns.first + 2 * x, rows.first + 2 * y];
  const cross = { points: [left, top, right, bottom, left, bottom, right, top], verbs: 'MLML' };
  const ends = series(minY, maxY - minY, minY, sheet.extent === 'pages' ? maxY : minY);
  return [
    { op: 'group', clip: rectangle(within), ops: repeated(cross, pen, columns, rows) },
    ...down(series(origin.minX, x, minX, maxX), minY, maxY, pen),
    ...(sheet.extent === 'unbounded' ? [] : across(ends, minX, maxX, pen)),
  ];
}

const RULINGS: Readonly<Record<Page['ruling'], (sheet: Sheet, config: Config) => DisplayList>> = {
  plain: () => [],
  ruled,
  lined,
  graph,
  staves,
  dotted: ({ area }, config) => dots(...gridIn(area, config.spacing(GRID)), config.pen(GREY, 1.5, 'round')),
  isodotted,
  isograph,
};

/** A few ops, however large the sheet is. */
export const rulingLook = (page: Pick<Page, 'ruling' | 'config' | 'color'>, sheet: Sheet): DisplayList =>
  RULINGS[page.ruling](sheet, new Config(page));
