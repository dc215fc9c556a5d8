import { newId } from '../../base/records';
import { Problem, text } from '../../base/text';
import type { Matrix } from '../../canvas/geometry';
import type { Draft } from '../../store/draft';
import type { Contents } from '../contents';
import { newPage } from '../document-kind';
import type { Page } from '../records';
import { transformed } from '../transform';
import { atOnce } from './each';
import { copyLayer } from './layer-edits';
import { moveAmong, orderAt } from './ordering';
import type { Paper } from './paper';

// Each reads `contents`, which has none of the draft's own changes.

export const onlyPage = text('The only page cannot be deleted.', 'Die einzige Seite lässt sich nicht löschen.');

/** It becomes the page at `index`, from 0. */
export function addPage(draft: Draft, contents: Contents, index: number, paper: Partial<Paper>): Page {
  const records = newPage({ ...paper, order: orderAt(draft, contents.pages.value, index) });
  draft.putAll(records);
  return records[0];
}

/** The copy comes right after it. */
export function duplicatePage(draft: Draft, contents: Contents, page: Page, each = atOnce): Page {
  const copy = { ...page, id: newId(), order: orderAt(draft, contents.pages.value, contents.indexOf(page.id) + 1) };
  draft.put(copy);
  for (const layer of contents.layersOf(page.id)) copyLayer(draft, contents, layer, { page: copy.id }, each);
  return copy;
}

export function deletePage(draft: Draft, contents: Contents, page: Page, each = atOnce): void {
  if (contents.pages.value.length < 2) throw new Problem(onlyPage);
  each([...contents.objectsOn(page.id), page, ...contents.layersOf(page.id)], ({ id }) => draft.remove(id));
}

export function movePage(draft: Draft, contents: Contents, page: Page, index: number): void {
  moveAmong(draft, contents.pages.value, page, index);
}

export function setPaper(draft: Draft, pages: readonly Page[], paper: Partial<Paper>, each = atOnce): void {
  each(pages, (page) => draft.update<Page>(page, paper));
}

/** By a quarter, with its background and all that is on it. 1 is clockwise. */
export function turnPage(draft: Draft, contents: Contents, page: Page, direction: 1 | -1, each = atOnce): void {
  const { width, height, turns } = page;
  const turn: Matrix = direction > 0 ? [0, 1, -1, 0, height, 0] : [0, -1, 1, 0, 0, width];
  draft.update(page, { width: height, height: width, turns: (turns + direction + 4) % 4 });
  each(contents.objectsOn(page.id), (object) => draft.put(transformed(object, turn)));
}
