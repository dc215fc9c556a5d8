import { text } from '../base/text';
import { isNoteOff, voiceOf } from '../protocols/midi/messages';
import { numberAt, type OscMessage } from '../protocols/osc/message';
import { isTuio, TuioInterpreter } from '../protocols/tuio';
import { type Activity, LAMPS } from './activity';
import { resumesProcessing } from './addresses';
import { demultiplex } from './demux';
import { runWiiCommand, WII_COMMANDS } from './devices/wii';
import { Discovery } from './discovery';
import { takesValue } from './document-commands';
import type { Owner } from './holds';
import { Signal } from './kinds';
import type { LiveMapping } from './live-mapping';
import type { MappingIndex } from './mapping-index';
import { createMessage, type Message } from './message';
import { ENGINE_ORIGIN, isChosen, type Origin, ownPortId } from './ports';
import type { Project } from './project';
import { idle, type Outcome, type Reason, reasons } from './reasons';
import { INPUT_FORMS } from './records';
import { Router } from './router';
import type { Runtime } from './runtime';
import { serialRecord } from './serial/record';
import { SERIAL_CHUNK, SERIAL_TAIL, SerialStreams } from './serial/stream';

const remarks = {
  midiOff: text('MIDI input is disabled in this document.', 'Die MIDI-Eingabe ist in diesem Dokument ausgeschaltet.'),
  swallowed: text('Swallowed, so the router did not get it.', 'Geschluckt, daher nicht an den Router weitergegeben.'),
  serial: text('Each match in it is listed by itself.', 'Jeder Treffer darin steht für sich.'),
  released: text('A command runs on press, not on release.', 'Ein Befehl läuft beim Drücken, nicht beim Loslassen.'),
};
const otherChannel = idle('it listens on another channel', 'sie hört auf einen anderen Kanal');
const NONE: readonly LiveMapping[] = [];
/** Fewer than this are asked for their ports sooner than an answer is looked up. */
const FEW_CANDIDATES = 4;

/** Takes each message of one document to its mappings, in order, and then to the router. */
export class Dispatcher {
  index!: MappingIndex;
  readonly router: Router;
  /** The mappings that have delayed something. A note-off settles their notes too, in their own time. */
  readonly delaying = new Set<LiveMapping>();
  readonly activity: Activity;
  readonly discovery: Discovery;
  /** Called with each value of one mapping, for its graph. */
  watched: { readonly id: string; readonly sample: (time: number, value: number) => void } | undefined;
  /** Called with each message that reaches a row, once for each such row, while an OSCQuery client listens. */
  tap: ((message: Message) => void) | undefined;

  readonly #signal = new Signal();
  readonly #tuio = new TuioInterpreter();
  readonly #serial = new SerialStreams();
  readonly #ownPort: string;
  /** Which of an index's candidates hear an input. A new index, or a new patch, brings new keys. */
  readonly #byOrigin = new WeakMap<readonly LiveMapping[], WeakMap<Origin, readonly LiveMapping[]>>();
  #swallowed = false;
  /** The present message is a target reporting its value, and needs no row. */
  #wasReport = false;
  /** What the present message gives when it is demultiplexed, by address. */
  readonly #demuxed = new Map<string, OscMessage>();

  constructor(
    private readonly project: Project,
    private readonly runtime: Runtime,
  ) {
    this.router = new Router(project.id, project.outputs);
    this.activity = project.activity;
    this.discovery = new Discovery(project, this.activity);
    this.#ownPort = ownPortId(project.id);
  }

