import * as midi from '../protocols/midi/messages';

const MAX_VOICES = 32;
const DRUM_CHANNEL = 9;
const BEND_RANGE_CENTS = 200;
const DEFAULT_VOLUME = 100;
const VOICE_LEVEL = 0.22;
const CC = { volume: 7, pan: 10, expression: 11, resetControllers: 121, allNotesOff: 123 };
/** Time constants in seconds. An exponential fade is inaudible after about six of them. */
const SECONDS = { attack: 0.004, decay: 0.35, release: 0.05, cut: 0.003, click: 0.018, glide: 0.005 };
const FADE_CONSTANTS = 8;

interface Voice {
  readonly channel: Channel;
  readonly note: number;
  readonly oscillator: OscillatorNode;
  readonly envelope: GainNode;
  /** Its key is up, and only the pedal holds it. */
  sustained: boolean;
}

class Channel {
  readonly gain: GainNode;
  readonly panner: StereoPannerNode;
  volume = DEFAULT_VOLUME;
  expression = midi.MAX_7_BIT;
  cents = 0;
  pedal = false;

  constructor(context: BaseAudioContext, output: AudioNode) {
    this.gain = new GainNode(context, { gain: this.level });
    this.panner = new StereoPannerNode(context);
    this.gain.connect(this.panner).connect(output);
  }

  /** General MIDI's volume curve is the square. */
  get level(): number {
    return ((this.volume / midi.MAX_7_BIT) * (this.expression / midi.MAX_7_BIT)) ** 2;
  }
}

/** A small polyphonic synthesiser that takes MIDI, so that Tactus makes sound with no hardware. */
export class Synth {
  readonly #channels: Channel[];
  readonly #wave: PeriodicWave;
  /** Oldest first. */
  #voices: Voice[] = [];

  constructor(
    private readonly context: BaseAudioContext,
    output: AudioNode,
  ) {
    this.#channels = Array.from({ length: 16 }, () => new Channel(context, output));
    this.#wave = new PeriodicWave(context, { imag: [0, 1, 0.45, 0.2, 0.12, 0.05, 0.03] });
  }

  /** `when` is on the context's clock, in seconds. */
  send(bytes: Uint8Array, when: number): void {
    const [status = 0, first = 0, second = 0] = bytes;
    const channel = this.#channels[status & 0x0f]!;
    const isThisNote = (voice: Voice): boolean => voice.channel === channel && voice.note === first;
    if (midi.isNoteOn(bytes)) {
      this.#end(isThisNote, when, SECONDS.cut);
      if ((status & 0x0f) === DRUM_CHANNEL) this.#click(channel, first, second, when);
      else this.#play(channel, first, second, when);
    } else if (midi.isNoteOff(bytes)) this.#keyUp(channel, isThisNote, when);
    else if (midi.typeOf(status) === midi.BEND)
      this.#bend(channel, (midi.value14(bytes) / 8192 - 1) * BEND_RANGE_CENTS, when);
    else if (midi.typeOf(status) === midi.CONTROL) this.#control(channel, first, second, when);
  }

  #control(channel: Channel, controller: number, value: number, when: number): void {
    const isOnChannel = (voice: Voice): boolean => voice.channel === channel;
    switch (controller) {
      case CC.volume:
      case CC.expression:
        channel[controller === CC.volume ? 'volume' : 'expression'] = value;
        return void channel.gain.gain.setTargetAtTime(channel.level, when, SECONDS.glide);
      case CC.pan:
        return void channel.panner.pan.setTargetAtTime(Math.max(-1, (value - 64) / 63), when, SECONDS.glide);
      case midi.CC_SUSTAIN:
        channel.pedal = value >= 64;
        return this.#end((voice) => !channel.pedal && isOnChannel(voice) && voice.sustained, when, SECONDS.release);
      case midi.CC_ALL_SOUND_OFF:
        return this.#end(isOnChannel, when, SECONDS.cut);
      case CC.allNotesOff:
        return this.#keyUp(channel, isOnChannel, when);
      case CC.resetControllers:
        this.#bend(channel, 0, when);
        this.#control(channel, CC.expression, midi.MAX_7_BIT, when);
        return this.#control(channel, midi.CC_SUSTAIN, 0, when);
    }
  }

  #bend(channel: Channel, cents: number, when: number): void {
    channel.cents = cents;
    for (const voice of this.#voices)
      if (voice.channel === channel) voice.oscillator.detune.setTargetAtTime(cents, when, SECONDS.glide);
  }

  #start(channel: Channel, options: OscillatorOptions, when: number): Pick<Voice, 'oscillator' | 'envelope'> {
    const oscillator = new OscillatorNode(this.context, options);
    const envelope = new GainNode(this.context, { gain: 0 });
    oscillator.connect(envelope).connect(channel.gain);
    oscillator.onended = () => envelope.disconnect();
    oscillator.start(when);
    return { oscillator, envelope };
  }

  #play(channel: Channel, note: number, velocity: number, when: number): void {
    const oldest = this.#voices.at(-MAX_VOICES);
    this.#end((voice) => voice === oldest, when, SECONDS.cut);
    const nodes = this.#start(
      channel,
      { periodicWave: this.#wave, frequency: 440 * 2 ** ((note - 69) / 12), detune: channel.cents },
      when,
    );
    const peak = (VOICE_LEVEL * velocity) / midi.MAX_7_BIT;
    nodes.envelope.gain
      .setTargetAtTime(peak, when, SECONDS.attack)
      .setTargetAtTime(0.6 * peak, when + 5 * SECONDS.attack, SECONDS.decay);
    this.#voices.push({ channel, note, sustained: false, ...nodes });
  }

  /** A falling blip whose pitch follows the note, so that a metronome's accent stands out. */
  #click(channel: Channel, note: number, velocity: number, when: number): void {
    const frequency = 110 * 2 ** ((note - 35) / 14);
    const { oscillator, envelope } = this.#start(channel, { type: 'triangle' }, when);
    oscillator.frequency
      .setValueAtTime(Math.min(3 * frequency, 12_000), when)
      .setTargetAtTime(frequency, when, SECONDS.attack);
    envelope.gain
      .setValueAtTime((3 * VOICE_LEVEL * velocity) / midi.MAX_7_BIT, when)
      .setTargetAtTime(0, when, SECONDS.click);
    oscillator.stop(when + FADE_CONSTANTS * SECONDS.click);
  }

  #keyUp(channel: Channel, which: (voice: Voice) => boolean, when: number): void {
    if (!channel.pedal) return this.#end(which, when, SECONDS.release);
    for (const voice of this.#voices.filter(which)) voice.sustained = true;
  }

  #end(which: (voice: Voice) => boolean, when: number, fade: number): void {
    for (const { oscillator, envelope } of this.#voices.filter(which)) {
      // A note that ends as it begins, as one from a message with no release does, still gets its attack.
      const from = when + (fade === SECONDS.release ? 3 * SECONDS.attack : 0);
      envelope.gain.cancelScheduledValues(from).setTargetAtTime(0, from, fade);
      oscillator.stop(from + FADE_CONSTANTS * fade);
    }
    this.#voices = this.#voices.filter((voice) => !which(voice));
  }
}
