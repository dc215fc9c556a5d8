import { Cell } from '../base/cell';
import { partsOf } from '../base/memo';
import { type Language, text } from '../base/text';
import type { TexPicture } from '../canvas/tex-picture';
import type { Measure } from '../canvas/text-layout';
import type { Frames } from '../canvas/view';
import type { DocumentFile } from '../files/document';
import type { Shell } from '../shell';
import type { StoredDocument } from '../store/stored-document';
import type { AudioDevices } from './audio/devices';
import { newPage, notebookFile } from './document-kind';
import { NotebookEditor } from './editor';
import type { ExportOrder } from './export/exporter';
import { FEATURES } from './features';
import { Notebook } from './notebook';
import type { Transfer } from './objects/transfer';
import type { PdfReader } from './pdf/reader';
import { pageTemplate, paperFor } from './pages/template';
import { Toolbox } from './toolbox';
import { TOOLS } from './tools';

/** What the workspace needs of the browser. */
export interface Stage {
  readonly frames: Frames;
  readonly measure: Measure;
  readonly pdf: PdfReader;
  readonly transfer: Transfer;
  readonly audio: AudioDevices;
  language(): Language;
  captureScreen(workspace: NotebookWorkspace, goal: 'clipboard' | 'file'): Promise<void>;
  typeset(tex: string, color: string): Promise<TexPicture>;
  export(editor: NotebookEditor, order: ExportOrder): Promise<void>;
}

/** A dialog by its name in the screen's list, with what it is about. */
export interface OpenDialog {
  readonly name: string;
  readonly about?: unknown;
}

export const untitled = text('Untitled notebook', 'Unbenanntes Notizbuch');

/** The open notebooks. */
export class NotebookWorkspace {
  readonly editors = new Cell<readonly NotebookEditor[]>([]);
  readonly current = new Cell<NotebookEditor | undefined>(undefined);
  readonly dialog = new Cell<OpenDialog | undefined>(undefined);
  readonly toolbox: Toolbox;
  /** A feature's own state, made on first use. */
  readonly part = partsOf<NotebookWorkspace>(this);

  constructor(
    readonly shell: Shell,
    readonly stage: Stage,
  ) {
    const { library, settings } = shell;
    this.toolbox = new Toolbox(TOOLS, settings);
    library.entries.watch(() =>
      this.editors.value
        .filter(({ notebook }) => !library.find(notebook.stored.id))
        .forEach((editor) => this.close(editor)),
    );
  }

  /** Brings a notebook to the front. */
  open(document: StoredDocument): NotebookEditor {
    return (this.current.value =
      this.editors.value.find(({ notebook }) => notebook.stored === document) ?? this.#load(document));
  }

  blank(): DocumentFile {
    return notebookFile(untitled[this.stage.language()], newPage(paperFor(this.shell.settings.get(pageTemplate))));
  }

  /** Adds a notebook to the library and shows it. */
  async create(file = this.blank()): Promise<NotebookEditor> {
    const editor = this.open(await this.shell.library.create(file));
    this.shell.navigate(`/notebooks/${editor.notebook.stored.id}`);
    return editor;
  }

  /** It stays in the library. */
  close(editor: NotebookEditor): void {
    this.editors.value = this.editors.value.filter((other) => other !== editor);
    if (this.current.value === editor) this.current.value = this.editors.value.at(-1);
    editor.close();
  }

  #load(document: StoredDocument): NotebookEditor {
    const editor = new NotebookEditor(new Notebook(document, this.stage.measure), this);
    for (const feature of FEATURES) editor.part(feature);
    this.editors.value = [...this.editors.value, editor];
    return editor;
  }
}
