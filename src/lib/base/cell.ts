/** How a view framework learns that a cell was read or written. */
export interface Mirror {
  read(): void;
  written(): void;
}

let createMirror: (() => Mirror) | undefined;
let leaveView = (work: () => void): void => work();

/** Makes every cell created from now on reactive in the caller's framework. `leave` runs work as if no view had asked for it. */
export function mirrorCells(factory: () => Mirror, leave: typeof leaveView): void {
  [createMirror, leaveView] = [factory, leave];
}

/** For making state that outlives the view that first asks for it. Svelte does not follow what a derived value has made itself. */
export const apartFromViews = (work: () => void): void => leaveView(work);

/** An observable value. Logic holds its state in cells, so it runs in plain Node and still drives the screen. */
export class Cell<T> {
  readonly #listeners = new Set<(value: T) => void>();
  readonly #mirror = createMirror?.();
  #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    this.#mirror?.read();
    return this.#value;
  }

  set value(next: T) {
    if (Object.is(next, this.#value)) return;
    this.#value = next;
    this.#mirror?.written();
    for (const listener of [...this.#listeners]) listener(next);
  }

  /** Calls `listener` after each change. Returns the function that stops it. */
  watch(listener: (value: T) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}
