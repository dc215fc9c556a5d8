import { Cell } from '../base/cell';
import { sharedNow } from '../engine/clock';
import { AT_ONCE } from '../engine/host';
import { isNoteOn } from '../protocols/midi/messages';
import { Synth } from './synth';

interface Audio {
  readonly context: AudioContext;
  readonly synth: Synth;
  readonly meter: AnalyserNode;
}

/** The built-in synthesiser on the computer's sound output. */
export class Speaker {
  /** A note was played while the browser still wanted a click before it would make sound. */
  readonly blocked = new Cell(false);
  #audio: Audio | undefined;

  /** Starting audio takes a while, so it is best done before the first note. Needs a click or key to succeed. */
  wake(): void {
    const { context } = this.#open();
    if (context.state !== 'running') void context.resume();
  }

  send(bytes: Uint8Array, time: number): void {
    const { context, synth } = this.#open();
    // Notes would pile up in a suspended context, and all sound at once when it starts.
    if (isNoteOn(bytes) && context.state !== 'running' && !navigator.userActivation?.hasBeenActive)
      return void (this.blocked.value = true);
    if (context.state !== 'running' && isNoteOn(bytes)) this.wake();
    synth.send(bytes, context.currentTime + (time === AT_ONCE ? 0 : Math.max(0, time - sharedNow()) / 1000));
  }

  /** The peak of the latest samples, from 0 to 1. */
  level(): number {
    if (!this.#audio) return 0;
    const samples = new Float32Array(this.#audio.meter.fftSize);
    this.#audio.meter.getFloatTimeDomainData(samples);
    return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  }

  /** From the synthesiser to the loudspeaker, as the browser estimates it, in ms. */
  latency(): number {
    const { context } = this.#open();
    return 1000 * (context.baseLatency + (context.outputLatency || 0));
  }

  #open(): Audio {
    if (this.#audio) return this.#audio;
    const context = new AudioContext({ latencyHint: 'interactive' });
    // A soft clip keeps big chords in range. A compressor would add 6 ms of delay.
    const curve = Float32Array.from({ length: 257 }, (_, index) => Math.tanh(((index - 128) / 128) * 3));
    const input = new GainNode(context, { gain: 1 / 3 });
    const meter = new AnalyserNode(context, { fftSize: 1024 });
    input.connect(new WaveShaperNode(context, { curve })).connect(meter).connect(context.destination);
    context.onstatechange = () => context.state === 'running' && (this.blocked.value = false);
    return (this.#audio = { context, meter, synth: new Synth(context, input) });
  }
}
