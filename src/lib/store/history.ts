import { Cell } from '../base/cell';
import { sameJson } from '../base/records';
import type { Text } from '../base/text';

/** In ms. */
const MERGE_WINDOW = 2000;

/** What a step has left under a key, and what was there before. Undefined stands for nothing. */
export interface Swap<Value = unknown> {
  readonly now: Value | undefined;
  readonly before: Value | undefined;
}

/** One step of undo. Taking it back turns its swaps round, which makes it the step of redo. */
export class Step<Value> {
  records = new Map<string, Swap<Value>>();
  meta = new Map<string, Swap>();

  /** A long one is taken back in slices. */
  constructor(
    readonly isLong = false,
    readonly action?: Text,
  ) {}
}

/** What another tab or the app has changed since stays as it is. */
export const canTakeBack = ({ now, before }: Swap, present: unknown): boolean =>
  present !== before && sameJson(present, now);

export function noteSwap<Value>(swaps: Map<string, Swap<Value>>, key: string, swap: Swap<Value>): void {
  swaps.set(key, { now: swap.now, before: (swaps.get(key) ?? swap).before });
}

/** The swaps that take these back, as far as that can be done. */
export function turned<Value>(
  swaps: Map<string, Swap<Value>>,
  present: { get(key: string): Value | undefined },
): Map<string, Swap<Value>> {
  const left = [...swaps].filter(([key, swap]) => canTakeBack(swap, present.get(key)));
  return new Map(left.map(([key, { before }]) => [key, { now: before, before: present.get(key) }]));
}

export const writesOf = <Value>(swaps: Map<string, Swap<Value>>): [string, Value | undefined][] =>
  [...swaps].map(([key, { now }]) => [key, now]);

export type Direction = 'undo' | 'redo';

export interface HistoryState {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The `action` of the edit that each would turn, if it named one. */
  readonly undoes?: Text | undefined;
  readonly redoes?: Text | undefined;
}

/** The order of this tab's own edits. */
export class History<Value> {
  readonly state = new Cell<HistoryState>({ canUndo: false, canRedo: false });
  /** Of the edit that was finished last. A new object with each edit, undo and redo. */
  latest: { readonly step?: Step<Value> } = {};
  readonly #steps = { undo: [] as Step<Value>[], redo: [] as Step<Value>[] };
  #merging: { readonly key: string; readonly time: number } | undefined;

  next(direction: Direction): Step<Value> | undefined {
    return this.#steps[direction].at(-1);
  }

  /** The step that an edit goes into: a new one, unless the last had the same `merge` at most `within` ms ago. */
  stepFor(merge: string | undefined, action: Text | undefined, within = MERGE_WINDOW): Step<Value> {
    const [last, time] = [this.#merging, Date.now()];
    const joined = last && last.key === merge && time - last.time < within && this.next('undo');
    const step = joined || this.begin(new Step(false, action));
    this.#merging = merge === undefined ? undefined : { key: merge, time };
    this.finish(step);
    return step;
  }

  begin(step: Step<Value>): Step<Value> {
    this.#merging = undefined;
    this.#steps.undo.push(step);
    this.#publish();
    return step;
  }

  finish(step: Step<Value>): void {
    // One whose undoing is already waiting can be redone.
    this.#steps.redo = this.#steps.redo.filter((other) => other === step);
    this.latest = this.#steps.redo.length > 0 ? {} : { step };
    this.#publish();
  }

  /** Hands a step to the other direction. */
  turn(step: Step<Value>, direction: Direction): void {
    this.#merging = undefined;
    this.latest = {};
    this.#steps[direction === 'undo' ? 'redo' : 'undo'].push(step);
    this.#remove(step, direction);
    this.#publish();
  }

  drop(step: Step<Value>): void {
    this.#remove(step, 'undo');
    this.#remove(step, 'redo');
    this.#publish();
  }

  #remove(step: Step<Value>, direction: Direction): void {
    const at = this.#steps[direction].lastIndexOf(step);
    if (at >= 0) this.#steps[direction].splice(at, 1);
  }

  #publish(): void {
    const [undo, redo] = [this.next('undo'), this.next('redo')];
    this.state.value = { canUndo: !!undo, canRedo: !!redo, undoes: undo?.action, redoes: redo?.action };
  }
}
