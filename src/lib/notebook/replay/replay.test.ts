import { describe, expect, it } from 'vitest';
import { pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import type { GroupOp, PathOp } from '../../canvas/display-list';
import { replayOf } from './replay';
import { timelineOf } from './timeline';

const INK = [
  stroke('first', [0, 0, 100, 0, 100, 50], { order: 1, times: [9000, 100, 400] }),
  stroke('second', [0, 90, 4, 90, 8, 90], { order: 2, times: [120, 8, 9] }),
  stroke('untimed', [0, 99, 30, 99], { order: 3 }),
  stroke('late', [0, 200, 30, 200], { order: 4, times: [600_000, 63] }),
];

async function withInk() {
  const book = await testNotebook([...pages('A'), ...INK]);
  const { view } = book.editor;
  const tip = () => {
    const group = view.decorations.value.get('replay')?.display[0] as GroupOp | undefined;
    return (group?.ops[0] as PathOp | undefined)?.path.points;
  };
  return { ...book, replay: book.editor.part(replayOf), tip, hidden: () => [...view.hidden.value].sort() };
}

describe('replay', () => {
  it('follows the times, gives the rest an even pace, and cuts long pauses [XOJ-5]', () => {
    expect(timelineOf(INK).flatMap(({ start, end }) => [start, end])).toEqual([0, 500, 620, 637, 757, 957, 2457, 2520]);
  });

  it('plays, pauses, changes speed and seeks, and stores nothing [XOJ-5]', async () => {
    const { run, frames, tip, hidden, replay, stored, press } = await withInk();
    const revision = stored.revision.value;
    await run('replay');
    frames.pass(50);
    expect([tip(), hidden().length]).toEqual([[0, 0, 50, 0], 4]);
    await run('replay-pause');
    frames.pass(1000);
    expect(tip()).toEqual([0, 0, 50, 0]);
    for (const name of ['replay-faster', 'replay-pause']) await run(name);
    frames.pass(100);
    expect(tip()).toEqual([0, 0, 100, 0, 100, 18.75]);
    frames.pass(2000);
    expect([tip(), hidden(), replay.isPlaying.value]).toEqual([undefined, [], false]);
    await run('replay-seek', 0.5);
    expect(hidden()).toEqual(['late']);
    await press('Escape');
    expect([hidden(), replay.length.value, stored.revision.value]).toEqual([[], 0, revision]);
  });

  it('takes only the selection, and ends when a tool is used [XOJ-5]', async () => {
    const { run, editor, hidden, hold, replay } = await withInk();
    editor.select(INK.slice(1, 3));
    await run('replay');
    expect(hidden()).toEqual(['second', 'untimed']);
    hold([[300, 300]]);
    expect([hidden(), replay.length.value]).toEqual([[], 0]);
  });
});
