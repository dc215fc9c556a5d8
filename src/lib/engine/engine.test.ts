import { describe, expect, it } from 'vitest';
import { mapping, midi, osc, project } from '../../../tests/support/documents';
import { oscPacket } from '../../../tests/support/peers';
import { finishNow } from '../base/slices';
import { readEventLines } from '../protocols/event-lines';
import { encodePacket } from '../protocols/osc/encode';
import { playControl, testMapping } from './controls';
import { type Learned, startLearning } from './learn';
import { playEvents, sendSysex } from './playback';
import { port, Rig } from './testing/rig';

const cc = (controller: number, more = {}) => ({ kind: 'cc', controller, ...more });
const line = (from: string, to: string) => ({ type: 'route', from, to });
const withOutputs = (rig: Rig, ...ids: string[]) => {
  rig.engine.setPatch({ inputs: ['in', 'in2', 'in3'].map((id) => port(id)), outputs: ids.map((id) => port(id)) });
  return rig;
};

describe('ports', () => {
  it('of a mapping override the preset’s, which override the document’s [BMT-3]', () => {
    const records = [
      project({ inputs: ['in'], outputs: ['a'] }),
      { type: 'preset', id: 'plain' },
      { type: 'preset', id: 'own', inputs: ['in2'], outputs: ['b'] },
      mapping(midi('control'), cc(1), { preset: 'plain' }),
      mapping(midi('control'), cc(2), { preset: 'own' }),
      mapping(midi('control', { ports: ['in3'] }), cc(3, { ports: ['c'] }), { preset: 'own' }),
    ];
    const rig = withOutputs(new Rig(records), 'a', 'b', 'c');
    expect(['in', 'in2', 'in3'].map((from) => rig.midi('B0 01 00', from))).toEqual([
      ['a: B0 01 00'],
      ['b: B0 02 00'],
      ['c: B0 03 00'],
    ]);
  });

  it('are all the open ones where none is chosen [BMT-3]', () => {
    expect(withOutputs(new Rig([mapping(midi('control'), cc(1))]), 'a', 'b').midi('B0 01 00', 'in3')).toEqual([
      'a: B0 01 00',
      'b: B0 01 00',
    ]);
  });

  it('of a document merge its inputs and copy to its outputs [OSC-11]', () => {
    const rig = withOutputs(
      new Rig([project({ inputs: ['in', 'in2'], outputs: ['a', 'c'] }), mapping(osc('/midi/cc1/1'), cc(2))]),
      'a',
      'b',
      'c',
    );
    const both = ['a: B0 02 00', 'c: B0 02 00'];
    expect(['in', 'in2', 'in3'].map((from) => rig.midi('B0 01 00', from))).toEqual([both, both, []]);
  });

  it('that are missing light the row red and send nowhere else [MAP-8]', () => {
    const rig = new Rig([mapping(osc('/a'), cc(1, { ports: ['gone'] }))]);
    expect(rig.osc('/a f 1')).toEqual([]);
    expect(rig.project.dispatcher.activity.take()!.rows).toMatchObject([
      { light: 'error', reason: { en: 'no MIDI output is connected for it' } },
    ]);
  });

  it('include the document’s own, which other documents can send to and listen to [OSC-11]', () => {
    const rig = new Rig([
      project({ inputs: ['in'], outputs: ['out'] }),
      mapping(midi('control', { number: 1 }), cc(2)),
    ]);
    const own = port('own:doc', { aliases: ['First'], general: false, bus: true });
    rig.engine.setPatch({ inputs: [port('in'), port('in2'), own], outputs: [port('out'), own] });
    rig.start('second', [
      project({ inputs: ['in2'] }),
      mapping(midi('start'), { kind: 'midi', number: 1, value: 5, ports: ['First'] }),
      mapping(midi('control', { number: 2, ports: ['First'] }), cc(3, { ports: ['out'] })),
    ]);
    expect(rig.midi('FA', 'in2').filter((sent) => !sent.startsWith('own'))).toEqual(['B0 02 05', 'B0 03 05']);
  });
});

