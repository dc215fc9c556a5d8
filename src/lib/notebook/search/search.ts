import { Cell } from '../../base/cell';
import { nextTask } from '../../base/slices';
import { text, type Text } from '../../base/text';
import { translation } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { backgroundOf } from '../pdf/background';
import { pagesInSight, watchSight } from '../pdf/in-sight';
import { boxAround } from '../pdf/lines';
import { marksLook } from '../pdf/text-selection';
import { isStroke, type Page } from '../records';
import { viewerOf } from '../viewing/viewer';
import { countOn, type Hit, hitsOn } from './hits';
import { patternOf } from './matching';

export interface Tally {
  readonly hits: number;
  /** Of the pages, how many have been searched: from 0 to 1. */
  readonly share: number;
}

const TINTS = { any: '#ffd40066', current: '#ff6a0088' };
/** It sets a hit apart from what the user has highlighted. */
const RIM = { color: '#c2410c', width: 0 };
/** The longest that a walk over the pages keeps the thread, in ms. */
const SLICE_MS = 4;

/** Find, over the typed text and the PDF's text of one notebook. */
export class Search {
  /** Grows each time that the field is asked for, and is 0 while that is closed. */
  readonly opened = new Cell(0);
  readonly query = new Cell('');
  /** Of the whole notebook. */
  readonly tally = new Cell<Tally>({ hits: 0, share: 1 });
  /** By the ids of the pages in sight. */
  readonly hits = new Cell<ReadonlyMap<string, readonly Hit[]>>(new Map());
  /** The hit that was stepped to. */
  readonly current = new Cell<{ readonly pageId: string; readonly at: number } | undefined>(undefined);
  /** Undefined while nothing is looked for. Work for any other is given up. */
  #pattern: RegExp | undefined;
  #steps: Promise<void> = Promise.resolve();
  readonly #turns = { marking: 0, counting: 0 };

  constructor(private readonly editor: NotebookEditor) {
    const refresh = (): void => void (this.#pattern && Promise.all([this.#mark(), this.#count()]));
    watchSight(editor, () => void (this.#pattern && this.#mark()));
    for (const cell of [editor.drawing.hidden, editor.part(backgroundOf).blob]) cell.watch(refresh);
    editor.onClose(
      editor.notebook.stored.onChange(({ put, removed }) => (removed.length > 0 || !put.every(isStroke)) && refresh()),
    );
    editor.onClose(() => this.close());
    for (const cell of [this.hits, this.current]) cell.watch(() => this.#show());
  }

  /** What the field says about the current page and the whole. */
  get status(): Text | undefined {
    const [{ hits, share }, { id }, current] = [this.tally.value, this.editor.page, this.current.value];
    const here = this.hits.value.get(id)?.length ?? 0;
    if (!patternOf(this.query.value)) return undefined;
    if (hits + here === 0) return share < 1 ? text('Searching…', 'Suche läuft …') : text('Not found', 'Nicht gefunden');
    const at = current?.pageId === id && current.at < here ? current.at + 1 : 0;
    const all = `${Math.max(hits, here)}${share < 1 ? '+' : ''}`;
    const [en, de] = here === 0 ? ['None', 'Keine'] : at ? [`${at} of ${here}`, `${at} von ${here}`] : [here, here];
    return text(`${en} on this page, ${all} in all`, `${de} auf dieser Seite, ${all} insgesamt`);
  }

  open(): void {
    if (this.opened.value++ === 0) void this.find(this.query.value);
  }

  /** Stops all its work. The query is kept for the next time. */
  close(): void {
    this.opened.value = 0;
    this.#reset(undefined);
  }

  /** Goes to the first hit from the current page on. Resolves once all pages have been counted, or it has been given up. */
  async find(query: string): Promise<void> {
    this.query.value = query;
    this.#reset(patternOf(query));
    if (this.#pattern) await Promise.all([this.#mark(), this.step(1), this.#count()]);
  }

  /** To the next or the previous hit, and from the last page on to the first. Quick presses each count. */
  step(by: 1 | -1): Promise<void> {
    const pattern = this.#pattern;
    return (this.#steps = this.#steps.then(() => pattern && this.#step(by, pattern)));
  }

  #reset(pattern: RegExp | undefined): void {
    this.#pattern = pattern;
    this.current.value = undefined;
    this.hits.value = new Map();
    this.tally.value = { hits: 0, share: pattern ? 0 : 1 };
  }

  /** Each page with its number of hits, beginning with the current one. It ends early if the search has changed. */
  async *#walk(pattern: RegExp, by: 1 | -1): AsyncGenerator<readonly [Page, number]> {
    const { editor } = this;
    const [pages, first] = [editor.contents.pages.value, editor.contents.indexOf(editor.page.id)];
    let sliceStart = performance.now();
    for (let walked = 0; walked < pages.length && pattern === this.#pattern; walked++) {
      const page = pages[(first + by * walked + pages.length) % pages.length]!;
      const count = await countOn(editor, page, pattern);
      if (pattern === this.#pattern) yield [page, count];
      if (performance.now() - sliceStart < SLICE_MS) continue;
      await nextTask();
      sliceStart = performance.now();
    }
  }

  async #step(by: 1 | -1, pattern: RegExp): Promise<void> {
    const { editor } = this;
    const from = this.current.value?.pageId === editor.page.id ? this.current.value : undefined;
    let found: readonly [Page, number] | undefined;
    for await (const [page, count] of this.#walk(pattern, by)) {
      if (count === 0) continue;
      const next = page.id === from?.pageId ? Math.min(from.at, count) + by : undefined;
      const isPast = next !== undefined && (next < 0 || next >= count);
      found = [page, next === undefined || isPast ? (by > 0 ? 0 : count - 1) : next];
      if (!isPast) break;
    }
    if (!found) return;
    const [page, at] = found;
    const place = boxAround((await hitsOn(editor, page, pattern))[at] ?? []);
    if (pattern !== this.#pattern || !place) return;
    editor.part(viewerOf).reveal(page.id, place);
    editor.pageId.value = page.id;
    this.current.value = { pageId: page.id, at };
    await this.#mark();
  }

  async #count(): Promise<void> {
    const [turn, { length }] = [++this.#turns.counting, this.editor.contents.pages.value];
    let [hits, walked] = [0, 0];
    for await (const [, count] of this.#walk(this.#pattern!, 1)) {
      if (turn !== this.#turns.counting) return;
      this.tally.value = { hits: (hits += count), share: ++walked / length };
    }
  }

  async #mark(): Promise<void> {
    const [pattern, turn] = [this.#pattern!, ++this.#turns.marking];
    const found = await Promise.all(
      pagesInSight(this.editor).map(async (page) => [page.id, await hitsOn(this.editor, page, pattern)] as const),
    );
    if (pattern === this.#pattern && turn === this.#turns.marking) this.hits.value = new Map(found);
  }

  #show(): void {
    const { view, drawing } = this.editor;
    const { pageId, at: current } = this.current.value ?? {};
    const display = [...this.hits.value].flatMap(([id, hits]) => {
      const { x, y } = drawing.cornerOf(id);
      const ops = hits.flatMap((hit, at) =>
        marksLook(hit, TINTS[id === pageId && at === current ? 'current' : 'any'], RIM),
      );
      return ops.length > 0 ? [{ op: 'group', matrix: translation(x, y), ops } as const] : [];
    });
    view.decorate('search', display.length > 0 ? { units: 'scene', display } : undefined);
  }
}

export const searchOf = (editor: NotebookEditor): Search => new Search(editor);
