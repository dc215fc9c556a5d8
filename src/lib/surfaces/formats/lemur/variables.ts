import { clamp, range } from '../../../base/numbers';
import { createRecord } from '../../../base/record-kinds';
import { MAX_STRING_LENGTH } from '../../../base/validate';
import { MAX_VECTOR, variableRecord, type VariableRecord } from '../../records';
import { itemsOf, numberOf } from '../../values';
import { kindOf } from '../../widgets';
import type { VariableSpec } from '../../widgets/kind';
import type { Given } from '../reading';
import { type Codec, type Context, decimals, ownerOf } from './codec';
import { ENABLED, readWires, writeWires } from './mappings';

/** The user's variables and scripts are ordered from here, after the built-in variables. */
export const FIRST_OWN = 100;

const specsOf = ({ holder }: Context): Readonly<Record<string, VariableSpec>> =>
  holder ? kindOf(holder.widget).variables : {};
const specOf = (context: Context, name: string): VariableSpec | undefined =>
  Object.hasOwn(specsOf(context), name) ? specsOf(context)[name] : undefined;

export const isBuiltIn = (context: Context, name: string): boolean => specOf(context, name) !== undefined;
export const isOutput = (context: Context, name: string): boolean => specOf(context, name)?.role === 'output';

/** Of `friction=0.9` or `cubed(a)=a*a*a`. */
export function splitName(given: Given): [name: string, expression: string] {
  const words = given.get('name') ?? '';
  const at = words.includes('=') ? words.indexOf('=') : words.length;
  return [words.slice(0, at).trim(), given.cut(words.slice(at + 1), MAX_STRING_LENGTH)];
}

/** How many items a built-in output has. */
function sizeOf(context: Context, name: string): number {
  const { kind, nbr, column, row } = context.holder!.widget;
  const count = name === 'z' && kind !== 'multiBall' ? 0 : Number(nbr ?? Number(column) * Number(row));
  return clamp(count, 0, MAX_VECTOR) || itemsOf(specOf(context, name)!.initial).length;
}

const orderOf = (context: Context, name: string): number =>
  isBuiltIn(context, name) ? Object.keys(specsOf(context)).indexOf(name) : context.order;

/** What stands in a file for a built-in variable that has no record. */
export function untouched(context: Context, name: string): VariableRecord {
  const owner = ownerOf(context);
  return createRecord(variableRecord, `${owner}.${name}`, { owner, name, order: orderOf(context, name), sends: false });
}

function startOf({ name, value, expression }: VariableRecord, context: Context): { name: string; value?: string } {
  const initial = specOf(context, name)?.initial;
  if (isOutput(context, name)) {
    const items = value.length > 0 ? value : range(sizeOf(context, name)).map((at) => numberOf(initial!, at));
    return { name: `${name}=${expression}`, value: decimals(items) };
  }
  if (value.length > 0) return { name: `${name}=${expression}`, value: decimals(value) };
  // A display that is left empty shows x.
  return { name: `${name}=${expression || (initial === undefined ? '' : initial === '' ? 'x' : String(initial))}` };
}

const lengthOf = ({ name, value }: Pick<VariableRecord, 'name' | 'value'>, context: Context): number =>
  isOutput(context, name) ? sizeOf(context, name) : value.length || 1;

export const variableCodec: Codec<VariableRecord> = {
  kind: variableRecord,
  read(given, context) {
    const [whole, expression] = splitName(given);
    const [name, saved] = [given.cut(whole), given.text('value')];
    // A record starts only with numbers, so texts become a constant expression.
    const hasTexts = saved.includes("'");
    const value = hasTexts ? [] : given.numbers('value').slice(0, MAX_VECTOR);
    return {
      ...untouched(context, name),
      expression: expression || (!hasTexts ? '' : /^'[^']*'$/.test(saved) ? saved : `{${saved}}`),
      value,
      sends: (given.number('send') & ENABLED) !== 0,
      wires: readWires(given, lengthOf({ name, value }, context)),
    };
  },
  write: (record, context) => ({
    ...startOf(record, context),
    ...writeWires(record, context, lengthOf(record, context), isOutput(context, record.name)),
  }),
};
