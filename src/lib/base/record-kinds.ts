import { field, type Fields, type Kind, type Values, withDefaults } from './fields';
import type { DocRecord } from './records';
import { text } from './text';

export type RecordOf<K extends Kind> = Values<K['fields']> & DocRecord;

export const order = field.number(text('Order', 'Reihenfolge'), 0);

export function createRecord<F extends Fields, Type extends string = string>(
  kind: Kind<F> & { readonly kind: Type },
  id: string,
  given: Partial<Values<F>> = {},
): Values<F> & DocRecord & { readonly type: Type } {
  return { ...withDefaults(kind.fields, given), id, type: kind.kind };
}
