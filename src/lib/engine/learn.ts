import { createPart, type Part } from '../base/fields';
import { SYSTEM_ADDRESS } from '../protocols/midi/interpret';
import { CONTROL, isNoteOff, isShortSysex, isTiming, typeOf } from '../protocols/midi/messages';
import { numberAt, type OscMessage } from '../protocols/osc/message';
import type { Engine } from './engine';
import { encoderGlue } from './glue/encoder';
import type { Message } from './message';
import { ENGINE_ORIGIN } from './ports';
import type { Project } from './project';
import { ControlRecogniser } from './recognise';
import type { Task } from './scheduler';
import { SOURCES } from './sources';

/** An address heard this recently is streaming by itself, like a phone's accelerometer. In ms. */
const STREAMING_MS = 300;
/** A streaming control is learned only once it has moved this far. */
const DELIBERATE_CHANGE = 0.3;
/** How long to wait for a second message, to see which of several arguments moves. In ms. */
const SECOND_MESSAGE_MS = 500;
const MAX_WATCHED = 1000;

export interface Learned {
  readonly projectId: string;
  readonly source: Part;
  /** What the control needs to be understood, such as an encoder's coding. */
  readonly glue: readonly Part[];
  /** The id of the MIDI input that it came from, where the document would not otherwise hear that. */
  readonly unheardPort: string | undefined;
  /** The MIDI message that was taken, and the id of its input. */
  readonly midi: { readonly bytes: Uint8Array; readonly port: string } | undefined;
}

/** The source that matches a message. */
export function sourceFor(message: OscMessage & Pick<Message, 'midi'>): Part | undefined {
  for (const kind of SOURCES.values()) {
    const values = kind.learn?.(message);
    if (values) return createPart(kind, values);
  }
  return undefined;
}

function largestChange(before: OscMessage, after: Message): { argument: number; change: number } {
  const changes = after.args.map((_, argument) => ({
    argument,
    change: Math.abs(numberAt(after, argument) - numberAt(before, argument)) || 0,
  }));
  return changes.reduce((largest, each) => (each.change > largest.change ? each : largest), { argument: 0, change: 0 });
}

class Learner {
  /** The first message of each address since Learn began, and when its latest came. */
  readonly #watched = new Map<string, { first: Message; latest: number; streaming: boolean }>();
  /** Where each control of a device was when Learn began. */
  readonly #starts = new Map<string, OscMessage>();
  #control: { readonly origin: string; readonly recogniser: ControlRecogniser; waiting?: Task } | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly projectId: string,
    private readonly onLearned: (learned: Learned) => void,
  ) {}

  /** Looked up late, since a new document may reach the engine after Learn has begun. */
  get project(): Project {
    return this.engine.projects.get(this.projectId)!;
  }

  readonly offer = (projectId: string, message: Message): boolean => {
    const { midi } = message;
    if (projectId !== this.projectId || message.hops > 0) return false;
    if (this.#control) return this.#offerControl(message);
    if (message.origin === ENGINE_ORIGIN) return this.#finishOn(message);
    if (message.origin.isDevice) return this.#offerDevice(message);
    if (!midi) return !this.engine.runtime.isCommand(message.address) && this.#offerOsc(message);
    if (isTiming(midi) || isNoteOff(midi) || (message.address === SYSTEM_ADDRESS && !isShortSysex(midi))) return false;
    const hearsRaw = this.project.records.project.midiMode !== 'interpreted';
    if (hearsRaw)
      return typeOf(midi[0]!) === CONTROL ? this.#offerControl(message) : this.#finish(message, sourceFor(message));
    // What a key or a control does is in an interpreted message's last argument.
    return this.#finishOn(message, message.args.length - 1);
  };

  /** One control change says little, so the next few are awaited too. */
  #offerControl(message: Message): boolean {
    const { midi, origin, time } = message;
    const control = (this.#control ??= { origin: origin.id, recogniser: new ControlRecogniser(midi!) });
    if (!midi || origin.id !== control.origin || !control.recogniser.belongs(midi)) return false;
    const { source, glue, wait } = control.recogniser.add(midi);
    control.waiting?.cancel();
    if (wait === 0) return this.#finish(message, source, glue);
    control.waiting = this.engine.runtime.scheduler.at(time + wait, () => this.#finish(message, source, glue));
    return true;
  }

  /** Sticks and sensors never stand still, so a control has to move well away from where it was. */
  #offerDevice(message: Message): boolean {
    const { address, types, args } = message;
    if (types[0] === 'i') return this.#finishOn(message, 0, [createPart(encoderGlue, { coding: 'signed' })]);
    const start = this.#starts.get(address) ?? this.engine.runtime.devices.before(message) ?? { ...message, args: [0] };
    const { argument, change } = largestChange(start, message);
    const isRelease = args.length === 1 && args[0] === 0 && start.args[0] === 1;
    this.#starts.set(address, isRelease ? message : start);
    return !isRelease && change >= DELIBERATE_CHANGE && this.#finishOn(message, argument);
  }

  #offerOsc(message: Message): boolean {
    const { address, args, time } = message;
    const known = this.#watched.get(address);
    const lastHeard = known?.latest ?? this.project.dispatcher.index.bucket(address)?.lastHeard ?? -Infinity;
    if (known && (!known.streaming || time - lastHeard < STREAMING_MS)) {
      known.latest = time;
      const { argument, change } = largestChange(known.first, message);
      return known.streaming && change < DELIBERATE_CHANGE
        ? false
        : change > 0
          ? this.#finishOn(message, argument)
          : true;
    }

    const streaming = time - lastHeard < STREAMING_MS && args.length > 0;
    const isRelease = args.length === 1 && numberAt(message, 0) === 0;
    if (!streaming && args.length < 2) return !isRelease && this.#finishOn(message);
    if (this.#watched.size < MAX_WATCHED) this.#watched.set(address, { first: message, latest: time, streaming });
    if (!streaming) this.engine.runtime.scheduler.at(time + SECOND_MESSAGE_MS, () => this.#finishOn(message));
    return !streaming;
  }

  #finishOn(message: Message, argument?: number, glue: readonly Part[] = []): boolean {
    const source = sourceFor({ ...message, midi: undefined });
    return this.#finish(message, source && argument !== undefined ? { ...source, argument } : source, glue);
  }

  #finish({ midi, origin }: Message, source: Part | undefined, glue: readonly Part[] = []): boolean {
    const { runtime } = this.engine;
    if (!source || runtime.learner !== this.offer) return false;
    runtime.learner = undefined;
    const unheardPort = midi && !this.project.dispatcher.hearsByDefault(origin) ? origin.id : undefined;
    this.onLearned({
      projectId: this.projectId,
      source,
      glue,
      unheardPort,
      midi: midi && { bytes: midi, port: origin.id },
    });
    return true;
  }
}

/** Takes the next control that someone moves on purpose, in one document. What it takes fires nothing. */
export function startLearning(engine: Engine, projectId: string, onLearned: (learned: Learned) => void): void {
  engine.runtime.learner = new Learner(engine, projectId, onLearned).offer;
}
