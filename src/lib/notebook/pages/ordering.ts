import type { Draft } from '../../store/draft';
import type { Layer, Page } from '../records';

/** The order that comes before the sibling at `index`. Where no number is left in between, the siblings get new ones. */
export function orderAt(draft: Draft, siblings: readonly (Page | Layer)[], index: number): number {
  const [before, after] = [siblings[index - 1]?.order, siblings[index]?.order];
  if (after === undefined) return Math.floor(before ?? 0) + 1;
  if (before === undefined) return Math.ceil(after) - 1;
  const between = (before + after) / 2;
  if (between > before && between < after) return between;
  siblings.forEach((sibling, at) => draft.update(sibling, { order: at < index ? at : at + 1 }));
  return index;
}

/** Makes a page or layer the one at `index` of its siblings, from 0. */
export function moveAmong<R extends Page | Layer>(draft: Draft, siblings: readonly R[], moved: R, index: number): void {
  const others = siblings.filter(({ id }) => id !== moved.id);
  const order = orderAt(draft, others, Math.max(0, Math.min(others.length, index)));
  draft.update<Page | Layer>(moved, { order });
}
