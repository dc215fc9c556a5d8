import { field, type StringField } from '../../base/fields';
import { failureOf, type Text } from '../../base/text';
import { parse } from './parser';

/** A field of one line that holds an expression. Its names are checked by the running surface, which follows it. */
export const expressionField = (label: Text, initial = '', more: Partial<StringField> = {}): StringField =>
  field.string(label, initial, { check: (source) => failureOf(() => parse('expression', source)), ...more });
