import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { percentile, range } from '../../src/lib/base/numbers';
import { CATALOGUE } from '../../src/lib/catalogue';
import { SystemClock } from '../../src/lib/engine/clock';
import { Engine } from '../../src/lib/engine/engine';
import { Monitor } from '../../src/lib/engine/monitor';
import { openFile } from '../../src/lib/files/door';
import { encodePacket } from '../../src/lib/protocols/osc/encode';
import { destination, documentJson, mapping, midi, osc, scale } from '../../tests/support/documents';
import { oscPacket } from '../../tests/support/peers';
import type { Comparison } from '../comparison';

const OSC_PORT = 8000;
const EVENTS_PER_ROUND = 300_000;
const ROUNDS = 15;
const SCRIPT_LENGTH = 6000;
/** Shares no factor with the numbers of mappings, so the events visit them all, and not in their order. */
const STRIDE = 1237;

interface Rig {
  readonly engine: Engine;
  /** Feeds events as bytes, and checks that each gave one output. */
  play(count: number): void;
}

/** Half the mappings scale OSC to a CC, and half turn a CC into OSC. The events are spread over the first `played`. */
function createRig(size: number, played = size): Rig {
  const controlOf = (index: number): { channel: number; number: number } => ({
    channel: ((index >> 1) % 16) + 1,
    number: index >> 5,
  });
  const addressOf = (index: number): string => `/mixer/${String(index).padStart(4, '0')}/fader`;
  const mappings = range(size).map((index) =>
    index % 2 === 0
      ? mapping(osc(addressOf(index)), { kind: 'cc', controller: 7 }, scale({ outMin: 0.1, outMax: 0.9 }))
      : mapping(midi('control', controlOf(index)), { kind: 'osc', address: addressOf(index) }),
  );
  const { records } = openFile(
    CATALOGUE,
    'bench',
    new TextEncoder().encode(documentJson([destination(9000), ...mappings])),
  ).file;

  let outputs = 0;
  const nothing = (): undefined => undefined;
  const engine = new Engine(new SystemClock(), {
    sendMidi: () => outputs++,
    sendOsc: (_destination, message) => void (outputs += Math.sign(encodePacket(message).length)),
    sendOs: nothing,
    osUnavailable: nothing,
    runCommand: nothing,
    notice: nothing,
    flush: nothing,
  });
  const port = { id: 'port', name: 'port', aliases: [], general: true };
  engine.setPatch({ inputs: [port], outputs: [port] });
  engine.update('bench', { put: records, removed: [] }, { discover: true });
  engine.setListeners(new Map([[OSC_PORT, 'bench']]));

  const script = range(SCRIPT_LENGTH).map((step) => {
    const index = (step * STRIDE) % played;
    const { channel, number } = controlOf(index);
    return index % 2 === 0
      ? oscPacket(`${addressOf(index)} f ${(step % 100) / 100}`)
      : Uint8Array.of(0xaf + channel, number, step % 128);
  });
  return {
    engine,
    play(count) {
      outputs = 0;
      for (let event = 0; event < count; event++) {
        const bytes = script[event % SCRIPT_LENGTH]!;
        if (bytes.length === 3) engine.receiveMidi(port.id, bytes);
        else engine.receiveOsc(OSC_PORT, bytes);
      }
      if (outputs !== count) throw new Error(`${count} events gave ${outputs} outputs`);
    },
  };
}

export function benchScaling(): Comparison[] {
  const rigs = [createRig(3000, 10), createRig(3000), createRig(10)].map((rig) => ({ rig, rates: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { rig, rates } of rigs) {
      const start = performance.now();
      rig.play(EVENTS_PER_ROUND);
      rates.push((1000 * EVENTS_PER_ROUND) / (performance.now() - start));
    }
  }
  const [same, spread, peer] = rigs.map(({ rates }) => percentile(rates, 0.5)) as [number, number, number];
  const common = { unit: 'events/s', peerName: 'With 10', peer, atLeast: 0.8 };
  return [
    { what: '3,000 mappings, the same events', ours: same, ...common },
    { what: '3,000 mappings, events spread over all', ours: spread, ...common },
  ];
}

export function benchMemory(): Comparison[] {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const rig = createRig(3000);
  rig.engine.runtime.observer = new Monitor();
  const megabytesAfter = (events: number): number => {
    rig.play(events);
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 1e6;
  };
  const peer = megabytesAfter(1_000_000);
  return [
    {
      what: 'Memory after 10 million events, monitor on',
      unit: 'MB',
      ours: megabytesAfter(9_000_000),
      peerName: 'After 1 million',
      peer,
      atMost: 1.05,
    },
  ];
}
