import { createRecord } from '../../base/record-kinds';
import { text, type Text } from '../../base/text';
import { undoOfLast } from '../../store/undoing';
import type { NotebookEditor } from '../editor';
import { editMany } from '../pages/each';
import { addPage, deletePage, duplicatePage, movePage, onlyPage, setPaper, turnPage } from '../pages/page-edits';
import type { Paper } from '../pages/paper';
import { pageTemplate, paperFor, templateIn } from '../pages/template';
import { writeTemplate } from '../pages/template-file';
import { NOTEBOOK_ID, notebookRecord, type NotebookRecord, type Page, pageRecord } from '../records';
import { viewerOf } from '../viewing/viewer';
import { asking, type NotebookCommand, onNotebook } from './spec';

const indexOf = ({ contents, pageId }: NotebookEditor): number => contents.indexOf(pageId.value);
const countOf = ({ contents }: NotebookEditor): number => contents.pages.value.length;

/** At `index`, from 0. It becomes current. */
async function insertPage(editor: NotebookEditor, index: number): Promise<void> {
  const { contents, settings } = editor;
  const page = await editMany(editor, text('Add page', 'Seite hinzufügen'), (draft) =>
    addPage(draft, contents, index, paperFor(settings.get(pageTemplate), editor.page)),
  );
  editor.part(viewerOf).show(page.id);
}

export async function reorderPage(editor: NotebookEditor, page: Page, index: number): Promise<void> {
  await editMany(editor, text('Move page', 'Seite verschieben'), (draft) =>
    movePage(draft, editor.contents, page, index),
  );
  editor.part(viewerOf).show(page.id);
}

const changePaper = (editor: NotebookEditor, pages: readonly Page[], paper: Partial<Paper>): Promise<void> =>
  editMany(editor, text('Change paper', 'Papier ändern'), (draft, each) => setPaper(draft, pages, paper, each));

const adding = (
  name: string,
  title: Text,
  shortcuts: string[],
  at: (editor: NotebookEditor) => number,
): NotebookCommand => onNotebook(name, title, { shortcuts, run: (editor) => insertPage(editor, at(editor)) });

const moving = (name: string, title: Text, step: 1 | -1, stuck: Text): NotebookCommand =>
  onNotebook(name, title, {
    needs: (editor) => (editor.contents.pages.value[indexOf(editor) + step] ? undefined : stuck),
    run: (editor) => reorderPage(editor, editor.page, indexOf(editor) + step),
  });

const turning = (name: string, title: Text, direction: 1 | -1): NotebookCommand =>
  onNotebook(name, title, {
    run: (editor) =>
      editMany(editor, title, (draft, each) => turnPage(draft, editor.contents, editor.page, direction, each)),
  });

const rulings = Object.entries(pageRecord.fields.ruling.options) as [Page['ruling'], Text][];
const extents = Object.entries(notebookRecord.fields.extent.options) as [NotebookRecord['extent'], Text][];

export const pageCommands: readonly NotebookCommand[] = [
  adding('page-before', text('New page before', 'Neue Seite davor'), [], indexOf),
  adding('page-after', text('New page after', 'Neue Seite danach'), ['Mod+D'], (editor) => indexOf(editor) + 1),
  adding('page-at-end', text('New page at the end', 'Neue Seite am Ende'), [], countOf),
  onNotebook('duplicate-page', text('Duplicate page', 'Seite duplizieren'), {
    async run(editor) {
      const copy = await editMany(editor, text('Duplicate page', 'Seite duplizieren'), (draft, each) =>
        duplicatePage(draft, editor.contents, editor.page, each),
      );
      editor.part(viewerOf).show(copy.id);
    },
  }),
  onNotebook('delete-page', text('Delete page', 'Seite löschen'), {
    needs: (editor) => (countOf(editor) > 1 ? undefined : onlyPage),
    async run(editor) {
      const number = indexOf(editor) + 1;
      await editMany(editor, text('Delete page', 'Seite löschen'), (draft, each) =>
        deletePage(draft, editor.contents, editor.page, each),
      );
      editor.workspace.shell.notices.info(
        text(`Deleted page ${number}`, `Seite ${number} gelöscht`),
        undoOfLast(editor.notebook.stored),
      );
    },
  }),
  moving(
    'move-page-up',
    text('Move page up', 'Seite nach vorn'),
    -1,
    text('This is the first page.', 'Das ist die erste Seite.'),
  ),
  moving(
    'move-page-down',
    text('Move page down', 'Seite nach hinten'),
    1,
    text('This is the last page.', 'Das ist die letzte Seite.'),
  ),
  turning('turn-page-left', text('Rotate page left', 'Seite nach links drehen'), -1),
  turning('turn-page-right', text('Rotate page right', 'Seite nach rechts drehen'), 1),
  asking('paper', text('Paper…', 'Papier …')),
  ...rulings.map(([ruling, label]) =>
    onNotebook(`paper-${ruling}`, text(`Paper: ${label.en}`, `Papier: ${label.de}`), {
      checked: ({ page }) => page.background === 'paper' && page.ruling === ruling,
      run: (editor) => changePaper(editor, [editor.page], { background: 'paper', ruling, config: '' }),
    }),
  ),
  ...extents.map(([extent, label]) =>
    onNotebook(`extent-${extent}`, label, {
      checked: ({ contents }) => contents.notebook.extent === extent,
      run: (editor) =>
        editor.edit(label, (draft) =>
          draft.put(createRecord(notebookRecord, NOTEBOOK_ID, { ...editor.contents.notebook, extent })),
        ),
    }),
  ),
  asking('template', text('Template for new pages…', 'Vorlage für neue Seiten …')),
  {
    address: '/notebook/save-template',
    title: text('Save template…', 'Vorlage speichern …'),
    run: ({ shell }) =>
      shell.download('template.xopt', new TextEncoder().encode(writeTemplate(shell.settings.get(pageTemplate)))),
  },
  {
    address: '/notebook/load-template',
    title: text('Load template…', 'Vorlage laden …'),
    async run({ shell }) {
      const file = await shell.pickFile();
      if (file) shell.settings.set(pageTemplate, await templateIn(file));
    },
  },
];
