import type { Point } from '../canvas/geometry';
import type { Page } from './records';

/** Where each page's top left corner lies in the scene. */
export type Layout = (pages: readonly Page[]) => Point[];

/** In points. */
export const PAGE_GAP = 16;

export const oneColumn: Layout = (pages) => {
  let y = 0;
  return pages.map(({ width, height }) => {
    const corner = { x: -width / 2, y };
    y += height + PAGE_GAP;
    return corner;
  });
};
