/** What a variable holds and an expression gives. */
export type Value = Item | readonly Item[];
export type Item = number | string;

export const itemsOf = (value: Value): readonly Item[] => (typeof value === 'object' ? value : [value]);

/** A text counts as 0. A scalar stands for every item, and a vector that is too short goes on with its last. */
export function numberOf(value: Value, index = 0): number {
  const item = typeof value === 'object' ? value[Math.min(index, value.length - 1)] : value;
  return typeof item === 'number' ? item : 0;
}

export function sameValue(a: Value, b: Value): boolean {
  if (a === b) return true;
  const [left, right] = [itemsOf(a), itemsOf(b)];
  return left.length === right.length && left.every((item, at) => item === right[at] || Object.is(item, right[at]));
}
