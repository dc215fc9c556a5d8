import { describe, expect, it } from 'vitest';
import { given, osc, played, saved } from '../../../../tests/support/moved-widgets';
import { widget } from '../../../../tests/support/surfaces';
import type { AnyValues } from '../../base/fields';
import { range } from '../../base/numbers';
import type { DocRecord } from '../../base/records';
import { tonesOf } from '../kit/tones';
import { THEMES } from '../theme';

describe('a fader', () => {
  it.each([
    ['auto', 0.25],
    ['up', 0.4],
    ['right', 0.25],
    ['down', 0.6],
    ['left', 0.75],
  ])('rises %s, with its cap under the finger [LEM-10]', (direction, expected) => {
    const { down, x, painted } = played('fader', { direction });
    down(0.25, 0.4);
    const { minX, maxX, minY, maxY } = painted('bright')[0]!;
    expect(x()).toBe(expected);
    expect([minX < 100, maxX > 100, minY < 120, maxY > 120]).toEqual([true, true, true, true]);
  });

  it('fills from the middle when centred [LEM-10]', () => {
    const { painted } = played('fader', { centered: true }, saved('x', 0.2));
    expect(painted('half')[0]!.maxX).toBeCloseTo(200);
  });

  it.each(['fader', 'knob'])(
    'or %s shows its name and a formula that changes nothing sent [LEM-10] [LEM-11]',
    (kind) => {
      const shown = { label: true, value: true };
      expect(played(kind, shown, saved('x', 0.25)).words('A').sort()).toEqual(['0.250', 'A']);
      const { tell, words, sent, access } = played(
        kind,
        { value: true, unit: 'dB', precision: 1 },
        osc(),
        ...given({ value: 'x * 12 - 6' }),
      );
      tell({ type: 'set', object: 'A', variable: 'x', value: 0.25 });
      expect([words('A'), access('A')[0]!.valueText, sent()]).toEqual([
        ['-3.0 dB'],
        '-3.0 dB',
        [expect.stringMatching(/ 0\.25$/)],
      ]);
    },
  );
});

/** A place on a circle round A's middle, in turns clockwise from the top. */
const round = (turn: number) =>
  [0.5 + 0.2 * Math.sin(2 * Math.PI * turn), 0.5 + 0.4 * Math.cos(2 * Math.PI * turn)] as const;

describe('a knob', () => {
  it('points to the finger, and does not jump from end to end [LEM-11]', () => {
    const { down, move, x, object } = played('knob');
    down(...round(0));
    expect([x(), ...[0.25, 0.45, 0.6].map((turn) => (move(...round(turn)), x()))]).toEqual([0.5, 0.8, 1, 1]);
    object.setAttribute('rollover', 1);
    move(...round(0.75));
    expect(x()).toBe(0.2);
  });

  it('can be turned on its side and inverted [LEM-11]', () => {
    const { down, x } = played('knob', { direction: 'right', inverted: true });
    down(...round(0));
    expect(x()).toBe(0.8);
  });

  it('is dragged in a line [LEM-11]', () => {
    const { down, move, x } = played('knob', { mode: 'linear' }, saved('x', 0.2));
    down(0.5, 0.2);
    move(0.55, 0.7);
    expect(x()).toBe(0.8);
  });

  it('counts turns when endless [LEM-11]', () => {
    const { down, move, x } = played('knob', { endless: true });
    down(...round(0.3));
    for (const at of range(10, 1)) move(...round(0.3 - at / 4));
    expect(x()).toBe(-2.5);
  });

  it('has two colours, and its own order of cursor modes [LEM-11]', () => {
    const { object } = played('knob');
    object.setAttribute('color', [127, 127 * 256]);
    object.setAttribute('cursor', 1);
    expect([object.values.colorOff, object.color, object.values.cursor]).toEqual(['#0000ff', '#00ff00', 'barycentric']);
  });
});

