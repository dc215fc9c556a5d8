import { finishInSlices, finishNow, type Work } from '../../base/slices';
import type { Text } from '../../base/text';
import type { Draft } from '../../store/draft';
import type { NotebookEditor } from '../editor';

/** Does something for each of what may be very many records: at once, or later and in order. */
export type Each = <Item>(items: readonly Item[], change: (item: Item) => void) => void;

export const atOnce: Each = (items, change) => items.forEach((item) => change(item));

/** An edit of up to this many records is done on return. */
const FEW = 250;

/** One step of undo that may touch any number of records. What it hands to `each` is done in slices if that is much. */
export async function editMany<Result>(
  editor: NotebookEditor,
  action: Text,
  change: (draft: Draft, each: Each) => Result,
): Promise<Result> {
  const { stored } = editor.notebook;
  if (stored.progress.value !== undefined) await stored.settled();
  editor.navigation.cancel();
  const [draft, waiting] = [stored.draft(), [] as Work<void>[]];
  let count = 0;
  const result = change(draft, (items, changeOne) => {
    count += items.length;
    waiting.push(
      (function* () {
        for (const item of items) yield changeOne(item);
      })(),
    );
  });
  function* all(): Work<void> {
    for (const work of waiting) yield* work;
  }
  if (count + draft.size > FEW) {
    await finishInSlices(all());
    await stored.commitInSlices(draft, { action });
  } else {
    finishNow(all());
    stored.commit(draft, { action });
  }
  return result;
}
