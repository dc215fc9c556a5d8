import { describe, expect, it } from 'vitest';
import { osc, played, saved } from '../../../../tests/support/moved-widgets';
import { playSurface, widget } from '../../../../tests/support/surfaces';
import { range } from '../../base/numbers';

describe('fingers', () => {
  it('move ten faders independently, at once [LEM-7]', () => {
    const names = range(10).map((at) => `F${at}`);
    const { touch, value } = playSurface(...names.map((name, at) => widget(name, 'fader', [at * 80, 0, 64, 256])));
    names.forEach((name, at) => touch('down', name, 0.5, 0.5, at));
    names.forEach((name, at) => touch('move', name, 0.5, at / 16, at));
    touch('up', 'F3', 0.5, 1, 3);
    expect(names.map((name) => value(name))).toEqual(range(10).map((at) => at / 16));
    expect(names.map((name) => value(name, 'z'))).toEqual(range(10).map((at) => Number(at !== 3)));
  });

  it('stay with an object that captures, outside it and on another page [LEM-7]', () => {
    const { down, move, up, x, tell } = played(
      'fader',
      {},
      widget('Two', 'page', [0, 0, 800, 600], {}, { parent: '', order: 1 }),
    );
    down(1.5, 0.5);
    move(0.5, 0.5);
    expect(x()).toBe(0);
    up();
    down(0.2);
    tell({ type: 'page', page: 'Two' });
    move(0.7, -1);
    expect(x()).toBe(0.7);
  });

  it('count while inside one that does not [LEM-7]', () => {
    const { down, move, x, items } = played('fader', { capture: false });
    down(1.5);
    move(0.6);
    move(0.2, -1);
    expect([x(), items('z')]).toEqual([0.6, [0]]);
  });

  it.each([
    ['limited', [0.2, 0.2, 0.3, 0.3, 0.9]],
    ['newer', [0.6, 0.8, 0.8, 0.8, 0.9]],
    ['barycentric', [0.4, 0.5, 0.55, 0.8, 0.9]],
  ])('share a fader as %s says [LEM-7]', (cursor, expected) => {
    const { down, move, up, x } = played('fader', { cursor });
    down(0.2);
    const steps = [() => down(0.6, 0.5, 1), () => move(0.8, 0.5, 1), () => move(0.3), up, () => move(0.9, 0.5, 1)];
    expect(steps.map((step) => (step(), x()))).toEqual(expected);
  });

  it('take only the cap, without a jump [LEM-7]', () => {
    const { down, move, x, items } = played('fader', { cursor: 'capOnly' }, saved('x', 0.5));
    down(0.9);
    move(0.8);
    expect([x(), items('z')]).toEqual([0.5, [0]]);
    down(0.53, 0.5, 1);
    move(0.63, 0.5, 1);
    expect([x(), items('z')]).toEqual([0.6, [1]]);
  });

  it('snap output and display to a grid [LEM-7]', () => {
    const { down, move, up, sent, object, painted } = played('fader', { grid: true, grid_steps: 5 }, osc());
    for (const at of [0.3, 0.32, 0.7]) (at === 0.3 ? down : move)(at);
    up();
    expect(sent().map((line) => line.split(' ').at(-1))).toEqual(['0.25', '0.75']);
    const before = painted('bright');
    object.set('x', 0.8);
    down(5, 5);
    expect(painted('bright')).toEqual(before);
  });

  it('move finely in a zoomed object, which then centres on its value [LEM-7]', () => {
    const { down, move, up, x } = played('fader', { zoom: 10 }, saved('x', 0.5));
    down(0.75);
    expect(x()).toBe(0.525);
    move(1);
    up();
    expect(x()).toBe(0.55);
    down(1);
    expect(x()).toBe(0.6);
  });
});
