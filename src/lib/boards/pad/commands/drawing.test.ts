import { expect, it, vi } from 'vitest';
import { testPad } from '../../../../../tests/support/pads';
import { box } from '../../../canvas/geometry';
import { DEFAULT_QUALITY } from '../../../canvas/quality';

async function shownPad() {
  const made = await testPad();
  const screen = { damage: vi.fn(), update: vi.fn(() => Promise.resolve()), noteInput: vi.fn() };
  made.pad.view.screen = screen;
  return { ...made, screen };
}

it('gives the view its quality, and undo takes it back [PAD-30]', async () => {
  const { pad, run } = await testPad();
  const made = { ...DEFAULT_QUALITY, frameRate: 20, smallSize: 10, mediumSize: 100, dissolve: 2, gamma: 1 };
  expect([pad.view.quality.value, run('configure -dissolveSpeed')]).toEqual([made, '2']);
  run(
    'configure -desiredFrameRate 50 -defaultRenderLevel 1 -smallObjSize 4 -mediumObjSize 40 -refinementDelay 1000 ' +
      '-dissolveSpeed 3 -fastPan 0 -interruptible 0 -gamma 2.2 -debugBB 1 -debugRegion 1',
  );
  expect(pad.view.quality.value).toEqual({
    frameRate: 50,
    startLevel: 1,
    smallSize: 4,
    mediumSize: 40,
    refinementDelay: 1000,
    dissolve: 3,
    fastPan: false,
    interruptible: false,
    gamma: 2.2,
    showsBounds: true,
    showsRedrawn: true,
    zoomTolerance: 0,
  });
  pad.board.stored.undo();
  expect(pad.view.quality.value).toEqual(made);
});

it('refuses what is out of range, and changes nothing [PAD-30]', async () => {
  const { pad, run, screen } = await shownPad();
  expect(() => run('configure -gamma 2 -dissolveSpeed 4')).toThrow(/-dissolveSpeed.*from 0 to 3/);
  expect(() => run('update -dissolve 9')).toThrow(/-dissolve.*from 0 to 3/);
  expect(() => run('damage all more')).toThrow(/nothing more/);
  expect([pad.view.quality.value.gamma, screen.update.mock.calls, screen.damage.mock.calls]).toEqual([1, [], []]);
});

it('damages the boxes of items, or everything [PAD-30]', async () => {
  const { run, screen } = await shownPad();
  run('create rectangle 0 0 40 20 -pen none -fill red -tags a; create rectangle 90 90 99 99; damage a; damage');
  expect(screen.damage.mock.calls).toEqual([[[box(0, -20, 40, 0)]], [[undefined]]]);
});

it('runs render scripts at once for an update, from the start level, and again when damaged [PAD-30]', async () => {
  const { run, output, screen } = await shownPad();
  run('configure -defaultRenderLevel 1');
  run(`create rectangle 0 0 40 20 -renderscript { puts(event.level); if (event.level < 3) pad.render('refine') }`);
  const levelsAfter = (lines: string) => (run(lines), output().join());
  expect(['update', 'update', 'damage 2; update -dissolve 1 withRefinement'].map(levelsAfter)).toEqual([
    '1',
    '',
    '1,2,3',
  ]);
  expect(screen.update).toHaveBeenLastCalledWith({ dissolve: 1, refines: true });
});

it('tells of the last drawing, after waiting for an update [PAD-30]', async () => {
  const { workspace, name, pad, run, screen } = await shownPad();
  run('create rectangle 0 0 9 9; create rectangle 900 0 909 9');
  screen.update.mockImplementation(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    pad.view.lastFrame = { drawn: 1, level: 0, milliseconds: 6.6 };
  });
  const send = (line: string) => workspace.pads.send(name, line.split(' '));
  const [, status] = await Promise.all([send('update'), send('info status render')]);
  expect([status, run('info status sharedmemory')]).toEqual([[2, 1, 0, 7], '0']);
});
