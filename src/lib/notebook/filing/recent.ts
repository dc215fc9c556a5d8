import { baseName } from '../../files/source';
import type { Entry } from '../../store/library';
import { localValue } from '../../store/settings';
import type { NotebookEditor } from '../editor';
import type { NotebookWorkspace } from '../workspace';

const MAX_RECENT = 30;

/** The latest first, each with the name of its PDF file, if it has one. */
export const recentNotebooks = localValue<readonly { id: string; pdf: string }[]>('notebook.recent', []);

export interface Recent extends Entry {
  /** Of its file, or else its title. */
  readonly name: string;
}

export function noteRecent({ notebook, contents, settings }: NotebookEditor): void {
  const { id } = notebook.stored;
  const others = settings.get(recentNotebooks).filter((other) => other.id !== id);
  settings.set(recentNotebooks, [{ id, pdf: baseName(contents.notebook.pdfPath) }, ...others].slice(0, MAX_RECENT));
}

/** An annotated PDF file counts as a notebook once it has been saved as one. */
export function recentOf({ shell }: NotebookWorkspace): Record<'notebooks' | 'pdfs', Recent[]> {
  const lists: Record<'notebooks' | 'pdfs', Recent[]> = { notebooks: [], pdfs: [] };
  for (const { id, pdf } of shell.settings.get(recentNotebooks)) {
    const entry = shell.library.find(id);
    const file = entry && shell.files.fileName(entry);
    if (entry) lists[pdf && !file ? 'pdfs' : 'notebooks'].push({ ...entry, name: file || pdf || entry.title });
  }
  return lists;
}
