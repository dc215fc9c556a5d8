import type { Field } from '../base/fields';
import { clamp } from '../base/numbers';
import { mismatch } from '../base/validate';
import { colorNamed, colorOfNumber, numberOfColor } from './colors';
import { type Item, itemsOf, numberOf, type Value } from './values';

/** The `list` of a field of names that holds colours. */
export const COLOR_LIST = 'colors';
/** The `list` of one that holds any texts, in order, such as a menu's items. */
export const TEXT_LIST = 'texts';

/** A field's value as scripts, OSC and Lemur's files have it: a flag is 0 or 1, a choice its place from 0, a colour a number. */
export function attributeValue(field: Field, value: unknown): Value {
  if (field.type === 'flag') return Number(value);
  if (field.type === 'choice') return Object.keys(field.options).indexOf(value as string);
  if (field.type === 'string' && field.swatches) return numberOfColor(value as string);
  if (field.type === 'names' && field.list === COLOR_LIST) return (value as string[]).map(numberOfColor);
  return field.type === 'part' || field.type === 'parts' ? 0 : (value as Value);
}

/** OSC's floats have seven digits, and what follows those is noise. */
const shown = (item: Item): Item =>
  typeof item === 'number' && !Number.isInteger(item) ? Number(item.toPrecision(7)) : item;

function converted(field: Field, value: Value): unknown {
  const number = numberOf(value);
  switch (field.type) {
    case 'flag':
      return number !== 0;
    case 'choice':
      return Object.keys(field.options)[Math.round(number)];
    case 'number':
      return clamp(field.integer ? Math.round(number) : number, field.min ?? -Infinity, field.max ?? Infinity);
    case 'string':
      if (field.swatches) return typeof value === 'string' ? colorNamed(value) : colorOfNumber(number);
      return itemsOf(value).map(shown).join(' ');
    case 'names':
      return itemsOf(value).map((item) => (field.list === COLOR_LIST ? colorOfNumber(numberOf(item)) : String(item)));
    case 'numbers':
      return itemsOf(value).map((item) => numberOf(item));
    default:
      return undefined;
  }
}

/** The reverse. Undefined for a value that the field cannot take. */
export function fieldValue(field: Field, value: Value): unknown {
  const result = converted(field, value);
  return mismatch(field, result) ? undefined : result;
}
