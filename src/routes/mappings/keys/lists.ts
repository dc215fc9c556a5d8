import { memoWeak } from '../../../lib/base/memo';
import type { ProjectRecords } from '../../../lib/engine/records';
import { comboRecord } from '../../../lib/engine/system/records';
import type { MappingDocument } from '../../../lib/mapping/mapping-document';
import { ANY_KEYS, KEY_CODES } from '../../../lib/ui/engine-lists';
import type { Option } from '../../../lib/ui/options';

const comboOptions = memoWeak((records: ProjectRecords) =>
  records.ofKind(comboRecord).map(({ id, keys, memo }) => ({
    value: id,
    label: memo || keys,
    detail: memo ? keys : undefined,
  })),
);

export function keyLists(document: MappingDocument): Record<string, () => readonly Option[]> {
  return { keys: () => KEY_CODES, anyKeys: () => ANY_KEYS, combos: () => comboOptions(document.records.value) };
}
