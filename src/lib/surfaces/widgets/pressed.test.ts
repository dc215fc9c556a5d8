import { describe, expect, it } from 'vitest';
import { defined, script } from '../../../../tests/support/surface-code';
import { looksOf } from '../../../../tests/support/surface-looks';
import { playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import type { AnyValues } from '../../base/fields';
import { range } from '../../base/numbers';
import type { DocRecord } from '../../base/records';
import { numberOf } from '../values';

const RECT = [0, 0, 400, 200];

/** The object is called A. */
function played(kind: string, attributes: AnyValues, ...more: DocRecord[]) {
  const playing = playSurface(widget('A', kind, RECT, attributes), ...more);
  return { ...playing, ...looksOf(playing), object: playing.surface.objects.get('A')! };
}
const envelope = (values: Record<string, number | string>) =>
  Object.entries(values).map(([name, value]) => defined('A', name, String(value)));
const notes = variable('A', 'x', { wires: [wire('midi', { message: 'noteOn', number: 60 })] });

describe('a button', () => {
  it.each([
    ['latch', [1, 1, 0, 0]],
    ['momentary', [1, 0, 1, 0]],
    ['latchOnRelease', [0, 1, 1, 0]],
  ])('behaves as %s [LEM-12]', (behavior, states) => {
    const { touch, value } = played('customButton', { behavior });
    expect((['down', 'up', 'down', 'up'] as const).map((phase) => (touch(phase, 'A', 0.5, 0.5), value('A')))).toEqual(
      states,
    );
  });

  it.each(['cancel', 'slide', 'leave', 'panic'])('that switches when let go does not for a %s [LEM-12]', (end) => {
    const { touch, tell, replay, value } = played('customButton', { behavior: 'latchOnRelease', capture: false });
    touch('down', 'A', 0.5, 0.5);
    if (end === 'cancel') touch('cancel', 'A', 0.5, 0.5);
    if (end === 'slide') touch('move', 'A', 1.5, 0.5);
    if (end === 'leave') tell({ type: 'leave' });
    if (end === 'panic') replay.engine.setHalted(true);
    expect([value('A'), value('A', 'z')]).toEqual([0, 0]);
  });

  it('that does not light when touched shows what a script gives it, even the value that it has [LEM-12]', () => {
    const { tap, feed, words } = played(
      'customButton',
      { local: false, label_off: 'Off', label_on: 'On' },
      script('A', 'confirm', 'x = OSC_ARGS;', { runs: 'osc' }),
    );
    tap('A');
    expect(words('A')).toEqual(['Off']);
    feed('osc * /A/confirm f 1');
    expect(words('A')).toEqual(['On']);
  });

  it('has a symbol of its own for each number up to 41 [LEM-12]', () => {
    const { feed, ops } = played('customButton', {});
    const looks = range(42).map((number) => (feed(`osc * /A sii "@bitmap" ${number} 0`), JSON.stringify(ops('A'))));
    expect(new Set(looks).size).toBe(42);
  });

  it('stays on until its last finger lifts [LEM-12]', () => {
    const { touch, value } = played('customButton', { behavior: 'momentary' });
    for (const finger of [0, 1]) touch('down', 'A', 0.5, 0.5, finger);
    expect([0, 1].map((finger) => (touch('up', 'A', 0.5, 0.5, finger), value('A')))).toEqual([1, 0]);
  });

  it('has a text or symbol and a colour for each state, set as pairs [LEM-12]', () => {
    const { tap, words, fills, ops, object } = played('customButton', { label_off: 'Play', label_on: 'Stop' });
    object.setAttribute('color', [127, 127 * 256]);
    expect([words('A'), object.attribute('color')]).toEqual([['Play'], [127, 127 * 256]]);
    tap('A');
    expect([words('A'), fills('A')[0]]).toEqual([['Stop'], '#00ff00']);
    object.setAttribute('bitmap', [0, 6]);
    object.setAttribute('outline', 0);
    tap('A');
    expect(words('A')).toEqual(['Play']);
    tap('A');
    expect(ops('A').map((op) => op.op === 'path' && !op.stroke)).toEqual([true, true, true]);
  });

  it('can show only what it receives, and then asks again for the other state', () => {
    const { tap, feed, sent, access } = played(
      'customButton',
      { local: false },
      variable('A', 'x', { wires: [wire('osc')] }),
    );
    const isOn = () => access('A')[0]!.isOn;
    tap('A');
    tap('A');
    expect([sent().map((line) => line.at(-1)), isOn()]).toEqual([['1', '1'], false]);
    feed('osc * /A/x f 1');
    expect(isOn()).toBe(true);
  });

  it('turns the others off in an exclusive container', () => {
    const buttons = ['B', 'C'].map((name, at) =>
      widget(name, 'customButton', [at * 100, 0, 100, 100], {}, { parent: 'A' }),
    );
    const { tap, value } = played('container', { exclusive: true }, ...buttons);
    for (const name of 'BC') tap(name);
    expect([value('B'), value('C')]).toEqual([0, 1]);
  });
});

describe('pads', () => {
  it('play a note each, also for a finger that slides on [LEM-13]', () => {
    const { tap, touch, sent } = played('pads', { column: 12 }, notes);
    const midi = () => sent().map((line) => line.slice(-8));
    tap('A', 0.99);
    expect(midi()).toEqual(['90 47 7F', '90 47 00']);
    touch('down', 'A', 0.01, 0.5);
    touch('move', 'A', 0.1, 0.5);
    expect(midi()).toEqual(['90 3C 7F', '90 3C 00', '90 3D 7F']);
  });

  it('end a note whose pad is edited away [LEM-13]', () => {
    const { touch, sent, edit, frames, value } = played('pads', { column: 3 }, notes);
    touch('down', 'A', 0.9, 0.5);
    edit([widget('A', 'pads', RECT, { column: 2 })]);
    frames(2);
    expect([sent().map((line) => line.slice(-8)), value('A')]).toEqual([
      ['90 3E 7F', '90 3E 00'],
      [0, 0],
    ]);
  });

  it('follow attack, decay, sustain and release, and then rest [LEM-9]', () => {
    const { touch, frames, value, replay } = played(
      'pads',
      {},
      ...envelope({ attack: 1, decay: 1, sustain: 0.5, release: 2 }),
    );
    const after = (seconds: number) => (frames(60 * seconds), Number(numberOf(value('A')).toFixed(6)));
    frames(5);
    touch('down', 'A', 0.5, 0.5);
    expect([0.5, 0.5, 1, 1].map(after)).toEqual([0.5, 1, 0.5, 0.5]);
    touch('up', 'A', 0.5, 0.5);
    expect([1, 1, 1].map(after)).toEqual([0.25, 0, 0]);
    expect(replay.engine.runtime.scheduler.size).toBe(0);
  });

  it('finish the decay after a short tap [LEM-9]', () => {
    const { tap, frames, value } = played('pads', {}, ...envelope({ attack: 1, decay: 1, sustain: 0.5, release: 1 }));
    frames(5);
    tap('A');
    expect([60, 60, 30].map((count) => (frames(count), numberOf(value('A')).toFixed(3)))).toEqual([
      '1.000',
      '0.500',
      '0.250',
    ]);
  });

  it('are frozen by hold, as by a pedal [LEM-9]', () => {
    const pedal = widget('Pedal', 'customButton', [500, 0, 50, 50]);
    const { tap, frames, value } = played(
      'pads',
      { column: 2 },
      pedal,
      ...envelope({ release: '{1,0}', hold: 'Pedal.x' }),
    );
    frames(5);
    tap('A', 0.1);
    frames(30);
    tap('Pedal');
    tap('A', 0.9);
    frames(100);
    expect(value('A')).toEqual([expect.closeTo(0.5), 1]);
    tap('Pedal');
    frames(31);
    expect(value('A')).toEqual([0, 0]);
  });

  it('show numbers, labels, colours and light for each, in a few paths [LEM-13] [LEM-9]', () => {
    const attributes = {
      column: 3,
      label: 'numbers',
      multilabel: true,
      labels: ['Kick'],
      multicolor: true,
      colors: ['#ff0000', '#00ff00'],
    };
    const { words, fills, tap } = played('switches', attributes, defined('A', 'light', '{0,0,2}'));
    tap('A', 0.5);
    expect([words('A'), fills('A')]).toEqual([['Kick', '1', '2'], expect.arrayContaining(['#00ff00', '#ffffff'])]);
    const big = played('pads', { column: 16, row: 16 }, variable('A', 'x', { value: range(256).map((at) => at % 2) }));
    expect(big.ops('A')).toHaveLength(3);
  });

  it('are played by keys, under whatever lies above them [LEM-13]', () => {
    const { access, tell, value } = played(
      'pads',
      { column: 2, row: 2 },
      widget('Lid', 'pads', RECT, {}, { order: 1 }),
    );
    const press = access('A')[2]!.press!;
    expect([true, false].map((isDown) => (tell({ type: 'press', object: 'A', isDown, ...press }), value('A')))).toEqual(
      [
        [0, 0, 1, 0],
        [0, 0, 0, 0],
      ],
    );
  });
});

describe('switches', () => {
  it.each([
    [{}, [1, 0, 0, 0, 0, 0, 0, 1]],
    [{ paint: true }, [1, 1, 1, 1, 0, 0, 0, 1]],
    [{ radio: true }, [1, 0, 0, 0, 0, 0, 0, 0]],
    [{ radio: true, paint: true }, [0, 0, 0, 1, 0, 0, 0, 0]],
  ])('latch in rows from the top left, with %j [LEM-13]', (attributes, states) => {
    const { tap, touch, value } = played('switches', { column: 4, row: 2, ...attributes });
    tap('A', 0.9, 0.1);
    touch('down', 'A', 0.1, 0.9);
    for (const x of [0.15, 0.9, 1.5]) touch('move', 'A', x, 0.9);
    expect(value('A')).toEqual(states);
  });

  it('have a cousin that gives the number of its step', () => {
    const { tap, value, access } = played('radio', { steps: 5, direction: 'up' });
    tap('A', 0.5, 0.7);
    expect([value('A'), access('A')[0]!.range]).toMatchObject([3, { value: 3, max: 4, step: 1 }]);
  });
});

describe('a finger on a menu’s item', () => {
  it.each([
    ['up', 1],
    ['cancel', 0],
  ] as const)('chooses it only by lifting: %s [LEM-20]', (phase, selection) => {
    const { touch, value } = played('menu', { content: ['A', 'B', 'C'] });
    touch('down', 'A', 0.5, 0.5);
    for (const each of ['move', phase] as const) touch(each, 'A', 0.5, -0.33);
    expect(value('A', 'selection')).toBe(selection);
  });
});
