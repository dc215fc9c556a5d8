import { describe, expect, it } from 'vitest';
import { page, playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import type { AnyValues, Part } from '../../base/fields';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { risksOf } from '../../engine/needs';
import { destinationRecord } from '../../engine/network/destination';
import { groupRecords } from '../../engine/records';
import { riskKey } from '../../engine/risk';
import { scriptRecord } from '../language/records';
import { surfacePerformer } from '../live/performer';
import { midiTargetRecord } from '../records';
import type { Value } from '../values';
import { withCopiedLinks } from './link';
import { moveMouse, sendKey, sendKeyCombo, sendMidi } from './send';
import { keysTargetId, keysTargetRecord, midiTargetId, oscTargetId } from './targets';
import { formatTerm, parseTerm } from './terms';
import { wiringOf } from './wiring';

const fader = (name: string, wires: Part[], given = {}, of = 'x') => [
  widget(name, 'fader', [0, 0, 100, 400], {}, given),
  variable(name, of, { wires }),
];
const box = (name: string, order = 0) => widget(name, 'container', [0, 0, 400, 400], {}, { order });
const second = createRecord(midiTargetRecord, midiTargetId(1), { order: 1, input: 'desk', output: 'desk' });
const osc = (line: string) => `osc 127.0.0.1:9000 ${line}`;
const midi = (...messages: string[]) => messages.map((hex) => `midi synth ${hex}`);

function play(...records: DocRecord[]) {
  const rig = playSurface(...records);
  /** As a widget or a script would. Returns what that sends. */
  const set = (id: string, name: string, value: Value) => {
    rig.replay.engine.runtime.turn(() => {
      rig.surface.objects.get(id)!.set(name, value);
      rig.surface.update({ put: [], removed: [] });
    });
    return rig.sent();
  };
  return { ...rig, set };
}

/** A variable of the user's, `v`, with these wires. */
function vector(value: number[], ...wires: Part[]) {
  const rig = play(second, widget('A', 'fader', [0, 0, 100, 400]), variable('A', 'v', { value, wires }));
  return { ...rig, to: (next: Value) => rig.set('A', 'v', next), now: () => rig.value('A', 'v') };
}

describe('MIDI wires', () => {
  it('sends a fader in a container once to each of its wires [LEM-23] [LEM-25]', () => {
    const { touch, sent } = play(
      box('Mix'),
      ...fader('Vol', [wire('osc'), wire('midi', { number: 7 })], { parent: 'Mix' }),
    );
    touch('down', 'Vol', 0.5, 1);
    touch('move', 'Vol', 0.5, 1.2);
    touch('up', 'Vol', 0.5, 1.2);
    expect(sent()).toEqual([osc('/Mix/Vol/x f 1'), ...midi('B0 07 7F')]);
  });

  it('plays the last of twelve pads [LEM-23]', () => {
    const { tap, sent, frames } = play(
      widget('Pads', 'pads', [0, 0, 600, 50], { column: 12, row: 1 }),
      variable('Pads', 'x', { wires: [wire('midi', { message: 'noteOn', number: 60 })] }),
    );
    tap('Pads', 0.97, 0.5);
    frames(5);
    expect(sent()).toEqual(midi('90 47 7F', '90 47 00'));
  });

  it.each<[string, string, AnyValues?]>([
    ['noteOff', '82 05 7F'],
    ['noteOn', '92 05 7F'],
    ['keyPressure', 'A2 05 7F'],
    ['controlChange', 'B2 05 7F'],
    ['programChange', 'C2 7F'],
    ['channelPressure', 'D2 7F'],
    ['pitchBend', 'E2 7F 7F', { high: 16383 }],
    ['songPosition', 'F2 00 02', { high: 256 }],
    ['songSelect', 'F3 7F'],
    ['busSelect', 'F5 7F'],
    ['controlChange', 'B2 05 7F', { high: 16383 }],
    ['controlChange', 'B2 05 01', { scale: false }],
    ['controlChange', 'B2 05 0A', { low: 100, high: 10 }],
  ])('sends and receives %s as %s [LEM-23]', (message, hex, more) => {
    const { to, now, feed, sent } = vector([0], wire('midi', { message, channel: 3, number: 5, ...more }));
    expect(to(1)).toEqual(midi(hex));
    to(0);
    feed(`midi controller ${hex}`);
    expect([now(), sent()]).toEqual([1, []]);
  });

  it('triggers the messages that have no value [LEM-23]', () => {
    const types = ['sysex', 'tuneRequest', 'tick', 'start', 'continue', 'stop', 'activeSensing', 'reset'];
    const { to } = vector([0], ...types.map((message) => wire('midi', { message, bytes: '41 10', trigger: 'up' })));
    expect([to(1), to(0)]).toEqual([midi('F0 41 10 F7', 'F6', 'F8', 'FA', 'FB', 'FC', 'FE', 'FF'), []]);
  });

  it.each<[AnyValues, string[]]>([
    [{ number: 126 }, ['B0 7E 7F', 'B0 7F 7F']],
    [{ number: 1, lastNumber: 1 }, ['B0 01 7F']],
    [{ number: 1, lastChannel: 16 }, ['B0 01 7F', 'B1 01 7F', 'B2 01 7F']],
    [{ number: 1, lastNumber: 2, lastChannel: 2 }, ['B0 01 7F', 'B0 02 7F', 'B1 01 7F']],
    [{ message: 'programChange', channel: 15 }, ['CE 7F', 'CF 7F']],
    [{ item: 2, number: 9 }, ['B0 09 7F']],
    [{ numberFrom: 'item(10..12)' }, ['B0 0A 7F', 'B0 0C 7F', 'B0 0E 7F']],
  ])('spreads a vector with %o [LEM-23]', (values, messages) => {
    const { to, feed, now } = vector([0, 0, 0], wire('midi', values));
    expect(to([1, 1, 1])).toEqual(midi(...messages));
    to([0, 0, 0]);
    feed(`midi * ${messages.at(-1)}`);
    expect((now() as number[]).indexOf(1)).toBe(values.item ?? messages.length - 1);
  });

  it('spreads a menu over the range both ways, if it asks for that [LEM-23]', () => {
    const menu = (scale: boolean) => widget('M', 'menu', [0, 0, 99, 44], { content: ['a', 'b', 'c'], scale });
    const { set, edit, feed, value } = play(menu(true), variable('M', 'selection', { wires: [wire('midi')] }));
    expect(set('M', 'selection', 1)).toEqual(midi('B0 00 40'));
    feed('midi * B0 00 70');
    expect(value('M', 'selection')).toBe(2);
    edit([menu(false)]);
    expect(set('M', 'selection', 1)).toEqual(midi('B0 00 01'));
  });

  it('gives each cell of a grid its own address, also after the grid has grown [LEM-25] [SRF-5]', () => {
    const grid = (row: number) => widget('G', 'switches', [0, 0, 200, 200], { column: 2, row });
    const wires = [wire('osc', { address: '/grid/{row+1}/{column+1}' })];
    const { tap, edit, sent, feed, value } = play(grid(1), variable('G', 'x', { wires }));
    edit([grid(2)]);
    tap('G', 0.25, 0.25);
    expect(sent()).toEqual([osc('/grid/2/1 f 1')]);
    feed('osc * /grid/2/2 f 1');
    expect(value('G')).toEqual([0, 0, 1, 1]);
  });

  it('takes a Note Off as the end of a note, and only from its own target [LEM-6] [LEM-23]', () => {
    const { feed, now } = vector([1], wire('midi', { message: 'noteOn', number: 60 }));
    feed('midi desk 80 3C 40');
    expect(now()).toBe(1);
    feed('midi controller 80 3C 40');
    expect(now()).toBe(0);
  });

  it('follows the target of whatever holds it [LEM-6]', () => {
    const { set, edit } = play(second, box('Box'), ...fader('A', [wire('midi')], { parent: 'Box' }));
    expect(set('A', 'x', 1)).toEqual(midi('B0 00 7F'));
    edit([{ ...box('Box'), midiTarget: 1 }]);
    expect(set('A', 'x', 0)).toEqual(['midi desk B0 00 00']);
    edit([{ ...box('Box'), midiTarget: -1 }]);
    expect(set('A', 'x', 1)).toEqual([]);
  });

  it('takes the number from the value, and ends each note before the next [LEM-23]', () => {
    const { to, feed, now } = vector(
      [0],
      wire('midi', { message: 'noteOn', numberFrom: 'value+60', valueFrom: '100' }),
    );
    expect([...to(1), ...to(2)]).toEqual(midi('90 3D 64', '80 3D 00', '90 3E 64'));
    feed('midi * 90 41 10');
    expect(now()).toBe(5);
  });
});

describe('OSC wires', () => {
  it('receives in its range, sends nothing back, and sets attributes [LEM-25]', () => {
    const { feed, sent, value, surface } = play(...fader('Fader', [wire('osc', { scale: true, high: 2 })]));
    feed('osc * /Fader/x f 1', 'osc * /Fader siiii @rect 300 100 60 200');
    expect([value('Fader'), surface.objects.get('Fader')!.rect, sent()]).toEqual([0.5, [300, 100, 60, 200], []]);
  });

  it('changes page, and sets a variable that has no wire [LEM-25]', () => {
    const { feed, surface, value } = play(page('My page', 1), ...fader('A', []));
    feed('osc * /interface s "My page"', 'osc * /A/x f 0.25', 'osc * /A/x s text', 'osc * /A/x');
    expect([surface.pageId, value('A')]).toEqual(['My page', 0.25]);
  });

  it('sends a vector as one message, or each item to its own address [LEM-25]', () => {
    const { to, feed, now } = vector([0, 0], wire('osc'), wire('osc', { address: '/multi/{item+1}' }));
    expect(to([0, 1])).toEqual([osc('/A/v ff 0 1'), osc('/multi/2 f 1')]);
    feed('osc * /multi/1 f 0.5');
    expect(now()).toEqual([0.5, 1]);
    feed('osc * /A/v fff 1 1 1', 'osc * /multi/3 i 0');
    expect(now()).toEqual([1, 1, 0]);
  });

  it('builds a list of arguments, sends it once for two variables, and reads it back [LEM-25]', () => {
    const args = 'i:3 "gain" value(0..2) i:$z(0..127) T:@visible';
    const { touch, sent, feed, value } = play(...fader('A', [wire('osc', { arguments: args, alsoOn: 'z' })]));
    touch('down', 'A', 0.5, 1);
    expect(sent()).toEqual([osc('/A/x isfiT 3 gain 2 127')]);
    touch('up', 'A', 0.5, 1);
    feed('osc * /A/x isf 3 gain 1', 'osc * /A/x isf 4 gain 0');
    expect(value('A')).toBe(0.5);
  });

  it('gives a copied strip addresses of its own [SRF-5]', () => {
    const wires = [
      wire('osc', { address: '/{parent}/{parent.index+1}/{name}' }),
      wire('midi', { channelFrom: 'parent.number' }),
    ];
    const strip = (name: string, order: number) => [
      box(name, order),
      ...fader(`${name}Vol`, wires, { name: 'Vol', parent: name }),
    ];
    const { set, edit, feed, value } = play(...strip('Strip', 0), ...strip('Strip2', 1));
    expect(set('Strip2Vol', 'x', 1)).toEqual([osc('/Strip2/2/Vol f 1'), ...midi('B1 00 7F')]);
    edit([], ['Strip']);
    feed('osc * /Strip2/1/Vol f 0.5');
    expect(value('Strip2Vol')).toBe(0.5);
  });

  it('writes terms as it reads them, and names what it cannot read', () => {
    for (const term of ['i:parent.index+1', '@rect[2]', '$y(1..0)', '"a \\" b"', 's:-1.5', 'value'])
      expect(formatTerm(parseTerm(term))).toBe(term);
    expect(() => parseTerm('valu')).toThrow('"valu" is not understood');
  });
});

describe('switches and held controls', () => {
  it('has a switch each for sending, receiving and echo [SRF-4]', () => {
    const heard = (values: AnyValues) => {
      const { feed, now, sent, to } = vector([0], wire('osc', values));
      feed('osc * /A/v f 1');
      return [now(), sent().length, to(0.5).length];
    };
    expect([{}, { echo: true }, { receive: false }, { send: false }].map(heard)).toEqual([
      [1, 0, 1],
      [1, 1, 1],
      [0, 0, 1],
      [1, 0, 0],
    ]);
  });

  it('passes a received value on to all but its source [SRF-4]', () => {
    const { feed, sent } = vector([0], wire('osc'), wire('midi', { moreTargets: [1] }), wire('keys'));
    feed('midi desk B0 00 7F');
    expect(sent()).toEqual([osc('/A/v f 1'), ...midi('B0 00 7F')]);
  });

  it('sends touch and release to an address of their own, which is not read as the value [SRF-4]', () => {
    const { touch, sent, feed, value } = play(
      ...fader('A', [wire('osc', { address: '/vol' })]),
      variable('A', 'touch', { wires: [wire('osc', { address: '/vol/z' })] }),
    );
    touch('down', 'A', 0.5, 1);
    touch('up', 'A', 0.5, 1);
    expect(sent()).toEqual(['/vol/z f 1', '/vol f 1', '/vol/z f 0'].map(osc));
    feed('osc * /vol/z f 0');
    expect(value('A')).toBe(1);
  });

  it('ignores values while held, and takes the latest on release [SRF-4]', () => {
    const { touch, feed, value, sent } = play(...fader('A', [wire('osc')]));
    touch('down', 'A', 0.5, 1);
    feed('osc * /A/x f 0.25', 'osc * /A/x f 0.5');
    expect([value('A'), sent().length]).toEqual([1, 1]);
    touch('up', 'A', 0.5, 1);
    expect([value('A'), sent()]).toEqual([0.5, []]);
  });

  it('keeps a received value within the control’s range [LEM-25]', () => {
    const { feed, value } = play(...fader('A', [wire('osc')]));
    feed('osc * /A/x f 5');
    expect(value('A')).toBe(1);
  });

  it('is not pressed again by the echo of its press [SRF-4]', () => {
    const { touch, feed, value } = play(...fader('A', [wire('osc')], {}, 'z'));
    touch('down', 'A', 0.5, 1);
    feed('osc * /A/z f 1');
    touch('up', 'A', 0.5, 1);
    expect(value('A', 'z')).toBe(0);
  });

  it('sends a mapping once for a test, and only for the app’s own screen [SRF-8]', () => {
    const { tell, sent, pass, notices } = vector(
      [0.5],
      wire('osc', { send: false }),
      wire('midi', { message: 'noteOn' }),
      wire('midi', { target: 5 }),
    );
    tell({ type: 'test', record: 'A.v', wire: 0 }, 'tablet');
    for (const at of [0, 1, 2, 3]) tell({ type: 'test', record: 'A.v', wire: at });
    pass(1000);
    expect(sent()).toEqual([osc('/A/v f 0.5'), ...midi('90 00 7F', '80 00 00')]);
    expect(notices).toEqual(['A.v: no MIDI output is connected for it']);
  });
});

describe('links and commands', () => {
  it('sets another control’s value and attribute [SRF-5]', () => {
    const { set, surface, value } = play(
      ...fader('A', [
        wire('link', { object: 'B', to: 'value(1..0)', receive: true }),
        wire('link', { object: 'B', sets: '@rect[0]', to: 'value(0..200)' }),
      ]),
      ...fader('B', [wire('osc')]),
    );
    expect(set('A', 'x', 0.25)).toEqual([osc('/B/x f 0.75')]);
    expect(surface.objects.get('B')!.rect[0]).toBe(50);
    expect([set('B', 'x', 0.5), value('A')]).toEqual([[osc('/B/x f 0.5')], 0.5]);
  });

  it('leads a copied link to the copy of its object [SRF-5]', () => {
    const wires = [wire('link', { object: 'A' }), wire('link', { object: 'B' })];
    expect(withCopiedLinks(wires, new Map([['A', 'A2']]))).toMatchObject([{ object: 'A2' }, { object: 'B' }]);
  });

  it('runs a command on a press', () => {
    const { to } = vector([0], wire('command', { command: '/study/grade', arguments: 'i:3' }));
    expect([to(1), to(0)]).toEqual([['command app /study/grade i 3'], []]);
  });
});

describe('keys and mouse', () => {
  it.each<[AnyValues, Value[], string[]]>([
    [{ key: 'A' }, [1, 0.5, 0], ['key os down KeyA', 'key os up KeyA']],
    [{ key: 'A', trigger: 'down' }, [1, 0], ['key os down KeyA', 'key os up KeyA']],
    [
      { action: 'combo' },
      [1, 0],
      ['down ControlLeft', 'down KeyZ', 'up KeyZ', 'up ControlLeft'].map((each) => `key os ${each}`),
    ],
    [{ action: 'xy' }, [[0.25, 1]], ['mouse os place x 0.25 share', 'mouse os place y 1 share']],
    [{ action: 'x', highX: 0.5 }, [1], ['mouse os place x 0.5 share']],
    [{ action: 'y', relative: true }, [0.5, 0.6], ['mouse os move 0 -100']],
    [{ action: 'left' }, [1, 0], ['mouse os down left', 'mouse os up left']],
    [{ action: 'right' }, [1, 0], ['mouse os down right', 'mouse os up right']],
  ])('drives %o [LEM-26]', (values, steps, lines) => {
    expect(steps.flatMap(vector([0], wire('keys', values)).to)).toEqual(lines);
  });

  it('sends to the window of its target, and not to one that is off [LEM-6]', () => {
    const { to, edit, sent } = vector([0], wire('keys', { target: 2 }));
    const target = createRecord(keysTargetRecord, keysTargetId(2), { window: 'Live' });
    edit([target]);
    expect(to(1)).toEqual(['key os down Space in Live']);
    edit([{ ...target, enabled: false }]);
    expect([sent(), to(0), to(1)]).toEqual([['key os up Space in Live'], [], []]);
  });

  it('lists what needs consent, and does none of it without [LEM-26]', () => {
    const host = createRecord(destinationRecord, oscTargetId(1), { host: 'mixer.invalid' });
    const wires = [
      wire('keys'),
      wire('keys', { action: 'x' }),
      wire('command', { command: '/app/save' }),
      wire('osc', { target: 1 }),
    ];
    const script = createRecord(scriptRecord, 'script', { runs: 'manual', source: 'keyout(0, 65, 1);' });
    const { to, replay, edit, surface, sent } = vector([0], ...wires);
    edit([host, script]);
    const keys = risksOf(groupRecords(surface.tree.all(), surfacePerformer)).map(riskKey);
    expect(keys.sort()).toEqual([
      'keys:any, from scripts',
      'keys:play Space',
      'mouse:move',
      'network:mixer.invalid:9000',
      'run:/app/save',
    ]);
    replay.engine.update(replay.projectId, undefined, { allowed: [] });
    expect([sendKey(surface, 0, 65, true)?.error, moveMouse(surface, 0, 0, 0)?.error, to(1)]).toEqual([true, true, []]);
    replay.engine.update(replay.projectId, undefined, { allowed: keys });
    sendKeyCombo(surface, 0, [65]);
    expect([sent(), to(0).length, to(1).length]).toEqual([['key os down KeyA', 'key os up KeyA'], 2, 4]);
  });
});

describe('what is held', () => {
  const wires = [wire('midi', { message: 'noteOn', number: 60 }), wire('keys')];
  const other = createRecord(midiTargetRecord, midiTargetId(0));
  type Rig = ReturnType<typeof play>;

  it.each<[string, (rig: Rig) => unknown, number]>([
    ['its screen leaves', ({ tell }) => tell({ type: 'leave' }, 'tablet'), 2],
    ['its wires are edited', ({ edit }) => edit([variable('A', 'z', { wires: [wire('midi')] })]), 2],
    ['its sending is turned off', ({ edit }) => edit([variable('A', 'z', { wires, sends: false })]), 2],
    ['its target is edited', ({ edit }) => edit([other]), 1],
    ['its port goes', ({ replay }) => replay.engine.setPatch({ inputs: [], outputs: [] }), 1],
    ['there is a panic', ({ replay }) => replay.engine.setHalted(true), 2],
    ['the surface closes', ({ replay }) => replay.engine.close(replay.projectId), 2],
    ['not when it is renamed', ({ edit }) => edit([widget('A', 'fader', [5, 0, 100, 400], {}, { name: 'B' })]), 0],
  ])('ends when %s [LEM-23] [LEM-26]', (_, happen, count) => {
    const rig = play(...fader('A', wires, {}, 'z'));
    rig.touch('down', 'A', 0.5, 0.5, 0, 'tablet');
    expect(rig.sent()).toEqual([...midi('90 3C 7F'), 'key os down Space']);
    happen(rig);
    expect(rig.sent().filter((line) => /[89]0 3C 00|up Space/.test(line))).toHaveLength(count);
    expect(rig.replay.engine.runtime.holds.size).toBe(2 - count);
  });

  it('ends a script’s note when its target is edited, and refuses half a message', () => {
    const { surface, edit, sent } = play();
    expect(sendMidi(surface, 0, Uint8Array.of(0x90, 60, 1, 0x90, 61))?.error).toBe(true);
    sendMidi(surface, 0, Uint8Array.of(0x90, 60, 1));
    edit([other]);
    expect(sent()).toEqual(midi('90 3C 01', '80 3C 00'));
  });

  it('links anew only what an edit has changed', () => {
    const { surface, edit } = play(...fader('A', [wire('osc')]), ...fader('B', [wire('osc')]));
    const connections = () => ['A', 'B'].map((id) => surface.part(wiringOf).connections.ofObject(id)[0]);
    const before = connections();
    edit([widget('A', 'fader', [9, 9, 99, 99]), widget('B', 'fader', [0, 0, 9, 9], {}, { name: 'C' })]);
    expect(connections().map((each, at) => each === before[at])).toEqual([true, false]);
  });
});

it('plays the touches and values of a recording’s port "screen"', () => {
  const { feed, sent } = play(...fader('A', [wire('osc')]));
  feed('osc screen /touch sii down 50 0', 'osc screen /touch sii up 50 0', 'osc screen /A/x f 0.5');
  feed('osc * /touch sii down 50 0');
  expect(sent()).toEqual([osc('/A/x f 1'), osc('/A/x f 0.5')]);
});
