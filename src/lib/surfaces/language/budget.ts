import { Problem, text } from '../../base/text';
import type { Unit } from './units';

// Work is counted in steps and never by a clock, so a replay stops a script exactly where the stage did. A step is about
// one operator on one item.

export const STEPS_PER_RUN = 250_000;
/** For all code together. Past it, whatever is due waits for the next frame. */
export const STEPS_PER_FRAME = 400_000;
/** After so many frames in a row that were not enough, the greediest code is stopped. */
const PATIENCE = 30;

export class Budget {
  /** What the present run has left. */
  #left = 0;
  #shared = STEPS_PER_FRAME;
  #overloads = 0;
  readonly #spent = new Map<Unit, number>();

  get isSpent(): boolean {
    return this.#shared <= 0;
  }

  spend(steps: number): void {
    if ((this.#left -= steps) < 0)
      throw new Problem(
        text(
          'It does not come to an end, or does too much at once.',
          'Es kommt zu keinem Ende oder tut zu viel auf einmal.',
        ),
      );
  }

  /** Gives `work` the steps of one run. Runs can nest. */
  meter(unit: Unit, work: () => void): void {
    const outer = this.#left;
    this.#left = STEPS_PER_RUN;
    try {
      work();
    } finally {
      const spent = STEPS_PER_RUN - this.#left;
      this.#spent.set(unit, (this.#spent.get(unit) ?? 0) + spent);
      this.#shared -= spent;
      this.#left = outer;
    }
  }

  /** Begins a frame. Returns the code that has to go, if any. */
  renew(): Unit | undefined {
    this.#overloads = this.isSpent ? this.#overloads + 1 : 0;
    const greediest = this.#overloads < PATIENCE ? undefined : [...this.#spent].reduce((a, b) => (b[1] > a[1] ? b : a));
    this.#spent.clear();
    this.#shared = STEPS_PER_FRAME;
    return greediest?.[0];
  }
}
