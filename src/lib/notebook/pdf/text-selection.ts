import { Cell } from '../../base/cell';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import type { DisplayList } from '../../canvas/display-list';
import { apply, distance, heightOf } from '../../canvas/geometry';
import { SELECTION_COLOR } from '../../canvas/handles';
import { polygon, transformPoints } from '../../canvas/path';
import type { NotebookEditor } from '../editor';
import { type Page, type Stroke, strokeRecord } from '../records';
import { viewerOf } from '../viewing/viewer';
import { backgroundOf, pdfMatrix } from './background';
import { boxAround, cornersOf, type Mark, marksOf, type Span, spanOfLine } from './lines';
import type { PageText } from './reading';

export interface Selected {
  readonly page: Page;
  readonly words: string;
  /** In the page's units. */
  readonly marks: readonly Mark[];
  readonly spans: readonly Span[];
  /** False while it is being dragged out. */
  readonly isDone: boolean;
}

/** Of each way to mark text: where its stroke runs, from the top of the line, and how thick it is, in heights of the line. */
export const MARKINGS = {
  highlight: { action: text('Highlight', 'Hervorheben'), level: 0.5, thickness: 1 },
  underline: { action: text('Underline', 'Unterstreichen'), level: 0.92, thickness: 0.07 },
  strike: { action: text('Strike through', 'Durchstreichen'), level: 0.55, thickness: 0.07 },
};
export type Marking = keyof typeof MARKINGS;

const TINT = `${SELECTION_COLOR}55`;

export const marksLook = (
  marks: readonly Mark[],
  fill: string,
  stroke?: { color: string; width: number },
): DisplayList =>
  marks.map((mark) => ({ op: 'path', path: polygon(cornersOf(mark)), fill, ...(stroke && { stroke }) }));

/** The selected text of the PDF file. It lies on one page. */
export class TextSelection {
  readonly selected = new Cell<Selected | undefined>(undefined);

  constructor(private readonly editor: NotebookEditor) {
    const { contents, drawing } = editor;
    const background = editor.part(backgroundOf);
    const show = (): void => {
      const { page = editor.page, marks } = this.selected.value ?? {};
      editor.decorate('pdf text', page, marks && marksLook(marks, TINT));
    };
    const check = (): void => {
      const page = this.selected.value?.page;
      if (page && contents.page(page.id) === page && background.showsOn(page)) show();
      else this.clear();
    };
    this.selected.watch(show);
    for (const cell of [drawing.boxes, drawing.hidden]) cell.watch(check);
    background.blob.watch(() => this.clear());
  }

  select(page: Page, read: PageText, given: readonly Span[], isDone = true): void {
    const spans = given.filter(([start, end]) => read.text.slice(start, end).trim() !== '');
    const words = spans.map(([start, end]) => read.text.slice(start, end)).join('\n');
    const marks = spans.flatMap((span) => marksOf(read, span, pdfMatrix(page, read.size)));
    this.selected.value = spans.length > 0 ? { page, words: words.trim(), marks, spans, isDone } : undefined;
  }

  clear(): void {
    this.selected.value = undefined;
  }

  /** Takes the next or the previous line of the current page, in place of the selection or as well. */
  async stepLine(by: 1 | -1, adds: boolean): Promise<void> {
    const { page } = this.editor;
    const background = this.editor.part(backgroundOf);
    const read = background.showsOn(page) ? await background.ask('text', page.pdfPage) : undefined;
    if (!read?.lines.length) return;
    const spans = this.selected.value?.page === page ? this.selected.value.spans : [];
    const [from, to] = [spans[0]?.[0] ?? Infinity, spans.at(-1)?.[1] ?? -1];
    const { lines } = read;
    const at =
      by > 0 ? lines.findLastIndex(({ start }) => start < to) + 1 : lines.findLastIndex(({ end }) => end <= from);
    const [start, end] = spanOfLine(lines[clamp(at, 0, lines.length - 1)]!);
    this.select(page, read, [adds ? [Math.min(from, start), Math.max(to, end)] : [start, end]]);
    this.editor.part(viewerOf).reveal(page.id, boxAround(marksOf(read, [start, end], pdfMatrix(page, read.size)))!);
  }

  async copy(): Promise<void> {
    const { stage, shell } = this.editor.workspace;
    await stage.pdf.copyText(this.selected.value!.words);
    shell.notices.info(text('Copied the text.', 'Text kopiert.'));
  }

  /** One stroke for each line, on the working layer, as one step of undo. */
  mark(marking: Marking, color: string): void {
    const { editor } = this;
    const [{ page, marks }, { action, level, thickness }] = [this.selected.value!, MARKINGS[marking]];
    const strokes = marks.map(({ frame, box }): Stroke => {
      const y = box.minY + level * heightOf(box);
      return editor.make(strokeRecord, editor.layerOn(page), {
        tool: marking === 'highlight' ? 'highlighter' : 'pen',
        color,
        cap: 'butt',
        width: thickness * distance(apply(frame, { x: 0, y: box.minY }), apply(frame, { x: 0, y: box.maxY })),
        points: transformPoints(frame, [box.minX, y, box.maxX, y]),
      });
    });
    editor.edit(action, (draft) => draft.putAll(strokes));
    this.clear();
  }
}

export const textSelectionOf = (editor: NotebookEditor): TextSelection => new TextSelection(editor);
