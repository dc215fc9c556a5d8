import { expect, test } from 'vitest';
import { stroke } from '../../../../tests/support/notebook-editing';
import { setUp } from '../../../../tests/support/notebook-objects';
import { viewerOf } from '../viewing/viewer';

test('Vertical Space moves what is wholly below, or with Ctrl above, and back from off the page [XPP-22]', async () => {
  const spans = [
    [50, 80],
    [90, 120],
    [150, 170],
  ] as const;
  const { run, drag, strokes, round, stored, editor } = await setUp(
    spans.map(([from, to], order) => stroke(`s${order}`, [10, from, 90, to], { order })),
  );
  const now = () => strokes().map(({ points }) => round([points[1]!, points[3]!]));
  editor.part(viewerOf).zoomTo(0.3);
  await run('tool-vertical-space');
  drag([
    [300, 100],
    [300, 140],
  ]);
  expect(now()).toEqual([
    [50, 80],
    [90, 120],
    [190, 210],
  ]);
  stored.undo();
  drag(
    [
      [300, 100],
      [300, 140],
    ],
    { command: true },
  );
  expect(now()).toEqual([
    [90, 120],
    [90, 120],
    [150, 170],
  ]);
  stored.undo();
  await run('snap-grid');
  drag([
    [300, 100],
    [300, 810],
  ]);
  expect(now()[2]![0]).toBeGreaterThan(842);
  drag([
    [300, 810],
    [300, 100],
  ]);
  expect(now()).toEqual(spans);
});
