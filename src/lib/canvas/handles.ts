import type { DisplayList } from './display-list';
import {
  apply,
  type Box,
  box,
  centreOf,
  distance,
  heightOf,
  inflate,
  type Matrix,
  type Point,
  type Size,
  widthOf,
} from './geometry';
import { ellipse, rectangle, transformPath } from './path';

export const SELECTION_COLOR = '#2f6fe4';
/** In pixels. */
const [HANDLE_RADIUS, TURN_OFFSET, LEAST_SIDE] = [4, 24, 28];
const REACH = { mouse: 7, pen: 9, touch: 18 };
/** A press that moves less than this many pixels is a click. */
export const SLOP = { mouse: 3, pen: 4, touch: 8 };
/** So that nothing is squeezed into a line, from which it could not come back. */
const LEAST_FACTOR = 1e-3;

/** A box in some units, and the matrix from those to the screen. */
export interface Frame {
  readonly box: Box;
  readonly matrix: Matrix;
}

export interface Handle {
  /** On screen. */
  readonly at: Point;
  /** From −1 to 1 on each axis of the box. Undefined for the one that turns. */
  readonly side: Point | undefined;
}

export function pointOn(of: Box, side: Point): Point {
  const { x, y } = centreOf(of);
  return { x: x + (side.x * widthOf(of)) / 2, y: y + (side.y * heightOf(of)) / 2 };
}

/** Edges that are short on screen get none of their own, so that the item can still be grabbed. */
export function handlesOf({ box: of, matrix }: Frame): Handle[] {
  const at = (x: number, y: number): Point => apply(matrix, pointOn(of, { x, y }));
  const [isWide, isTall] = [distance(at(-1, 0), at(1, 0)) > LEAST_SIDE, distance(at(0, -1), at(0, 1)) > LEAST_SIDE];
  const sides = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));
  const shown = sides.filter(({ x, y }) => (x !== 0 && y !== 0) || (x === 0 ? y !== 0 && isWide : isTall));
  const reach = TURN_OFFSET / Math.hypot(matrix[2], matrix[3]);
  const turn = apply(matrix, { x: centreOf(of).x, y: of.minY - reach });
  return [...shown.map((side) => ({ at: at(side.x, side.y), side })), { at: turn, side: undefined }];
}

export function nearest<H extends { readonly at: Point }>(
  handles: readonly H[],
  point: Point,
  type: keyof typeof REACH,
): H | undefined {
  const near = handles.filter(({ at }) => distance(at, point) <= REACH[type]);
  return near.sort((a, b) => distance(a.at, point) - distance(b.at, point))[0];
}

export function cursorOf({ side }: Handle, { matrix }: Frame): string {
  if (!side) return 'grab';
  const [x, y] = [matrix[0] * side.x + matrix[2] * side.y, matrix[1] * side.x + matrix[3] * side.y];
  return `${['ew', 'nwse', 'ns', 'nesw'][(Math.round((4 * Math.atan2(y, x)) / Math.PI) + 8) % 4]}-resize`;
}

/** By how much a box grows when the handle at `side` is pulled to a point of its units. */
export function stretchTo(of: Box, side: Point, point: Point, pivot: Point, keepsShape: boolean): Size {
  const start = pointOn(of, side);
  const [width, height] = (['x', 'y'] as const).map((axis) =>
    side[axis] === 0 || start[axis] === pivot[axis]
      ? NaN
      : Math.max(LEAST_FACTOR, (point[axis] - pivot[axis]) / (start[axis] - pivot[axis])),
  ) as [number, number];
  const both = Math.max(width || 0, height || 0) || 1;
  return keepsShape ? { width: both, height: both } : { width: width || 1, height: height || 1 };
}

export function drawFrame({ box: of, matrix }: Frame, dashed = false): DisplayList {
  return [
    {
      op: 'path',
      path: transformPath(matrix, rectangle(of)),
      stroke: { color: SELECTION_COLOR, width: 1, dash: dashed ? [4, 4] : undefined },
    },
  ];
}

export function drawHandles(handles: readonly Pick<Handle, 'at' | 'side'>[]): DisplayList {
  return handles.map(({ at: { x, y }, side }) => {
    const place = inflate(box(x, y, x, y), HANDLE_RADIUS);
    return {
      op: 'path',
      path: side ? rectangle(place, 1.5) : ellipse(inflate(place, 0.5)),
      fill: '#ffffff',
      stroke: { color: SELECTION_COLOR, width: 1.25 },
    };
  });
}
