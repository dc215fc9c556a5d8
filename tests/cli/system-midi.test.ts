import { EventEmitter } from 'node:events';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Runner } from '../../cli/runner';
import { toHex } from '../../src/lib/base/hex';
import { recordsOf } from '../../src/lib/engine/testing/rig';
import type { MidiState } from '../../src/lib/protocols/bridge-wire';
import { project } from '../support/documents';
import { type MidiDriver, SystemMidi } from '../../bridge/system-midi';

/** Stands in for the hardware behind @julusian/midi: ports by index, Buffers only, SysEx and clock ignored until asked for. */
function fakeDriver(names: string[]) {
  const open = new Set<Port>();
  const sent: string[] = [];
  class Port extends EventEmitter {
    name = '';
    getPortCount = () => names.length;
    getPortName = (index: number) => names[index];
    openPort = (index: number) => this.openVirtualPort(names[index]!);
    openVirtualPort = (name: string) => open.add(Object.assign(this, { name }));
    destroy = () => open.delete(this);
  }
  class Input extends Port {
    ignoresSystem = true;
    ignoreTypes = (...ignored: boolean[]) => (this.ignoresSystem = ignored.includes(true));
  }
  class Output extends Port {
    sendMessage(message: unknown) {
      if (!Buffer.isBuffer(message)) throw new Error('First argument must be an array or Buffer');
      sent.push(`${this.name}: ${toHex(message)}`);
    }
  }
  const receive = (name: string, ...bytes: number[]) =>
    open.forEach(
      (port) =>
        port instanceof Input &&
        port.name === name &&
        !(port.ignoresSystem && bytes[0]! >= 0xf0) &&
        port.emit('messageBuffer', 0, Buffer.from(bytes)),
    );
  return { driver: { Input, Output } as unknown as MidiDriver, open, sent, receive };
}

describe('system MIDI', () => {
  function start(canMakePorts: boolean) {
    const fake = fakeDriver(['Keys 20:0', 'RtMidi Output Client:TCT 1 128:0']);
    const [states, received]: [MidiState[], string[]] = [[], []];
    const midi = new SystemMidi(
      fake.driver,
      {
        state: (state) => states.push(state),
        message: (id, bytes) => received.push(`${id} ${toHex(bytes)}`),
        notice: () => expect.unreachable(),
      },
      canMakePorts,
    );
    midi.wish({ inputs: [], outputs: [], virtual: [{ id: 'virtual:1', name: 'TCT 1' }] });
    onTestFinished(() => midi.close());
    return { ...fake, midi, states, received };
  }

  it('makes virtual pairs, does not list them as devices, and ends their notes on closing [BMT-4]', () => {
    const { midi, states, received, receive, sent, open } = start(true);
    receive('TCT 1', 0xf8);
    midi.send('virtual:1', Uint8Array.of(0x90, 60, 1));
    midi.close();
    expect(states).toMatchObject([
      {
        devices: [
          { name: 'Keys', direction: 'in' },
          { name: 'Keys', direction: 'out' },
        ],
        virtual: ['virtual:1'],
      },
    ]);
    expect([received, sent, open.size]).toEqual([['virtual:1 F8'], ['TCT 1: 90 3C 01', 'TCT 1: 80 3C 00'], 0]);
  });

  it('makes none where the system cannot', () => {
    const { states, open } = start(false);
    expect([states[0]!.virtual, open.size]).toEqual([[], 0]);
  });
});

it('under tactus run, binds aliases, waits for a late device and ends notes when it is unplugged [MAP-8]', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const names = ['Big Synth 24:0'];
  const { driver, sent, receive } = fakeDriver(names);
  const warnings: string[] = [];
  const records = recordsOf([project({ oscPort: 0 }), { type: 'route', from: 'keys', to: 'synth' }]);
  const runner = new Runner(
    { lan: false, helperFile: new URL('file:///unused'), midi: driver },
    {
      title: 'T',
      records,
      oscPort: undefined,
      allowed: [],
      bind: new Map([['synth', 'big']]),
      warn: (message) => warnings.push(message),
    },
  );
  await runner.start();
  expect(warnings).toEqual([expect.stringContaining('No MIDI input is connected for the alias "keys"')]);

  names.unshift('Keys 28:0');
  vi.advanceTimersByTime(1000);
  receive('Keys 28:0', 0x90, 60, 100);
  names.shift();
  vi.advanceTimersByTime(1000);
  expect(sent).toEqual(['Big Synth 24:0: 90 3C 64', 'Big Synth 24:0: 80 3C 00']);
  runner.stop();
});
