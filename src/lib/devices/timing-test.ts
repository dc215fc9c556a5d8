import { percentile } from '../base/numbers';
import { sharedNow } from '../engine/clock';
import { AT_ONCE } from '../engine/host';
import { LOOK_AHEAD } from '../engine/scheduler';
import { AFTERTOUCH, CLOCK, CONTROL, midiMessage } from '../protocols/midi/messages';
import type { EngineClient } from './engine-client';
import { PROBE_PORT } from './engine-events';
import type { MidiPorts } from './midi-ports';

const TRIPS = 200;
const PULSES = 96;
/** 24 pulses a beat at 120 beats a minute. */
const PULSE_INTERVAL_MS = 60_000 / 120 / 24;
const GIVE_UP_MS = 1000;

/** In ms. */
export interface Spread {
  readonly median: number;
  /** The 95th percentile less the median. */
  readonly variation: number;
  readonly worst: number;
}

export interface TimingResult {
  readonly mapping: Spread | undefined;
  readonly bridge: Spread | undefined;
  readonly cable: Spread | undefined;
  /** How long after its planned moment each pulse reached the page. */
  readonly clock: Spread;
  /** Pulses that came after their timestamp, which a MIDI port could then not keep. */
  readonly latePulses: number;
  readonly pulses: number;
  readonly audio: number;
}

export interface Cable {
  readonly output: string;
  readonly input: string;
}

const pause = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms));

export function spreadOf(samples: readonly number[]): Spread {
  const median = percentile(samples, 0.5);
  return { median, variation: percentile(samples, 0.95) - median, worst: Math.max(...samples) };
}

/** Undefined as soon as one trip gets no answer. */
async function measure(trip: (index: number) => Promise<number | undefined>): Promise<Spread | undefined> {
  const samples: number[] = [];
  for (let index = 0; index < TRIPS; index++) {
    const sample = await trip(index);
    if (sample === undefined) return undefined;
    samples.push(sample);
    await pause(1);
  }
  return spreadOf(samples);
}

function timed(send: (arrived: () => void) => void): Promise<number | undefined> {
  const sent = performance.now();
  return Promise.race([
    new Promise<number>((resolve) => send(() => resolve(performance.now() - sent))),
    pause(GIVE_UP_MS),
  ]);
}

async function measureCable(ports: MidiPorts, cable: Cable): Promise<Spread | undefined> {
  // Pressure on the lowest key of channel 16, which is unlikely to be sounding anywhere.
  const probe = midiMessage(AFTERTOUCH + 15, 0, 0);
  const spread = await measure(() =>
    timed((arrived) => {
      ports.intercept = (port, bytes) => {
        const isProbe = port === cable.input && bytes.join() === probe.join();
        if (isProbe) arrived();
        return isProbe;
      };
      ports.web.send(cable.output, probe, AT_ONCE);
    }),
  );
  ports.intercept = undefined;
  return spread;
}

/** Measures the real paths, one after the other, while everything else keeps running. */
export async function runTimingTest(
  engine: EngineClient,
  ports: MidiPorts,
  cable: Cable | undefined,
): Promise<TimingResult> {
  const lateness: number[] = [];
  let onEcho: (() => void) | undefined;
  const stop = engine.on('midi', ({ port, bytes, time }) => {
    if (port !== PROBE_PORT) return;
    if (bytes[0] === CLOCK) lateness.push(sharedNow() - (time - LOOK_AHEAD));
    else onEcho?.();
  });

  const mapping = await measure((index) =>
    timed((arrived) => {
      onEcho = arrived;
      engine.receiveMidi(PROBE_PORT, midiMessage(CONTROL, 1, index));
    }),
  );
  const bridge =
    engine.bridge.value.status === 'connected' ? await measure(() => engine.control.pingBridge()) : undefined;
  const throughCable = cable && (await measureCable(ports, cable));
  await engine.control.pulseProbe(PULSES, PULSE_INTERVAL_MS);
  await pause(PULSES * PULSE_INTERVAL_MS + 10 * LOOK_AHEAD);
  stop();

  const onTime = lateness.filter((late) => late <= LOOK_AHEAD).length;
  return {
    mapping,
    bridge,
    cable: throughCable,
    clock: spreadOf(lateness),
    latePulses: PULSES - onTime,
    pulses: PULSES,
    audio: ports.speaker.latency(),
  };
}
