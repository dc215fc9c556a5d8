import { expect, it } from 'vitest';
import { range } from '../base/numbers';
import { distanceToSegment } from './geometry';
import { inkOutline } from './ink-outline';

function isFilled(outline: readonly number[], x: number, y: number): boolean {
  let winding = 0;
  for (let at = 0; at < outline.length; at += 2) {
    const next = (at + 2) % outline.length;
    const ay = outline[at + 1]! - y;
    const by = outline[next + 1]! - y;
    if (ay <= 0 === by <= 0) continue;
    if (((outline[at]! - x) * by - ay * (outline[next]! - x)) * (by - ay) > 0) winding += Math.sign(by - ay);
  }
  return winding !== 0;
}

const circling = (radius: number, turn: number, drift: number): number[] =>
  range(24).flatMap((at) => [10 + drift * at + radius * Math.cos(turn * at), 10 + radius * Math.sin(turn * at)]);

it.for<[string, number[]]>([
  ['a line', [4, 4, 15, 12]],
  ['a way there and back, with a halt', [4, 10, 16, 10, 16, 10, 8, 10]],
  ['a zigzag', [3, 3, 16, 6, 3, 9, 16, 12, 16, 17]],
  ['loops', circling(5, 0.6, 0.1)],
  ['a circle smaller than the pen', circling(0.6, 0.3, 0)],
  ['the same the other way round', circling(0.6, -0.3, 0)],
])('covers the ink of %s, and nothing else [XPP-14]', ([, points]) => {
  const widths = range(points.length / 2 - 1).map((at) => 4 + 0.5 * Math.sin(at / 2));
  const outline = inkOutline(points, widths)!;
  const wrong = range(900).filter((cell) => {
    const [x, y] = [(cell % 30) * 0.71, Math.floor(cell / 30) * 0.71];
    const gaps = widths.map(
      (width, at) =>
        distanceToSegment({ x, y }, points[2 * at]!, points[2 * at + 1]!, points[2 * at + 2]!, points[2 * at + 3]!) -
        width / 2,
    );
    const gap = Math.min(...gaps);
    return Math.abs(gap) > 0.2 && gap < 0 !== isFilled(outline, x, y);
  });
  expect(wrong).toEqual([]);
});

it('leaves abrupt widths and dots to be drawn segment by segment [XOJ-4]', () => {
  expect([inkOutline([0, 0, 4, 0, 8, 0], [1, 3]), inkOutline([5, 5, 5, 5], [2])]).toEqual([undefined, undefined]);
});
