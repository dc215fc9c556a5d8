import { describe, expect, it } from 'vitest';
import { given, osc, played, saved } from '../../../../tests/support/moved-widgets';
import { script } from '../../../../tests/support/surface-code';
import { widget } from '../../../../tests/support/surfaces';
import { range } from '../../base/numbers';
import { numberOf } from '../values';

describe('physics', () => {
  it('interpolates by its attraction, to where the finger left [LEM-8]', () => {
    const { down, up, trace, frames, value } = played(
      'fader',
      { physic: 'interpolate' },
      ...given({ attraction: 0.5 }),
    );
    frames(2);
    down(1);
    expect(trace(3)).toEqual([0.5, 0.75, 0.875]);
    up();
    frames(30);
    expect(value('A')).toBe(1);
  });

  it.each([
    ['none', { attraction: 0 }, 0.7],
    ['interpolate', { attraction: 1 }, 0.7],
    ['massSpring', { attraction: 1, friction: 1 }, 0.7],
    ['interpolate', { attraction: 0 }, 0],
  ])('%s with %o is at once where it stays [LEM-8]', (physic, forces, expected) => {
    const { down, x, trace } = played('fader', { physic }, ...given(forces));
    down(0.7);
    expect([x(), ...trace(3)]).toEqual(range(4).map(() => expected));
  });

  it('follows the formula of a mass on a spring, and coasts once released [LEM-8]', () => {
    const { down, up, trace, frames } = played(
      'fader',
      { physic: 'massSpring' },
      ...given({ attraction: 0.1, friction: 0.5, speed: 2 }),
    );
    frames(2);
    down(1);
    expect(trace(2)).toEqual([0.2, 0.46]);
    up();
    expect(trace(2)).toEqual([0.59, 0.655]);
  });

  it('bounces for ever without friction, backwards at a negative speed [LEM-8]', () => {
    const forces = given({ attraction: 0.25, friction: 0, speed: -1 });
    const { down, up, trace, frames } = played('fader', { physic: 'massSpring' }, saved('x', 0.5), ...forces);
    frames(2);
    down(0.9);
    expect(trace(1)).toEqual([0.4]);
    up();
    frames(200);
    const later = trace(30);
    expect([Math.min(...later), Math.max(...later)]).toEqual([0, 1]);
  });

  it('takes expressions and an item for each ball, and freezes an axis [LEM-8]', () => {
    const { down, frames, items, touch } = played(
      'multiBall',
      { nbr: 2, physic: 'interpolate' },
      widget('Lock', 'fader', [500, 0, 60, 200]),
      saved('x', 0.2, 0.8),
      saved('y', 0, 0),
      ...given({ attraction: '{0.5, 0.25}', holdX: '{0, 1 - Lock.x}' }),
    );
    frames(2);
    down(0, 1);
    down(1, 1, 1);
    frames(1);
    expect([items('x'), items('y')]).toEqual([
      [0.1, 0.8],
      [0.5, 0.25],
    ]);
    touch('down', 'Lock', 0.5, 1, 2);
    frames(100);
    expect(items('x')).toEqual([0, 1]);
  });

  it('goes on from what a message or a script sets [LEM-8]', () => {
    const { down, up, feed, trace, frames, x, tap } = played(
      'fader',
      { physic: 'interpolate' },
      osc(),
      widget('B', 'fader', [500, 0, 60, 200]),
      script('B', 'reset', 'A.x = 0.2;'),
      ...given({ attraction: 0.5 }),
    );
    down(1);
    up();
    expect(trace(2)).toEqual([0.5, 0.75]);
    feed('osc * /A/x f 0.5');
    frames(20);
    expect(x()).toBe(0.5);
    down(1);
    expect(trace(1)).toEqual([0.75]);
    tap('B');
    down(1, 0.5, 1);
    expect(trace(1)).toEqual([0.6]);
  });
});

describe.each([
  ['fader', { default: 0.25 }],
  ['knob', { default: 0.25, mode: 'linear' }],
  ['xy', { defaultX: 0.25 }],
  ['multiBall', { defaultX: 0.25 }],
])('a %s', (kind, attributes) => {
  it('drags from where it is, by its sensitivity [SRF-3]', () => {
    const { down, move, x } = played(kind, { ...attributes, response: 'relative', sensitivity: 0.5 }, saved('x', 0.5));
    down(0.1);
    expect(x()).toBe(0.5);
    move(0.3);
    expect(x()).toBe(kind === 'knob' ? 0.7 : 0.6);
  });

  it('takes its default on a double tap, and not on two slow ones [SRF-3]', () => {
    const { tap, down, move, x, pass } = played(kind, { ...attributes, doubleTap: true }, saved('x', 0.8));
    tap('A', 0.8);
    pass(1000);
    tap('A', 0.8);
    expect(x()).toBe(0.8);
    down(0.8);
    move(0.81);
    expect(x()).toBe(0.25);
  });

  it.each(['none', 'interpolate', 'massSpring'])('springs back with the physics %s [SRF-3]', (physic) => {
    const { down, move, up, frames, value } = played(
      kind,
      { ...attributes, spring: true, physic },
      ...given({ attraction: 0.5 }),
    );
    down(0.5);
    move(0.9);
    frames(60);
    expect(numberOf(value('A'))).toBeGreaterThan(0.7);
    up();
    frames(physic === 'none' ? 0 : 60);
    expect(numberOf(value('A'))).toBe(0.25);
  });
});
