import { expect, it } from 'vitest';
import { unionOfDisplays } from './desktop';
import { Performer, type Robot } from './performer';

function on(platform: NodeJS.Platform) {
  const calls: string[] = [];
  const record =
    (name: string) =>
    (...args: unknown[]) =>
      void calls.push([name, ...args].join(' ').trim());
  const robot: Robot = {
    keyToggle: record('key'),
    mouseToggle: record('button'),
    moveMouse: record('move'),
    dragMouse: record('drag'),
    scrollMouse: record('scroll'),
    getMousePos: () => ({ x: 5, y: 6 }),
    getScreenSize: () => ({ width: 1920, height: 1080 }),
  };
  return { calls, performer: new Performer(robot, platform) };
}

it('places the pointer over all displays, also those left of and below the main one [OSC-19]', () => {
  const { calls, performer } = on('win32');
  performer.desktop = unionOfDisplays('0 0 1920 1080\r\n-1280 200 1280 1024\r\n');
  for (const [axis, value] of [
    ['x', 0],
    ['x', 1],
    ['y', 0],
  ] as const)
    performer.perform({ action: 'place', axis, value, unit: 'share' });
  expect(calls).toEqual(['move -1280 6', 'move 1919 6', 'move 5 1223']);
  expect(unionOfDisplays('Access is denied.')).toBeUndefined();
});

it('names the held modifiers with each key on macOS', () => {
  const { calls, performer } = on('darwin');
  for (const code of ['MetaLeft', 'KeyS']) performer.perform({ action: 'key', code, down: true });
  performer.releaseAll();
  expect(calls).toEqual(['key command down command', 'key s down command', 'key s up command', 'key command up']);
});

it('scrolls in each system’s own unit', () => {
  const scrolled = (['linux', 'win32'] as const).map((platform) => {
    const { calls, performer } = on(platform);
    for (const dx of [0.4, 0.4]) performer.perform({ action: 'scroll', dx, dy: 1 });
    return calls;
  });
  expect(scrolled).toEqual([
    ['scroll 0 1', 'scroll -1 1'],
    ['scroll -48 120', 'scroll -48 120'],
  ]);
});
