import { describe, expect, it } from 'vitest';
import { destination, mapping, midi, osc, project, scale } from '../../../../tests/support/documents';
import { Rig } from '../testing/rig';

const route = (source: Record<string, unknown>, fields = {}, more = {}) =>
  new Rig([destination(9000), mapping(source, { kind: 'osc', ...fields }, more)]);

describe('OSC routing [OSC-15]', () => {
  it('builds arguments from constants and the source’s own', () => {
    const rig = route(osc('/4/xy', -1), { address: '/coords', tokens: '"x" arg[0] "y" arg[1]' });
    expect(rig.osc('/4/xy ff 0.72 0.42')).toEqual(['/coords sfsf x 0.72 y 0.42']);
  });

  it('inserts the source address', () => {
    expect(route(osc('/1/fader1', -1), { address: '/stage<address>' }).osc('/1/fader1 f 0.3')).toEqual([
      '/stage/1/fader1 f 0.3',
    ]);
  });

  it('passes a whole message on with every type and array intact', () => {
    const line = '/all i[fs[T]]hdbNIm 1 0.5 hi 9007199254740993 0.1 00FF 00903C7F';
    expect(route(osc('/all', -1)).osc(line)).toEqual([line]);
    expect(route(osc('/big', -1)).osc('/big h 9007199254740993')).toEqual(['/big h 9007199254740993']);
  });

  it('sends no arguments where there are no tokens', () => {
    expect(route(osc('/a', -1), { tokens: '' }).osc('/a f 1')).toEqual(['/a']);
  });

  it('appends the index when it routes one of several arguments', () => {
    expect(route(osc('/xy', 1)).osc('/xy fs 0.1 up')).toEqual(['/xy/1 s up']);
    expect(route(osc('/x', 0)).osc('/x f 0.5')).toEqual(['/x f 0.5']);
  });

  it('sends the scaled value in place of its argument', () => {
    expect(
      route(osc('/xy', 1), { address: '/p', tokens: 'arg[0] arg[1] value' }, scale({ outMax: 10 })).osc(
        '/xy ff 0.5 0.5',
      ),
    ).toEqual(['/p fff 0.5 5 5']);
  });

  it('converts a token to the type that it names', () => {
    const rig = route(osc('/a', -1), { tokens: 'i:arg[0] s:arg[0] d:arg[1] T:arg[0] h:7 f:1 2 2.5 true nil' });
    expect(rig.osc('/a fs 2.5 0.25')).toEqual(['/a isdThfifTN 3 2.5 0.25 7 1 2 2.5']);
    expect(rig.osc('/a fs 1 loud')).toEqual([]);
    expect(rig.why()[0]).toContain('cannot be converted');
  });

  it('sends what a Variable row stored', () => {
    const rig = new Rig([
      destination(9000),
      mapping(osc('/name'), { kind: 'variable', index: 3 }),
      mapping(osc('/go'), { kind: 'osc', tokens: 'var[3] var[4]' }),
    ]);
    expect(rig.osc('/name s verse', '/go f 1')).toEqual(['/go sf verse 0']);
  });

  it('goes to the destination that it names, or else to the default', () => {
    const rig = new Rig([
      project({ defaultDestination: 'b' }),
      destination(9001, { id: 'a' }),
      destination(9002, { id: 'b' }),
      mapping(osc('/a'), [{ kind: 'osc' }, { kind: 'osc', destination: 'a' }]),
    ]);
    expect(rig.osc('/a i 1')).toEqual(['9002: /a i 1', '9001: /a i 1']);
  });

  it('sends a MIDI source’s value from 0 to 1', () => {
    expect(route(midi('control', { number: 7 }), {}, scale({ outMax: 2 })).midi('B0 07 7F')).toEqual([
      '/midi/cc7/1 f 2',
    ]);
  });

  it.each([
    ['arg[5]', 'argument that the message lacks'],
    ['banana', '"banana" is not a token'],
    ['"open', 'is not closed'],
  ])('says what is wrong with the token %s', (tokens, reason) => {
    const rig = route(osc('/a'), { tokens });
    expect(rig.osc('/a f 1')).toEqual([]);
    expect(rig.why()[0]).toContain(reason);
  });
});

it('sends to another host only once that is allowed', () => {
  const rig = new Rig([destination(9000, { host: 'stage.invalid' }), mapping(osc('/a'), { kind: 'osc' })]);
  rig.engine.update('doc', undefined, { allowed: ['keys', 'network:stage.invalid:9001'] });
  expect(rig.osc('/a f 1')).toEqual([]);
  rig.engine.update('doc', undefined, { allowed: ['network:stage.invalid:9000'] });
  expect(rig.osc('/a f 1')).toEqual(['/a f 1']);
});

it('delivers to a document’s own port, and cuts a loop that branches', () => {
  const toSelf = (address: string) => ({ kind: 'osc', address });
  const rig = new Rig([
    destination(8000),
    mapping(osc('/a'), toSelf('/b')),
    mapping(osc('/b'), { kind: 'cc' }),
    mapping(osc('/loop'), [toSelf('/loop'), toSelf('/loop'), toSelf('/loop')]),
  ]);
  expect(rig.osc('/loop f 1', '/a f 1')).toEqual(['B0 01 7F']);
  expect(rig.notices).toEqual(['Messages were going round in a loop through /loop. The loop was cut.']);
});
