/** The engine's only view of time, in milliseconds. */
export interface Clock {
  now(): number;
  /** The calendar's time, for OSC time tags. Unlike `now`, it may jump. */
  unixNow(): number;
  /** Replaces the one pending alarm. Infinity clears it. */
  setAlarm(time: number, ring: () => void): void;
}

/** `setTimeout` overflows beyond this, in ms. An alarm that rings early is simply set again. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;
const TIME_ORIGIN = performance.timeOrigin;

/** Monotonic, and comparable between a page and its workers. */
export function sharedNow(): number {
  return TIME_ORIGIN + performance.now();
}

export class SystemClock implements Clock {
  readonly now = sharedNow;
  readonly unixNow = Date.now;
  #timer: ReturnType<typeof setTimeout> | undefined;

  setAlarm(time: number, ring: () => void): void {
    clearTimeout(this.#timer);
    if (time !== Infinity) this.#timer = setTimeout(ring, Math.min(Math.ceil(time - this.now()), LONGEST_TIMEOUT));
  }
}

/** Moves only when told to, so a replay gives the same result every time. */
export class VirtualClock implements Clock {
  #time = 0;
  #alarm = Infinity;
  #ring: (() => void) | undefined;

  now(): number {
    return this.#time;
  }

  unixNow(): number {
    return this.#time;
  }

  setAlarm(time: number, ring: () => void): void {
    this.#alarm = time;
    this.#ring = ring;
  }

  advanceTo(time: number): void {
    while (this.#alarm <= time) {
      this.#time = Math.max(this.#time, this.#alarm);
      this.#alarm = Infinity;
      this.#ring?.();
    }
    this.#time = Math.max(this.#time, time);
  }
}
