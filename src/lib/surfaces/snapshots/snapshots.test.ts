import { expect, it } from 'vitest';
import { page, playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import { range } from '../../base/numbers';
import { readSnapshots, writeSnapshots } from './exchange';
import { keptIn, MAX_SNAPSHOTS } from './record';
import { findSnapshot, newSnapshots, presentValues } from './storing';

function stored() {
  const played = playSurface(
    page('Other', 1),
    widget('Vol', 'fader', [0, 0, 50, 200]),
    widget('Steps', 'switches', [100, 0, 200, 50], { column: 2 }),
    widget('Pad', 'pads', [100, 100, 50, 50]),
    widget('Hit', 'customButton', [200, 100, 50, 50], { behavior: 'momentary' }),
    widget('Far', 'knob', [0, 0, 50, 50], {}, { parent: 'Other' }),
    ...['Vol', 'Steps', 'Pad', 'Hit', 'Far'].map((name) => variable(name, 'x', { wires: [wire('osc')] })),
  );
  const { tell, tap, touch, frames, mirror } = played;
  const set = (object: string, value: number) => tell({ type: 'set', object, variable: 'x', value });
  set('Vol', 0.5);
  set('Far', 0.25);
  tap('Steps', 0.75);
  touch('down', 'Pad', 0.5, 0.5, 1);
  touch('down', 'Hit', 0.5, 0.5, 2);
  frames(2);
  played.edit(newSnapshots(mirror.tree, [{ name: 'Verse', values: presentValues(mirror) }]));
  for (const finger of [1, 2]) touch('up', 'Pad', 0, 0, finger);
  const recall = () => {
    played.sent();
    tell({ type: 'recall', snapshot: findSnapshot(mirror.tree, 'Verse')!.id });
    return played
      .sent()
      .map((line) => line.slice(line.indexOf('/')))
      .sort();
  };
  return { ...played, set, recall, tree: mirror.tree };
}

it('recalls all pages, sends what differs once, and presses nothing [SRF-6]', () => {
  const { set, tap, recall } = stored();
  set('Far', 1);
  tap('Steps', 0.25);
  expect(recall()).toEqual(['/Far/x f 0.25', '/Steps/x ff 0 1']);
  expect(recall()).toEqual([]);
});

it('leaves a control to its finger until that lifts [SRF-6]', () => {
  const { touch, recall, value } = stored();
  touch('down', 'Vol', 0.5, 1);
  expect(recall()).toEqual([]);
  touch('up', 'Vol', 0.5, 1);
  expect(value('Vol')).toBe(0.5);
});

it('exports by names, and imports into another surface that has some of them [SRF-6]', () => {
  const { tree } = stored();
  const file = writeSnapshots(tree);
  expect(JSON.parse(file).snapshots).toEqual([
    { name: 'Verse', values: { '/Main/Vol/x': 0.5, '/Main/Steps/x': [0, 1], '/Other/Far/x': 0.25 } },
  ]);
  expect(readSnapshots(tree, file).snapshots[0]!.values).toEqual(findSnapshot(tree, 1)!.values);
  const other = playSurface(widget('Copy', 'fader', [0, 0, 9, 9], {}, { name: 'Vol' }));
  const { snapshots, unknown } = readSnapshots(other.mirror.tree, file);
  expect(keptIn(snapshots[0]!)).toMatchObject([{ object: 'Copy', value: [0.5] }]);
  expect(unknown.sort()).toEqual(['/Main/Steps/x', '/Other/Far/x']);
});

it('refuses bad files by their cause, and keeps imported values in range', () => {
  const { tree, edit, tell, value } = stored();
  const read = (...all: object[]) =>
    readSnapshots(
      tree,
      JSON.stringify({ kind: 'tactus-snapshots', snapshots: all.map((values) => ({ name: 'A', values })) }),
    );
  expect(() => readSnapshots(tree, '[]')).toThrow('not a file of snapshots');
  expect(() => read({ '/Main/Vol/x': 'loud' })).toThrow('/Main/Vol/x must be');
  expect(() => read({ '/Nowhere/x': 1 })).toThrow('No value in this file');
  expect(() => read(...range(MAX_SNAPSHOTS).map(() => ({ '/Main/Vol/x': 1 })))).toThrow('up to 128');
  const { snapshots } = read({ '/Main/Vol/x': [7, 7], '/Main/Pad/x': 1 });
  edit(snapshots);
  tell({ type: 'recall', snapshot: snapshots[0]!.id });
  expect([value('Vol'), [value('Pad')].flat()]).toEqual([1, [0]]);
});
