import type { Point } from '../../canvas/geometry';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { Spot } from '../editor';
import type { Stroke } from '../records';

/** Takes each position of the pointer, the first too, and gives the points that the stroke gains. In the page's units. */
export type Guide = (point: Point) => readonly Point[];

/** Where other features have a say in presses and strokes. */
export interface InputHooks {
  /** Offered each press before any tool, with its real button, and even that of a finger that would pan. */
  readonly claims: Set<(pointer: Pointer) => Gesture | undefined>;
  /** Asked before the tool, for the CSS cursor that shows what a claim would do. */
  readonly cursors: Set<(pointer: Pointer) => string | undefined>;
  /** Asked as a pen or highlighter stroke begins. A guided stroke is even in width, and neither steadied nor finished. */
  readonly guides: Set<(start: Point, spot: Spot) => Guide | undefined>;
  /** A pen or highlighter stroke passes through each before it is stored. */
  readonly finishers: Set<(stroke: Stroke, spot: Spot) => Stroke>;
}

/** A part of each editor. */
export const inputHooks = (): InputHooks => ({
  claims: new Set(),
  cursors: new Set(),
  guides: new Set(),
  finishers: new Set(),
});

/** The first answer that any of them gives. */
export function firstAnswer<Args extends unknown[], Answer>(
  hooks: Iterable<(...args: Args) => Answer | undefined>,
  ...args: Args
): Answer | undefined {
  for (const hook of hooks) {
    const answer = hook(...args);
    if (answer) return answer;
  }
  return undefined;
}
