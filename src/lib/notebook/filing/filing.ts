import { localValue } from '../../store/settings';
import type { StoredDocument } from '../../store/stored-document';
import type { NotebookEditor } from '../editor';
import { expandName } from '../name-pattern';
import { isPageObject } from '../records';
import { type NotebookWorkspace, untitled } from '../workspace';
import { noteRecent, recentNotebooks } from './recent';
import { autosaveMinutes, autosaves, namePattern, startsWith } from './settings';

const MINUTE_MS = 60_000;

/** The notebook that was made to start with, and when it was last changed by that. */
const starter = localValue<{ id: string; modified: number } | undefined>('notebook.starter', undefined);

const isUntitled = ({ title }: StoredDocument): boolean => Object.values(untitled).includes(title);

/** Whether a notebook that has no file would be missed. */
const hasWork = (stored: StoredDocument): boolean => stored.history.value.canUndo || stored.all().some(isPageObject);

/** How notebooks begin and end, and how their files keep up. */
export class Filing {
  #hasBegun = false;

  constructor(private readonly workspace: NotebookWorkspace) {}

  /** Keeps the list of recent notebooks, and saves at the set interval. Gives the function that stops both. */
  watch(): () => void {
    const { current, shell } = this.workspace;
    let timer: ReturnType<typeof setInterval> | undefined;
    const stops = [
      current.watch((editor) => {
        this.#hasBegun = true;
        if (editor) noteRecent(editor);
      }),
      shell.settings.follow([autosaves, autosaveMinutes], () => {
        clearInterval(timer);
        if (shell.settings.get(autosaves))
          timer = setInterval(() => void this.#autosave(), shell.settings.get(autosaveMinutes) * MINUTE_MS);
      }),
      () => clearInterval(timer),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** The notebook to show when the workspace is first visited with none named. */
  async begin(): Promise<StoredDocument | undefined> {
    if (this.#hasBegun) return undefined;
    this.#hasBegun = true;
    const { library, settings } = this.workspace.shell;
    const latest = settings.get(recentNotebooks).find(({ id }) => library.find(id));
    if (latest && settings.get(startsWith) === 'latest') return library.open(latest.id);
    // An untouched one serves again, or each start would add to the library.
    const spare = settings.get(starter);
    if (spare && library.find(spare.id)?.modified === spare.modified) return library.open(spare.id);
    const made = await library.create(this.workspace.blank());
    settings.set(starter, { id: made.id, modified: library.find(made.id)?.modified ?? 0 });
    return made;
  }

  /** Without the extension. */
  suggestName(stored: StoredDocument, now = new Date()): string {
    const pattern = this.workspace.shell.settings.get(namePattern);
    return (isUntitled(stored) && expandName(pattern, now, stored.title)) || stored.title;
  }

  /** Offers to save first. False if the user cancels. */
  async close(editor: NotebookEditor): Promise<boolean> {
    const { workspace } = this;
    const { stored } = editor.notebook;
    if (!(await workspace.shell.files.mayClose(stored, hasWork(stored)))) return false;
    if (workspace.editors.value.includes(editor)) workspace.close(editor);
    const next = workspace.current.value?.notebook.stored;
    workspace.shell.navigate(next ? `/notebooks/${next.id}` : '/notebooks');
    return true;
  }

  async #autosave(): Promise<void> {
    const { files, notices } = this.workspace.shell;
    for (const { notebook } of this.workspace.editors.value)
      await notices.attempt(() => files.saveQuietly(notebook.stored));
  }
}

export const filingOf = (workspace: NotebookWorkspace): Filing => new Filing(workspace);
