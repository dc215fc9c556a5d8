import { text, type Text } from '../../base/text';
import type { NotebookEditor } from '../editor';
import { annotate, appendPdfPages, replacePdf, setAttached } from '../pdf/annotating';
import { backgroundOf } from '../pdf/background';
import { type Marking, MARKINGS, textSelectionOf } from '../pdf/text-selection';
import { pdfRectangle, pdfText } from '../tools/pdf-text';
import { need, type NotebookCommand, onNotebook } from './spec';

const isSelecting = ({ toolbox }: NotebookEditor): boolean =>
  [pdfText.kind, pdfRectangle.kind].includes(toolbox.tool.value.kind);
const hasText = (editor: NotebookEditor): boolean => editor.part(textSelectionOf).selected.value !== undefined;

const needsText = need(hasText, 'Select some PDF text first.', 'Wähle zuerst PDF-Text aus.');
const needsPdf = need(
  (editor) => editor.contents.notebook.pdf || editor.part(backgroundOf).isMissing,
  'This notebook has no PDF file.',
  'Dieses Notizbuch hat keine PDF-Datei.',
);
const needsPdfPage = need(
  (editor) => editor.part(backgroundOf).showsOn(editor.page),
  'This page shows no PDF page.',
  'Diese Seite zeigt keine PDF-Seite.',
);

const marking = (name: Marking, title: Text): NotebookCommand =>
  onNotebook(`pdf-${name}`, title, {
    needs: needsText,
    run(editor) {
      const { toolbox } = editor;
      const { color, lineColor } = toolbox.valuesOf(
        toolbox.tool.value.kind === pdfRectangle.kind ? pdfRectangle : pdfText,
      );
      editor.part(textSelectionOf).mark(name, name === 'highlight' ? color : lineColor);
    },
  });

const stepping = (name: string, title: Text, shortcut: string, by: 1 | -1, adds: boolean): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts: [shortcut],
    claims: isSelecting,
    needs: needsPdfPage,
    run(editor) {
      if (!isSelecting(editor)) editor.toolbox.tool.value = editor.toolbox.named(pdfText.kind)!;
      return editor.part(textSelectionOf).stepLine(by, adds);
    },
  });

export const pdfCommands: readonly NotebookCommand[] = [
  {
    address: '/notebook/annotate-pdf',
    title: text('Annotate a PDF file…', 'PDF-Datei kommentieren …'),
    help: text(
      'Makes a notebook with one page for each page of the file.',
      'Erstellt ein Notizbuch mit einer Seite für jede Seite der Datei.',
    ),
    async run(workspace) {
      const file = await workspace.stage.pdf.pick();
      if (file) await annotate(workspace, file);
    },
  },
  onNotebook('attach-pdf', text('Attach the PDF file', 'PDF-Datei anhängen'), {
    help: text(
      'Saving for Xournal++ writes a copy of it beside the notebook.',
      'Beim Speichern für Xournal++ entsteht neben dem Notizbuch eine Kopie davon.',
    ),
    needs: needsPdf,
    checked: ({ contents }) => contents.notebook.isPdfAttached,
    run: (editor) => setAttached(editor, !editor.contents.notebook.isPdfAttached),
  }),
  onNotebook('choose-pdf', text('Choose another PDF file…', 'Andere PDF-Datei wählen …'), {
    help: text('Puts it behind the same pages.', 'Legt sie hinter dieselben Seiten.'),
    async run(editor) {
      const file = await editor.workspace.stage.pdf.pick();
      if (file) await replacePdf(editor, file);
    },
  }),
  onNotebook('append-pdf-pages', text('Append new PDF pages…', 'Neue PDF-Seiten anfügen …'), {
    help: text(
      'Adds the pages that the PDF file has gained, from a newer copy of it.',
      'Fügt die Seiten hinzu, um die die PDF-Datei gewachsen ist, aus einer neueren Fassung.',
    ),
    needs: needsPdf,
    run: appendPdfPages,
  }),

  onNotebook('pdf-copy', text('Copy the PDF text', 'PDF-Text kopieren'), {
    shortcuts: ['Mod+C'],
    claims: hasText,
    needs: needsText,
    run: (editor) => editor.part(textSelectionOf).copy(),
  }),
  ...(Object.keys(MARKINGS) as Marking[]).map((name) => marking(name, MARKINGS[name].action)),
  onNotebook('pdf-deselect', text('Deselect the PDF text', 'Auswahl des PDF-Texts aufheben'), {
    shortcuts: ['Escape'],
    claims: hasText,
    needs: needsText,
    run: (editor) => editor.part(textSelectionOf).clear(),
  }),
  stepping('pdf-next-line', text('Select the next PDF line', 'Nächste PDF-Zeile auswählen'), 'ArrowDown', 1, false),
  stepping(
    'pdf-previous-line',
    text('Select the previous PDF line', 'Vorige PDF-Zeile auswählen'),
    'ArrowUp',
    -1,
    false,
  ),
  stepping('pdf-add-line', text('Add the next PDF line', 'Nächste PDF-Zeile dazunehmen'), 'Shift+ArrowDown', 1, true),
];
