import { Cell } from '../../base/cell';
import { field } from '../../base/fields';
import { Problem, text } from '../../base/text';
import { setting, type SettingGroup } from '../../store/settings';
import type { NotebookEditor } from '../editor';
import { filingOf } from '../filing/filing';
import { expandName } from '../name-pattern';
import type { NotebookWorkspace } from '../workspace';
import { exportFields, type ExportOptions, USUAL_OPTIONS } from './options';

export const pdfNamePattern = setting(
  'notebook.export.pdfName',
  field.string(text('Name of an exported PDF file', 'Name einer exportierten PDF-Datei'), '%{name}_annotated', {
    help: text(
      '%{name} is the notebook’s name, %F the date, and %H and %M are hour and minute.',
      '%{name} ist der Name des Notizbuchs, %F das Datum, %H und %M sind Stunde und Minute.',
    ),
  }),
);
export const exportDpi = setting(
  'notebook.export.dpi',
  field.integer(
    text('Pixels per inch of PNG files', 'Pixel pro Zoll von PNG-Dateien'),
    exportFields.dpi.default,
    10,
    1200,
  ),
);

export const EXPORT_SETTINGS: SettingGroup = {
  title: text('Notebooks: export', 'Notizbücher: Export'),
  settings: [pdfNamePattern, exportDpi],
};

/** What the browser is asked to make. */
export interface ExportOrder {
  readonly options: ExportOptions;
  /** Of the files, without their numbers and extension. Undefined sends the pages to a printer. */
  readonly name: string | undefined;
  readonly signal: AbortSignal;
  /** `share` is from 0 to 1. */
  tell(share: number): void;
}

/** All pages as they show now. */
export const optionsOf = (
  { drawing, selection, settings }: NotebookEditor,
  given: Partial<ExportOptions> = {},
): ExportOptions => ({
  ...USUAL_OPTIONS,
  dpi: settings.get(exportDpi),
  hidden: [...drawing.hidden.value],
  selection: [...selection.value],
  ...given,
});

/** Without the extension. */
export function suggestedName(
  { notebook, settings, workspace }: NotebookEditor,
  format: ExportOptions['format'],
): string {
  const name = workspace
    .part(filingOf)
    .suggestName(notebook.stored)
    .replace(/\.(pdf|xopp|xoj)$/i, '');
  return format === 'pdf' ? expandName(settings.get(pdfNamePattern), new Date(), name) || name : name;
}

/** Runs one export at a time. None counts as saving. */
export class Exporter {
  /** From 0 to 1 while one is under way. */
  readonly progress = new Cell<number | undefined>(undefined);
  #running: AbortController | undefined;

  constructor(private readonly workspace: NotebookWorkspace) {}

  /** False if it was cancelled. */
  async run(editor: NotebookEditor, options: ExportOptions, name: string | undefined): Promise<boolean> {
    if (this.#running) throw new Problem(text('Another export is still under way.', 'Ein anderer Export läuft noch.'));
    const { signal } = (this.#running = new AbortController());
    const tell = (share: number): void => void (this.#running?.signal === signal && (this.progress.value = share));
    tell(0);
    try {
      await this.workspace.stage.export(editor, { options, name, signal, tell });
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      this.#running = this.progress.value = undefined;
    }
    return !signal.aborted;
  }

  cancel(): void {
    this.#running?.abort();
  }
}

export const exporterOf = (workspace: NotebookWorkspace): Exporter => new Exporter(workspace);
