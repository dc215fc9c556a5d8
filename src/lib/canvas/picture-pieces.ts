import { clamp } from '../base/numbers';
import { type Box, compose, invert, type Matrix, scaling, transformBox, translation } from './geometry';

/** The longer side of a piece, in pixels. */
export const PIECE_SIDE = 1024;
/** Four million pixels across, beyond which the 32-bit numbers of whatever draws it begin to show. */
const MAX_LEVEL = 12;
/** While pieces are on their way, those of every third level stand in. */
const STAND_IN_STEP = 3;
/** From the smallest. Hundreds of pages can be in sight at once, and must not each take the memory of a large one. */
const WHOLE_LEVELS = [-4, -2, 0];
/** More are needed only by a picture that is stretched out of all proportion. */
const MAX_PIECES = 64;

/** One cell of a picture that is cut into 2^level columns and as many rows. Level 0 is all of it, and so are those below, with fewer pixels. */
export interface Piece {
  readonly level: number;
  readonly column: number;
  readonly row: number;
}

/** The id of a picture that can be drawn at any size: a page of a PDF file, or an SVG file as its page 1. */
export const scalableId = (source: string, page: number): string => `${source}#${page}`;

const pieceId = (picture: string, { level, column, row }: Piece): string =>
  level === 0 ? picture : `${picture}/${level}/${column}/${row}`;

/** Undefined for a picture that has only its own pixels. */
export function readPieceId(id: string): (Piece & { readonly picture: string; readonly page: number }) | undefined {
  const [, picture, page, level = 0, column = 0, row = 0] = /^(.*#(\d+))(?:\/(-?\d+)\/(\d+)\/(\d+))?$/.exec(id) ?? [];
  return picture === undefined ? undefined : { picture, page: +page!, level: +level, column: +column, row: +row };
}

function cellsIn(seen: Box, level: number): Piece[] {
  const count = 2 ** level;
  const cell = (share: number): number => clamp(Math.floor(share * count), 0, count - 1);
  const [left, top] = [cell(seen.minX), cell(seen.minY)];
  const [columns, rows] = [cell(seen.maxX) - left + 1, cell(seen.maxY) - top + 1];
  return Array.from({ length: columns * rows <= MAX_PIECES ? columns * rows : 0 }, (_, at) => ({
    level,
    column: left + (at % columns),
    row: top + Math.floor(at / columns),
  }));
}

/** An upright piece ends on whole pixels, or its smoothed edges would show as seams. */
function placeOf(matrix: Matrix, { level, column, row }: Piece, ratio: number): Matrix {
  const place = compose(matrix, scaling(2 ** -level), translation(column, row));
  const [a, b, c, d, e, f] = place;
  const whole = (value: number): number => Math.round(value * ratio + 1e-4) / ratio;
  return b === 0 && c === 0 ? [whole(e + a) - whole(e), 0, 0, whole(f + d) - whole(f), whole(e), whole(f)] : place;
}

/**
 * What to draw for a picture: of a scalable one, the pieces in `region` that are as fine as the screen. `ask` says whether
 * one is there, and has it drawn if not. Each matrix takes the unit square to its piece's place. A piece may be
 * magnified by the share `tolerance`.
 */
export function piecesOf(
  picture: string,
  matrix: Matrix,
  region: Box,
  ratio: number,
  ask: (id: string) => unknown,
  tolerance = 0,
): { readonly picture: string; readonly matrix: Matrix }[] {
  if (!readPieceId(picture)) return [{ picture, matrix }];
  const side = ratio * Math.max(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3]));
  const finest = clamp(Math.ceil(Math.log2(side / PIECE_SIDE / (1 + tolerance))), WHOLE_LEVELS[0]!, MAX_LEVEL);
  for (let level = finest; level > 0; level = STAND_IN_STEP * Math.floor((level - 1) / STAND_IN_STEP)) {
    const cells = cellsIn(transformBox(invert(matrix), region), level);
    if (cells.length > 0 && cells.filter((cell) => ask(pieceId(picture, cell))).length === cells.length)
      return cells.map((cell) => ({ picture: pieceId(picture, cell), matrix: placeOf(matrix, cell, ratio) }));
  }
  const wholes = WHOLE_LEVELS.filter((level) => level <= finest + 1).map((level) =>
    pieceId(picture, { level, column: 0, row: 0 }),
  );
  return [{ picture: wholes.findLast(ask) ?? wholes[0]!, matrix }];
}
