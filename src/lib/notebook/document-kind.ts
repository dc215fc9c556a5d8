import { type Kind, registry } from '../base/fields';
import { createRecord } from '../base/record-kinds';
import { type DocRecord, newId, nextOrder } from '../base/records';
import { text } from '../base/text';
import { pictureRecord } from '../canvas/picture-record';
import type { DocumentFile, DocumentKind } from '../files/document';
import { FORMAT_VERSION } from '../files/migrations';
import { withoutUnshownPictures } from './pictures';
import {
  formulaRecord,
  imageRecord,
  isLayer,
  isPage,
  isPageObject,
  isStroke,
  type Layer,
  layerRecord,
  notebookRecord,
  OBJECT_KINDS,
  type Page,
  pageRecord,
  recordingRecord,
  textRecord,
} from './records';

/** Its id follows from the page's, so that two tabs that each give a page its first layer give it the same one. */
export const firstLayerOf = ({ id }: Pick<Page, 'id'>): Layer =>
  createRecord(layerRecord, `${id} 1`, { page: id, order: 1 });

/** A page with its one layer. */
export function newPage(given: Partial<Page> = {}, id = newId()): [Page, Layer] {
  const page = createRecord(pageRecord, id, given);
  return [page, firstLayerOf(page)];
}

/**
 * The pages and layers that these records lack. Ink that one tab wrote on a page while another deleted it gets that page
 * back, at the end, and so is never lost.
 */
export function missingParts(records: readonly DocRecord[]): (Page | Layer)[] {
  const [pages, layers] = [records.filter(isPage), records.filter(isLayer)];
  // Only a faulty notebook needs these.
  let ids: Set<string> | undefined;
  const isTaken = (wanted: string): boolean => (ids ??= new Set(records.map(({ id }) => id))).has(wanted);
  const [pageIds, layerIds] = [pages, layers].map((each) => new Set(each.map(({ id }) => id))) as [
    Set<string>,
    Set<string>,
  ];
  const missing: (Page | Layer)[] = [];
  let order = nextOrder(pages);
  const needPage = (id: string): void => {
    if (pageIds.has(id) || isTaken(id)) return;
    pageIds.add(id);
    missing.push(createRecord(pageRecord, id, { order: order++ }));
  };
  for (const record of records) {
    if (!isPageObject(record) || layerIds.has(record.layer) || isTaken(record.layer)) continue;
    layerIds.add(record.layer);
    missing.push(createRecord(layerRecord, record.layer, { page: `page of ${record.layer}`, order: 1 }));
  }
  const allLayers = [...layers, ...missing.filter(isLayer)];
  for (const { page } of allLayers) needPage(page);
  if (pageIds.size === 0) needPage('first page');
  const withLayers = new Set(allLayers.map(({ page }) => page));
  return missing.concat([...pageIds].filter((id) => !withLayers.has(id)).map((id) => firstLayerOf({ id })));
}

export const notebookKind: DocumentKind = {
  kind: 'notebook',
  label: text('Notebook', 'Notizbuch'),
  records: registry<Kind>([notebookRecord, pageRecord, layerRecord, ...OBJECT_KINDS, pictureRecord, recordingRecord]),
  repair: (records) => [...records, ...missingParts(records)],
  forFile: withoutUnshownPictures,
  count(records) {
    const of = ({ kind }: Kind): number => records.filter(({ type }) => type === kind).length;
    const strokes = records.filter(isStroke);
    return {
      pages: of(pageRecord),
      layers: of(layerRecord),
      strokes: strokes.length,
      points: strokes.reduce((sum, { points }) => sum + points.length / 2, 0),
      texts: of(textRecord),
      images: of(imageRecord),
      formulas: of(formulaRecord),
    };
  },
};

export function notebookFile(
  title: string,
  records: readonly DocRecord[],
  blobs: DocumentFile['blobs'] = new Map(),
): DocumentFile {
  return { formatVersion: FORMAT_VERSION, kind: notebookKind.kind, title, records, extra: {}, blobs };
}