describe('an encoder', () => {
  it('sends each step as 1 or 0, by finger or key, and wraps its position [LEM-34]', () => {
    const { down, move, up, sent, x, tell, access } = played('encoder', { steps: 20 }, osc('y', { alsoOn: 'count' }));
    const steps = () => sent().map((line) => Number(line.split(' ').at(-1)));
    down(...round(0));
    move(...round(0.16));
    expect(steps()).toEqual([1, 1, 1]);
    move(...round(-0.06));
    up();
    expect([steps(), x()]).toEqual([[0, 0, 0, 0], 0.94]);
    const { range: keys } = access('A')[0]!;
    tell({ type: 'set', object: 'A', variable: 'x', value: keys!.valueWith(keys!.value - keys!.step) });
    expect(steps()).toEqual([0]);
  });

  it('takes no steps for what it receives [LEM-35]', () => {
    const { feed, items, x } = played('encoder', {}, osc());
    feed('osc * /A/x f 0.25');
    expect([x(), items('count')]).toEqual([0.25, [0]]);
  });
});

describe('sliders', () => {
  it('are all set by one quick wipe [LEM-14]', () => {
    const { down, move, items } = played('multiSlider', { nbr: 5 });
    down(0.1, 0);
    move(0.9, 1);
    expect(items()).toEqual([0, 0.25, 0.5, 0.75, 1]);
  });

  it.each([
    [{ horizontal: true }, [0, 0, 0.1]],
    [{ horizontal: true, reversed: true, inverted: true }, [0.9, 0, 0]],
    [{ grid: true, grid_steps: 4 }, [0.3333, 0, 0]],
  ])('lie as %o says [LEM-14]', (attributes, expected) => {
    const { down, items } = played('multiSlider', { nbr: 3, ...attributes });
    down(0.1, 0.2);
    expect(items()).toEqual(expected);
  });

  it('show bipolar, with a gradient, colours and light [LEM-14]', () => {
    const look = (attributes: AnyValues, ...more: DocRecord[]) =>
      played('multiSlider', { nbr: 2, ...attributes }, saved('x', 0.9, 0.9), ...more);
    const plain = new Set(look({}).fills('A')).size;
    expect(look({ bipolar: true }).painted('half')[0]!.maxY).toBeCloseTo(100);
    for (const other of [
      look({ gradient: true }),
      look({ multicolor: true, colors: ['#ff0000'] }),
      look({}, ...given({ light: '{0,1}' })),
    ])
      expect(new Set(other.fills('A')).size).toBeGreaterThan(plain);
  });

  it('keep their values and send nothing when there are more [LEM-14]', () => {
    const { down, up, edit, items, sent } = played('multiSlider', { nbr: 2 }, osc());
    down(0.9, 0.5);
    up();
    sent();
    edit([widget('A', 'multiSlider', [0, 0, 400, 200], { nbr: 3 })]);
    expect([items(), sent()]).toEqual([[0, 0.5, 0], []]);
  });

  it('are a string: tension raises its pitch, friction damps it, and it rests at its height [LEM-14]', () => {
    function pluck(tension: number, friction: number) {
      const string = played(
        'multiSlider',
        { nbr: 7, physic: true },
        saved('x', 0.4),
        ...given({ tension, friction, height: 0.4 }),
      );
      string.down(0.5, 0.7);
      string.frames(friction > 0.5 ? 200 : 0);
      const held = string.items();
      string.up();
      const lifts = string.trace(120, () => string.items()[3]! - 0.4);
      const crossings = lifts.filter((lift, at) => lift * (lifts[at - 1] ?? 0) < 0).length;
      return { held, crossings, left: Math.max(...lifts.slice(60).map(Math.abs)), rest: string.items() };
    }
    expect(pluck(1, 1)).toMatchObject({
      held: [0.475, 0.55, 0.625, 0.7, 0.625, 0.55, 0.475],
      rest: range(7).map(() => 0.4),
    });
    expect(pluck(1, 0).crossings).toBeGreaterThan(2 * pluck(0.1, 0).crossings);
    expect(pluck(0.5, 0).left).toBeGreaterThan(10 * pluck(0.5, 0.2).left);
  });
});

