import { describe, expect, test, vi } from 'vitest';
import { stroke } from '../../../../tests/support/notebook-editing';
import { boxed, layer, note, setUp, square } from '../../../../tests/support/notebook-objects';
import { createRecord } from '../../base/record-kinds';
import { notebookCommands } from '../commands';
import { formulaRecord, imageRecord } from '../records';
import { viewerOf } from '../viewing/viewer';
import { describe as described } from './describing';
import { selectorOf } from './selector';

describe('a selection', () => {
  test('moves under the pen tool, and a press beside it lets it go [XPP-21]', async () => {
    const { run, drag, place, strokes, selected, editor } = await setUp([square()]);
    await run('select-all');
    expect(editor.view.decorations.value.has('selection')).toBe(true);
    drag([
      [150, 150],
      [180, 190],
    ]);
    expect([strokes().length, place('s')]).toEqual([1, [130, 140, 230, 240]]);
    drag([
      [400, 400],
      [450, 450],
    ]);
    expect([strokes().length, selected()]).toEqual([2, []]);
    expect(editor.view.decorations.value.has('selection')).toBe(false);
  });

  test('goes onto another page, on top of its working layer [XPP-21]', async () => {
    const { run, drag, place, order, editor, selected } = await setUp([
      square(),
      square('b', { layer: 'B 1', order: 5 }),
    ]);
    editor.part(viewerOf).zoomTo(0.3);
    await run('select-all');
    drag([
      [150, 150],
      [150, 250 + editor.drawing.cornerOf('B').y],
    ]);
    expect([order(), order('B 1'), place('s')]).toEqual([[], ['b', 's'], [100, 200, 200, 300]]);
    expect([editor.page.id, selected()]).toEqual(['B', ['s']]);
  });

  test.each(['pen', 'touch'] as const)(
    'is taken and carried to the next page by %s in a turned view [XPP-21]',
    async (type) => {
      const { run, drag, place, order, editor, stored } = await setUp([square()]);
      editor.part(viewerOf).zoomTo(0.3);
      await run('turn-view-to', 90);
      await run('tool-select-rectangle');
      drag(
        [
          [50, 50],
          [250, 250],
        ],
        { type },
      );
      drag(
        [
          [150, 150],
          [170, 250 + editor.drawing.cornerOf('B').y],
        ],
        { type },
      );
      expect([order('B 1'), place('s')]).toEqual([['s'], [120, 200, 220, 300]]);
      stored.undo();
      expect([order(), place('s')]).toEqual([['s'], [100, 100, 200, 200]]);
    },
  );

  test('scrolls the view while it is held at the edge [XPP-21]', async () => {
    const { run, hold, frames, editor, contents } = await setUp([square()]);
    await run('select-all');
    const release = hold([
      [150, 150],
      [150, 800],
    ]);
    for (let frame = 0; frame < 20; frame++) frames.pass(16);
    release();
    expect([contents.object('s')!.layer, editor.page.id]).toEqual(['B 1', 'B']);
  });

  test('of a thousand strokes changes neither records nor scene until it is let go, and Escape leaves nothing [XPP-21]', async () => {
    const many = Array.from({ length: 1000 }, (_, at) => stroke(`s${at}`, [100, 100 + at / 10, 200, 100 + at / 10]));
    const { run, hold, drag, press, place, editor, stored } = await setUp(many);
    const changed = vi.fn();
    await run('select-all');
    editor.drawing.scene.onChange(changed);
    hold([
      [150, 150],
      [160, 150],
      [250, 150],
    ]);
    expect(editor.view.hidden.value.size).toBe(1000);
    expect(editor.view.decorations.value.get('carried')!.movedBy).toBeDefined();
    await press('Escape');
    expect([changed.mock.calls.length, editor.view.hidden.value.size, editor.selection.value.size]).toEqual([
      0, 0, 1000,
    ]);
    expect([...editor.view.decorations.value.keys()]).toEqual(['selection']);
    drag([
      [150, 150],
      [250, 150],
    ]);
    await vi.waitFor(() => expect(editor.view.hidden.value.size).toBe(0), 10_000);
    expect(place('s999')[0]).toBe(200);
    stored.undo();
    await stored.settled();
    expect([place('s0')[0], place('s999')[0]]).toEqual([100, 100]);
  });

  test('resizes with its line width or without [XPP-21]', async () => {
    const { run, drag, place, strokes, handle } = await setUp([square('s', { width: 2 })]);
    const pull = (side: [number, number], dx: number, dy: number) => {
      const [x, y] = handle(...side);
      drag([
        [x, y],
        [x + dx, y + dy],
      ]);
    };
    await run('select-all');
    pull([1, 1], 100, 20);
    expect(place('s')).toEqual([100, 100, 300, 300]);
    expect(strokes()[0]!.width).toBeCloseTo(4);
    await run('keep-line-width');
    pull([-1, 0], 100, 20);
    expect(place('s')).toEqual([200, 100, 300, 300]);
    expect(strokes()[0]!.width).toBeCloseTo(4);
  });

  test.each([
    createRecord(imageRecord, 'o', boxed),
    createRecord(formulaRecord, 'o', boxed),
    note('o', 100, 100, { text: 'A longer note' }),
    stroke('o', [100, 100, 200, 150]),
  ])('turns a $type by its handle [CNV-5] [XPP-21]', async (object) => {
    const { run, drag, place, handle } = await setUp([object]);
    const [left, top, right, bottom] = place('o') as [number, number, number, number];
    const [x, y, width, height] = [(left + right) / 2, (top + bottom) / 2, right - left, bottom - top];
    await run('select-all');
    drag([handle(), [x + 100, y]]);
    expect(place('o')).toEqual(
      [x - height / 2, y - width / 2, x + height / 2, y + width / 2].map((each) => expect.closeTo(each, 1)),
    );
  });

  test('snaps to the grid and to 15 degrees within their tolerances, unless Alt is held [XPP-9]', async () => {
    const { run, drag, place, handle, contents, stored } = await setUp([createRecord(imageRecord, 'o', boxed)]);
    await run('snap-grid');
    await run('snap-rotation');
    await run('select-all');
    const moved = (to: number, alt = false) => {
      drag(
        [
          [110, 110],
          [to + 10, to + 10],
        ],
        { alt },
      );
      const [x] = place('o');
      stored.undo();
      return x;
    };
    expect([moved(30), moved(35), moved(30, true)]).toEqual([28.34, 35, 30]);
    const turned = (degrees: number) => {
      const angle = (degrees * Math.PI) / 180;
      drag([handle(), [150 + 100 * Math.sin(angle), 125 - 100 * Math.cos(angle)]]);
      const [a, b] = contents.object('o')!.matrix as number[];
      stored.undo();
      return (Math.atan2(b!, a!) * 180) / Math.PI;
    };
    expect([turned(43), turned(42)]).toEqual([expect.closeTo(45), expect.closeTo(42)]);
  });

  test('is duplicated in place by a right click, and on top [XPP-21] [XPP-8]', async () => {
    const { run, drag, order, selected, place, editor } = await setUp([square(), note('n', 400, 400, { order: 1 })]);
    await run('tool-select-object');
    editor.select([{ id: 's' }]);
    drag([[150, 150]], { button: 2 });
    expect(order()).toEqual(['s', 'n', ...selected()]);
    expect(place(selected()[0]!)).toEqual(place('s'));
  });

  test('is reordered within its layer, past what it overlaps [XPP-8]', async () => {
    const { run, order, editor, stored } = await setUp([
      square('a', { order: 1 }),
      note('far', 400, 400, { order: 2 }),
      square('b', { order: 3 }),
      square('c', { order: 4 }),
    ]);
    editor.select([{ id: 'a' }]);
    const after = async (name: string) => (await run(name), order().join(' '));
    expect(await after('bring-forward')).toBe('far b a c');
    expect(await after('bring-to-front')).toBe('far b c a');
    expect(await after('send-backward')).toBe('far b a c');
    expect(await after('send-to-back')).toBe('a far b c');
    expect(stored.get('a')!.order).toBeLessThan(2);
  });

  test('climbs six layers, and stops at the ends [XPP-13]', async () => {
    const { run, order, unavailable, editor } = await setUp([...[2, 3, 4, 5, 6].map(layer), square()]);
    await run('select-all');
    expect(unavailable('selection-layer-down')).toBe('The selection is on the bottom layer.');
    for (let step = 0; step < 5; step++) await run('selection-layer-up');
    expect([order('A 6'), unavailable('selection-layer-up')]).toEqual([['s'], 'The selection is on the top layer.']);
    await run('selection-layer-down');
    expect([order('A 5'), editor.layer.id]).toEqual([['s'], 'A 5']);
  });

  test('is reached, moved, scaled, turned and edited by keys, and described [CNV-10]', async () => {
    const { press, place, editor, typing, contents } = await setUp([square(), note('n', 300, 300, { order: 1 })]);
    const said = () => described(editor, editor.part(selectorOf).hold.value!).en;
    for (const key of ['N', 'ArrowRight', 'Shift+ArrowDown']) await press(key);
    expect(place('s')).toEqual([101, 114.17, 201, 214.17]);
    expect(said()).toBe('Stroke; 1 of 2; page 1 at 101, 114, size 100 by 100');
    for (const key of ['N', 'Alt+ArrowUp', '.', 'Enter']) await press(key);
    expect(said()).toMatch(/^Text: Note; 2 of 2;.*turned by 15°$/);
    expect([typing.object.value?.id, contents.object('n')!.size]).toEqual(['n', expect.closeTo(13.2)]);
    for (const key of ['Escape', 'Alt+N']) await press(key);
    expect(said()).toMatch(/^2 objects/);
  });

  test('shares a key only with commands that say when it is theirs', () => {
    const plain = notebookCommands.flatMap(({ claims, shortcuts = [] }) => (claims ? [] : shortcuts));
    expect(plain.filter((key, at) => plain.indexOf(key) !== at)).toEqual([]);
  });
});
