import { describe, expect, it } from 'vitest';
import { mapping, midi, osc, scale } from '../../../../tests/support/documents';
import { Rig } from '../testing/rig';

const onFader = (target: Record<string, unknown>, more = {}) => new Rig([mapping(osc('/f'), target, more)]);
const cc = { kind: 'cc', controller: 7, channel: 1 };

describe('control change', () => {
  it('scales floats, passes integers and sends repeats again [OSC-8]', () => {
    expect(onFader(cc).osc('/f f 1', '/f i 64', '/f i 64')).toEqual(['B0 07 7F', 'B0 07 40', 'B0 07 40']);
  });

  it('rounds half up and clamps [OSC-5]', () => {
    expect(onFader(cc).osc('/f f 0.5', '/f f 2', '/f f -1', '/f i 500', '/f h -3')).toEqual([
      'B0 07 40',
      'B0 07 7F',
      'B0 07 00',
      'B0 07 7F',
      'B0 07 00',
    ]);
  });

  it('takes true and false as 1 and 0, and reports what is no number', () => {
    const rig = onFader(cc);
    expect(rig.osc('/f T', '/f F', '/f f nan', '/f f inf', '/f s loud')).toEqual(['B0 07 7F', 'B0 07 00']);
    expect(rig.why()).toEqual(['the message has no number there']);
  });

  it('carries every 7-bit value through unchanged, and inverts it exactly', () => {
    const rig = new Rig([
      mapping(midi('control', { number: 1 }), cc),
      mapping(midi('control', { number: 1 }), cc, scale({ outMin: 1, outMax: 0 })),
    ]);
    const hex = (value: number) => value.toString(16).toUpperCase().padStart(2, '0');
    for (let value = 0; value < 128; value++)
      expect(rig.midi(`B0 01 ${hex(value)}`)).toEqual([`B0 07 ${hex(value)}`, `B0 07 ${hex(127 - value)}`]);
  });

  it('toggles between output max and min on the way up only [OSC-7] [OSC-8]', () => {
    const rig = onFader({ ...cc, kind: 'cc-toggle' }, scale({ outMin: 10 / 127, outMax: 100 / 127 }));
    expect(rig.osc('/f f 1', '/f f 0.9', '/f f 0')).toEqual(['B0 07 64']);
    expect(rig.osc('/f f 1', '/f f 0', '/f f 1')).toEqual(['B0 07 0A', 'B0 07 64']);
  });
});

describe('scale', () => {
  it('fires nothing outside the input range with Cap on [OSC-5]', () => {
    const rig = onFader(cc, scale({ cap: true }));
    expect(rig.osc('/f f 2')).toEqual([]);
    expect(rig.why()[0]).toContain('Cap');
    expect(rig.osc('/f f 0', '/f i 64')).toEqual(['B0 07 00', 'B0 07 40']);
  });

  it('counts a 32-bit float at the typed limit as inside', () => {
    expect(onFader(cc, scale({ inMax: 0.1, cap: true })).osc('/f f 0.1')).toEqual(['B0 07 7F']);
  });

  it('extends the line without Cap [OSC-5]', () => {
    const rig = new Rig([
      { type: 'destination' },
      mapping(osc('/f'), { kind: 'osc' }, scale({ inMin: 10, inMax: 20, outMin: -1, outMax: 1 })),
    ]);
    expect(rig.osc('/f f 15', '/f f 30', '/f i 10')).toEqual(['/f f 0', '/f f 3', '/f f -1']);
  });

  it('scales integers once an input range is set, and inverts them in the target’s units [OSC-5]', () => {
    expect(onFader(cc, scale({ inMax: 1023 })).osc('/f i 1023', '/f i 512')).toEqual(['B0 07 7F', 'B0 07 40']);
    expect(onFader(cc, scale({ outMin: 1, outMax: 0 })).osc('/f i 27', '/f f 1')).toEqual(['B0 07 64', 'B0 07 00']);
  });

  it('refuses an empty input range instead of dividing by zero', () => {
    const rig = onFader(cc, scale({ inMax: 0 }));
    expect(rig.osc('/f f 1')).toEqual([]);
    expect(rig.why()[0]).toContain('must differ');
  });
});

describe('program change', () => {
  it('sends a fixed number on the way down only [OSC-7] [OSC-8]', () => {
    const rig = onFader({ kind: 'program', program: 5 });
    expect(rig.osc('/f f 0', '/f f 1')).toEqual([]);
    expect(rig.osc('/f f 0')).toEqual(['C0 05']);
  });

  it('sends the input with Change by value [OSC-8]', () => {
    expect(onFader({ kind: 'program', byValue: true, channel: 3 }).osc('/f i 12', '/f f 1')).toEqual([
      'C2 0C',
      'C2 7F',
    ]);
  });
});

describe('notes', () => {
  const note = { kind: 'note', note: 60, channel: 2 };

  it('start low, and switch on crossing the midpoint [OSC-7] [OSC-9]', () => {
    const rig = onFader(note);
    expect(rig.osc('/f f 0.1', '/f f 0.5')).toEqual([]);
    expect(rig.osc('/f f 0.9')).toEqual(['91 3C 7F']);
    expect(rig.osc('/f f 0.8')).toEqual([]);
    expect(rig.osc('/f f 0.1')).toEqual(['81 3C 00']);
  });

  it('take the midpoint from the input range and ignore the output range [OSC-7]', () => {
    const rig = onFader(note, scale({ inMin: 100, inMax: 200, outMin: 1, outMax: 0 }));
    expect(rig.osc('/f f 150')).toEqual([]);
    expect(rig.osc('/f f 151', '/f f 149')).toEqual(['91 3C 7F', '81 3C 00']);
  });

  it('share one velocity for each channel, which is set without sending [OSC-9]', () => {
    const rig = new Rig([
      mapping(osc('/v'), { kind: 'velocity', channel: 2 }),
      mapping(osc('/a'), note),
      mapping(osc('/b'), { ...note, note: 61 }),
      mapping(osc('/c'), { ...note, channel: 1 }),
    ]);
    expect(rig.osc('/v f 0.5')).toEqual([]);
    expect(rig.osc('/a f 1', '/v i 16', '/b f 1', '/c f 1')).toEqual(['91 3C 40', '91 3D 10', '90 3C 7F']);
  });

  it('sound for the softest key, and for a message with no argument', () => {
    const rig = new Rig([mapping(midi('note', { number: 1 }), note, scale({})), mapping(osc('/bang', -1), note)]);
    expect(rig.midi('90 01 01')).toEqual(['91 3C 7F']);
    expect(rig.midi('80 01 7F')).toEqual(['81 3C 00']);
    expect(rig.osc('/bang')).toEqual(['91 3C 7F', '81 3C 00']);
  });
});

it('sends pressure and pitch bend, scaling floats but not integers [OSC-9]', () => {
  expect(onFader({ kind: 'bend' }).osc('/f f 1', '/f i 8192', '/f f 0.5')).toEqual([
    'E0 7F 7F',
    'E0 00 40',
    'E0 00 40',
  ]);
  expect(onFader({ kind: 'pressure', channel: 16 }).osc('/f f 1', '/f i 3')).toEqual(['DF 7F', 'DF 03']);
});
