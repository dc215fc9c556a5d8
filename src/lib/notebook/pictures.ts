import type { DocRecord } from '../base/records';
import { pictureRecord } from '../canvas/picture-record';
import { notebookRecord } from './records';

/** The ids of the records that may hold what a record shows. One can stand for all pages of its file. */
export function pictureIdsOf(record: DocRecord): string[] {
  const id = record.type === notebookRecord.kind ? record.pdf : record.picture;
  return typeof id === 'string' && id !== '' ? [id, id.replace(/#\d+$/, '')] : [];
}

/** The library keeps a picture that nothing shows, since Undo in any tab may bring its image back. */
export function withoutUnshownPictures(records: readonly DocRecord[]): DocRecord[] {
  const shown = new Set(records.flatMap(pictureIdsOf));
  return records.filter(({ id, type }) => type !== pictureRecord.kind || shown.has(id));
}
