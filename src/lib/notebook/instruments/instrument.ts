import type { Text } from '../../base/text';
import type { DisplayList } from '../../canvas/display-list';
import type { Point } from '../../canvas/geometry';
import type { Measure } from '../../canvas/text-layout';

/** In points. */
export const CM = 72 / 2.54;
/** In cm: a stroke is guided if it begins this far inside an edge, or outside. */
export const EDGE = { inside: 0.5, outside: 0.15 };

/** A guided line as far as it has come, and what it measures, in cm and degrees. */
export interface Ruled {
  readonly points: readonly Point[];
  readonly length?: number;
  readonly angle?: number;
}

/** Takes each position of the pointer. */
export interface Rule {
  readonly mayFill?: boolean;
  follow(point: Point): Ruled;
}

/** Its units are cm from its pivot, with x along its measuring axis. */
export interface Instrument {
  readonly label: Text;
  readonly sizeLabel: Text;
  readonly size: { readonly least: number; readonly usual: number; readonly most: number };
  covers(size: number, point: Point): boolean;
  /** Undefined where a stroke is left alone. */
  ruleAt(size: number, start: Point, fills: boolean): Rule | undefined;
  /** In points. `degrees` is what its dial shows. */
  look(size: number, degrees: string, measure: Measure): DisplayList;
}

/** Along the axis, over all that the pointer has passed between two limits. */
export function alongAxis(least: number, most: number): Rule {
  let [from, to] = [Infinity, -Infinity];
  let first: number | undefined;
  return {
    follow({ x }) {
      const at = Math.min(most, Math.max(least, x));
      [from, to, first] = [Math.min(from, at), Math.max(to, at), first ?? at];
      const ends = first - from > to - first ? [to, from] : [from, to];
      return { points: ends.map((end) => ({ x: end, y: 0 })), length: to - from };
    },
  };
}