describe('the router [BMT-5]', () => {
  it('passes nothing by default', () => {
    expect(new Rig([]).midi('90 3C 7F F8')).toEqual([]);
  });

  it('copies to many and merges from many, clock and SysEx included', () => {
    const rig = withOutputs(new Rig([line('in', 'a'), line('in', 'b'), line('in', 'b'), line('in2', 'a')]), 'a', 'b');
    expect(rig.midi('F8')).toEqual(['a: F8', 'b: F8']);
    expect([rig.midi('F0 01', 'in2'), rig.midi('C0 01', 'in3'), rig.midi('02 F7', 'in2')]).toEqual([
      [],
      [],
      ['a: F0 01 02 F7'],
    ]);
  });

  it('skips what a trigger swallows, which with no target is a filter', () => {
    const rig = new Rig([
      line('in', 'out'),
      mapping(midi('control', { number: 1, swallow: true }), cc(9)),
      mapping(midi('control', { number: 2 }), cc(9)),
      mapping(midi('clock', { swallow: true }), [], { id: 'filter' }),
    ]);
    expect(rig.midi('B0 01 00 F8')).toEqual(['B0 09 00']);
    expect(rig.midi('B0 02 00')).toEqual(['B0 09 00', 'B0 02 00']);
    rig.edit('filter', { enabled: false });
    expect(rig.midi('F8')).toEqual(['F8']);
  });

  it('cuts and reports a loop between two documents', () => {
    const rig = new Rig([line('in', 'bus'), line('bus', 'bus')]);
    const bus = port('bus', { general: false, bus: true });
    rig.engine.setPatch({ inputs: [port('in'), bus], outputs: [bus] });
    rig.start('second', [line('bus', 'bus')]);
    expect(rig.midi('F8')).toHaveLength(17);
    expect(rig.notices).toEqual(['Messages were going round in a loop through bus. The loop was cut.']);
  });
});

it('cuts a loop through a loopback port, and leaves a knob that is echoed to its lamp alone', () => {
  const rig = new Rig([mapping(midi('control'), cc(1))]);
  rig.engine.setPatch({ inputs: [port('in')], outputs: [port('out', { twinInput: 'in' })] });
  for (let tick = 0; tick < 1000; tick++) expect([...rig.midi('B0 01 01'), ...rig.wait(5)]).toHaveLength(1);
  let rounds = 0;
  for (let sent = rig.midi('B0 01 40'); sent.length > 0 && rounds < 5000; rounds++) sent = rig.midi(sent[0]!);
  expect([rounds, rig.notices]).toEqual([301, [expect.stringContaining('loop through in')]]);
});

describe('Learn picks', () => {
  function learning(records: Record<string, unknown>[] = [], before: string[] = []) {
    const rig = new Rig(records);
    const sources: unknown[] = [];
    rig.osc(...before);
    startLearning(rig.engine, 'doc', ({ source }) => sources.push([source.address, source.argument]));
    return { rig, sources };
  }

  it('what a workspace offers, which can ask who listens', () => {
    const { rig, sources } = learning([mapping(osc('/pen/x'), [])]);
    expect(rig.engine.audience(['/pen/x', '/pen/y'])).toEqual({ heard: ['/pen/x'], isLearning: true });
    rig.engine.offer({ address: '/pen/y', types: 'f', args: [1] });
    expect([sources, rig.engine.audience([]).isLearning]).toEqual([[['/pen/y', 0]], false]);
  });

  it('the argument that moves, or the first number if no second message comes', () => {
    const [moved, once] = [learning(), learning()];
    moved.rig.osc('/xy ff 0.5 0.5', '/xy ff 0.5 0.6');
    once.rig.osc('/go sf a 1');
    for (const { rig } of [moved, once]) rig.wait(1000);
    expect([moved.sources, once.sources]).toEqual([[['/xy', 1]], [['/go', 1]]]);
  });

  it('a fader over an address that was already streaming, unless that moves a long way', () => {
    const streaming = () => learning([mapping(osc('/acc'), [])], ['/acc ff 0 0']);
    const [fader, tilt] = [streaming(), streaming()];
    fader.rig.osc('/acc ff 0.01 0', '/acc ff 0.02 0', '/fader f 0.3');
    tilt.rig.osc('/acc ff 0.01 0', '/acc ff 0 0.5');
    expect([fader.sources, tilt.sources]).toEqual([[['/fader', 0]], [['/acc', 1]]]);
  });

  it('a note’s state where MIDI is only interpreted', () => {
    const { rig, sources } = learning([project({ midiMode: 'interpreted' })]);
    rig.midi('90 3C 7F');
    expect(sources).toEqual([['/midi/note/1', 2]]);
  });
});