describe('balls', () => {
  const two = [saved('x', 0.2, 0.8), saved('y', 0.5, 0.5)];

  it('snap to a grid for each axis [LEM-15]', () => {
    const { down, items, object } = played('multiBall', { grid: true });
    object.setAttribute('grid_steps', [3, 5]);
    down(0.4, 0.8);
    expect([items('x'), items('y'), items('z')]).toEqual([[0.5], [0.75], [1]]);
  });

  it.each([
    ['limited', [0.1, 0.9]],
    ['barycentric', [0.1, 0.8]],
    ['oldest', [0.7, 0.9]],
    ['closest', [0.1, 0.7]],
  ])('go to the nearest finger, and to one too many as %s says [LEM-15]', (cursor, expected) => {
    const { down, items, words } = played('multiBall', { nbr: 2, cursor, label: 'numbers' }, ...two);
    [0.9, 0.1, 0.7].forEach((x, id) => down(x, 0.5, id));
    expect([items(), words('A')]).toEqual([expected, ['0', '1']]);
  });

  it.each([
    [false, [0.7, 0.8], [1, 0]],
    [true, [0.6, 0.7], [0.5, 1]],
  ])('appear under a finger and follow the envelope, with polyphony %s [LEM-15]', (polyphony, xs, zs) => {
    const attributes = { nbr: 2, ephemere: true, polyphony, physic: 'interpolate', label: 'numbers' };
    const { down, up, items, frames, words } = played(
      'multiBall',
      attributes,
      ...two,
      ...given({ release: 1, attraction: 0.1 }),
    );
    expect(words('A')).toEqual([]);
    frames(2);
    down(0.6);
    expect([items(), items('z')]).toEqual([
      [0.6, 0.8],
      [1, 0],
    ]);
    up();
    frames(30);
    down(0.7);
    expect([items(), items('z')]).toEqual([xs, zs]);
  });
});

describe('a curve', () => {
  const three = [saved('x', 0, 0.5, 0.8), saved('y', 0, 1, 0)];

  it.each([
    [false, 0.8],
    [true, 0.95],
  ])('keeps its order unless free (%s), and shows where a touched point is [LEM-16]', (free, x) => {
    const { down, move, up, items, words } = played('breakpoint', { nbr: 3, free, coordinates: true }, ...three);
    down(0.5, 0.9);
    move(0.95, 0.75);
    expect([items(), words('A')]).toEqual([[0, x, 0.8], [`${x.toFixed(3)}, 0.750`]]);
    up();
    expect(words('A')).toEqual([]);
  });

  it('gains a point by a double tap, while another finger keeps its own [LEM-16]', () => {
    const { down, move, tap, items, object, pass } = played('breakpoint', { nbr: 3, editable: true }, ...three);
    down(0.8, 0, 1);
    tap('A', 0.25, 0.25);
    pass(1000);
    tap('A', 0.25, 0.25);
    expect(object.attribute('nbr')).toBe(3);
    tap('A', 0.25, 0.25);
    move(1, 0.5, 1);
    expect([items('x'), items('y'), object.attribute('nbr')]).toEqual([[0, 0.25, 0.5, 1], [0, 0.25, 1, 0.5], 4]);
  });

  it('takes its zoom to a point that is out of sight [LEM-16]', () => {
    const { tap, down, items } = played('breakpoint', { nbr: 3, zoom: 10 }, ...three);
    tap('A', 1, 1);
    expect(items()).toEqual([0, 0.5, 0.8]);
    down(0.6, 1);
    expect(items()).toEqual([0, 0.51, 0.8]);
  });

  it('colours its first point apart [LEM-16]', () => {
    const { fills } = played('breakpoint', { colorFirst: '#ff0000' });
    expect(fills('A')).toContain(tonesOf(THEMES.dark, '#ff0000').bright);
  });

  it('pulls each segment to its length at rest [LEM-16]', () => {
    const forces = given({ rest: 0.25, friction: 0.3, holdX: '{1,0}', holdY: '{1,0}' });
    const { frames, items } = played(
      'breakpoint',
      { nbr: 3, physic: 'superSpring' },
      saved('x', 0, 0.1, 0.9),
      saved('y', 0, 0, 0),
      ...forces,
    );
    frames(300);
    expect(items().map((x) => x.toFixed(2))).toEqual(['0.00', '0.25', '0.50']);
  });
});

