import type { Box, Point } from './geometry';

/** How far each box has to move for equal gaps, in the order in which they lie. The first stays, and without a `gap` the last does too. */
export function distributed(boxes: readonly Box[], axis: 'x' | 'y', gap?: number): Point[] {
  const ranges = boxes.map(({ minX, minY, maxX, maxY }, at) =>
    axis === 'x' ? { at, low: minX, high: maxX } : { at, low: minY, high: maxY },
  );
  ranges.sort((a, b) => a.low + a.high - (b.low + b.high));
  const filled = ranges.reduce((sum, { low, high }) => sum + high - low, 0);
  let next = ranges[0]?.low ?? 0;
  const between = gap ?? ((ranges.at(-1)?.high ?? 0) - next - filled) / (ranges.length - 1);
  const ways: Point[] = [];
  for (const { at, low, high } of ranges) {
    ways[at] = { x: 0, y: 0, [axis]: next - low };
    next += high - low + between;
  }
  return ways;
}
