import { text, type Text } from '../../base/text';
import type { NotebookEditor } from '../editor';
import { writeClip } from '../objects/clips';
import { remove } from '../objects/edits';
import { insert, landingAt } from '../objects/inserting';
import { type Incoming, lastCopied, pointerPlace } from '../objects/transfer';
import { isSelecting } from './selection';
import { hasSelection, type NotebookCommand, onNotebook } from './spec';

const cut = text('Cut', 'Ausschneiden');
const keptInside = text(
  'The browser refused its clipboard. Paste in the Edit menu still inserts what you copied.',
  'Der Browser verweigert seine Zwischenablage. „Einfügen“ im Menü „Bearbeiten“ fügt das Kopierte trotzdem ein.',
);

/** Throws at once if it cannot be kept at all. */
function copy(editor: NotebookEditor): Promise<unknown> {
  const { workspace, selected } = editor;
  const copied = (workspace.part(lastCopied).value = writeClip(editor, selected));
  return workspace.stage.transfer.copy(copied, editor, selected).catch(() => workspace.shell.notices.info(keptInside));
}

function read({ workspace }: NotebookEditor): Promise<Incoming> {
  return workspace.stage.transfer.read().catch((error: unknown) => {
    const kept = workspace.part(lastCopied).value;
    if (!kept) throw error;
    return { ...kept, files: [] };
  });
}

const copyingAs = (format: 'svg' | 'png', title: Text): NotebookCommand =>
  onNotebook(`copy-${format}`, title, {
    needs: hasSelection,
    async run(editor) {
      const { stage, shell } = editor.workspace;
      await stage.transfer.copyAs(format, editor, editor.selected);
      shell.notices.info(text(`Copied as ${format.toUpperCase()}`, `Als ${format.toUpperCase()} kopiert`));
    },
  });

export const clipboardCommands: readonly NotebookCommand[] = [
  onNotebook('cut', cut, {
    shortcuts: ['Mod+X'],
    needs: hasSelection,
    run: (editor) => Promise.all([copy(editor), remove(editor, cut, editor.selected)]),
  }),
  onNotebook('copy', text('Copy', 'Kopieren'), {
    shortcuts: ['Mod+C'],
    claims: isSelecting,
    needs: hasSelection,
    run: copy,
  }),
  onNotebook('paste', text('Paste', 'Einfügen'), {
    help: text(
      'Objects, or a picture or text from another app: under the pointer, or in the middle of the view.',
      'Objekte oder ein Bild oder Text aus einer anderen App: unter dem Zeiger oder in der Mitte der Ansicht.',
    ),
    shortcuts: ['Mod+V'],
    async run(editor) {
      const landing = landingAt(editor, editor.part(pointerPlace).at);
      await insert(editor, await read(editor), landing);
    },
  }),
  copyingAs('svg', text('Copy as SVG', 'Als SVG kopieren')),
  copyingAs('png', text('Copy as PNG', 'Als PNG kopieren')),
];
