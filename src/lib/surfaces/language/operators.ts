import { clamp } from '../../base/numbers';
import { Problem, text } from '../../base/text';
import { MAX_VECTOR } from '../records';
import { type Item, itemsOf, type Value } from '../values';

export const MAX_TEXT = 4096;

export const asNumber = (item: Item | undefined): number => (typeof item === 'number' ? item : 0);
/** What has no finite result, such as a division by 0, is 0. */
export const finite = (number: number): number => (Number.isFinite(number) ? number + 0 : 0);
export const wordsOf = (item: Item): string => (typeof item === 'string' ? item : String(Number(item.toFixed(6))));
export const sizeOf = (value: Value): number => (typeof value === 'object' ? value.length : 1);
/** A vector of one item is that item. */
export const packed = (value: Value): Value => (typeof value === 'object' && value.length === 1 ? value[0]! : value);
export const isTrue = (value: Value): boolean => (typeof value === 'object' ? value.some(Boolean) : Boolean(value));

export function checkedSize(size: number): number {
  if (size <= MAX_VECTOR) return Math.max(0, Math.floor(size));
  throw new Problem(
    text(`A vector grew beyond ${MAX_VECTOR} items.`, `Ein Vektor wuchs über ${MAX_VECTOR} Elemente hinaus.`),
  );
}

export function checkedText(words: string): string {
  if (words.length <= MAX_TEXT) return words;
  throw new Problem(
    text(`A text grew beyond ${MAX_TEXT} characters.`, `Ein Text wuchs über ${MAX_TEXT} Zeichen hinaus.`),
  );
}

export function vectorOf(size: number, itemAt: (at: number) => Item): Value {
  const items: Item[] = [];
  for (let at = 0, end = checkedSize(size); at < end; at++) items.push(itemAt(at));
  return packed(items);
}

/** A scalar goes with every item, and of several vectors the shortest sets the length. */
export function itemwise(values: readonly Value[], combine: (...items: Item[]) => Item): Value {
  let size = Infinity;
  for (const value of values) if (typeof value === 'object') size = Math.min(size, value.length);
  if (size === Infinity) return combine(...(values as Item[]));
  const items = values.map((): Item => 0);
  return vectorOf(size, (at) => {
    for (let which = 0; which < items.length; which++) {
      const value = values[which]!;
      items[which] = typeof value === 'object' ? value[at]! : value;
    }
    return combine(...items);
  });
}

const numeric =
  (combine: (a: number, b: number) => number) =>
  (a: Item, b: Item): number =>
    finite(combine(asNumber(a), asNumber(b)));

export const OPERATORS = {
  '+': (a, b) =>
    typeof a === 'number' && typeof b === 'number' ? finite(a + b) : checkedText(wordsOf(a) + wordsOf(b)),
  '-': numeric((a, b) => a - b),
  '*': numeric((a, b) => a * b),
  '/': numeric((a, b) => a / b),
  '%': numeric((a, b) => a % b),
  '&': numeric((a, b) => a & b),
  '|': numeric((a, b) => a | b),
  '<<': numeric((a, b) => a << b),
  '>>': numeric((a, b) => a >> b),
  '<': (a, b) => Number(a < b),
  '>': (a, b) => Number(a > b),
  '<=': (a, b) => Number(a <= b),
  '>=': (a, b) => Number(a >= b),
  '==': (a, b) => Number(a === b),
  '!=': (a, b) => Number(a !== b),
  '&&': (a, b) => Number(Boolean(a && b)),
  '||': (a, b) => Number(Boolean(a || b)),
} as const satisfies Record<string, (a: Item, b: Item) => Item>;
export type Operator = keyof typeof OPERATORS;

/** Between two numbers it interpolates, and beyond the ends it stays there. */
export function itemAt(value: Value, index: number): Item {
  if (typeof value !== 'object') return value;
  if (value.length === 0) return 0;
  const place = clamp(index, 0, value.length - 1);
  const [low, high] = [value[Math.floor(place)]!, value[Math.ceil(place)]!];
  return typeof low === 'number' && typeof high === 'number' ? finite(low + (high - low) * (place % 1)) : low;
}

export const picked = (value: Value, index: Value): Value =>
  typeof index === 'object' ? index.map((each) => itemAt(value, asNumber(each))) : itemAt(value, asNumber(index));

/** With `items` at the places `index`. It grows to reach them, with zeros between. */
export function withItems(value: Value, index: Value, items: Value): Value {
  const result = itemsOf(value).slice();
  itemsOf(index).forEach((each, at) => {
    const place = Math.floor(asNumber(each));
    if (place < 0) return;
    for (const size = checkedSize(place + 1); result.length < size;) result.push(0);
    result[place] = itemAt(items, at);
  });
  return packed(result);
}
