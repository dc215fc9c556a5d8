import type { DisplayList } from '../../canvas/display-list';
import { boxOfSize } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { scalableId } from '../../canvas/picture-pieces';
import type { NotebookRecord, Page } from '../records';

/** A page's background, in the page's units. */
export function paperLook(page: Page, { pdf }: NotebookRecord): DisplayList {
  const sheet = boxOfSize(page);
  const picture = { paper: '', picture: page.picture, pdf: pdf && scalableId(pdf, page.pdfPage) }[page.background];
  const paper = { op: 'path', path: rectangle(sheet), fill: page.color } as const;
  return picture ? [paper, { op: 'image', picture, box: sheet }] : [paper];
}
