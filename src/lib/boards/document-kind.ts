import { type Kind, registry } from '../base/fields';
import { text } from '../base/text';
import type { DocumentKind } from '../files/document';
import { bookmarkRecord } from './bookmarks';
import { pictureRecord } from '../canvas/picture-record';
import { boardRecord, fileRecord, itemRecord, pageRecord } from './records';

export const boardKind: DocumentKind = {
  kind: 'board',
  label: text('Board', 'Board'),
  records: registry<Kind>([boardRecord, fileRecord, itemRecord, pageRecord, pictureRecord, bookmarkRecord]),
  // A scene copes with missing parents, cycles and lost originals by itself, as it must after a merge.
  repair: (records) => [...records],
  count: (records) => ({ items: records.filter(({ type }) => type === itemRecord.kind).length }),
};
