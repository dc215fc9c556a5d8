import { type Matrix, multiply, scaleOf } from '../canvas/geometry';
import { transformPath } from '../canvas/path';
import { matrixOf } from './looks';
import type { PageObject } from './records';

/** An object moved, turned or stretched by a matrix in its page's units. */
export function transformed<O extends PageObject>(object: O, change: Matrix, keepsWidth = false): O {
  if (object.type !== 'stroke') return { ...object, matrix: multiply(change, matrixOf(object)) };
  const points = Array.from(transformPath(change, object).points);
  const scale = keepsWidth ? 1 : scaleOf(change);
  // A turn leaves a scale that is 1 but for rounding.
  if (Math.abs(scale - 1) < 1e-9) return { ...object, points };
  return { ...object, points, width: object.width * scale, widths: object.widths.map((each) => each * scale) };
}
