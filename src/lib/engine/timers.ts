import { createMessage } from './message';
import { ENGINE_ORIGIN } from './ports';
import type { Outcome } from './reasons';
import type { Receiver, Runtime } from './runtime';
import type { Task } from './scheduler';

/** With no leading slash, so that no OSC message can pose as a timer. */
export function timerAddress(name: string): string {
  return `timer ${name}`;
}

export interface TimerPlan {
  /** 0 is forever. */
  readonly count: number;
  /** In ms. */
  readonly first: number;
  readonly repeat: number;
}

/** A document's named timers. */
export class Timers {
  readonly #running = new Map<string, Task>();

  constructor(
    private readonly receiver: Receiver,
    private readonly runtime: Runtime,
  ) {}

  /** Starts it anew if it is running. */
  start(name: string, { count, first, repeat }: TimerPlan): Outcome {
    const { clock, scheduler } = this.runtime;
    this.kill(name);
    let left = count || Infinity;

    const wait = (from: number, delay: number): Outcome => {
      const due = from + delay;
      const tick = (): void => {
        if (this.#running.get(name) !== task) return;
        this.#running.delete(name);
        // On its grid, but with no burst to catch up after a stall. Before the mappings, which may kill or restart it.
        if (--left > 0) wait(Math.max(due, clock.now() - repeat), repeat);
        this.receiver.receive(
          createMessage({ address: timerAddress(name), types: '', args: [] }, clock.now(), ENGINE_ORIGIN),
        );
      };
      const task: Task = delay > 0 ? scheduler.at(due, tick) : { cancel: () => undefined };
      const refused = delay > 0 ? undefined : this.runtime.feedBack(timerAddress(name), 0, tick);
      if (!refused) this.#running.set(name, task);
      return refused;
    };
    return wait(clock.now(), first);
  }

  kill(name: string): void {
    this.#running.get(name)?.cancel();
    this.#running.delete(name);
  }

  killAll(): void {
    for (const name of this.#running.keys()) this.kill(name);
  }
}
