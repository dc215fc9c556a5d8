import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flatOps } from '../../../../tests/support/surface-looks';
import { playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import type { AnyValues } from '../../base/fields';
import { estimateWidth } from '../../canvas/text-layout';
import { THEMES } from '../theme';
import { itemsOf, type Value } from '../values';

const RUNS = { seed: 8, numRuns: 5 };
const MAX_FRAMES = 20_000;
const KINDS: [string, AnyValues][] = [
  ['fader', { physic: 'interpolate', zoom: 3 }],
  ['fader', { physic: 'massSpring', spring: true }],
  ['knob', { physic: 'massSpring', grid: true }],
  ['xy', { physic: 'massSpring', response: 'relative' }],
  ['multiBall', { physic: 'massSpring', nbr: 3, cursor: 'barycentric' }],
  ['multiSlider', { physic: true, nbr: 9 }],
  ['breakpoint', { physic: 'massSpring', nbr: 4 }],
  ['breakpoint', { physic: 'superSpring', nbr: 4 }],
  ['range', { physic: true }],
  ['ringArea', {}],
];

const between = (low: number, high: number) =>
  fc.integer({ min: low * 100, max: high * 100 }).map((each) => each / 100);
const odd = fc.oneof(between(-2, 2), fc.constantFrom(NaN, Infinity, -Infinity, 1e300, -1e300, 1e-300, 0, 1));
const wild = fc.oneof(odd, fc.array(odd, { maxLength: 3 }), fc.constant('text'));
const vector = (item: fc.Arbitrary<number>) => fc.oneof(item, fc.array(item, { minLength: 1, maxLength: 3 }));
const touches = fc.array(
  fc.tuple(
    fc.constantFrom('down' as const, 'move' as const, 'up' as const),
    between(0, 1),
    between(-0.2, 1.2),
    fc.nat(2),
  ),
  { minLength: 4, maxLength: 10 },
);

/** Plays the touches with these values, which a script might have set. */
function play(
  kind: string,
  attributes: AnyValues,
  values: Record<string, Value>,
  fingers: typeof touches extends fc.Arbitrary<infer T> ? T : never,
) {
  const playing = playSurface(
    widget('A', kind, [0, 0, 400, 200], attributes),
    variable('A', 'x', { wires: [wire('osc')] }),
  );
  const object = playing.surface.objects.get('A')!;
  // News of every frame would only cost time.
  playing.tell({ type: 'leave' });
  for (const [name, value] of Object.entries(values)) object.set(name, value);
  playing.tap('A');
  for (const [phase, x, y, finger] of fingers) {
    playing.touch(phase, 'A', x, y, finger);
    playing.frames(3);
  }
  return { ...playing, object };
}

describe.each(KINDS)('a %s with %o', (kind, attributes) => {
  it('stays in range and can be drawn, whatever its parameters [LEM-8]', () => {
    const names = [
      'attraction',
      'friction',
      'speed',
      'tension',
      'height',
      'rest',
      'min_height',
      'attraction_x',
      'holdY',
    ];
    const values = fc.record(Object.fromEntries(names.map((name) => [name, wild])));
    fc.assert(
      fc.property(values, touches, wild, (given, fingers, x) => {
        const { object, frames, tap } = play(kind, attributes, given, fingers);
        const context = {
          theme: THEMES.dark,
          measure: estimateWidth,
          device: { time: new Date(0), battery: undefined },
          members: () => [],
        };
        frames(20);
        for (const item of ['x', 'y'].flatMap((name) => itemsOf(object.get(name))))
          expect(Math.abs(Number(item) - 0.5)).toBeLessThanOrEqual(0.5 + 1e-12);
        object.set('x', x);
        const points = flatOps(object.kind.look(object, context)).flatMap((op) =>
          op.op === 'path' ? Array.from(op.path.points) : [],
        );
        expect(points.every(Number.isFinite)).toBe(true);
        tap('A');
        frames(3);
        expect(itemsOf(object.get('y')).every(Number.isFinite)).toBe(true);
      }),
      RUNS,
    );
  });

  it('comes to rest with any friction, held or not, and then runs no frames and sends nothing [LEM-8]', () => {
    const share = vector(between(0.1, 1));
    const speed = vector(fc.oneof(between(0.2, 4), between(-4, -0.2), fc.constantFrom(0, 1e9)));
    const values = fc.record({
      attraction: share,
      friction: share,
      tension: share,
      speed,
      rest: between(0, 1),
      height: between(0, 1),
      attraction_x: between(0, 1),
      min_height: between(0, 1),
    });
    fc.assert(
      fc.property(values, touches, (given, fingers) => {
        const { object, frames, sent, news, tell } = play(kind, attributes, given, fingers);
        const { behaviour } = object;
        const frame = behaviour.frame!.bind(behaviour);
        let count = 0;
        while (count < MAX_FRAMES && frame()) count++;
        expect(count).toBeLessThan(MAX_FRAMES);
        object.wake();
        tell({ type: 'join', wantsRecords: false });
        frames(30);
        [count, news.length, behaviour.frame] = [0, 0, () => (count++, frame())];
        sent();
        frames(60);
        expect([count, sent(), news]).toEqual([0, [], []]);
      }),
      RUNS,
    );
  });
});
