import { Cell } from '../../base/cell';
import { memoWeak } from '../../base/memo';
import { clamp } from '../../base/numbers';
import { BUTTON } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { inputHooks } from '../input/hooks';
import { strokeLook } from '../looks/stroke';
import type { PageObject } from '../records';
import { hand } from '../tools/hand';
import { type Cue, momentsOf, strokeUntil, timelineOf } from './timeline';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];

/** The selection, or else what shows on the current page. */
export function replayable({ selected, contents, page, drawing }: NotebookEditor): PageObject[] {
  if (selected.length > 0) return selected;
  return contents.objectsOn(page.id).filter(({ layer }) => !drawing.hidden.value.has(layer));
}

/** Shows the writing as it came about, by leaving out of the view what is yet to come. Any edit ends it. */
export class Replay {
  /** In ms, or 0 while there is no replay. */
  readonly length = new Cell(0);
  readonly position = new Cell(0);
  readonly isPlaying = new Cell(false);
  readonly speed = new Cell(1);
  #cues: readonly Cue[] = [];
  #page = '';
  /** How many cues show whole. */
  #shown = 0;
  /** Stands for the run of frames that is wanted. */
  #run: object | undefined;
  readonly #momentsOf = memoWeak(momentsOf);

  constructor(private readonly editor: NotebookEditor) {
    const { contents, drawing, toolbox, navigation } = editor;
    contents.listeners.add(() => this.close());
    drawing.boxes.watch(() => this.length.value > 0 && this.seek(this.position.value));
    editor.selection.watch(({ size }) => size > 0 && this.close());
    // A tool must not work on ink that cannot be seen.
    editor.part(inputHooks).claims.add(({ type, button }) => {
      const pans =
        toolbox.tool.value === hand || button === BUTTON.middle || (type === 'touch' && navigation.fingersPan);
      if (!pans) this.close();
      return undefined;
    });
    editor.onClose(() => this.close());
  }

  open(): void {
    const { editor } = this;
    const objects = replayable(editor);
    this.close();
    if (objects.length === 0) return;
    editor.select([]);
    this.#page = editor.contents.pageOf(objects[0]!)!.id;
    this.#cues = timelineOf(objects);
    this.#shown = objects.length;
    this.length.value = this.#cues.at(-1)!.end;
    this.seek(0);
    this.play();
  }

  /** At the end, it begins again. */
  play(): void {
    const { frames } = this.editor.view;
    if (this.position.value >= this.length.value) this.seek(0);
    const run = (this.#run = {});
    let before = frames.now();
    const step = (now: number): void => {
      if (this.#run !== run) return;
      this.seek(this.position.value + (now - before) * this.speed.value);
      before = now;
      if (this.position.value < this.length.value) frames.request(step);
      else this.pause();
    };
    this.isPlaying.value = true;
    frames.request(step);
  }

  pause(): void {
    this.#run = undefined;
    this.isPlaying.value = false;
  }

  seek(wanted: number): void {
    const position = (this.position.value = clamp(wanted, 0, this.length.value));
    const count = this.#cues.findLastIndex(({ end }) => end <= position) + 1;
    this.#reveal(count);
    const { object, start = 0 } = this.#cues[count] ?? {};
    const partial =
      object?.type === 'stroke' && position > start && strokeUntil(object, this.#momentsOf(object), position - start);
    this.editor.decorate('replay', { id: this.#page }, partial ? strokeLook(partial) : undefined);
  }

  close(): void {
    if (this.length.value === 0) return;
    this.pause();
    this.seek(Infinity);
    this.#cues = [];
    this.length.value = this.position.value = this.#shown = 0;
  }

  #reveal(count: number): void {
    if (count === this.#shown) return;
    const { hidden } = this.editor.view;
    const ids = new Set(hidden.value);
    for (const { object } of this.#cues.slice(this.#shown, count)) ids.delete(object.id);
    for (const { object } of this.#cues.slice(count, this.#shown)) ids.add(object.id);
    this.#shown = count;
    hidden.value = ids;
  }
}

export const replayOf = (editor: NotebookEditor): Replay => new Replay(editor);
