import type { Gesture, Pointer } from '../../canvas/tool';
import type { Stroke } from '../records';
import type { Ink } from '../toolbox';

/** Where other features have a say in presses and strokes. */
export interface InputHooks {
  /** Offered each press before any tool, with its real button, and even that of a finger that would pan. */
  readonly claims: Set<(pointer: Pointer) => Gesture | undefined>;
  /** Asked before the tool, for the CSS cursor that shows what a claim would do. */
  readonly cursors: Set<(pointer: Pointer) => string | undefined>;
  /** Offered each press of a tool that draws, to draw with that tool's ink in its stead. */
  readonly guides: Set<(start: Pointer, ink: Ink) => Gesture | undefined>;
  /** Told of each pen or highlighter stroke by hand, once it is stored. */
  readonly followers: Set<(stroke: Stroke) => void>;
}

/** A part of each editor. */
export const inputHooks = (): InputHooks => ({
  claims: new Set(),
  cursors: new Set(),
  guides: new Set(),
  followers: new Set(),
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
