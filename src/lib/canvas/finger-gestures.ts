import { distance, type Point } from './geometry';

/** Taps by their number of fingers, and swipes of three. */
export type FingerGesture = 'tap2' | 'tap3' | 'tap4' | 'left' | 'right' | 'up' | 'down';

const TAP = { ms: 350, pixels: 12 };
const SWIPE = { ms: 1000, pixels: 60 };
const TAPS: readonly (FingerGesture | undefined)[] = [undefined, undefined, 'tap2', 'tap3', 'tap4'];

/** Follows the fingers from when the first lands until the last lifts. */
export class FingerGestures {
  readonly #fingers = new Map<number, { readonly from: Point; to: Point; strayed: number }>();
  readonly #down = new Set<number>();
  #began = 0;
  #most = 0;
  #isSpoilt = false;

  get count(): number {
    return this.#down.size;
  }

  down(id: number, at: Point, time: number): void {
    if (this.#down.size === 0) {
      this.#fingers.clear();
      [this.#began, this.#most, this.#isSpoilt] = [time, 0, false];
    }
    this.#most = Math.max(this.#most, this.#down.add(id).size);
    this.#fingers.set(id, { from: at, to: at, strayed: 0 });
  }

  move(id: number, to: Point): void {
    const finger = this.#down.has(id) && this.#fingers.get(id);
    if (finger) Object.assign(finger, { to, strayed: Math.max(finger.strayed, distance(finger.from, to)) });
  }

  /** What the fingers have done, once the last has lifted. */
  up(id: number, time: number): FingerGesture | undefined {
    if (!this.#down.delete(id) || this.#down.size > 0 || this.#isSpoilt) return undefined;
    const [fingers, took] = [[...this.#fingers.values()], time - this.#began];
    if (took < TAP.ms && fingers.every(({ strayed }) => strayed < TAP.pixels)) return TAPS[this.#most];
    const ways = fingers.map(({ from, to }): FingerGesture | undefined => {
      const [x, y] = [to.x - from.x, to.y - from.y];
      if (Math.hypot(x, y) < SWIPE.pixels) return undefined;
      return Math.abs(x) > Math.abs(y) ? (x < 0 ? 'left' : 'right') : y < 0 ? 'up' : 'down';
    });
    return this.#most === 3 && took < SWIPE.ms && new Set(ways).size === 1 ? ways[0] : undefined;
  }

  /** The fingers that are down mean nothing. */
  spoil(): void {
    this.#isSpoilt = true;
  }

  lose(id: number): void {
    if (this.#down.delete(id)) this.spoil();
  }
}
