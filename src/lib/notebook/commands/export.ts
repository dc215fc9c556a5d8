import { text } from '../../base/text';
import type { NotebookEditor } from '../editor';
import { exporterOf, optionsOf, suggestedName } from '../export/exporter';
import { nightColors } from '../looks/display-colors';
import { type NotebookCommand, onNotebook, toggling } from './spec';

const quickly = (format: 'pdf' | 'svg' | 'png'): NotebookCommand =>
  onNotebook(`export-${format}`, text(`Export as ${format.toUpperCase()}`, `Als ${format.toUpperCase()} exportieren`), {
    help: text('All pages, with no questions.', 'Alle Seiten, ohne Rückfragen.'),
    run: (editor) => send(editor, format, suggestedName(editor, format)),
  });

const send = (editor: NotebookEditor, format: 'pdf' | 'svg' | 'png', name: string | undefined): Promise<boolean> =>
  editor.workspace.part(exporterOf).run(editor, optionsOf(editor, { format }), name);

export const exportCommands: readonly NotebookCommand[] = [
  onNotebook('export', text('Export pages…', 'Seiten exportieren …'), {
    help: text('As PDF, PNG or SVG, or to a printer.', 'Als PDF, PNG oder SVG oder auf einen Drucker.'),
    shortcuts: ['Mod+E'],
    run: ({ workspace }) => (workspace.dialog.value = { name: 'export' }),
  }),
  quickly('pdf'),
  quickly('svg'),
  quickly('png'),
  onNotebook('print', text('Print…', 'Drucken …'), {
    shortcuts: ['Mod+P'],
    run: (editor) => send(editor, 'svg', undefined),
  }),
  toggling('night', nightColors, { onStage: true }),
];
