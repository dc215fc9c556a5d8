import { nextOrder } from '../../base/records';
import { text } from '../../base/text';
import { Collection } from '../../store/collection';
import type { Library } from '../../store/library';
import { blankRecords, surfaceKind } from '../document-kind';
import { isObject, isOwned, MAX_NAME, ROOT, type SurfaceObject } from '../records';
import { SurfaceTree } from '../tree';
import { pageWidget } from '../widgets/page';
import { type Clip, clipOf, copyOf } from './clips';
import { Names } from './names';
import { newObject, remove } from './structure';

const MODULE_LIBRARY_ID = 'module-library';
export const MODULE_LIBRARY_TITLE = text('Module library', 'Modulbibliothek');

/** Modules for any surface. Each is a page of the library's own surface. */
export class ModuleLibrary extends Collection {
  #indexed: { readonly of: unknown; readonly revision: unknown; readonly tree: SurfaceTree } | undefined;

  constructor(library: Library) {
    super(library, MODULE_LIBRARY_ID, surfaceKind.kind);
  }

  /** Newest first. */
  get entries(): SurfaceObject[] {
    return this.#tree.pages.reverse();
  }

  /** With ids of its own. */
  clipOf(id: string): Clip {
    const tree = this.#tree;
    return copyOf(
      clipOf(
        tree,
        [...tree.membersOf(id), ...tree.allOwnedBy(id)].map((each) => each.id),
      ),
    );
  }

  /** `title` is for the library itself, if this is its first entry. */
  async add(clip: Clip, title: string): Promise<void> {
    const stored = await this.ensure(title, blankRecords());
    const { entries } = this;
    const name = new Names(entries.map((each) => each.name)).take(String(clip[0]!.name));
    const entry = newObject(pageWidget, { name, order: nextOrder(entries) });
    const records = copyOf(clip).map((record) => ({
      ...record,
      ...(isObject(record) && record.parent === ROOT && { parent: entry.id }),
      ...(isOwned(record) && record.owner === ROOT && { owner: entry.id }),
    }));
    stored.edit((draft) => draft.putAll([entry, ...records]));
  }

  rename(entry: SurfaceObject, name: string): void {
    if (name) this.stored.value?.edit((draft) => draft.update(entry, { name: name.slice(0, MAX_NAME) }));
  }

  /** Returns the function that brings it back. */
  remove(id: string): () => void {
    const [stored, tree] = [this.stored.value!, this.#tree];
    let gone: Clip = [];
    stored.edit((draft) => {
      remove(tree, draft, [id]);
      gone = draft.ids.flatMap((each) => tree.get(each) ?? []);
    });
    return () => stored.edit((draft) => draft.putAll(gone));
  }

  get #tree(): SurfaceTree {
    const stored = this.stored.value;
    const revision = stored?.revision.value;
    if (!this.#indexed || this.#indexed.of !== stored || this.#indexed.revision !== revision)
      this.#indexed = { of: stored, revision, tree: new SurfaceTree(stored?.all()) };
    return this.#indexed.tree;
  }
}