describe('order', () => {
  it('is by preset, then by row, however each row matches', () => {
    const rig = new Rig([
      { type: 'preset', id: 'second', order: 2 },
      { type: 'preset', id: 'first', order: 1 },
      mapping(midi('control'), cc(4), { preset: 'second' }),
      mapping(midi('control', { number: 'any' }), cc(1), { preset: 'first' }),
      mapping(osc('/midi/cc1/1'), cc(2), { preset: 'first' }),
      mapping(midi('control'), cc(3), { preset: 'first' }),
    ]);
    expect(rig.midi('B0 01 00')).toEqual(['B0 01 00', 'B0 02 00', 'B0 03 00', 'B0 04 00']);
  });

  it('ends at a row that stops processing, but only if that row fired', () => {
    const rig = new Rig([mapping(osc('/a'), { kind: 'cc-toggle' }, { stop: true }), mapping(osc('/a'), cc(2))]);
    expect(rig.osc('/a f 1', '/a f 0')).toEqual(['B0 01 7F', 'B0 02 00']);
  });
});

describe('incoming OSC', () => {
  const bundleAt = (unixMs: number) =>
    encodePacket({
      timeTag: BigInt(2_208_988_800 + unixMs / 1000) << 32n,
      elements: [{ address: '/a', types: 'f', args: [1] }],
    });

  it('waits for a bundle’s time, and is dropped by panic', () => {
    const rig = new Rig([mapping(osc('/a'), cc(1))]);
    rig.engine.receiveOsc(8000, bundleAt(2000));
    rig.engine.receiveOsc(8000, bundleAt(4000));
    expect([rig.wait(1999), rig.wait(1)]).toEqual([[], ['B0 01 7F']]);
    rig.do((engine) => [engine.setHalted(true), engine.setHalted(false)]);
    expect(rig.wait(5000)).toEqual([]);
  });

  it('gets one notice for a burst of malformed packets, and plays on', () => {
    const rig = new Rig([mapping(osc('/a'), cc(1))]);
    for (let count = 0; count < 100; count++) rig.engine.receiveOsc(8000, oscPacket('/a f 1').subarray(0, 10));
    expect(rig.osc('/a f 1')).toEqual(['B0 01 7F']);
    expect(rig.notices).toEqual([expect.stringContaining('A malformed OSC packet on port 8000 was ignored.')]);
  });

  it('runs a command by its address, once for a button’s press and release', () => {
    const rig = new Rig([]);
    expect(rig.osc('/app/undo f 1', '/app/undo f 0', '/app/undo')).toEqual([
      'command /app/undo f 1',
      'command /app/undo',
    ]);
    expect(rig.project.activity.take()!.sightings).toEqual([]);
  });

  it('reaches only the document that has its port [OSC-1]', () => {
    const rig = new Rig([mapping(osc('/a'), cc(1))]);
    rig.start('second', [project({ oscPort: 8001 }), mapping(osc('/a'), cc(2))]);
    expect([rig.osc('/a f 0'), rig.do((engine) => engine.receiveOsc(8001, oscPacket('/a f 0')))]).toEqual([
      ['B0 01 00'],
      ['B0 02 00'],
    ]);
  });

  it('is reported as new a bounded number at a time, and never while input is locked [OSC-2]', () => {
    const rig = new Rig([mapping(osc('/known'), [])]);
    const sightings = () => rig.project.dispatcher.activity.take()?.sightings ?? [];
    rig.osc('/known f 1', '/known ff 1 2', '/new');
    expect(sightings()).toEqual([
      { address: '/known', argumentCount: 2 },
      { address: '/new', argumentCount: 0 },
    ]);
    for (let count = 0; count < 5000; count++) rig.osc(`/flood/${count}`);
    expect(sightings()).toHaveLength(256);
    rig.edit('project', { locked: true });
    rig.osc('/new');
    expect(sightings()).toEqual([]);
  });
});

