import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { CORPUS } from '../../../../tests/support/machine';
import { it, skipWithout } from '../../../../tests/support/vitest';
import { readXournal } from '../../../../tests/support/xournal';
import { noise } from '../../base/noise';
import { range } from '../../base/numbers';
import { apply, distance, type Point, rotation } from '../../canvas/geometry';
import { distanceTo } from '../../canvas/path';
import { isStroke } from '../records';
import { recognise } from './recogniser';
import { between, DEGREE, distancesAlong, flat, plus, pointsOf, polar, TURN } from './vectors';

/** From 0 to 1, the same for one seed. */
const chance = (seed: number) => Math.abs(Math.sin(seed * 12.9898) * 43758.5453) % 1;
const curve = (at: (share: number) => Point) => range(81).map((step) => at(step / 80));
const ring = (...corners: number[]) => pointsOf([...corners, ...corners.slice(0, 2)]);
const regular = (sides: number) => range(sides + 1).map((at) => polar((TURN * at) / sides, 0.5));

/** About one unit across. */
const SHAPES: Record<string, (variety: number) => Point[]> = {
  line: () => pointsOf([0, 0, 1, 0]),
  triangle: (variety) => ring(0, 0, 1, 0, variety, 0.9 - 0.4 * variety),
  rectangle: (variety) => ring(0, 0, 1, 0, 1, 0.3 + 0.7 * variety, 0, 0.3 + 0.7 * variety),
  circle: (variety) => curve((at) => ({ x: Math.cos(TURN * at) / 2, y: (0.5 - 0.06 * variety) * Math.sin(TURN * at) })),
};
const OTHERS: typeof SHAPES = {
  ellipse: (variety) => curve((at) => ({ x: Math.cos(TURN * at) / 2, y: (0.18 + variety / 9) * Math.sin(TURN * at) })),
  arc: (variety) => curve((at) => polar((1 + 3 * variety) * at, 0.5)),
  spiral: () => curve((at) => polar(2 * TURN * at, 0.1 + 0.4 * at)),
  wave: () => curve((at) => ({ x: at, y: 0.08 * Math.sin(3 * TURN * at) })),
  eight: () => curve((at) => ({ x: Math.sin(TURN * at) / 2, y: Math.sin(2 * TURN * at) / 4 })),
  corner: () => pointsOf([0, 0, 0, 1, 0.6, 1]),
  cup: () => pointsOf([0, 0, 0, 1, 1, 1, 1, 0]),
  rhombus: () => ring(0, 0, 0.7, 0, 1.1, 0.5, 0.4, 0.5),
  star: () => range(6).map((at) => regular(5)[(2 * at) % 5]!),
};

/** As a hand draws it: from anywhere, either way round, with a drift, a tremor and ends that miss each other. */
function byHand(shape: (variety: number) => Point[], seed: number) {
  const size = 50 + 250 * chance(seed + 0.1);
  const ideal = shape(chance(seed + 0.2)).map((at) =>
    plus({ x: 300, y: 300 }, apply(rotation(seed * 5 * DEGREE), at), size),
  );
  if (seed % 2) ideal.reverse();
  const [along, isClosed] = [distancesAlong(ideal), distance(ideal[0]!, ideal.at(-1)!) < 1e-6];
  const [start, share] = isClosed ? [seed % 3 ? 0 : chance(seed), 0.96 + 0.1 * chance(seed + 0.3)] : [0, 0.9999];
  const drawn = range(151).map((step) => {
    const length = ((start + (share * step) / 150) % 1) * along.at(-1)!;
    const end = along.findIndex((each) => each > length);
    const point = between(ideal[end - 1]!, ideal[end]!, (length - along[end - 1]!) / (along[end]! - along[end - 1]!));
    const wobble = (track: number) =>
      0.035 * size * noise(track + (step / 150) * (isClosed ? 6 : 2.5)) + 0.7 * noise(track + step / 3.3);
    return plus(point, { x: wobble(97.3 * seed), y: wobble(97.3 * seed + 41.7) });
  });
  return { ideal, drawn, size };
}

const SEEDS = range(72);

describe('the recogniser', () => {
  it.for(Object.keys(SHAPES))('finds a wobbly %s at every angle, where it was drawn [XPP-20]', (name) => {
    const found = SEEDS.flatMap((seed) => {
      const { ideal, drawn, size } = byHand(SHAPES[name]!, seed);
      const { shape, points = [] } = recognise(drawn, 40) ?? {};
      const lines = [{ points: flat(ideal), closed: false }];
      expect(
        Math.max(...points.filter((_, at) => at < 5 || at % 16 === 0).map((point) => distanceTo(lines, point))),
      ).toBeLessThan(size / 8);
      return shape ?? [];
    });
    expect(new Set(found)).toEqual(new Set([name]));
    expect(found.length).toBeGreaterThanOrEqual(0.95 * SEEDS.length);
  });

  it('leaves other figures as they are [XPP-20]', () => {
    const taken = Object.entries(OTHERS).flatMap(([name, shape]) =>
      range(24).flatMap((seed) => (recognise(byHand(shape, 3 * seed + 1).drawn, 40) ? name : [])),
    );
    expect(taken).toEqual([]);
  });

  it('levels what is nearly level, and takes no dot or retraced line for a shape', () => {
    expect(recognise(pointsOf([0, 0, 100, 4]))!.points.map(({ y }) => y)).toEqual([
      expect.closeTo(2),
      expect.closeTo(2),
    ]);
    expect(recognise(pointsOf([5, 5, 5, 5]))).toBeUndefined();
    expect(recognise(pointsOf([0, 0, 100, 0, 0, 0]))).toBeUndefined();
  });

  it('leaves real handwriting alone [XPP-20]', async ({ skip }) => {
    skipWithout(skip, 'corpus');
    const names = ['handwritten-notes.xoj', 'handwritten-layers.xopp', 'handwritten-formulas.xopp'];
    const files = await Promise.all(
      names.map((name) => readXournal(readFileSync(join(CORPUS, 'notebook', name)), name)),
    );
    const strokes = files.flatMap(({ objects }) => objects.filter(isStroke));
    const taken = strokes.flatMap(({ points }) => recognise(pointsOf(points), 40) ?? []);
    expect(strokes).toHaveLength(369);
    // Some of them are underlines and rules.
    expect(new Set(taken.map(({ shape }) => shape))).toEqual(new Set(['line']));
    expect(taken.length).toBeLessThan(0.03 * strokes.length);
  });
});
