import { describe, expect, it } from 'vitest';
import { playSurface, surfaceRecords, variable, widget, wire } from '../../../../tests/support/surfaces';
import { createRecord } from '../../base/record-kinds';
import type { Setting } from '../../store/settings';
import { SurfaceTree } from '../tree';
import { AUTOMAP, automap, quickMap } from './automap';
import { type CustomMidi, customMidiRecord } from './custom-midi-record';
import { mapTable } from './map-table';

const fader = (name: string, left = 0) => widget(name, 'fader', [left, 0, 100, 400]);
const custom = (given: Partial<CustomMidi>) =>
  createRecord(customMidiRecord, 'own', { owner: 'A', name: 'own', ...given });
const settings = (given: Record<string, unknown> = {}) => ({
  get: <T>({ key, default: initial }: Setting<T>) => (given[key] as T | undefined) ?? initial,
});
const midi = (...messages: string[]) => messages.map((hex) => `midi synth ${hex}`);

describe('custom MIDI', () => {
  it('is sent by its trigger alone, with each field from its expression [LEM-24]', () => {
    const { tap, sent, feed, value } = playSurface(
      fader('A'),
      fader('B', 100),
      custom({ number: '65', value: 'B.x', valueTrigger: 'none', channel: 'range(B.x, 1, 16)', condition: 'z' }),
    );
    tap('B', 0.5, 1);
    expect(sent()).toEqual([]);
    tap('A');
    expect(sent()).toEqual(midi('9F 41 7F'));
    feed('midi * 9F 41 00');
    expect(value('B')).toBe(1);
  });

  it('sends once for fields that change together, and ends a note whose number has moved on [LEM-24]', () => {
    const { touch, sent } = playSurface(fader('A'), custom({ number: '60 + x', numberTrigger: 'any', value: 'z' }));
    touch('down', 'A', 0.5, 1);
    touch('move', 'A', 0.5, 0);
    touch('up', 'A', 0.5, 0);
    expect(sent()).toEqual(midi('90 3D 7F', '80 3D 00', '90 3C 7F', '90 3C 00'));
  });

  it('plays a chord from a vector, which ends when the message is edited [LEM-24]', () => {
    const { touch, sent, edit } = playSurface(fader('A'), custom({ number: '{60, 64}', value: 'z' }));
    touch('down', 'A', 0.5, 1);
    edit([custom({ number: '61', value: 'z' })]);
    expect(sent()).toEqual(midi('90 3C 7F', '90 40 7F', '80 40 00', '80 3C 00'));
  });
});

describe('aids', () => {
  it('gives each new object the next free numbers of the preset message [LEM-24]', () => {
    const tree = new SurfaceTree(surfaceRecords());
    const add = (name: string, given = {}) => {
      const records = automap(tree, settings(given), fader(name));
      tree.apply({ put: [fader(name), ...records], removed: [] });
      return records.flatMap(({ wires }) => wires);
    };
    expect(add('A')).toMatchObject([{ message: 'controlChange', number: 14 }, { kind: 'osc' }]);
    expect(add('B')[0]).toMatchObject({ number: 15 });
    expect(add('C', { [AUTOMAP.on.key]: false })).toMatchObject([{ kind: 'osc' }]);
    const bend = { [AUTOMAP.message.key]: 'pitchBend', [AUTOMAP.target.key]: 3 };
    expect(add('D', bend)[0]).toMatchObject({ message: 'pitchBend', target: 3, channel: 1, high: 16383 });
    expect(quickMap(tree, settings(bend), variable('C', 'z'))).toMatchObject([{ message: 'pitchBend', channel: 2 }]);
  });

  it('lists a row for each item of a vector, and custom messages [LEM-24]', () => {
    const wires = [wire('osc'), wire('midi', { message: 'noteOn', channel: 2, number: 60, target: 1 })];
    const tree = new SurfaceTree(surfaceRecords(fader('A'), variable('A', 'v', { value: [0, 0], wires }), custom({})));
    expect(
      mapTable(tree).map((row) => [row.name, row.message, row.channel, row.number, row.value, row.target].join(' ')),
    ).toEqual(['A.v[0] noteOn 2 60 0–127 1', 'A.v[1] noteOn 2 61 0–127 1', 'A.own noteOn 1 60 x 0']);
  });
});
