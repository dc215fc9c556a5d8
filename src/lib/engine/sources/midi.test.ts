import { describe, expect, it } from 'vitest';
import { destination, mapping, midi, osc, project } from '../../../../tests/support/documents';
import { Rig } from '../testing/rig';

const mark = { kind: 'midi', type: 'start' };
const fires = (source: Record<string, unknown>, ...messages: string[]) => {
  const rig = new Rig([mapping(source, mark)]);
  return messages.map((hex) => rig.midi(hex).length > 0);
};

describe('a simple MIDI trigger [BMT-6]', () => {
  it('matches fixed fields exactly and "any" freely', () => {
    expect(
      fires(
        midi('control', { channel: 2, number: 7, value: 64 }),
        'B1 07 40',
        'B0 07 40',
        'B1 08 40',
        'B1 07 41',
        'A1 07 40',
      ),
    ).toEqual([true, false, false, false, false]);
    expect(fires(midi('control', { channel: 'any', number: 'any' }), 'B0 00 00', 'BF 7F 7F', '90 00 01')).toEqual([
      true,
      true,
      false,
    ]);
  });

  it.each([
    ['program', { value: 5 }, 'C0 05', 'C0 06'],
    ['pressure', {}, 'D0 10', 'D1 10'],
    ['aftertouch', { number: 60 }, 'A0 3C 10', 'A0 3D 10'],
    ['bend', { value: 8192 }, 'E0 00 40', 'E0 01 40'],
    ['songPosition', { value: 129 }, 'F2 01 01', 'F2 01 00'],
    ['songSelect', {}, 'F3 02', 'F6'],
    ['stop', {}, 'FC', 'FB'],
    ['clock', {}, 'F8', 'FE'],
  ])('picks out %s', (type, fields, hit, miss) => {
    expect(fires(midi(type, fields), hit, miss)).toEqual([true, false]);
  });

  it('treats a note-on with velocity 0 as a note-off', () => {
    expect(fires(midi('noteOn', { number: 60 }), '90 3C 01', '90 3C 00', '80 3C 40')).toEqual([true, false, false]);
    expect(fires(midi('noteOff', { number: 60 }), '90 3C 01', '90 3C 00', '80 3C 40')).toEqual([false, true, true]);
  });

  it('stores fields in variables, which a target fills in', () => {
    const source = midi('control', { channel: 'store oo', number: 'store pp', value: 'store qq' });
    const rig = new Rig([
      mapping(source, {
        kind: 'midi',
        type: 'aftertouch',
        channel: 'variable oo',
        number: 'variable qq',
        value: 'variable pp',
      }),
    ]);
    expect(rig.midi('B3 07 20')).toEqual(['A3 20 07']);
  });

  it('compares with a global that an earlier event stored, and stores only on a whole match', () => {
    const rig = new Rig([
      mapping(midi('control', { number: 'store g0', value: 127 }), []),
      mapping(midi('noteOn', { number: 'equals g0' }), mark),
    ]);
    rig.midi('B0 3C 7F');
    rig.midi('B0 3D 00');
    expect([rig.midi('90 3D 7F'), rig.midi('90 3C 7F')]).toEqual([[], ['FA']]);
  });

  it('forgets locals after each event', () => {
    const rig = new Rig([
      mapping(midi('control', { value: 'store pp' }), []),
      mapping(midi('start'), { kind: 'midi', type: 'program', value: 'variable pp' }),
    ]);
    rig.midi('B0 01 20');
    expect(rig.midi('FA')).toEqual(['C0 00']);
  });

  it('sends nothing, and says so, where a value does not fit', () => {
    const rig = new Rig([
      mapping(midi('bend', { value: 'store pp' }), { kind: 'midi', type: 'program', value: 'variable pp' }),
    ]);
    expect(rig.midi('E0 00 40')).toEqual([]);
    expect(rig.why()).toEqual(['a value does not fit into the MIDI message']);
  });
});

describe('interpreted MIDI [OSC-12]', () => {
  const interpret = (address: string, hex: string) =>
    new Rig([destination(9000), mapping(osc(address, -1), { kind: 'osc' })]).midi(hex);

  it.each([
    ['90 3C 7F', '/midi/note/1 ifi 60 1 1'],
    ['9F 3C 00', '/midi/note/16 ifi 60 0 0'],
    ['81 3C 40', '/midi/note/2 ifi 60 0 0'],
    ['C0 00', '/midi/program/1 i 1'],
    ['B2 07 7F', '/midi/cc7/3 f 1'],
    ['D0 00', '/midi/pressure/1 f 0'],
    ['E0 7F 7F', '/midi/wheel/1 f 1'],
    ['A0 3C 7F', '/midi/aftertouch/1 if 60 1'],
    ['FA', '/midi/clock/start'],
    ['FB', '/midi/clock/continue'],
    ['FC', '/midi/clock/stop'],
  ])('turns %s into %s', (hex, line) => {
    expect(interpret(line.split(' ')[0]!, hex)).toEqual([line]);
  });

  it('counts beat and tick from the clock, from Start and from a song position', () => {
    const positions = (hex: string) => interpret('/midi/clock/position', hex).map((line) => line.slice(-3));
    expect(positions('F8'.repeat(25)).filter((_, index) => [0, 5, 6, 23, 24].includes(index))).toEqual([
      '0 0',
      '0 5',
      '1 0',
      '3 5',
      '0 0',
    ]);
    expect(positions('F8 F8 FA F8 F2 06 00 F8 F8')).toEqual(['0 0', '0 1', '0 0', '2 0', '2 0', '2 1']);
  });
});

describe('input modes [OSC-11]', () => {
  const raw = { kind: 'cc', controller: 1 };
  const interpreted = { kind: 'cc', controller: 2 };
  const modes: [string, string[]][] = [
    ['off', []],
    ['raw', ['B0 01 7F']],
    ['interpreted', ['B0 02 7F']],
    ['both', ['B0 01 7F', 'B0 02 7F']],
  ];

  it.each(modes)('passes MIDI as %s', (midiMode, sent) => {
    const rig = new Rig([
      project({ midiMode }),
      mapping(midi('control', { number: 7 }), raw),
      mapping(osc('/midi/cc7/1'), interpreted),
    ]);
    expect(rig.midi('B0 07 7F')).toEqual(sent);
  });

  it.each(modes)('passes TUIO as %s', (tuioMode, sent) => {
    const rig = new Rig([
      project({ tuioMode }),
      mapping(osc('/tuio/2Dcur', 2), raw),
      mapping(osc('/tuio/2D/cur/0', 0), interpreted),
    ]);
    expect(rig.osc('/tuio/2Dcur sifffff set 41 1 0.5 0 0 0')).toEqual(sent);
  });
});
