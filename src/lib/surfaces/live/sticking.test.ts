import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defined, script } from '../../../../tests/support/surface-code';
import { page, playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import type { AnyValues } from '../../base/fields';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { OWN_SCREEN } from '../../engine/performer';
import { PHASES } from '../protocol';
import { midiTargetId, midiTargetRecord, type SurfaceObject, type VariableRecord } from '../records';
import { customMidiRecord } from '../wiring/custom-midi-record';
import { keysTargetId, keysTargetRecord } from '../wiring/targets';

const SCREENS = [OWN_SCREEN, 'tab 2'];
const [WIDTH, HEIGHT] = [100, 100];
const momentary = { behavior: 'momentary' };
const note = (number: number, more: AnyValues = {}) => wire('midi', { message: 'noteOn', number, ...more });
const midiTarget = (order: number, output: string) =>
  createRecord(midiTargetRecord, midiTargetId(order), { order, input: 'in', output });

/** Side by side. Each holds something only while it is played. */
const CONTROLS: readonly (readonly [string, string, AnyValues, ...DocRecord[]])[] = [
  ['Pads', 'pads', { column: 3, row: 1 }, variable('Pads', 'x', { wires: [note(60), wire('osc')] })],
  [
    'Slow',
    'pads',
    { column: 2, row: 1, capture: false },
    variable('Slow', 'x', { wires: [note(61)] }),
    defined('Slow', 'release', '0.1'),
  ],
  [
    'Key',
    'customButton',
    momentary,
    variable('Key', 'x', { wires: [wire('keys'), note(70, { numberFrom: 'index' })] }),
  ],
  [
    'Fader',
    'fader',
    { physic: 'interpolate', spring: true },
    variable('Fader', 'z', { wires: [note(0, { numberFrom: '$x(20..30)' }), wire('keys', { action: 'left' })] }),
  ],
  ['Balls', 'multiBall', { nbr: 2, ephemere: true }, variable('Balls', 'z', { wires: [note(80)] })],
  ['Code', 'customButton', momentary, script('Code', 'play', "noteout(0, 90, x * 127, 1); keyout(0, 'a', x);")],
  [
    'Own',
    'customButton',
    momentary,
    createRecord(customMidiRecord, 'Own.note', { owner: 'Own', name: 'note', number: '100 + current_interface' }),
  ],
];
const FINGERS = CONTROLS.map((_, at) => at);
const RECORDS: readonly DocRecord[] = [
  page('Other', 1),
  midiTarget(0, 'synth'),
  midiTarget(1, 'drums'),
  defined('', 'gate', 'Key.x', { wires: [note(110)] }),
  script('', 'gated', 'noteout(0, 111, gate * 127, 1);', { expression: 'gate' }),
  widget('Alias', 'pads', [0, 0, 7 * WIDTH, HEIGHT], {}, { parent: 'Other', original: 'Pads' }),
  ...CONTROLS.flatMap(([name, kind, attributes, ...more], order) => [
    widget(name, kind, [order * WIDTH, 0, WIDTH, HEIGHT], attributes, { order }),
    ...more,
  ]),
];
const objects = RECORDS.filter(({ type, id }) => type === 'object' && id !== 'Other') as SurfaceObject[];
const wired = RECORDS.filter(({ wires }) => (wires as unknown[] | undefined)?.length) as VariableRecord[];

const withWidget = (object: SurfaceObject, change: AnyValues) => ({
  ...object,
  widget: { ...object.widget, ...change },
});
const withWires = (record: VariableRecord, change: AnyValues) => ({
  ...record,
  wires: record.wires.map((each) => ({ ...each, ...change })),
});
const EDITS: readonly DocRecord[] = [
  ...RECORDS,
  ...objects.flatMap((object) => [
    { ...object, name: `${object.name}2`, order: -1 },
    { ...object, parent: 'Other' },
    { ...object, midiTarget: 1 },
    { ...object, visible: false },
    { ...object, original: object.original ? 'Slow' : object.id === 'Key' ? '' : 'Key' },
    { ...object, widget: widget('', 'text', []).widget },
    ...[{ column: 1, nbr: 1 }, { capture: false }, { interactive: false }, { local: false }].map((change) =>
      withWidget(object, change),
    ),
  ]),
  ...wired.flatMap((record) => [
    { ...record, sends: false },
    ...[{ number: 40, key: 'Enter' }, { target: 1 }, { send: false }].map((change) => withWires(record, change)),
  ]),
  defined('', 'gate', '0', { wires: [note(110)] }),
  midiTarget(0, 'drums'),
  createRecord(keysTargetRecord, keysTargetId(0), { enabled: false }),
];
/** Each is a press and its release. */
const ARRIVALS = [
  ['midi * 90 3C 7F', 'midi * 80 3C 00'],
  ['osc * /Pads/x fff 1 0 1', 'osc * /Pads/x fff 0 0 0'],
  ['osc * /Code/x f 1', 'osc * /Code/x f 0'],
  ['osc * /Pads si "@column" 1', 'osc * /Pads si "@column" 3'],
] as const;

const of = <T>(items: readonly T[]) => fc.constantFrom(...items);
const step = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.record({
      touch: of(['down', 'down', 'move', ...PHASES] as const),
      screen: of(SCREENS),
      finger: of(FINGERS),
      place: fc.nat(29),
    }),
  },
  { weight: 10, arbitrary: fc.record({ put: of(EDITS) }) },
  { weight: 2, arbitrary: fc.record({ arrival: of(ARRIVALS) }) },
  { weight: 2, arbitrary: fc.record({ frames: fc.nat(4) }) },
  { weight: 2, arbitrary: fc.record({ chord: of(SCREENS) }) },
  fc.record({ remove: of(RECORDS.map(({ id }) => id)) }),
  fc.record({ page: of(['Main', 'Main', 'Other']) }),
  fc.record({ lose: of(SCREENS) }),
  fc.record({ panic: fc.nat(2) }),
);

