import type { Point } from '../../canvas/geometry';

/** In the view's pixels: less than two fingers can be apart. */
const SAME_PLACE = 24;

/** Tells a finger that bounces, or that the screen sees twice, from a new one. */
export class TouchFilter {
  /** In ms. 0 lets all through. */
  time = 0;
  #recent: { readonly at: Point; readonly now: number }[] = [];

  /** A finger has come down or lifted here. */
  note(at: Point, now: number): void {
    this.#recent = [...this.#recent.filter((each) => now - each.now < this.time), { at, now }];
  }

  rejects({ x, y }: Point, now: number): boolean {
    return this.#recent.some(
      (each) => now - each.now < this.time && Math.hypot(each.at.x - x, each.at.y - y) < SAME_PLACE,
    );
  }
}
