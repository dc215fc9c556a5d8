import type { Text } from '../base/text';
import type { Measure } from '../canvas/text-layout';
import type { Draft } from '../store/draft';
import type { CommitOptions, StoredDocument } from '../store/stored-document';
import { Contents } from './contents';
import { missingParts } from './document-kind';
import { Drawing } from './drawing';

/** A stored notebook with its scene. `contents` and the scene show a gesture's draft over what is stored. */
export class Notebook {
  readonly contents: Contents;
  readonly drawing: Drawing;
  /** Each may add to an edit before it is stored, so that what follows from it is undone with it. */
  readonly sequels = new Set<(draft: Draft) => void>();
  #preview: Draft | undefined;
  readonly #stop: () => void;

  constructor(
    readonly stored: StoredDocument,
    measure: Measure,
  ) {
    const records = stored.all();
    this.contents = new Contents(this.#mend(records) ? stored.all() : records);
    this.drawing = new Drawing(stored.id, this.contents, measure);
    this.#stop = stored.onChange((changes) => {
      this.#show([...changes.removed, ...changes.put.map(({ id }) => id)]);
      const { contents } = this;
      const isLacking =
        contents.pages.value.length === 0 ||
        (changes.removed.length > 0 && contents.pages.value.some(({ id }) => contents.layersOf(id).length === 0));
      // Not from within the store's own change.
      if (isLacking) queueMicrotask(() => this.#mend());
    });
  }

  /** One step of undo, which is called `action`. It is stored whole, or not at all if `change` throws. */
  edit(action: Text, change: (draft: Draft) => void, options: CommitOptions = {}): void {
    const draft = this.stored.draft();
    change(draft);
    this.#store(draft, { ...options, action });
  }

  /** Shows a change in place of the last one shown. Without, shows what is stored. */
  preview(change?: (draft: Draft) => void): void {
    const before = this.#preview?.ids ?? [];
    const draft = change && this.stored.draft();
    if (draft) change(draft);
    this.#preview = draft;
    this.#show([...before, ...(draft?.ids ?? [])]);
  }

  /** Adds to what is shown, at a cost that does not grow with that. */
  amend(change: (draft: Draft) => void): void {
    const preview = (this.#preview ??= this.stored.draft());
    const step = preview.nested();
    change(step);
    const { put, removed } = step.changes;
    preview.putAll(put);
    for (const id of removed) preview.remove(id);
    this.#show(step.ids);
  }

  /** Stores what is being shown, as one step of undo. */
  commit(action: Text, options: CommitOptions = {}): void {
    const draft = this.#preview;
    this.#preview = undefined;
    if (!draft) return;
    this.#store(draft, { ...options, action });
    this.#show(draft.ids);
  }

  close(): void {
    this.#stop();
  }

  #store(draft: Draft, options: CommitOptions): void {
    for (const sequel of this.sequels) sequel(draft);
    this.stored.commit(draft, options);
  }

  /** Says whether anything was missing. */
  #mend(records = this.stored.all()): boolean {
    const missing = missingParts(records);
    this.stored.edit((draft) => draft.putAll(missing), { undoable: false });
    return missing.length > 0;
  }

  #show(ids: readonly string[]): void {
    const source = this.#preview ?? this.stored;
    const changed = [...new Set(ids)].filter((id) => source.get(id) !== this.contents.get(id));
    if (changed.length > 0)
      this.contents.apply({
        put: changed.flatMap((id) => source.get(id) ?? []),
        removed: changed.filter((id) => !source.get(id)),
      });
  }
}
