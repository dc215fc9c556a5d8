import {
  apply,
  type Box,
  box,
  contains,
  inflate,
  invert,
  type Matrix,
  multiply,
  type Point,
  scaleOf,
  transformBox,
  union,
} from './geometry';
import {
  boundsOf,
  bulgeOf,
  distanceTo,
  flatten,
  hullOf,
  isInside,
  type Path,
  type Polyline,
  transformPath,
} from './path';

/** A width of 0 is one pixel at any zoom. */
export interface Stroke {
  readonly color: string;
  readonly width: number;
  readonly cap?: 'butt' | 'round' | 'square' | undefined;
  readonly join?: 'bevel' | 'miter' | 'round' | undefined;
  /** Lengths of dashes and gaps by turns, in widths. */
  readonly dash?: readonly number[] | undefined;
}

/** Copies of a path, `x` and `y` apart. Only those in sight cost anything. */
export interface Repeat extends Point {
  readonly columns: number;
  readonly rows: number;
}

/** It darkens what lies beneath, as a marker does. */
export type Blend = 'multiply';

export interface PathOp {
  readonly op: 'path';
  readonly path: Path;
  readonly fill?: string | undefined;
  readonly stroke?: Stroke | undefined;
  /** For ink, whose path has no verbs: each point's width, as a share of the stroke's. */
  readonly widths?: ArrayLike<number> | undefined;
  /** In place of those: each segment's width, as a share of the stroke's. */
  readonly segmentWidths?: ArrayLike<number> | undefined;
  /** Fill and stroke are then one shape, in the stroke's colour. */
  readonly blend?: Blend | undefined;
  /** For rulings. The pointer hits only the first copy. */
  readonly repeat?: Repeat | undefined;
}

export interface Font {
  /** As in CSS. */
  readonly family: string;
  readonly size: number;
  readonly bold?: boolean | undefined;
  readonly italic?: boolean | undefined;
}

/** One line. `x` and `y` are the start of its baseline. */
export interface TextOp extends Point {
  readonly op: 'text';
  readonly text: string;
  readonly font: Font;
  readonly color: string;
  /** As it was measured. Every surface fits the line to it, so that a substituted font moves nothing. */
  readonly width: number;
}

export interface ImageOp {
  readonly op: 'image';
  /** A blob's id, or whatever else the scene's pictures go by. */
  readonly picture: string;
  readonly box: Box;
}

export interface GroupOp {
  readonly op: 'group';
  readonly ops: DisplayList;
  readonly matrix?: Matrix | undefined;
  /** Inside the matrix, like the ops. */
  readonly clip?: Path | undefined;
  readonly opacity?: number | undefined;
}

/** Plain data, so that it can go to a worker. Colours are CSS's. */
export type Op = PathOp | TextOp | ImageOp | GroupOp;
export type DisplayList = readonly Op[];

/** Of a font's size, above and below the baseline: enough for accents and descenders. */
export const ASCENT = 0.95;
export const DESCENT = 0.3;
/** In widths, as in SVG. A sharper corner is cut off. */
export const MITER_LIMIT = 4;
/** Of a pixel. */
const HIT_PRECISION = 0.25;

export const textBox = ({ x, y, width, font }: TextOp): Box =>
  box(x, y - ASCENT * font.size, x + width, y + DESCENT * font.size);

/** How far a stroke's paint can lie from its path. */
export function reachOf({ width, join, cap }: Stroke): number {
  return (width / 2) * (join === 'miter' ? MITER_LIMIT : cap === 'square' ? Math.SQRT2 : 1);
}

function opBounds(op: Op, margin: (stroke: Stroke) => number): Box | undefined {
  if (op.op === 'text') return textBox(op);
  if (op.op === 'image') return op.box;
  if (op.op === 'path') {
    const [first, { x = 0, y = 0, columns = 1, rows = 1 }] = [boundsOf(op.path), op.repeat ?? ({} as Partial<Repeat>)];
    const bounds =
      first && op.repeat
        ? { ...first, maxX: first.maxX + x * (columns - 1), maxY: first.maxY + y * (rows - 1) }
        : first;
    return bounds && op.stroke ? inflate(bounds, margin(op.stroke)) : bounds;
  }
  const inner = op.clip ? boundsOf(op.clip) : listBounds(op.ops, margin);
  return inner && op.matrix ? transformBox(op.matrix, inner) : inner;
}

function listBounds(list: DisplayList, margin: (stroke: Stroke) => number): Box | undefined {
  let bounds: Box | undefined;
  for (const op of list) bounds = union(bounds, opBounds(op, margin));
  return bounds;
}

/** As a user would measure it: with half of each stroke's width. */
export const displayBounds = (list: DisplayList): Box | undefined => listBounds(list, ({ width }) => width / 2);

/** Round all that it may paint, sharp corners too. */
export const paintBounds = (list: DisplayList): Box | undefined => listBounds(list, reachOf);

/** Exact only about `reach` away from the point, so that a huge curve costs no more than a small one. */
export function linesNear(path: Path, point: Point, reach: number): Polyline[] {
  return flatten(
    path,
    (curve) => !contains(inflate(hullOf(curve)!, reach), point) || !(bulgeOf(curve) > HIT_PRECISION),
  );
}

/** Whether the list, drawn by `matrix`, paints within `tolerance` pixels of a point on screen. */
export function hits(list: DisplayList, matrix: Matrix, point: Point, tolerance: number): boolean {
  return list.some((op) => {
    if (op.op === 'group') {
      const inner = op.matrix ? multiply(matrix, op.matrix) : matrix;
      return (
        (!op.clip || isInside(linesNear(transformPath(inner, op.clip), point, 0), point)) &&
        hits(op.ops, inner, point, tolerance)
      );
    }
    if (op.op !== 'path')
      return contains(
        inflate(op.op === 'text' ? textBox(op) : op.box, tolerance / scaleOf(matrix)),
        apply(invert(matrix), point),
      );
    const reach = tolerance + ((op.stroke?.width ?? 0) * scaleOf(matrix)) / 2;
    const lines = linesNear(transformPath(matrix, op.path), point, reach);
    return (op.fill !== undefined && isInside(lines, point)) || distanceTo(lines, point) <= reach;
  });
}
