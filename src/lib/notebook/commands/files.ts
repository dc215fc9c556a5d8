import { text, type Text } from '../../base/text';
import { baseName } from '../../files/source';
import type { SideFiles } from '../../shell';
import type { NotebookEditor } from '../editor';
import { filingOf } from '../filing/filing';
import { type Missing, missingFiles } from '../filing/missing';
import { type NotebookCommand, onNotebook } from './spec';

const supply = async (editor: NotebookEditor, find: SideFiles, missing?: Missing[]): Promise<void> =>
  (await import('../filing/supplying')).supply(editor, find, missing);

/** For a file that is opened while the notebook is in front. False if the notebook lacks none of that name. */
export async function adopt(editor: NotebookEditor, file: File): Promise<boolean> {
  const missing = missingFiles(editor.contents).filter(
    ({ path, wanted }) => wanted !== 'pdf' && baseName(path) === file.name,
  );
  if (missing.length > 0) await supply(editor, async () => file, missing);
  return missing.length > 0;
}

const exporting = (name: string, extension: string, title: Text, help: Text): NotebookCommand =>
  onNotebook(name, title, {
    help,
    run: ({ workspace, notebook }) => workspace.shell.files.exportStored(notebook.stored, extension),
  });

export const fileCommands: readonly NotebookCommand[] = [
  onNotebook('close', text('Close notebook', 'Notizbuch schließen'), {
    help: text(
      'Offers to save it. It stays in the library.',
      'Bietet an, es zu speichern. Es bleibt in der Bibliothek.',
    ),
    shortcuts: ['Alt+W'],
    run: (editor) => editor.workspace.part(filingOf).close(editor),
  }),
  onNotebook('new', text('New notebook in place of this', 'Neues Notizbuch statt diesem'), {
    async run(editor) {
      if (await editor.workspace.part(filingOf).close(editor)) await editor.workspace.create();
    },
  }),
  {
    address: '/notebook/recent',
    title: text('Recent files…', 'Letzte Dateien …'),
    run: ({ dialog }) => (dialog.value = { name: 'recent' }),
  },
  exporting(
    'export-xoj',
    '.xoj',
    text('Export for Xournal (.xoj)', 'Für Xournal exportieren (.xoj)'),
    text('Lists first what that format cannot hold.', 'Nennt zuerst, was dieses Format nicht aufnehmen kann.'),
  ),
  exporting(
    'export-timed-xoj',
    '.timed.xoj',
    text('Export as .xoj with stroke times', 'Als .xoj mit Strichzeiten exportieren'),
    text('Xournal++ cannot open this form.', 'Xournal++ kann diese Form nicht öffnen.'),
  ),
  onNotebook('supply-file', text('Supply a missing file…', 'Fehlende Datei ergänzen …'), {
    help: text(
      'A background or recording that the notebook names.',
      'Ein Hintergrund oder eine Aufnahme, die das Notizbuch nennt.',
    ),
    async run(editor, [path]) {
      const all = missingFiles(editor.contents);
      const { notices, pickFile } = editor.workspace.shell;
      if (all.length === 0) return notices.info(text('No file is missing.', 'Es fehlt keine Datei.'));
      const file = await pickFile();
      if (!file) return undefined;
      const named = all.find((each) => (path === undefined ? baseName(each.path) === file.name : each.path === path));
      return supply(editor, async () => file, [named ?? all[0]!]);
    },
  }),
  onNotebook('grant-folder', text('Use its folder…', 'Seinen Ordner verwenden …'), {
    help: text(
      'Notebooks in that folder then find their side files, and are saved with them.',
      'Notizbücher in diesem Ordner finden dann ihre Begleitdateien und werden mit ihnen gespeichert.',
    ),
    async run(editor) {
      const find = await editor.workspace.shell.files.grantFolder(editor.notebook.stored);
      if (find && missingFiles(editor.contents).length > 0) await supply(editor, find);
    },
  }),
];
