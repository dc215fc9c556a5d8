import { describe, expect, it } from 'vitest';
import { type Binding, type Device, planPorts, virtualPairs } from './port-plan';

const output = (id: string, name = 'Keys', kind: Device['kind'] = 'hardware'): Device => ({
  id,
  name,
  direction: 'out',
  kind,
});
const bound = (id: string, twins = [id]): Binding => ({ id, name: 'Keys', twins });

function resolve(devices: Device[], bindings: Record<string, Binding>, aliases = Object.keys(bindings)) {
  const keyed = Object.fromEntries(Object.entries(bindings).map(([alias, binding]) => [`out:${alias}`, binding]));
  return planPorts({ devices, aliases: { in: [], out: aliases }, bindings: keyed, opened: {} }).aliases.map(
    ({ device, state }) => device?.id ?? state,
  );
}

describe('an alias [MAP-8]', () => {
  const twins = { upper: bound('1', ['1', '2']), lower: bound('2', ['1', '2']) };

  it('finds its device by id, whatever the order', () => {
    expect(resolve([output('2'), output('1')], twins)).toEqual(['1', '2']);
  });

  it('finds it by name and order when ids have changed', () => {
    expect(resolve([output('8'), output('9')], twins)).toEqual(['8', '9']);
  });

  it('does not trust an id that now belongs to another device', () => {
    expect(resolve([output('1', 'Drums'), output('2')], { keys: bound('1') })).toEqual(['2']);
  });

  it('does not jump to the twin of an unplugged device', () => {
    expect(resolve([output('2')], twins)).toEqual(['missing', '2']);
    expect(resolve([output('2')], { upper: twins.upper })).toEqual(['missing']);
  });

  it('is unsure where name and order cannot tell', () => {
    expect(resolve([output('9')], twins)).toEqual(['unsure', 'unsure']);
    expect(resolve([output('8'), output('9')], { keys: bound('1') })).toEqual(['unsure']);
  });

  it('that was never bound means the device of its name, and "synth" the built-in one', () => {
    expect(
      resolve([output('1'), output('2'), output('s', 'Synth', 'builtin')], {}, ['keys', 'Keys #2', 'synth', 'other']),
    ).toEqual(['1', '2', 's', 'unknown']);
  });
});

it('opens inputs by itself, and an output once it is named or chosen', () => {
  const devices = [
    { ...output('in'), direction: 'in' as const },
    output('named', 'A'),
    output('chosen', 'B'),
    output('idle', 'C'),
    output('closed', 'D'),
  ];
  const { patch } = planPorts({
    devices,
    aliases: { in: [], out: ['A', 'D'] },
    bindings: {},
    opened: { 'out:B': true, 'out:D': false },
  });
  expect([...patch.inputs, ...patch.outputs].map(({ id }) => id)).toEqual(['in', 'named', 'chosen']);
});

it('gives virtual pairs the same alias under long and short names [BMT-4]', () => {
  expect([virtualPairs(9, false)[8], virtualPairs(9, true)[8]]).toMatchObject([
    { name: 'Virtual 9', systemName: 'Tactus Virtual Port 9' },
    { name: 'Virtual 9', systemName: 'TCT 9' },
  ]);
});
