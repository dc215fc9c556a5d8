import { graphemeAt } from '../../../base/graphemes';
import { clamp } from '../../../base/numbers';
import { type Box, box, type Point } from '../../../canvas/geometry';
import { expandTabs, layOutText, LINE_HEIGHT, TAB_SPACES } from '../../../canvas/text-layout';
import { shapeOf } from '../../drawing';
import type { Item } from '../../records';
import { textShape } from '../../shapes/figures';
import { fontOf, INK } from '../../shapes/style';
import { textfileShape } from '../../shapes/textfile';
import { type Opening, openingOf, type TextBox, textareaShape, textfieldShape } from '../../shapes/widgets/text-boxes';
import type { Pad } from '../pad';
import { passingOf, show } from '../widgets/passing';

const BOXES = [textfieldShape.kind, textareaShape.kind];

export const holdsText = ({ shape: { kind } }: Item): boolean =>
  [textShape.kind, textfileShape.kind, ...BOXES].includes(kind);
export const isOneLine = ({ shape }: Item): boolean => shape.kind === textfieldShape.kind;
export const wordsOf = ({ shape }: Item): string => String(shape.content ?? shape.text ?? '');

/** Where the sign at an offset begins and ends, as a reader would count signs. */
export function signAt(words: string, at: number): [start: number, end: number] {
  return graphemeAt(words, at) ?? [clamp(at, 0, words.length), clamp(at, 0, words.length)];
}

/** A line as it is drawn. `start` and `end` are offsets in the text, and `line` is that of the line that it is part of. */
interface Row {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** The least whole number in a range of which `holds` is true, or else the last. */
function firstWhere(low: number, high: number, holds: (at: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Where an item's characters lie, in its own units. */
export class Page {
  readonly words: string;
  readonly rowHeight: number;
  /** Of a text box. */
  readonly opening: Opening | undefined;
  readonly #values: TextBox & { readonly align?: string };
  readonly #rows: Row[] = [];

  constructor(
    private readonly pad: Pad,
    private readonly item: Item,
  ) {
    const { kind } = item.shape;
    const values = (this.#values = shapeOf(item)!.values as TextBox);
    this.words = wordsOf(item);
    this.rowHeight = LINE_HEIGHT * values.fontSize;
    this.opening = BOXES.includes(kind)
      ? openingOf(values, !isOneLine(item), pad.board.drawing.measure, passingOf(pad, item.id).scroll)
      : undefined;
    let line = 0;
    for (const words of this.words.split('\n')) {
      const starts = kind === textShape.kind && values.width > 0 ? this.#breaksIn(words) : [0];
      starts.forEach((start, at) =>
        this.#rows.push({ line, start: line + start, end: line + (starts[at + 1] ?? words.length) }),
      );
      line += words.length + 1;
    }
  }

  /** With no width. */
  caretAt(offset: number): Box {
    const at = this.#rowOf(offset);
    const x = this.#xOf(this.#rows[at]!, offset);
    return box(x, this.#topOf(at), x, this.#topOf(at + 1));
  }

  /** Of the gap that is nearest, or with `covering`, of the character that lies there. */
  offsetAt({ x, y }: Point, covering = false): number {
    const at = clamp(Math.floor((y - this.#topOf(0)) / this.rowHeight), 0, this.#rows.length - 1);
    const row = this.#rows[at]!;
    const last = this.#rows[at + 1]?.start === row.end ? signAt(this.words, row.end - 1)[0] : row.end;
    return firstWhere(row.start, last, (offset) => {
      const [start, end] = signAt(this.words, offset).map((each) => this.#xOf(row, each)) as [number, number];
      return x < (covering ? end : (start + end) / 2);
    });
  }

  /** One for each row that shows. */
  boxesOf(from: number, to: number): Box[] {
    const { minY = -Infinity, maxY = Infinity } = this.opening?.pane ?? {};
    const first = this.#rowOf(from);
    return this.#rows.slice(first, this.#rowOf(to) + 1).flatMap((row, after) => {
      const [top, bottom] = [this.#topOf(first + after), this.#topOf(first + after + 1)];
      if (from === to || bottom < minY || top > maxY) return [];
      const lineBreak = to > row.end ? this.rowHeight / 4 : 0;
      return box(
        this.#xOf(row, Math.max(from, row.start)),
        top,
        this.#xOf(row, Math.min(to, row.end)) + lineBreak,
        bottom,
      );
    });
  }

  /** Says whether a text box could go any way there. */
  scrollBy({ x, y }: Point): boolean {
    const { pad, item, opening } = this;
    if (!opening) return false;
    const wanted = { x: opening.scroll.x + x, y: opening.scroll.y + y };
    const { scroll } = openingOf(this.#values, !isOneLine(item), pad.board.drawing.measure, wanted);
    show(pad, item.id, { scroll });
    return scroll.x !== opening.scroll.x || scroll.y !== opening.scroll.y;
  }

  reveal(offset: number): void {
    if (!this.opening) return;
    const [{ pane }, caret] = [this.opening, this.caretAt(offset)];
    this.scrollBy({
      x: Math.min(0, caret.minX - pane.minX) || Math.max(0, caret.maxX - pane.maxX),
      y: Math.min(0, caret.minY - pane.minY) || Math.max(0, caret.maxY - pane.maxY),
    });
  }

  #breaksIn(line: string): number[] {
    const style = { font: fontOf(this.#values), color: INK, width: this.#values.width };
    const spaced = expandTabs(line);
    let [column, offset, reached] = [0, 0, 0];
    const starts = layOutText(line, style, this.pad.board.drawing.measure).ops.map(({ text }) => {
      const found = spaced.indexOf(text, column);
      column = found + text.length;
      for (; reached < found; offset++) reached += line[offset] === '\t' ? TAB_SPACES - (reached % TAB_SPACES) : 1;
      return offset;
    });
    return [0, ...starts.slice(1)];
  }

  #rowOf(offset: number): number {
    return firstWhere(0, this.#rows.length - 1, (at) => this.#rows[at + 1]!.start > offset);
  }

  #topOf(row: number): number {
    return (this.opening?.origin.y ?? 0) + row * this.rowHeight;
  }

  #xOf({ line, start, end }: Row, offset: number): number {
    const { align = 'left', width } = this.#values;
    const measure = (words: string): number => this.pad.board.drawing.measure(words, fontOf(this.#values));
    const upTo = (at: number): string =>
      expandTabs(this.words.slice(line, at)).slice(expandTabs(this.words.slice(line, start)).length);
    const spare = (): number =>
      width ? width - measure(upTo(end).trimEnd()) : this.pad.items.bodyOf(this.item).maxX - measure(upTo(end));
    const left = this.opening?.origin.x ?? (align === 'left' ? 0 : spare() / (align === 'center' ? 2 : 1));
    return left + measure(upTo(offset));
  }
}
