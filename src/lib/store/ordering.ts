import type { DocRecord } from '../base/records';
import type { Draft } from './draft';

type Ordered = DocRecord & { readonly order: number };

/** Evenly between two orders, of which either may be missing. */
export function ordersBetween(count: number, below: number | undefined, above: number | undefined): number[] {
  const low = below ?? (above ?? 0) - count - 1;
  const step = above === undefined ? 1 : (above - low) / (count + 1);
  return Array.from({ length: count }, (_, at) => low + step * (at + 1));
}

/** Orders `moved` to lie above the first `index` of `rest`, which are their siblings from the bottom. */
export function insertAt(draft: Draft, rest: readonly Ordered[], index: number, moved: readonly Ordered[]): void {
  const [below, above] = [rest[index - 1]?.order, rest[index]?.order];
  const orders = ordersBetween(moved.length, below, above);
  const line = [below ?? -Infinity, ...orders, above ?? Infinity];
  // Halving the same gap over and over uses it up.
  if (line.some((order, at) => order >= line[at + 1]!))
    draft.putAll([...rest.slice(0, index), ...moved, ...rest.slice(index)].map((item, order) => ({ ...item, order })));
  else draft.putAll(moved.map((item, at) => ({ ...item, order: orders[at]! })));
}
