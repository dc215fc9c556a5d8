import type { HostFunction } from '../scripting/sandbox';

/** What the app may spend on serving one call into a plug-in, in ms. */
export const MAX_SERVING_MS = 15;
/** What leaving and entering the sandbox takes, which the clock here does not see. */
const CROSSING_MS = 0.02;

/**
 * The sandbox counts a plug-in's own steps, but cannot know what a service costs. This times the services. The slowest
 * use is free, so that neither one large job nor a pause of the browser makes a call fail.
 */
export class Allowance {
  #spent = 0;
  #slowest = 0;

  renew(): void {
    this.#spent = this.#slowest = 0;
  }

  /** The same functions, which throw once the time is used up. */
  limit(functions: Readonly<Record<string, HostFunction>>): Record<string, HostFunction> {
    return Object.fromEntries(
      Object.entries(functions).map(([name, serve]) => [name, (...args) => this.spend(() => serve(...args))]),
    );
  }

  spend<T>(work: () => T): T {
    if (this.#spent - this.#slowest > MAX_SERVING_MS)
      throw new Error(`One call may keep the app busy for ${MAX_SERVING_MS} ms. Ask less of its services at a time.`);
    const start = performance.now();
    try {
      return work();
    } finally {
      const took = performance.now() - start;
      this.#spent += took + CROSSING_MS;
      this.#slowest = Math.max(this.#slowest, took);
    }
  }
}
