import { createRecord } from '../../src/lib/base/record-kinds';
import { newPage } from '../../src/lib/notebook/document-kind';
import { type Page, type Stroke, strokeRecord } from '../../src/lib/notebook/records';

/** A page with one layer, whose id is the page's and ` 1`. */
export const page = (id: string, given: Partial<Page> = {}) => newPage(given, id);

/** Pages named A, B, C and so on. */
export const pages = (names: string, given: Partial<Page> = {}) =>
  [...names].flatMap((id, order) => page(id, { order, ...given }));

/** On the first layer of page A, unless told otherwise. */
export const stroke = (id: string, points: number[], given: Partial<Stroke> = {}) =>
  createRecord(strokeRecord, id, { layer: 'A 1', points, ...given });