it('stops all input while paused, and enables exactly the soloed rows [OSC-3]', () => {
  const rig = new Rig([
    line('in', 'out'),
    mapping(osc('/a'), cc(1), { id: 'on' }),
    mapping(osc('/a'), cc(2), { id: 'off', enabled: false }),
  ]);
  expect([...rig.osc('/mappings/pause', '/a f 0'), ...rig.midi('F8')]).toEqual([]);
  rig.osc('/mappings/pause');
  rig.engine.update('doc', undefined, { solo: ['off'] });
  expect(rig.osc('/a f 0')).toEqual(['B0 02 00']);
  rig.engine.update('doc', undefined, { solo: undefined });
  expect(rig.osc('/a f 0')).toEqual(['B0 01 00']);
});

describe('a test message [OSC-3]', () => {
  it('goes through its own row only, and lets go again', () => {
    const rig = new Rig([
      mapping(osc('/a'), { kind: 'note' }, { id: 'm', glue: [{ kind: 'scale', inMin: 10, inMax: 20 }] }),
      mapping(osc('/a'), cc(1)),
    ]);
    expect([rig.do((engine) => testMapping(engine, 'doc', 'm')), rig.wait(1000)]).toEqual([['90 3C 7F'], ['80 3C 00']]);
  });

  it('fires a row that has no release exactly once', () => {
    const rig = new Rig([mapping(midi('program', { value: 3 }), { kind: 'cc-toggle' }, { id: 'm' })]);
    expect([...rig.do((engine) => testMapping(engine, 'doc', 'm')), ...rig.wait(1000)]).toEqual(['B0 01 7F']);
  });
});

it('moves one axis from the screen and leaves the other where it was', () => {
  const rig = new Rig([mapping(osc('/xy', 0), cc(1)), mapping(osc('/xy', 1), cc(2), { id: 'y' })]);
  rig.osc('/xy ff 1 1');
  expect(rig.do((engine) => playControl(engine, 'doc', 'y', 0))).toEqual(['B0 01 7F', 'B0 02 00']);
});

it('learns the first deliberate message, which fires nothing, and lets releases pass', () => {
  const rig = new Rig([line('in', 'out')]);
  const learned: Learned[] = [];
  rig.midi('90 3C 7F');
  startLearning(rig.engine, 'doc', (result) => learned.push(result));
  expect(rig.midi('F8 80 3C 00 B2 15 33 B2 15 34')).toEqual(['F8', '80 3C 00']);
  rig.wait(200);
  expect(rig.midi('B2 15 35')).toEqual(['B2 15 35']);
  expect(learned).toMatchObject([{ source: { kind: 'midi', type: 'control', channel: 3, number: 21, value: 'any' } }]);
});

