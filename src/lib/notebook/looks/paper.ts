import type { DisplayList, Op } from '../../canvas/display-list';
import {
  type Box,
  box,
  boxOfSize,
  heightOf,
  invert,
  type Matrix,
  type Size,
  transformBox,
  widthOf,
} from '../../canvas/geometry';
import { joinPaths } from '../../canvas/outline';
import { rectangle } from '../../canvas/path';
import { scalableId } from '../../canvas/picture-pieces';
import type { NotebookRecord, Page } from '../records';
import { placeholderLook } from './placeholder';
import { rulingLook } from './rulings';

/** In points. */
const CHEQUER = 8;
const EDGE = { color: '#00000030', width: 0, join: 'miter' } as const;

/** The size of a page's background before it was turned. */
export const unturnedSize = ({ width, height, turns }: Page): Size =>
  turns % 2 === 0 ? { width, height } : { width: height, height: width };

/** From there to the page's units. */
export function turnOf({ width, height, turns }: Page): Matrix {
  const matrices: Matrix[] = [
    [1, 0, 0, 1, 0, 0],
    [0, 1, -1, 0, width, 0],
    [-1, 0, 0, -1, width, height],
    [0, -1, 1, 0, 0, height],
  ];
  return matrices[turns]!;
}

/** Empty for plain paper, and for a picture that is not at hand. */
export const backgroundPicture = (page: Page, { pdf }: NotebookRecord): string =>
  ({ paper: '', picture: page.picture, pdf: pdf && scalableId(pdf, page.pdfPage) })[page.background];

/** A page's background as it is exported, in the page's units. `area` is how far the paper reaches. */
export function backgroundLook(page: Page, notebook: NotebookRecord, area: Box = boxOfSize(page)): DisplayList {
  const [size, matrix, picture] = [unturnedSize(page), turnOf(page), backgroundPicture(page, notebook)];
  const { extent } = notebook;
  const ruled = extent === 'pages' ? boxOfSize(size) : transformBox(invert(matrix), area);
  const ops: DisplayList = picture
    ? [{ op: 'image', picture, box: boxOfSize(size) }]
    : page.background === 'paper'
      ? rulingLook(page, { ...size, extent, area: ruled })
      : [];
  const paper: Op = { op: 'path', path: rectangle(area), fill: page.color };
  if (ops.length === 0) return [paper];
  if (picture) return page.turns === 0 ? [paper, ...ops] : [paper, { op: 'group', matrix, ops }];
  return [paper, { op: 'group', matrix, clip: rectangle(ruled), ops }];
}

const edgeOf = ({ extent }: NotebookRecord, area: Box): DisplayList =>
  extent === 'unbounded' ? [] : [{ op: 'path', path: rectangle(area), stroke: EDGE }];

/** The same on screen: with a fine edge, and the name of a file that is missing. */
export function paperLook(page: Page, notebook: NotebookRecord, area: Box = boxOfSize(page)): DisplayList {
  const isMissing = page.background !== 'paper' && !backgroundPicture(page, notebook);
  const name = (page.background === 'pdf' ? notebook.pdfPath : page.picturePath).replace(/^.*[\\/]/, '');
  const label = page.background === 'pdf' ? `${name || 'PDF'} · ${page.pdfPage}` : name;
  return [
    ...backgroundLook(page, notebook, area),
    ...(isMissing ? placeholderLook(page, label) : []),
    ...edgeOf(notebook, area),
  ];
}

/** In place of a background that is hidden: faint chequers, as for a clear picture. */
export function hiddenPaperLook(page: Page, notebook: NotebookRecord, area: Box = boxOfSize(page)): DisplayList {
  const squares = [0, CHEQUER].map((by) =>
    rectangle(box(area.minX + by, area.minY + by, area.minX + by + CHEQUER, area.minY + by + CHEQUER)),
  );
  const step = 2 * CHEQUER;
  const repeat = { x: step, y: step, columns: Math.ceil(widthOf(area) / step), rows: Math.ceil(heightOf(area) / step) };
  return [
    { op: 'path', path: rectangle(area), fill: page.color },
    { op: 'group', clip: rectangle(area), ops: [{ op: 'path', path: joinPaths(squares), fill: '#8080801c', repeat }] },
    ...edgeOf(notebook, area),
  ];
}
