import type { Point, Size } from '../canvas/geometry';

/** Where each page's top left corner lies in the scene. */
export type Layout = (pages: readonly Size[]) => Point[];

/** In points. */
export const PAGE_GAP = 16;

export interface Grid {
  readonly isPaired: boolean;
  /** How many places stay empty before the first of paired pages. */
  readonly offset: number;
  /** Which of the two there are `count` of. Pairs are never split, so they round columns up to an even number. */
  readonly fixed: 'columns' | 'rows';
  readonly count: number;
  /** `across` fills one row after the other, and `down` one column after the other. */
  readonly flow: 'across' | 'down';
  readonly isRightToLeft: boolean;
  readonly isBottomToTop: boolean;
  readonly rowGap: number;
}

export const ONE_COLUMN: Grid = {
  isPaired: false,
  offset: 0,
  fixed: 'columns',
  count: 1,
  flow: 'across',
  isRightToLeft: false,
  isBottomToTop: false,
  rowGap: PAGE_GAP,
};

/** The indices of the first and the last page of the pair that a page is in. A single page is both. */
export function spreadOf({ isPaired, offset }: Grid, index: number, count: number): [first: number, last: number] {
  if (!isPaired) return [index, index];
  const first = index - ((index + offset) % 2);
  return [Math.max(0, first), Math.min(count - 1, first + 1)];
}

/** Where each track starts, and then where one more would. */
function startsOf(sizes: readonly number[], gap: number): number[] {
  const starts = [0];
  for (const size of sizes) starts.push(starts.at(-1)! + (size && size + gap));
  return starts;
}

/** It is centred on x = 0, and starts at y = 0. */
export function gridLayout(grid: Grid): Layout {
  const { isPaired, fixed, count, flow, isRightToLeft, isBottomToTop, rowGap } = grid;
  const [perCell, offset] = isPaired ? [2, grid.offset] : [1, 0];
  return (pages) => {
    const cells = Math.max(1, Math.ceil((pages.length + offset) / perCell));
    const given = Math.min(cells, fixed === 'columns' ? Math.ceil(count / perCell) : count);
    const [across, down] = fixed === 'columns' ? [given, Math.ceil(cells / given)] : [Math.ceil(cells / given), given];
    const [widths, heights] = [new Array<number>(across * perCell).fill(0), new Array<number>(down).fill(0)];
    const places = pages.map(({ width, height }, at) => {
      const cell = Math.floor((at + offset) / perCell);
      const [x, y] =
        flow === 'across' ? [cell % across, Math.floor(cell / across)] : [Math.floor(cell / down), cell % down];
      const fromLeft = x * perCell + ((at + offset) % perCell);
      const [column, row] = [isRightToLeft ? widths.length - 1 - fromLeft : fromLeft, isBottomToTop ? down - 1 - y : y];
      widths[column] = Math.max(widths[column]!, width);
      heights[row] = Math.max(heights[row]!, height);
      return { column, row, width };
    });
    const [lefts, tops] = [startsOf(widths, PAGE_GAP), startsOf(heights, rowGap)];
    const middle = widths.length === 1 ? widths[0]! / 2 : (lefts.at(-1)! - PAGE_GAP) / 2;
    return places.map(({ column, row, width }) => {
      // The pages of a pair meet at their spine.
      const share = isPaired ? 1 - (column % 2) : 0.5;
      return { x: lefts[column]! + share * (widths[column]! - width) - middle, y: tops[row]! };
    });
  };
}

export const oneColumn = gridLayout(ONE_COLUMN);