/** The notes, keys and buttons that these lines leave down. */
function heldAfter(lines: readonly string[]): string[] {
  const held = new Set<string>();
  for (const line of lines) {
    const [, port, type, voice, velocity] = /^midi (\S+) ([89])(\w \w\w) (\w\w)$/.exec(line) ?? [];
    const name = type ? `${port} ${voice}` : line.replace(/ ?\b(down|up)\b/, '');
    if (type ? type === '9' && velocity !== '00' : /\bdown\b/.test(line)) held.add(name);
    else held.delete(name);
  }
  return [...held];
}

describe('nothing sticks', () => {
  it('whatever is played, received, edited and lost [LEM-7] [LEM-23] [LEM-26]', () => {
    const everHeld = new Set<string>();
    const steps = fc.array(step, { minLength: 1, maxLength: 24, size: 'max' });
    const property = fc.property(steps, of(['lift', 'lift', 'lose', 'panic']), (all, ending) => {
      const { replay, tell, feed, edit, frames, sent, notices } = playSurface(...RECORDS);
      const { engine } = replay;
      for (const each of [{ chord: OWN_SCREEN }, ...all]) {
        if ('chord' in each)
          for (const finger of FINGERS)
            tell({ type: 'touch', phase: 'down', finger, x: (finger + 0.9) * WIDTH, y: HEIGHT / 2 }, each.chord);
        if ('touch' in each) {
          const { touch: phase, finger, place, screen } = each;
          tell({ type: 'touch', phase, finger, x: (place + 0.5) * (WIDTH / 4), y: HEIGHT / 2 }, screen);
        }
        if ('put' in each) edit([each.put]);
        if ('remove' in each) edit([], [each.remove]);
        if ('arrival' in each) feed(...each.arrival);
        if ('frames' in each) frames(each.frames);
        if ('page' in each) tell({ type: 'page', page: each.page });
        if ('lose' in each) tell({ type: 'leave' }, each.lose);
        if (!('panic' in each)) continue;
        engine.setHalted(true);
        frames(each.panic);
        engine.setHalted(false);
      }
      if (ending === 'panic') engine.setHalted(true);
      for (const screen of SCREENS) {
        if (ending === 'lose') tell({ type: 'leave' }, screen);
        if (ending === 'lift')
          for (const finger of FINGERS) tell({ type: 'touch', phase: 'up', finger, x: 0, y: 0 }, screen);
      }
      frames(ending === 'panic' ? 2 : 120);
      const lines = sent();
      for (const line of lines) for (const name of heldAfter([line])) everHeld.add(name);
      const { holds, scheduler } = engine.runtime;
      expect({ held: heldAfter(lines), holds: holds.size, tasks: scheduler.size, notices }).toEqual({
        held: [],
        holds: 0,
        tasks: 0,
        notices: [],
      });
    });
    fc.assert(property, { seed: 8, numRuns: 80 });
    expect([...everHeld].join()).toMatch(/^(?=.*synth)(?=.*drums)(?=.*Space)(?=.*left)/);
  });

  it.each([
    ['becomes an alias', { ...objects.find(({ id }) => id === 'Key')!, original: 'Code' }],
    ['is renamed, which breaks an expression', { ...objects.find(({ id }) => id === 'Key')!, name: 'Key2' }],
    ['is taken out of an expression', defined('', 'gate', '0', { wires: [note(110)] })],
  ])('when a held button %s [LEM-23]', (_, record) => {
    const { touch, edit, sent } = playSurface(...RECORDS);
    touch('down', 'Key', 0.5, 0.5);
    const pressed = sent();
    edit([record]);
    touch('up', 'Key', 0.5, 0.5);
    expect([heldAfter(pressed).length, heldAfter([...pressed, ...sent()])]).toEqual([4, []]);
  });

  it('and a pad that was fading or held does not sound again after a panic [LEM-9]', () => {
    const { replay, tap, frames, sent, value } = playSurface(
      widget('A', 'pads', [0, 0, WIDTH, HEIGHT], { column: 2, row: 1 }),
      variable('A', 'x', { wires: [note(60)] }),
      defined('A', 'release', '5'),
      defined('A', 'hold', '{0, 1}'),
    );
    for (const x of [0.25, 0.75]) tap('A', x);
    frames(2);
    replay.engine.setHalted(true);
    sent();
    replay.engine.setHalted(false);
    frames(2);
    expect([sent(), value('A')]).toEqual([[], [0, 0]]);
  });

  it('and frames rest during a panic and go on after it [LEM-27]', () => {
    const { replay, frames, value } = playSurface(defined('', 'now', 'time'));
    replay.engine.setHalted(true);
    frames(30);
    expect(replay.engine.runtime.scheduler.size).toBe(0);
    replay.engine.setHalted(false);
    frames(30);
    expect(value('', 'now')).toBeCloseTo(1, 1);
  });
});
