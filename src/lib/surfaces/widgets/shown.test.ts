import { describe, expect, it, vi } from 'vitest';
import { defined } from '../../../../tests/support/surface-code';
import { looksOf } from '../../../../tests/support/surface-looks';
import { playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import type { AnyValues } from '../../base/fields';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { midiTargetId, midiTargetRecord } from '../records';
import { ledLevels } from './leds';
import type { Trace } from './scope';

/** The object is called A, and lies on a button B. */
function played(kind: string, attributes: AnyValues, ...more: DocRecord[]) {
  const rect = [0, 0, 600, 100];
  const playing = playSurface(
    widget('B', 'customButton', rect),
    widget('A', kind, rect, attributes, { order: 1 }),
    ...more,
  );
  return { ...playing, ...looksOf(playing), object: playing.surface.objects.get('A')! };
}

describe('what only shows', () => {
  it.each(['monitor', 'leds', 'signalScope', 'text', 'surfaceLcd', 'box'])(
    'lets touches through a %s [LEM-7]',
    (kind) => {
      const { tap, value } = played(kind, {});
      tap('A');
      expect(value('B')).toBe(1);
    },
  );

  it('shows an expression or a received value in a monitor [LEM-20]', () => {
    const worked = played('monitor', { label: true, unit: 'Hz', precision: 1 }, defined('A', 'value', '440 + B.x / 2'));
    worked.tap('B');
    expect(worked.words('A')).toEqual(['A', '440.5 Hz']);
    const told = played('monitor', {}, variable('A', 'value', { wires: [wire('osc')] }));
    const after = (line: string) => (told.feed(line), told.words('A'));
    expect(['osc * /A/value f 120.5', 'osc * /A/value s "Verse"'].map(after)).toEqual([['120.500'], ['Verse']]);
  });

  it('shows a text in its size and light, with or without a plate [LEM-20]', () => {
    const { ops, fills } = played(
      'text',
      { content: 'Mix\nBus', fontSize: 24, transparent: true },
      defined('A', 'light', '2'),
    );
    expect(ops('A')).toMatchObject(['Mix', 'Bus'].map((text) => ({ text, color: '#ffffff', font: { size: 24 } })));
    expect([fills('A').length, played('text', {}).fills('A').length]).toEqual([0, 1]);
  });

  it.each([
    [false, '1', '111111'],
    [false, '{0,1,1}', '011000'],
    [true, '0.7', '001111'],
    [true, '{1,0.34}', '101011'],
  ])('lights LEDs, as a bar graph: %s, for %s [LEM-21]', (bargraph, value, lit) => {
    const { object, fills } = played('leds', { column: 2, row: 3, bargraph }, defined('A', 'value', value));
    expect(fills('A')).toContain(object.color);
    expect(ledLevels(object as never).join('')).toBe(lit);
  });

  it('traces a value over its time base, and rests when the trace is flat [LEM-21]', () => {
    const { tap, frames, object, replay } = played(
      'signalScope',
      {},
      defined('A', 'y', 'B.x'),
      defined('A', 'timebase', '1'),
    );
    const high = () => (object.passing.trace as Trace).ys.filter(Boolean).length;
    frames(5);
    tap('B');
    frames(30);
    expect(high()).toBe(30);
    frames(40);
    expect([high(), replay.engine.runtime.scheduler.size]).toEqual([61, 0]);
  });

  it('traces y against x [LEM-21]', () => {
    const { tap, ops } = played(
      'signalScope',
      { mode: 'xy', transparent: true },
      defined('A', 'x', '1 - B.x'),
      defined('A', 'y', 'B.x'),
    );
    const end = () => ops('A').flatMap((op) => (op.op === 'path' ? [Array.from(op.path.points).slice(-2)] : []))[0];
    expect(end()).toEqual([592, 92]);
    tap('B');
    expect(end()).toEqual([8, 8]);
  });

  it('keeps a clock going on the screen alone', () => {
    vi.useFakeTimers({ now: new Date(2020, 0, 1, 9, 59, 30) });
    try {
      const { words, drawing, replay } = played('clock', {});
      expect(words('A')).toEqual(['09:59']);
      vi.advanceTimersByTime(30_000);
      expect([words('A'), replay.engine.runtime.scheduler.size]).toEqual([['10:00'], 0]);
      drawing.close();
      expect(vi.getTimerCount()).toBe(0);
    } finally {
      vi.useRealTimers();
    }
  });

  it.each([
    ['tells', () => Promise.resolve({ level: 0.42, charging: true }), '42 % +'],
    ['refuses', () => Promise.reject(new Error('Not allowed')), '– %'],
    ['cannot tell', undefined, '– %'],
  ])('shows the battery where the browser %s', async (_, getBattery, shown) => {
    vi.stubGlobal('navigator', { getBattery });
    const { words, access, drawing } = played('battery', {});
    try {
      await Promise.resolve();
      expect([words('A'), access('A')[0]!.valueText]).toEqual([[shown], shown]);
    } finally {
      drawing.close();
      vi.unstubAllGlobals();
    }
  });
});

describe('a Mackie display', () => {
  it('writes names and values at their offsets, from its own target only [LEM-22]', () => {
    const other = createRecord(midiTargetRecord, midiTargetId(1), { order: 1, input: 'daw' });
    const { feed, words } = played('surfaceLcd', { target: 1 }, other);
    feed(
      'midi daw F0 00 00 66 14 12 05 20 20 42 61 73 73 F7',
      'midi daw F0 00 00 66 14 12 6E 2D 33 21 21 F7',
      'midi daw F0 00 00 67 14 12 00 58 F7',
      'midi controller F0 00 00 66 14 12 00 58 F7',
    );
    expect(words('A')).toEqual(['Bass', '-3']);
  });

  it.each([
    ['timecode', ['B0 40 35', 'BF 41 32', 'B0 43 74', 'B0 4A 01'], '4. 25'],
    ['timecode', ['F0 00 00 66 14 10 30 32 31 74 30 72 30 71 30 30 F7'], '001.02.04.120'],
    ['assignment', ['B0 4B 10', 'B0 4A 4E', 'B0 40 35'], 'PN.'],
  ])('shows the %s for %j [LEM-22]', (mode, messages, shown) => {
    const { feed, words } = played('surfaceLcd', { mode });
    feed(...messages.map((bytes) => `midi controller ${bytes}`));
    expect(words('A')).toEqual([shown]);
  });
});
