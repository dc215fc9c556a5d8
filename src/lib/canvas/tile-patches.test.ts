import { expect, it } from 'vitest';
import { HOME } from './camera';
import { box, encloses, widthOf } from './geometry';
import { patchesOf, TileCache } from './tile-cache';

it('says which part of a tile its image lacks, also of edits made while it was drawn [CNV-1]', () => {
  const cache = new TileCache<string>(() => undefined);
  const stance = { camera: HOME, size: { width: 400, height: 400 }, ratio: 1 };
  const draw = (meanwhile?: () => void) => {
    const job = cache.nextJob(stance)!;
    const [patch] = patchesOf(job);
    meanwhile?.();
    cache.finish(job, ['image']);
    return patch;
  };
  expect(draw()).toBeUndefined();
  cache.damage(box(0, 0, 10, 10));
  expect(draw(() => cache.damage(box(100, 0, 110, 10)))).toMatchObject({ from: 0, to: 1 });
  expect(encloses(draw()!.within, box(300, 200, 310, 210))).toBe(true);
  cache.damage(box(0, 0, 10, 10));
  expect(widthOf(draw()!.within)).toBeLessThan(30);
  cache.damage(undefined);
  expect(draw()).toMatchObject({ from: 3, to: 4, within: box(0, 0, 512, 512) });
});
