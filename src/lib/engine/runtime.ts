import { explain, joinTexts, text, type Text } from '../base/text';
import { MidiInterpreter } from '../protocols/midi/interpret';
import type { OscMessage } from '../protocols/osc/message';
import { CANVAS_PREFIX } from './addresses';
import type { Clock } from './clock';
import { ConnectedDevices } from './devices/connected';
import type { EchoGuard } from './echo-guard';
import { Holds } from './holds';
import type { Host, Observer } from './host';
import { createMessage, type Message } from './message';
import { Bundles } from './network/bundles';
import { MAPPING_ORIGIN, type Origin, OSC_ORIGIN, type Patch, type PortSpec } from './ports';
import type { Project } from './project';
import { type Outcome, reasons } from './reasons';
import { Scheduler } from './scheduler';
import { DEFAULT_PREFERENCES } from './system/preferences';

export const MAX_HOPS = 16;
/** Bounds a loop that also branches, which would grow past any memory before it ran out of hops. */
const MAX_FED_BACK_PER_TURN = 4096;
const NOTICE_PAUSE_MS = 5000;
const MAX_CULPRITS = 3;

export const loopNotice = (through: string): Text =>
  text(
    `Messages were going round in a loop through ${through}. The loop was cut.`,
    `Nachrichten liefen über ${through} im Kreis. Die Schleife wurde getrennt.`,
  );

export interface Receiver {
  readonly id: string;
  receive(message: Message): void;
}

/** What all running documents share. Events are handled one at a time: what one causes waits until it is done. */
export class Runtime {
  readonly holds = new Holds();
  readonly bundles = new Bundles(this);
  readonly devices = new ConnectedDevices(this);
  readonly scheduler: Scheduler;
  /** The document that has each OSC port. */
  readonly listeners = new Map<number, Receiver>();
  /** By the id of the input. */
  readonly echoGuards = new Map<string, EchoGuard>();
  receivers: readonly Project[] = [];
  patch: Patch = { inputs: [], outputs: [] };
  preferences = DEFAULT_PREFERENCES;
  observer: Observer | undefined;
  /** Gets log lines while nothing observes. */
  logger: Pick<Observer, 'log'> | undefined;
  /** Panic is on. */
  halted = false;
  /** Ends a panic. Set by the engine. */
  resume = (): void => undefined;
  /** Called at the end of a turn in which a document was paused or resumed. */
  onPause = (): void => undefined;
  /** The hops of the message being handled. */
  hops = 0;
  /** Addresses that are commands of the app, not rows. */
  commandAddresses: ReadonlySet<string> = new Set();
  /** Offered each input first, while Learn waits for one. True takes it. */
  learner: ((projectId: string, message: Message) => boolean) | undefined;

  readonly #deferred: (() => void)[] = [];
  readonly #last: (() => void)[] = [];
  readonly #interpreters = new Map<string, MidiInterpreter>();
  readonly #lastNotices = new Map<string, { time: number; culprits: unknown[] }>();
  #inTurn = false;
  #nextDeferred = 0;
  #fedBack = 0;

  constructor(
    readonly clock: Clock,
    readonly host: Host,
  ) {
    this.scheduler = new Scheduler(clock, (task) => this.turn(task));
  }

  /** Runs `work` and all that it defers, then lets the host send. A fault in one step never stops the next. */
  turn(work: () => void): void {
    if (this.#inTurn) return work();
    this.#inTurn = true;
    this.step(work);
    // What these feed back has its hops counted from 0 again, so the rounds are counted too.
    for (let round = 0; this.#last.length > 0 && round <= MAX_HOPS; round++)
      for (const each of this.#last.splice(0)) this.step(each);
    this.#inTurn = false;
    this.host.flush();
  }

  /** One event of a turn that has several. */
  step(work: () => void): void {
    this.#guard(work);
    if (this.#deferred.length === 0) return;
    this.catchUp();
    this.#deferred.length = this.#nextDeferred = this.#fedBack = 0;
  }

  /** Runs all that has been deferred. Only between events. */
  catchUp(): void {
    while (this.#nextDeferred < this.#deferred.length) this.#guard(this.#deferred[this.#nextDeferred++]!);
  }

  defer(work: () => void): void {
    this.#deferred.push(work);
  }

  /** Has `work` run at the end of the turn, when only the final state is left to see. */
  last(work: () => void): void {
    this.#last.push(work);
  }

  midiMessage(origin: Origin, bytes: Uint8Array, time: number, hops = 0): Message {
    let interpreter = this.#interpreters.get(origin.id);
    if (!interpreter) this.#interpreters.set(origin.id, (interpreter = new MidiInterpreter()));
    return createMessage(interpreter.read(bytes), time, origin, bytes, hops);
  }

  /** Hands what a document sent to a bus to the other documents. */
  feedMidi(bus: PortSpec, bytes: Uint8Array, senderId: string, hops: number): Outcome {
    if (this.receivers.length < 2) return undefined;
    return this.feedBack(bus.name, hops, () => {
      const origin = this.patch.inputs.find((port) => port.id === bus.id);
      if (!origin) return;
      const message = this.midiMessage(origin, bytes, this.clock.now(), hops);
      for (const receiver of this.receivers) if (receiver.id !== senderId) receiver.receive(message);
    });
  }

  feedOsc(port: number, body: OscMessage, hops: number): Outcome {
    return this.feedBack(body.address, hops, () =>
      this.bundles.whenDue(body.timeTag, () =>
        this.listeners.get(port)?.receive(createMessage(body, this.clock.now(), OSC_ORIGIN, undefined, hops)),
      ),
    );
  }

  /** Hands a mapping's message to the performers that have a control at its address. False if none has. */
  feedControls(body: OscMessage, hops: number): Outcome | false {
    const having = this.receivers.filter(({ performer }) => performer?.has(body.address));
    if (having.length === 0) return false;
    return this.feedBack(body.address, hops, () => {
      for (const each of having) each.receive(createMessage(body, this.clock.now(), MAPPING_ORIGIN, undefined, hops));
    });
  }

  /** Among the addresses, `CANVAS_PREFIX` stands for all that begin with it. */
  isCommand(address: string): boolean {
    return this.commandAddresses.has(address.startsWith(CANVAS_PREFIX) ? CANVAS_PREFIX : address);
  }

  /** `topic` is one of a fixed few, and keeps a flood of one kind from burying the user. A few `culprit`s are each named. */
  notice(topic: string, message: Text, culprit?: unknown): void {
    const now = this.clock.now();
    let told = this.#lastNotices.get(topic);
    if (!told || now - told.time >= NOTICE_PAUSE_MS) this.#lastNotices.set(topic, (told = { time: now, culprits: [] }));
    if (told.culprits.includes(culprit) || told.culprits.length === MAX_CULPRITS) return;
    told.culprits.push(culprit);
    this.host.notice(message);
  }

  /** Has `deliver` run straight after the present event, unless that would go on for ever. */
  feedBack(through: string, hops: number, deliver: () => void): Outcome {
    if (hops <= MAX_HOPS && ++this.#fedBack <= MAX_FED_BACK_PER_TURN) return void this.defer(deliver);
    this.notice('loop', loopNotice(through));
    return reasons.loop;
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.notice(
        'fault',
        joinTexts([text('The engine skipped an event:', 'Die Engine hat ein Ereignis übersprungen:'), explain(error)]),
      );
    }
    this.hops = 0;
  }
}
