import { describe, expect, it } from 'vitest';
import { page, playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import type { DocRecord } from '../../base/records';
import { OwnDevice } from './device';
import { turnPage } from './paging';
import { Player } from './player';
import { cellAfterKey, reachableIn, settingOf, stopsOf, valueAfterKey } from './reach';

const sending = (name: string, kind: string, rect: number[], attributes = {}, given = {}) => [
  widget(name, kind, rect, attributes, given),
  variable(name, 'x', { wires: [wire('osc')] }),
];
const faders = [...sending('A', 'fader', [0, 0, 100, 400]), ...sending('B', 'fader', [100, 0, 100, 400])];

function onScreen(...records: DocRecord[]) {
  const played = playSurface(...records);
  const frames = {
    now: () => played.replay.clock.now(),
    waiting: [] as ((now: number) => void)[],
    isReduced: false,
    request: (work: (now: number) => void) => void frames.waiting.push(work),
  };
  const player = new Player(played.mirror, frames, (words) => 8 * words.length);
  player.view.size.value = { width: 800, height: 600 };
  const rest = () => {
    played.pass(1000);
    for (const work of frames.waiting.splice(0)) work(frames.now());
  };
  const touch = (phase: 'down' | 'move' | 'up', finger: number, x: number, y: number) =>
    player.touch(phase, finger, { x, y });
  rest();
  return { ...played, player, view: player.view, waiting: frames.waiting, rest, touch };
}

describe('the player', () => {
  it('fits a surface to any screen, upright or on its side [SRF-7]', () => {
    const { view } = onScreen(...faders);
    view.size.value = { width: 400, height: 900 };
    expect([view.toScreen({ x: 0, y: 0 }), view.toScreen({ x: 800, y: 600 })]).toEqual([
      { x: 0, y: 300 },
      { x: 400, y: 600 },
    ]);
    view.size.value = { width: 2000, height: 1200 };
    expect(view.toScreen({ x: 0, y: 600 })).toEqual({ x: 200, y: 1200 });
  });

  it('goes round the pages, and follows /interface [LEM-1]', () => {
    const { mirror, player, feed, rest } = onScreen(page('Two', 1), page('Three', 2));
    const after = (act: () => void) => (act(), rest(), player.drawing.page.value);
    expect([1, 1, 1, -1].map((by) => after(() => turnPage(mirror, by)))).toEqual(['Two', 'Three', 'Main', 'Three']);
    expect(after(() => feed('osc * /interface s "Two"'))).toBe('Two');
  });

  it('tracks and draws each finger by itself, and lifts one that is taken away where it was', () => {
    const { touch, player, view, value, sent } = onScreen(...faders);
    touch('down', 7, 50, 0);
    touch('down', 8, 150, 200);
    touch('move', 8, 150, 0);
    touch('move', 7, 50, 400);
    expect(sent().slice(-2)).toEqual([expect.stringMatching('/B/x f 1$'), expect.stringMatching('/A/x f 0$')]);
    expect(view.decorations.value.size).toBe(2);
    player.lift(8);
    expect([value('A', 'z'), value('B', 'z'), value('B')]).toEqual([1, 0, 1]);
    player.liftAll();
    expect([value('A', 'z'), view.decorations.value.size, sent()]).toEqual([0, 0, []]);
  });

  it('filters out a bounce, but not a touch elsewhere or later [LEM-1]', () => {
    const { touch, player, pass, value } = onScreen(widget('Latch', 'customButton', [0, 0, 200, 100]));
    const tap = (x: number) => (touch('down', 1, x, 50), touch('up', 1, x, 50), value('Latch'));
    expect([tap(50), tap(50)]).toEqual([1, 0]);
    player.filter.time = 80;
    pass(80);
    expect([tap(50), tap(55), tap(150)]).toEqual([1, 1, 0]);
    pass(80);
    expect(tap(150)).toBe(1);
  });

  it('draws what is played above the tiles before the next frame, with its caption, until it rests', () => {
    const { touch, view, pass, rest, player } = onScreen(
      ...faders,
      widget('Caption', 'text', [10, 10, 50, 20], { content: 'A' }, { order: 1 }),
    );
    touch('down', 1, 50, 100);
    expect([...view.lifted.value]).toEqual(['A', 'Caption']);
    touch('down', 2, 150, 100);
    pass(2);
    rest();
    expect([...view.lifted.value]).toEqual(['A', 'Caption', 'B']);
    player.liftAll();
    rest();
    rest();
    expect(view.lifted.value.size).toBe(0);
  });

  it('leaves an object that its container cuts off to the tiles', () => {
    const { touch, view, value } = onScreen(
      widget('Box', 'container', [0, 0, 100, 100]),
      widget('A', 'fader', [0, 0, 50, 400], {}, { parent: 'Box' }),
    );
    touch('down', 1, 20, 20);
    expect([value('A', 'z'), view.lifted.value.size]).toEqual([1, 0]);
  });

  it('draws and sends nothing when it is left alone', () => {
    const { touch, view, rest, sent, news, waiting, pass } = onScreen(...faders);
    touch('down', 1, 50, 100);
    touch('up', 1, 50, 100);
    rest();
    rest();
    sent();
    const [heard, drawn] = [news.length, [] as unknown[]];
    view.scene.onChange((change) => drawn.push(change));
    pass(60_000);
    expect([sent(), news.length, drawn, waiting]).toEqual([[], heard, [], []]);
  });
});

describe('keys and screen readers', () => {
  it('reach what shows, in reading order', () => {
    const { mirror } = playSurface(
      widget('Low', 'fader', [0, 300, 50, 100]),
      widget('Gone', 'fader', [0, 0, 50, 100], {}, { visible: false }),
      widget('Box', 'container', [100, 10, 200, 200], { meta: true }),
      ...['One', 'Two'].flatMap((tab, order) => [
        widget(tab, 'tab', [0, 0, 1, 1], {}, { parent: 'Box', order }),
        widget(`In${tab}`, 'knob', [5, 50, 50, 50], {}, { parent: tab }),
      ]),
    );
    expect(reachableIn(mirror, 'Main').map(({ name, place }) => `${name} ${place.minX}`)).toEqual([
      'Box 100',
      'Box InOne 105',
      'Low 0',
    ]);
  });

  it('move one slider of several, and go through a grid', () => {
    const sliders = widget('S', 'multiSlider', [0, 0, 100, 100], { nbr: 3 });
    const { mirror, tell, value, frames } = playSurface(sliders);
    for (const key of ['End', 'PageDown', 'ArrowLeft']) {
      const range = stopsOf(mirror, sliders, new OwnDevice(() => undefined))[1]!.range!;
      tell(settingOf(sliders, range, valueAfterKey(range, key)!));
      frames(2);
    }
    expect(value('S')).toEqual([0, 0.89, 0]);
    expect(['ArrowDown', 'ArrowUp', 'End', 'a'].map((key) => cellAfterKey(1, 8, 4, key))).toEqual([5, 1, 7, undefined]);
  });
});
