import type { Point } from './geometry';

/** A pen's barrel buttons come as the right one and the middle one. */
export const BUTTON = { main: 0, middle: 1, right: 2, eraser: 5 };

/** A mouse, pen or finger at one moment. */
export interface Pointer {
  readonly type: 'mouse' | 'pen' | 'touch';
  /** In the view's pixels. */
  readonly screen: Point;
  readonly scene: Point;
  /** The one that was pressed, as in the DOM: 0 is the main one, and 5 a pen's eraser. */
  readonly button: number;
  /** From 0 to 1. Undefined where it is not measured. */
  readonly pressure: number | undefined;
  /** Of a pen, from 0 for upright to 1 for flat. */
  readonly tilt?: number | undefined;
  /** False for a pen above the surface, whose barrel button may be down all the same. */
  readonly isTouching?: boolean | undefined;
  /** The longer side of a finger's or palm's contact, in pixels. */
  readonly breadth?: number | undefined;
  /** 2 for the second press of a double click. */
  readonly presses: number;
  readonly time: number;
  readonly shift: boolean;
  readonly alt: boolean;
  /** Ctrl, or Command on a Mac. */
  readonly command: boolean;
}

/** One press, from going down to coming up. It ends with exactly one of `release` and `cancel`. */
export interface Gesture {
  /** `trail` has every sample since the last call, this one last. It is also called when a modifier or the view changes. */
  move?(pointer: Pointer, trail: readonly Pointer[]): void;
  release?(pointer: Pointer): void;
  /** By Escape, a second finger, a change of tool or a lost pointer. Nothing of it may remain. */
  cancel?(): void;
  /** Takes a second finger, which would otherwise cancel this gesture and pinch. That one ends no later than this. */
  join?(pointer: Pointer): Gesture;
}

/** What a press does. The gesture that it returns owns the pointer until that comes up, even outside the view. */
export interface Tool {
  /** It is offered the middle button too, which otherwise pans. */
  readonly takesMiddle?: boolean;
  /** Offered each press first, even that of a finger that would only pan. */
  claim?(pointer: Pointer): Gesture | undefined;
  /** Undefined leaves the press to the view, which pans. */
  press(pointer: Pointer): Gesture | undefined;
  /** Undefined when the pointer leaves. Returns the CSS cursor, which shows what a press would do. */
  hover?(pointer: Pointer | undefined): string | undefined;
  /** Another tool takes over. */
  leave?(): void;
}
