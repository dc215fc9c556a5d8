import { describe, expect, it } from 'vitest';
import { mapping } from '../../../../tests/support/documents';
import { playControl, testMapping } from '../controls';
import { Rig } from '../testing/rig';

const raw = (bytes: string) => ({ kind: 'raw-midi', bytes });
const translate = (from: string, to: string, rules = '') =>
  new Rig([mapping(raw(from), raw(to), { id: 'm', glue: [{ kind: 'rules', rules }] })]);

describe('a raw trigger [BMT-7]', () => {
  it('stores the bytes that its variables stand for', () => {
    expect(translate('B0 07 pp', 'B0 07 pp', 'pp=127-pp').midi('B0 07 20 B0 08 20')).toEqual(['B0 07 5F']);
    expect(translate('F0 7F 7F 04 01 pp qq F7', 'B0 pp qq').midi('F0 7F 7F 04 01 05 40 F7')).toEqual(['B0 05 40']);
    expect(translate('rrooPP', 'rr pp oo').midi('F8 C0 01 93 01 02')).toEqual(['93 02 01']);
  });

  it('matches the start of a message, or data bytes anywhere in one', () => {
    expect(translate('F0 43', 'FA').midi('F0 41 43 F7 F0 43 01 F7')).toEqual(['FA']);
    expect(translate('12 34 pp', 'C0 pp').midi('F0 00 12 34 56 F7 B0 12 34')).toEqual(['C0 56']);
  });

  it('fires once, after the last of several messages in a row from one input', () => {
    const rig = translate('C2 pp B2 00 40', 'C0 pp');
    expect([
      rig.midi('B2 00 40 C2 10 F8'),
      rig.midi('B2 00 40', 'in2'),
      rig.midi('B2 00 40'),
      rig.midi('B2 00 40'),
    ]).toEqual([[], [], ['C0 10'], []]);
    expect(rig.midi('C2 10 FA B2 00 40')).toEqual([]);
  });

  it('sets no variable unless all of it matches', () => {
    const rig = new Rig([mapping(raw('B0 g0 7F'), []), mapping(raw('FA'), raw('C0 g0'))]);
    expect(rig.midi('B0 05 7F B0 06 00 FA')).toEqual(['C0 05']);
  });

  it.each(['B0 07 pp', 'F0 01', '12 34', 'pp qq rr', 'E0'])('can be tested with the pattern %s', (pattern) => {
    expect(translate(pattern, 'FA').do((engine) => testMapping(engine, 'doc', 'm'))).toEqual(['FA']);
  });
});

it('reaches both ends from a fader on screen', () => {
  const rig = translate('B0 07 pp', 'B0 07 pp');
  expect(rig.do((engine) => [1, 0].forEach((level) => playControl(engine, 'doc', 'm', level)))).toEqual([
    'B0 07 7F',
    'B0 07 00',
  ]);
});

describe('a raw action [BMT-8]', () => {
  it('sends several messages from the low 8 bits, and leaves the variables alone', () => {
    const rig = new Rig([
      mapping(raw('FA'), [raw('g0 07 00 F0 01 F7'), { kind: 'midi', type: 'bend', value: 'variable g0' }], {
        glue: [{ kind: 'rules', rules: 'g0=0x1B0' }],
      }),
    ]);
    expect(rig.midi('FA')).toEqual(['B0 07 00', 'F0 01 F7', 'E0 30 03']);
  });

  it('sends none of a malformed result, and says so', () => {
    const rig = translate('FA', 'FC B0 07 pp', 'pp=144');
    expect(rig.midi('FA')).toEqual([]);
    expect(rig.notices).toEqual([expect.stringContaining('FA: its bytes are not valid MIDI')]);
  });
});
