import { isObject } from '../../base/records';
import { explain, Problem, text } from '../../base/text';
import type { Settings } from '../../store/settings';
import type { StoredDocument } from '../../store/stored-document';
import { keepAliases } from '../editing/aliases';
import type { OpenSurface } from '../open-surface';
import type { News } from '../protocol';
import { storeSnapshot } from '../snapshots/edits';
import type { SurfaceTree } from '../tree';
import { draftEdit } from './edits';

const action = text('Edit on a tablet', 'Auf einem Tablet bearbeiten');
const nothingToUndo = text(
  'A tablet can undo only what it has done since the last edit elsewhere.',
  'Ein Tablet kann nur zurücknehmen, was es seit der letzten Änderung anderswo getan hat.',
);

/** Puts tablets' edits into a document and its history. Unlike an edit by hand, it approves nothing. */
export class TabletEditing {
  /** The latest steps of the history, while they are all one screen's. */
  #run: { readonly screen: string; readonly steps: number; readonly until: object } | undefined;

  constructor(
    private readonly stored: StoredDocument,
    private readonly tree: SurfaceTree,
    private readonly settings: Pick<Settings, 'get'>,
  ) {}

  take(screen: string, edit: unknown): void {
    const { stored } = this;
    const before = stored.lastEdit;
    const steps = this.#run?.screen === screen && this.#run.until === before ? this.#run.steps : 0;
    const isUndo = isObject(edit) && edit.type === 'undo';
    if (isUndo && steps === 0) throw new Problem(nothingToUndo);
    if (isUndo) stored.undo();
    else
      stored.edit(
        (draft) => {
          draftEdit(this.tree, this.settings, edit, draft);
          keepAliases(this.tree, draft);
        },
        { action },
      );
    if (stored.lastEdit !== before) this.#run = { screen, steps: steps + (isUndo ? -1 : 1), until: stored.lastEdit };
  }
}

export function takeTabletEdits(open: OpenSurface): void {
  const { engine, settings } = open.workspace.shell;
  const editing = new TabletEditing(open.stored, open.tree, settings);
  open.onClose(
    engine.on('screenEdit', ({ projectId, screen, edit }) => {
      try {
        if (projectId !== open.stored.id) return;
        if (isObject(edit) && edit.type === 'snapshot') storeSnapshot(open);
        else editing.take(screen, edit);
      } catch (error) {
        void engine.control.tellTablet(screen, { type: 'refused', why: explain(error) } satisfies News);
      }
    }),
  );
}
