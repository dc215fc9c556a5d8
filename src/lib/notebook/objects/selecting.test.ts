import { describe, expect, test } from 'vitest';
import { stroke } from '../../../../tests/support/notebook-editing';
import { layer, note, setUp, square } from '../../../../tests/support/notebook-objects';

describe('selecting', () => {
  test('a rectangle takes only what lies wholly inside, on the working layer or on all that show [XPP-21]', async () => {
    const { run, drag, selected, editor } = await setUp([
      layer(2),
      layer(3),
      square('low'),
      square('in', { layer: 'A 3' }),
      square('hidden', { layer: 'A 2' }),
      stroke('across', [150, 150, 400, 150], { layer: 'A 3' }),
    ]);
    editor.drawing.hidden.value = new Set(['A 2']);
    await run('tool-select-rectangle');
    drag([
      [50, 50],
      [250, 250],
    ]);
    expect(selected()).toEqual(['in']);
    await run('tool-select-rectangle-layers');
    drag([
      [50, 50],
      [250, 250],
    ]);
    expect(selected()).toEqual(['low', 'in']);
    drag([[350, 150]], { shift: true });
    expect(selected()).toEqual(['low', 'in', 'across']);
    drag([[500, 500]]);
    expect(selected()).toEqual([]);
  });

  test('a lasso leaves out a long segment that crosses its gap, and may overshoot its start [XPP-21]', async () => {
    const { run, drag, selected } = await setUp([
      layer(2),
      stroke('bridge', [120, 120, 280, 120]),
      stroke('base', [120, 280, 280, 280]),
      note('note', 105, 150),
    ]);
    const horseshoe = [
      [100, 100],
      [150, 100],
      [150, 250],
      [250, 250],
      [250, 100],
      [300, 100],
      [300, 300],
      [100, 300],
    ] as const;
    await run('tool-select-lasso');
    drag(horseshoe);
    expect(selected()).toEqual([]);
    await run('tool-select-lasso-layers');
    drag([...horseshoe, [100, 110], [115, 110], [115, 200]]);
    expect(selected()).toEqual(['base', 'note']);
  });

  test('Select Object takes one, and keeps what is dragged partly off the page [XPP-21]', async () => {
    const { run, drag, selected, place, stored } = await setUp([square(), note('note', 300, 300)]);
    await run('tool-select-object');
    drag([
      [150, 100],
      [0, 100],
    ]);
    expect([selected(), place('s')]).toEqual([['s'], [-50, 100, 50, 200]]);
    drag([[305, 305]]);
    expect(selected()).toEqual(['note']);
    stored.undo();
    expect(place('s')).toEqual([100, 100, 200, 200]);
  });

  test('Select All takes the current page, and Delete removes that in one step [XPP-6]', async () => {
    const { press, selected, contents, stored, unavailable } = await setUp([
      layer(2),
      square(),
      note('n', 9, 9, { layer: 'A 2' }),
      square('b', { layer: 'B 1' }),
    ]);
    await press('Mod+A');
    expect(selected()).toEqual(['s', 'n']);
    await press('Delete');
    expect([contents.countOn('A'), contents.countOn('B'), contents.pages.value.length]).toEqual([0, 1, 2]);
    expect(unavailable('select-all')).toBe('There is nothing on this page.');
    stored.undo();
    expect(contents.countOn('A')).toBe(2);
  });
});
