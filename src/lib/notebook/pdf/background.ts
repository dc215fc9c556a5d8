import { Cell } from '../../base/cell';
import { explain, type Text } from '../../base/text';
import { compose, type Matrix, scaling, type Size } from '../../canvas/geometry';
import { localValue } from '../../store/settings';
import type { NotebookEditor } from '../editor';
import { turnOf, unturnedSize } from '../looks/paper';
import type { Page } from '../records';
import type { Answer, Question } from './reading';
import { zoomTolerance } from './settings';

/** Of each kind. The words of all pages are kept, since they are small and every search needs them. */
const MAX_KEPT = 64;
const MAX_WAIVED = 200;

/** The files that the user goes on without, each with its notebook. The latest is last. */
const waived = localValue<readonly string[]>('notebook.pdf.waived', []);

/** From the points of a PDF page of this size to the units of the page that shows it, which it fills. */
export function pdfMatrix(page: Page, { width, height }: Size): Matrix {
  const sheet = unturnedSize(page);
  return compose(turnOf(page), scaling(sheet.width / width, sheet.height / height));
}

/** A notebook's PDF file, and what has been read of it. */
export class Background {
  /** Empty while there is none at hand. */
  readonly blob = new Cell('');
  /** Why the file that is at hand cannot be read. */
  readonly fault = new Cell<Text | undefined>(undefined);
  readonly #answers = new Map<Question, Map<number, Promise<unknown>>>();

  constructor(private readonly editor: NotebookEditor) {
    const { contents, settings, view } = editor;
    const follow = (): void => {
      const { pdf } = contents.notebook;
      if (pdf === this.blob.value) return;
      this.#answers.clear();
      this.fault.value = undefined;
      this.blob.value = pdf;
    };
    contents.structure.watch(follow);
    follow();
    const tolerate = (): void => view.setQuality({ zoomTolerance: settings.get(zoomTolerance) / 100 });
    editor.onClose(settings.follow([zoomTolerance], tolerate));
  }

  get isMissing(): boolean {
    return this.blob.value === '' && this.editor.contents.pages.value.some(({ background }) => background === 'pdf');
  }

  /** The user goes on without this file, which is missing or cannot be read. */
  get isWaived(): boolean {
    return this.editor.settings.get(waived).includes(this.#waiver);
  }

  waive(): void {
    const { settings } = this.editor;
    settings.set(waived, [...settings.get(waived).slice(1 - MAX_WAIVED), this.#waiver]);
  }

  get #waiver(): string {
    const { notebook, contents } = this.editor;
    return `${notebook.stored.id} ${this.blob.value || contents.notebook.pdfPath}`;
  }

  showsOn({ id, background }: Page): boolean {
    return background === 'pdf' && this.blob.value !== '' && !this.editor.drawing.hidden.value.has(id);
  }

  /** Undefined if that cannot be read. `page` is the file's own number for it. */
  ask<Q extends Question>(question: Q, page = 0): Promise<Answer<Q> | undefined> {
    const kept = this.#answers.get(question) ?? this.#answers.set(question, new Map()).get(question)!;
    const answer = kept.get(page) ?? this.#read(question, page);
    kept.delete(page);
    kept.set(page, answer);
    if (kept.size > MAX_KEPT && question !== 'words') kept.delete(kept.keys().next().value!);
    return answer as Promise<Answer<Q> | undefined>;
  }

  async #read(question: Question, page: number): Promise<unknown> {
    const [{ workspace, notebook }, blob] = [this.editor, this.blob.value];
    if (blob === '' || (question !== 'count' && page > ((await this.ask('count')) ?? -1))) return undefined;
    return workspace.stage.pdf.ask(notebook.stored, blob, question, page).catch((error: unknown) => {
      if (question === 'count' && blob === this.blob.value) this.fault.value = explain(error);
    });
  }
}

export const backgroundOf = (editor: NotebookEditor): Background => new Background(editor);
