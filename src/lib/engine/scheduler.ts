import type { Clock } from './clock';

/** How early timestamped MIDI leaves the engine, in ms. Short, because Web MIDI cannot recall a message. */
export const LOOK_AHEAD = 20;

export interface Task {
  cancel(): void;
}

class Entry implements Task {
  /** Place in the heap; -1 once run or cancelled. */
  index = -1;

  constructor(
    readonly wake: number,
    readonly serial: number,
    readonly run: () => void,
    private readonly remove: (entry: Entry) => void,
  ) {}

  cancel(): void {
    if (this.index >= 0) this.remove(this);
  }

  precedes(other: Entry): boolean {
    return this.wake < other.wake || (this.wake === other.wake && this.serial < other.serial);
  }
}

/** The one queue of everything that happens later. Tasks due together run in the order that they were added. */
export class Scheduler {
  readonly #heap: Entry[] = [];
  #serial = 0;
  #alarm = Infinity;

  /** `runTask` wraps each task, so that the engine can treat it as one turn. */
  constructor(
    readonly clock: Clock,
    private readonly runTask: (task: () => void) => void = (task) => task(),
  ) {}

  get size(): number {
    return this.#heap.length;
  }

  /** Runs `task` `lead` ms before `time`, and tells it `time` to stamp its output with. */
  at(time: number, task: (time: number) => void, lead = 0): Task {
    const entry = new Entry(time - lead, this.#serial++, () => task(time), this.#remove);
    this.#settle(entry, this.#heap.length);
    this.#arm();
    return entry;
  }

  /** Repeats on a fixed grid from `first`. After a stall it skips what was missed instead of bursting. */
  every(first: number, interval: number, task: (time: number) => void, lead = 0): Task {
    const tick = (time: number): void => {
      const missed = Math.max(0, Math.floor((this.clock.now() - time) / interval));
      pending = this.at(time + (missed + 1) * interval, tick, lead);
      task(time);
    };
    let pending = this.at(first, tick, lead);
    return { cancel: () => pending.cancel() };
  }

  #arm(): void {
    const wake = this.#heap[0]?.wake ?? Infinity;
    if (wake === this.#alarm) return;
    this.#alarm = wake;
    this.clock.setAlarm(wake, this.#ring);
  }

  readonly #ring = (): void => {
    const now = this.clock.now();
    this.#alarm = NaN;
    for (let next = this.#heap[0]; next && next.wake <= now; next = this.#heap[0]) {
      this.#extract(next);
      this.runTask(next.run);
    }
    this.#arm();
  };

  readonly #remove = (entry: Entry): void => {
    this.#extract(entry);
    this.#arm();
  };

  #extract(entry: Entry): void {
    const last = this.#heap.pop()!;
    if (last !== entry) this.#settle(last, entry.index);
    entry.index = -1;
  }

  /** Puts `entry` into the hole at `index` and moves it up or down to its place. */
  #settle(entry: Entry, index: number): void {
    const heap = this.#heap;
    const moveInto = (from: number): void => {
      heap[index] = heap[from]!;
      heap[index]!.index = index;
      index = from;
    };
    while (index > 0 && entry.precedes(heap[(index - 1) >> 1]!)) moveInto((index - 1) >> 1);
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (heap[child + 1]?.precedes(heap[child]!)) child++;
      if (!heap[child]!.precedes(entry)) break;
      moveInto(child);
    }
    heap[index] = entry;
    entry.index = index;
  }
}
