import type { Field } from '../base/fields';
import { range } from '../base/numbers';
import { t } from './language.svelte';
import type { Lists, Option } from './options';

/** The values that a field is picked from. Undefined for one that is typed. */
export function optionsOf(field: Field, lists: Lists): readonly Option[] | undefined {
  if (field.type === 'choice')
    return Object.entries(field.options).map(([value, label]) => ({ value, label: t(label) }));
  if (field.type === 'string' && field.list) return lists(field.list);
  if (field.type !== 'number' || !field.names) return undefined;
  const { min = 0, max = 0 } = field;
  return field.names === 'plain'
    ? range(max - min + 1, min).map((value) => ({ value, label: String(value) }))
    : lists(field.names);
}

export function labelOfValue(field: Field, value: unknown, lists: Lists): string {
  return optionsOf(field, lists)?.find((option) => option.value === value)?.label ?? String(value);
}
