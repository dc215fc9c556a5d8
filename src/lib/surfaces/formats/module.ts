import type { DocRecord } from '../../base/records';
import { Problem, text, within } from '../../base/text';
import type { Finding } from '../../base/validate';
import type { DocumentFile } from '../../files/document';
import { importFile } from '../../files/door';
import type { Source } from '../../files/source';
import { MODULE_PAGE, surfaceKind } from '../document-kind';
import { isObject, isOwned, ROOT } from '../records';
import { surfaceFormats } from './formats';

export interface Module {
  /** Objects and what belongs to them. The topmost have `ROOT` as their parent or owner. Give them new ids before use. */
  readonly records: DocRecord[];
  readonly report: readonly Finding[];
}

/** What a `.jzlib` file holds, or a whole layout as its pages, to be put into another surface. */
export async function readModule(source: Source): Promise<Module> {
  const { file, report } = await importFile({ kinds: [surfaceKind], formats: surfaceFormats }, source);
  return { records: moduleIn(source.name, file), report };
}

/** The same of a file that has been read. */
export function moduleIn(name: string, file: Pick<DocumentFile, 'records'>): DocRecord[] {
  const records = file.records.flatMap((record): DocRecord | [] => {
    if (record.id === MODULE_PAGE || !(isObject(record) || isOwned(record))) return [];
    const holder = isObject(record) ? 'parent' : 'owner';
    return record[holder] === MODULE_PAGE ? { ...record, [holder]: ROOT } : record;
  });
  return within(name, () => {
    if (records.length === 0) throw new Problem(text('It holds no objects.', 'Sie enthält keine Objekte.'));
    return records;
  });
}