describe('a range', () => {
  it('has two ends that cannot cross [LEM-17]', () => {
    const { down, move, items } = played('range', { horizontal: true });
    down(0.9);
    down(0.1, 0.5, 1);
    expect(items()).toEqual([0.1, 0.9]);
    move(1, 0.5, 1);
    expect(items()).toEqual([0.9, 0.9]);
  });

  it('is dragged as a whole [LEM-17]', () => {
    const { down, move, items } = played('range', {}, ...given({ drag: 1 }));
    down(0.5, 0.3);
    move(0.5, 0.9);
    expect(items()).toEqual([0.5, 1]);
  });

  it('springs back, each end by its own tension [LEM-17]', () => {
    const forces = given({ tension: '{0.5, 0.25}', friction: 1, min_height: 0.4, max_height: 0.6 });
    const { down, up, frames, items } = played('range', { physic: true }, ...forces);
    frames(100);
    down(0.5, 0);
    down(0.5, 1, 1);
    up();
    up(0.5, 1, 1);
    frames(1);
    expect(items()).toEqual([0.2, 0.9]);
    frames(100);
    expect(items()).toEqual([0.4, 0.6]);
  });
});

describe('round fields', () => {
  it('a ring keeps its ball in the circle, and returns it to the attractor [LEM-17]', () => {
    const { down, up, frames, items } = played(
      'ringArea',
      {},
      ...given({ attraction: 0.3, friction: 0.4, attraction_x: 0.3, attraction_y: 0.6 }),
    );
    down(0.75, 1);
    frames(200);
    expect([items('x')[0], items('y')[0]].map((each) => each!.toFixed(3))).toEqual(['0.854', '0.854']);
    up();
    frames(200);
    expect([items('x'), items('y')]).toEqual([[0.3], [0.6]]);
  });

  it('a radar gives distance and angle [LEM-35]', () => {
    const { down, items } = played('radar');
    down(...round(0.75));
    expect(['x', 'y', 'z'].flatMap((name) => items(name))).toEqual([0.8, 0.75, 1]);
  });

  it('an XY pad can be inverted and swapped, and tells its touch [LEM-34]', () => {
    const { down, items } = played('xy', { swap: true, invertY: true });
    down(0.1, 0.3);
    expect(['x', 'y', 'z'].flatMap((name) => items(name))).toEqual([0.3, 0.9, 1]);
  });
});

describe('a trackpad', () => {
  function stroke(attributes: AnyValues, ms = 1000) {
    const { down, move, up, pass, items } = played('gesture', attributes);
    for (const from of [0.1, 0.5]) {
      down(from, from);
      pass(ms);
      move(from + 0.25, from + 0.25);
      up();
    }
    return [...items('x'), ...items('y')];
  }

  it('adds up moves by speed, axis and boundaries [LEM-18]', () => {
    expect(stroke({})).toEqual([0.5, 0.25]);
    expect(stroke({ speed: 2, perAxis: true })).toEqual([1, 1]);
    expect(stroke({ speed: 2, constrained: true, boundaries: [0, 1920, 0, 600] })).toEqual([1920, 600]);
  });

  it('goes further for a quick move, with acceleration [LEM-18]', () => {
    expect(stroke({ acceleration: 1 }, 20)[0]).toBeGreaterThan(2 * stroke({ acceleration: 1 })[0]!);
  });

  it('tells each frame’s move, y down [LEM-18]', () => {
    const { down, move, frames, items } = played('gesture');
    down(0.2, 0.9);
    move(0.25, 0.8);
    move(0.3, 0.7);
    frames(1);
    expect(items('pan')).toEqual([0.1, 0.2, 0.2, 0.1]);
    frames(1);
    expect(items('pan')).toEqual([0, 0, 0.2, 0.1]);
  });

  it('tells the pinch and the angle of two fingers [LEM-18]', () => {
    const { down, move, up, items, fills } = played('gesture', { transparent: true });
    expect(fills('A')).toEqual([]);
    down(0.6, 0.5, 1);
    down(0.5, 0.5);
    move(0.5, 0.9, 1);
    expect([items('pinch'), items('angle'), items('x')]).toEqual([[2], [1.5708, 0.5, 0.5], [0]]);
    move(0.5, 0.6, 1);
    expect(items('pinch')).toEqual([0.5]);
    up();
    expect(items('pinch')).toEqual([1]);
  });
});