describe('the monitor [MAP-12]', () => {
  it('says for each mapping why it did or did not fire', () => {
    const rig = new Rig([
      { type: 'preset', id: 'on' },
      { type: 'preset', id: 'off', active: false },
      mapping(midi('control'), cc(1), { enabled: false }),
      mapping(midi('control', { ports: ['in2'] }), cc(1)),
      mapping(midi('control', { value: 9 }), cc(1)),
      mapping(midi('control'), []),
      mapping(midi('control'), { kind: 'note' }),
      mapping(midi('control'), cc(1), { stop: true }),
      mapping(midi('control'), cc(1)),
      mapping(midi('control'), cc(1), { preset: 'off' }),
    ]);
    rig.midi('B0 01 00');
    expect(rig.why()).toEqual([
      'it is switched off',
      'it listens to other ports',
      'the value differs',
      'it has no target',
      'the value did not cross the midpoint',
      'fired',
      'an earlier mapping stopped processing',
      'its preset is off',
    ]);
    rig.midi('B5 01 00');
    expect(rig.why()).toEqual(['it listens on another channel']);
    rig.osc('/nobody');
    expect(rig.view()[0]!.remark).toBe('No mapping has this source.');
  });

  it('decodes traffic, and filters it by kind, direction, timing and text', () => {
    const rig = new Rig([mapping(osc('/a'), cc(7))]);
    rig.midi('F8 91 3C 64');
    rig.osc('/a f 1');
    const words = (filter = {}) =>
      rig.view(filter).map(({ input, outputs }) => [input?.words, ...outputs.map((output) => output.words)]);
    expect(words()).toEqual([['/a f 1', 'CC 7 Volume = 127 · ch 1'], ['Note on C3 (60) = 100 · ch 2']]);
    expect(words({ timing: true, kinds: ['midi'], directions: ['in'], language: 'de' })).toEqual([
      ['Note an C3 (60) = 100 · Kanal 2'],
      ['Clock'],
    ]);
    expect(words({ search: '91 3c' })).toHaveLength(1);
  });

  it('records input that replays to the same output with no hardware', () => {
    const records = [
      mapping(midi('note', { number: 'any', ports: ['in2'] }), { kind: 'note' }),
      mapping(osc('/a b'), cc(7)),
    ];
    const live = new Rig(records);
    live.wait(500);
    live.monitor.startRecording('doc');
    const played = [
      live.midi('90 01 7F', 'in2'),
      live.wait(12.5),
      live.osc('"/a b" f 0.5'),
      live.midi('90 02 7F'),
    ].flat();
    const recording = [...live.monitor.stopRecording()].join('\n');
    expect(recording).toBe(
      '0 midi in2 90 01 7F\n#   0 midi out 90 3C 7F\n12.5 osc * "/a b" f 0.5\n#   12.5 midi out B0 07 40\n12.5 midi in 90 02 7F',
    );

    const later = new Rig(records);
    later.engine.setPatch({ inputs: [], outputs: [port('out')] });
    playEvents(later.engine, 'doc', finishNow(readEventLines(recording)), () => undefined);
    expect([later.wait(12), later.wait(1)]).toEqual([[played[0]], [played[1], '80 3C 00']]);
  });

  it('records the alias that the document uses, and TUIO once', () => {
    const rig = new Rig([project({ tuioMode: 'both', inputs: ['mine'] })]);
    rig.engine.setPatch({ inputs: [port('in', { aliases: ['theirs', 'mine'] })], outputs: [] });
    rig.monitor.startRecording('doc');
    rig.midi('FA');
    rig.osc('/tuio/2Dcur sif set 1 0');
    expect([...rig.monitor.stopRecording()]).toEqual(['0 midi mine FA', '0 osc * /tuio/2Dcur sif set 1 0']);
  });

  it('keeps a SysEx dump whole among any amount of other traffic', () => {
    const rig = new Rig([]);
    for (let part = 0; part < 128; part++) rig.midi(`F0 01 F7 ${'F8'.repeat(50)}`);
    expect(rig.monitor.sysex.take('doc')).toHaveLength(128);
  });

  it('sends SysEx ahead, stamped with the gap and the time on the cable', () => {
    const rig = new Rig([]);
    const message = Uint8Array.of(0xf0, ...new Array(23).fill(0), 0xf7);
    sendSysex(rig.engine, 'doc', [], [message, message], 100, () => undefined);
    expect([rig.wait(0), rig.wait(107), rig.wait(1)].map((sent) => sent.map((each) => each.split('@')[1]))).toEqual([
      ['20'],
      [],
      ['128'],
    ]);
  });
});
