import type { Changes, DocRecord } from '../../base/records';
import type { Contents } from '../contents';
import { isLayer, isPage, isPageObject } from '../records';

/** The records that a change has put or removed, by the id of their page. `contents` has the change already. */
export function touchedPages(
  contents: Contents,
  { put, removed }: Changes,
  before: ReadonlyMap<string, DocRecord>,
): Map<string, DocRecord[]> {
  const pageOf = (record: DocRecord | undefined): string | undefined => {
    const holder = isPageObject(record) ? (contents.get(record.layer) ?? before.get(record.layer)) : record;
    return isLayer(holder) ? holder.page : isPage(holder) ? holder.id : undefined;
  };
  const pages = new Map<string, DocRecord[]>();
  const note = (record: DocRecord | undefined): unknown => {
    const id = pageOf(record);
    return id !== undefined && (pages.get(id) ?? pages.set(id, []).get(id)!).push(record!);
  };
  put.forEach(note);
  for (const id of removed) note(before.get(id));
  for (const record of put) if (pageOf(before.get(record.id)) !== pageOf(record)) note(before.get(record.id));
  return pages;
}
