import { distance, type Point, type Size } from '../../canvas/geometry';
import type { Finger } from '../widgets/kind';

const DOUBLE_TAP_MS = 350;
/** In the surface's pixels. */
const TAP_REACH = 24;

/** In the surface's pixels from the object's bottom left, y up. */
export const pixelsOf = ({ width, height }: Size, { x, y }: Point): Point => ({ x: x * width, y: y * height });

/** Tells a second tap in one place from a drag, and from a second finger. */
export class Taps {
  #first: Finger | undefined;
  #isLifted = false;

  constructor(private readonly size: Size) {}

  /** Says whether this press makes a double tap. */
  press(finger: Finger): boolean {
    const isDouble = this.#isLifted && this.#isNear(finger) && finger.time - this.#first!.time <= DOUBLE_TAP_MS;
    [this.#first, this.#isLifted] = [isDouble ? undefined : finger, false];
    return isDouble;
  }

  move(finger: Finger): void {
    if (!this.#isLifted && finger.id === this.#first?.id && !this.#isNear(finger)) this.#first = undefined;
  }

  lift({ id }: Finger): void {
    this.#isLifted ||= id === this.#first?.id;
  }

  #isNear(finger: Finger): boolean {
    return !!this.#first && distance(pixelsOf(this.size, this.#first), pixelsOf(this.size, finger)) <= TAP_REACH;
  }
}
