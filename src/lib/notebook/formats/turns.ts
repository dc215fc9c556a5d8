import { compose, IDENTITY, type Matrix, type Size } from '../../canvas/geometry';

export const turnedSize = ({ width, height }: Size, turns: number): Size =>
  turns % 2 ? { width: height, height: width } : { width, height };

/** From a sheet of this size to the same sheet after that many quarter turns, clockwise. */
export function turning(size: Size, turns: number): Matrix {
  return turns === 0 ? IDENTITY : compose(turning(turnedSize(size, 1), turns - 1), [0, 1, -1, 0, size.height, 0]);
}