  receive(message: Message): void {
    if (message.address === SERIAL_CHUNK) return this.#handleSerial(message);
    if (message.midi || !isTuio(message.address)) return this.#handle(message);
    const { raw, interpreted } = INPUT_FORMS[this.project.records.project.tuioMode];
    if (raw) this.#handle(message);
    if (!interpreted) return;
    for (const body of this.#tuio.read(message))
      this.#handle(createMessage(body, message.time, message.origin, undefined, message.hops), raw);
  }

  /** Handles a message of the document's own making. Never from inside another event. */
  raiseNow(body: OscMessage): void {
    this.#handle(createMessage(body, this.runtime.clock.now(), ENGINE_ORIGIN));
  }

  /** Sends a message through one mapping only. */
  test(mapping: LiveMapping, message: Message): void {
    this.#begin(message, true);
    this.#visit([mapping], message, this.#suspension());
    this.#end(message);
  }

  /** Runs what a mapping does with a copied signal, outside any event, and shows how that went. */
  fireLater(mapping: LiveMapping, signal: Signal, fire: () => Outcome): void {
    this.project.outputs.beginEvent();
    this.project.variables.restoreLocals(signal.locals!);
    this.activity.note(mapping, fire());
    this.#sample(mapping, signal, this.runtime.clock.now());
  }

  hearsByDefault(origin: Origin): boolean {
    return origin.id === this.#ownPort || isChosen(origin, this.project.records.project.inputs);
  }

  /** A chunk is shown and recorded as it came. Each byte of it on which some pattern ends is an event. */
  #handleSerial(chunk: Message): void {
    const listeners = this.index.bucket(SERIAL_TAIL)?.mappings ?? NONE;
    if (
      listeners.length === 0 &&
      !this.project.records.ofKind(serialRecord).some(({ alias }) => isChosen(chunk.origin, [alias]))
    )
      return;
    this.#begin(chunk, false);
    this.runtime.observer?.remark(remarks.serial);
    this.#end(chunk);
    for (const tail of this.#serial.tails(chunk.origin, chunk.args[0] as Uint8Array)) {
      const message = createMessage(tail, chunk.time, chunk.origin);
      if (listeners.some(({ source }) => !source!.read(message, this.#signal))) this.#handle(message, true);
    }
  }

  /** `derived` marks a message that another, handled too, stands for. */
  #handle(message: Message, derived = false): void {
    const { runtime } = this;
    const suspension = this.#suspension();
    const isOwn = message.origin === ENGINE_ORIGIN;
    const isTaken = !isOwn && runtime.learner?.(this.project.id, message);
    this.#begin(message, derived || isOwn);
    this.#wasReport = this.project.parameters.listens && this.project.parameters.hear(message);
    if (isTaken)
      this.#visit(
        message.midi ? this.index.forMidi(message) : (this.index.bucket(message.address)?.mappings ?? NONE),
        message,
        suspension,
        reasons.learning,
      );
    else if (message.midi) this.#handleMidi(message, suspension);
    else this.#handleOsc(message, suspension);
    this.#end(message);
    if (this.#demuxed.size === 0) return;
    for (const body of [...this.#demuxed.values()])
      this.#handle(createMessage(body, message.time, message.origin, undefined, message.hops), true);
  }

  #begin(message: Message, derived: boolean): void {
    this.runtime.hops = message.hops;
    const { aliases, name } = message.origin;
    const isEcho = message.hops > 0 && !message.midi;
    this.runtime.observer?.begin(
      this.project.id,
      message,
      this.project.inputAliases.find((alias) => aliases.includes(alias)) ?? name,
      !derived && !isEcho,
    );
    if (message.midi) this.project.wideControls?.observe(message.origin.id, message.midi);
    this.activity.lamps |= message.origin === ENGINE_ORIGIN ? LAMPS.internal : LAMPS.input;
    this.project.variables.beginEvent();
    this.project.outputs.beginEvent();
    this.project.outputs.latches.present = message;
    this.#swallowed = false;
    if (this.#demuxed.size > 0) this.#demuxed.clear();
  }

  #end(message: Message): void {
    if (message.midi && isNoteOff(message.midi)) this.#settleNoteOff(message, message.midi);
    this.project.outputs.latches.settle(message);
    this.project.midiHistory?.add(message);
    this.runtime.observer?.end();
  }

  #settleNoteOff(message: Message, midi: Uint8Array): void {
    const { outputs } = this.project;
    const candidates = this.index.forMidi(message);
    const wouldEnd = ({ presetId }: Owner): boolean =>
      candidates.some((row) => row.presetId === presetId && row.enabled && !row.source!.read(message, this.#signal));
    for (const mapping of candidates) mapping.keyUp(voiceOf(midi), message.origin.id);
    outputs.settleNoteOff({ message }, wouldEnd);
    for (const owner of this.delaying)
      owner.inTurn(message.origin.id, () => outputs.settleNoteOff({ message, owner, delayed: true }, wouldEnd));
  }

  #suspension(): Reason | undefined {
    return this.runtime.halted ? reasons.halted : this.project.state.paused ? reasons.paused : undefined;
  }

  #handleOsc(message: Message, suspension: Reason | undefined): void {
    const bucket = this.index.bucket(message.address);
    if (!suspension && this.project.performer?.receive(message) && !bucket) return;
    if (!bucket?.own && this.runtime.isCommand(message.address)) return this.#runCommand(message, suspension);
    if (!bucket?.own && message.address.startsWith(WII_COMMANDS)) return runWiiCommand(this.project, message);
    if (bucket) {
      bucket.lastHeard = message.time;
      this.#visit(bucket.mappings, message, suspension);
      if (bucket.reaches) return this.#spread(message, bucket.reaches, suspension);
      if (bucket.remark) this.runtime.observer?.remark(bucket.remark);
    }
    if (!suspension && !this.#wasReport && this.discovery.isOn)
      this.discovery.offerOsc(message, bucket?.mappings ?? NONE);
  }

  /** An address pattern acts as one message to each address that it matches. */
  #spread(message: Message, addresses: readonly string[], suspension: Reason | undefined): void {
    const { time, origin, hops } = message;
    for (const address of addresses) {
      this.project.variables.beginEvent();
      this.#handleOsc(createMessage({ ...message, address }, time, origin, undefined, hops), suspension);
    }
  }

  /** A button sends 1 and then 0, and should run its command once. */
  #runCommand(message: Message, suspension: Reason | undefined): void {
    const { address, types, args } = message;
    const isRelease = args.length === 1 && numberAt(message, 0) === 0 && !takesValue(address);
    if (suspension && !resumesProcessing(address)) this.runtime.observer?.remark(suspension.text);
    else if (isRelease) this.runtime.observer?.remark(remarks.released);
    else this.project.outputs.runCommand({ address, types, args }, false);
  }

  #handleMidi(message: Message, suspension: Reason | undefined): void {
    const { observer } = this.runtime;
    if (this.project.records.project.midiMode === 'off') return observer?.remark(remarks.midiOff);
    if (!suspension) this.project.performer?.receive(message);
    const candidates = this.index.forMidi(message);
    this.#visit(observer?.verdict ? candidates : this.#hearing(candidates, message.origin), message, suspension);
    if (observer?.verdict)
      for (const near of candidates.length > 0 ? NONE : this.index.onOtherChannels(message.midi!))
        observer.verdict(near.record.id, otherChannel);
    if (suspension) return;
    if (this.#swallowed) observer?.remark(remarks.swallowed);
    this.router.finish(message, !this.#swallowed);
    if (!this.#wasReport && this.discovery.isOn) this.discovery.offerMidi(message, candidates);
  }

  #hears(mapping: LiveMapping, origin: Origin): boolean {
    return isChosen(origin, mapping.inputs) || (mapping.hearsOwnPort && origin.id === this.#ownPort);
  }

  #hearing(candidates: readonly LiveMapping[], origin: Origin): readonly LiveMapping[] {
    if (candidates.length < FEW_CANDIDATES) return candidates;
    let known = this.#byOrigin.get(candidates);
    if (!known) this.#byOrigin.set(candidates, (known = new WeakMap()));
    let hearing = known.get(origin);
    if (!hearing) known.set(origin, (hearing = candidates.filter((mapping) => this.#hears(mapping, origin))));
    return hearing;
  }

  #visit(
    candidates: readonly LiveMapping[],
    message: Message,
    suspension: Reason | undefined,
    withheld?: Reason,
  ): void {
    const { observer } = this.runtime;
    for (let index = 0; index < candidates.length; index++) {
      const mapping = candidates[index]!;
      const outcome = this.#offer(mapping, message, mapping.off ?? withheld, suspension);
      observer?.verdict?.(mapping.record.id, outcome);
      if (mapping.stops && (!outcome || outcome === reasons.noTarget)) withheld = reasons.stopped;
    }
  }

  #offer(mapping: LiveMapping, message: Message, held: Reason | undefined, suspension: Reason | undefined): Outcome {
    const { origin } = message;
    if (message.midi && !this.#hears(mapping, origin)) return reasons.otherPort;
    if (suspension && !mapping.resumes) return suspension;
    const signal = this.#signal;
    const source = mapping.source!;
    signal.owner = mapping;
    const mismatch = source.read(message, signal);
    if (mismatch) return this.#pass(mapping, message, mismatch, held);
    if (
      held === reasons.presetOff &&
      source.hearsOwnEnd &&
      mapping.enabled &&
      !mapping.blocked &&
      source.hearsOwnEnd(message, mapping)
    )
      held = undefined;

    signal.message = message;
    signal.delay = 0;
    signal.outMin = 0;
    signal.outMax = 1;
    // Kept only where there are other arguments to repeat: a message that outlives its event costs a collection.
    if (message.args.length > 1 || mapping.switchable) mapping.lastMessage = message;
    else if (Number.isNaN(signal.value)) mapping.otherInput = message.args[0];
    mapping.types = message.types;
    this.tap?.(message);
    mapping.control?.moved(signal, mapping);
    if (held) {
      mapping.input = signal.value;
      if (!mapping.blocked && (mapping.enabled || mapping.switchable)) mapping.follow(signal);
      if (held !== reasons.presetOff) this.activity.note(mapping, held);
      return held;
    }

    const outcome = mapping.fire(signal, suspension !== undefined);
    this.#swallowed ||= source.swallows === true && outcome !== reasons.skipped;
    this.activity.note(mapping, outcome);
    if (this.watched) this.#sample(mapping, signal, message.time);
    return outcome;
  }

  /** A message that does not fire a mapping may still be part of what it waits for. */
  #pass(mapping: LiveMapping, message: Message, mismatch: Reason, held: Reason | undefined): Reason {
    // Where glue is yet to pick among many controls, the first half may belong to one that must pass.
    if (
      mismatch === reasons.partial &&
      !held &&
      (mapping.source!.isOneControl || mapping.record.glue.length === 0) &&
      mapping.source!.swallows
    ) {
      this.#swallowed = true;
      this.router.holdBack(message);
    }
    if (mismatch === reasons.demuxed && mapping.enabled !== mapping.flipped) {
      // Also while its preset is off, or a note held across the change would never hear of its release.
      const body = demultiplex(message, mapping.source!.demux!);
      this.#demuxed.set(body.address, body);
      if (!held) this.activity.note(mapping, mismatch);
    }
    return held ?? mismatch;
  }

  #sample({ record, compiled }: LiveMapping, { value, integer }: Signal, time: number): void {
    if (this.watched?.id === record.id) this.watched.sample(time, integer ? value / compiled.units : value);
  }
}
