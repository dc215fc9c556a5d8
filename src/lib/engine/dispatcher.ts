import { text } from '../base/text';
import { SYSTEM_ADDRESS } from '../protocols/midi/interpret';
import { isNoteOff, isTiming, voiceOf } from '../protocols/midi/messages';
import { numberAt } from '../protocols/osc/message';
import { isTuio, TuioInterpreter } from '../protocols/tuio';
import { Activity, MAX_ARGUMENT_ROWS } from './activity';
import { resumesProcessing } from './addresses';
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

const remarks = {
  midiOff: text('MIDI input is disabled in this document.', 'Die MIDI-Eingabe ist in diesem Dokument ausgeschaltet.'),
  swallowed: text('Swallowed, so the router did not get it.', 'Geschluckt, daher nicht an den Router weitergegeben.'),
  released: text('A command runs on press, not on release.', 'Ein Befehl läuft beim Drücken, nicht beim Loslassen.'),
};
const otherChannel = idle('it listens on another channel', 'sie hört auf einen anderen Kanal');
const hasMidiSource = (mapping: LiveMapping): boolean => mapping.source!.argument === undefined;
const NONE: readonly LiveMapping[] = [];

/** Takes each message of one document to its mappings, in order, and then to the router. */
export class Dispatcher {
  index!: MappingIndex;
  readonly router: Router;
  /** The mappings that have delayed something. A note-off settles their notes too, in their own time. */
  readonly delaying = new Set<LiveMapping>();
  readonly activity = new Activity();
  /** Called with each value of one mapping, for its graph. */
  watched: { readonly id: string; readonly sample: (time: number, value: number) => void } | undefined;

  readonly #signal = new Signal();
  readonly #tuio = new TuioInterpreter();
  readonly #ownPort: string;
  #swallowed = false;

  constructor(
    private readonly project: Project,
    private readonly runtime: Runtime,
  ) {
    this.router = new Router(project.id, project.outputs);
    this.#ownPort = ownPortId(project.id);
  }

  receive(message: Message): void {
    if (message.midi || !isTuio(message.address)) return this.#handle(message);
    const { raw, interpreted } = INPUT_FORMS[this.project.records.project.tuioMode];
    if (raw) this.#handle(message);
    if (!interpreted) return;
    for (const body of this.#tuio.read(message))
      this.#handle(createMessage(body, message.time, message.origin, undefined, message.hops), raw);
  }

  /** Sends a message through one mapping only. */
  test(mapping: LiveMapping, message: Message): void {
    this.#begin(message, true);
    this.#visit([mapping], message, this.#suspension());
    this.#end(message);
  }

  /** Runs a mapping's delayed targets, and shows how that went. */
  fireDelayed(mapping: LiveMapping, fire: () => Outcome): void {
    this.project.outputs.beginEvent();
    this.activity.note(mapping, fire());
  }

  hearsByDefault(origin: Origin): boolean {
    return origin.id === this.#ownPort || isChosen(origin, this.project.records.project.inputs);
  }

  /** `derived` marks a message that another, handled too, stands for. */
  #handle(message: Message, derived = false): void {
    const { runtime } = this;
    const suspension = this.#suspension();
    const isOwn = message.origin === ENGINE_ORIGIN;
    const isTaken = !isOwn && runtime.learner?.(this.project.id, message);
    this.#begin(message, derived || isOwn);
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
    this.project.variables.beginEvent();
    this.project.outputs.beginEvent();
    this.#swallowed = false;
  }

  #end(message: Message): void {
    if (message.midi && isNoteOff(message.midi)) {
      for (const mapping of this.index.forMidi(message)) mapping.keyUp(voiceOf(message.midi), message.origin.id);
      this.project.outputs.settleNoteOff({ message });
      for (const owner of this.delaying)
        owner.inTurn(message.origin.id, () => this.project.outputs.settleNoteOff({ message, owner, delayed: true }));
    }
    this.project.midiHistory?.add(message);
    this.runtime.observer?.end();
  }

  #suspension(): Reason | undefined {
    return this.runtime.halted ? reasons.halted : this.project.state.paused ? reasons.paused : undefined;
  }

  #handleOsc(message: Message, suspension: Reason | undefined): void {
    const bucket = this.index.bucket(message.address);
    if (bucket) bucket.lastHeard = message.time;
    if (bucket) this.#visit(bucket.mappings, message, suspension);
    else if (this.runtime.commandAddresses.has(message.address)) return this.#runCommand(message, suspension);
    if (!suspension && this.#lacksRows(message, bucket?.covered) && message.address.startsWith('/'))
      this.activity.sight(message);
  }

  /** A button sends 1 and then 0, and should run its command once. */
  #runCommand(message: Message, suspension: Reason | undefined): void {
    if (suspension && !resumesProcessing(message.address)) this.runtime.observer?.remark(suspension.text);
    else if (message.args.length === 1 && numberAt(message, 0) === 0) this.runtime.observer?.remark(remarks.released);
    else this.project.outputs.runCommand({ address: message.address, types: message.types, args: message.args }, false);
  }

  #handleMidi(message: Message, suspension: Reason | undefined): void {
    const { observer } = this.runtime;
    const { midiMode } = this.project.records.project;
    const bytes = message.midi!;
    if (midiMode === 'off') return observer?.remark(remarks.midiOff);
    const candidates = this.index.forMidi(message);
    this.#visit(candidates, message, suspension);
    if (observer)
      for (const near of candidates.length > 0 ? NONE : this.index.onOtherChannels(bytes))
        observer.verdict(near.record.id, otherChannel);
    if (suspension) return;
    if (this.#swallowed) observer?.remark(remarks.swallowed);
    else this.router.pass(message);

    if (!this.#discovers() || message.address === SYSTEM_ADDRESS || !this.hearsByDefault(message.origin)) return;
    if (candidates.some(hasMidiSource)) return;
    if (midiMode === 'raw') {
      if (!isTiming(bytes) && !isNoteOff(bytes)) this.activity.sight(message, bytes);
    } else if (this.#lacksRows(message, this.index.bucket(message.address)?.covered)) this.activity.sight(message);
  }

  #discovers(): boolean {
    return this.project.state.discover && !this.project.records.project.locked;
  }

  #lacksRows(message: Message, covered = -1): boolean {
    return covered < Math.min(message.args.length, MAX_ARGUMENT_ROWS) && this.#discovers();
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
      observer?.verdict(mapping.record.id, outcome);
      if (!outcome && mapping.stops) withheld = reasons.stopped;
    }
  }

  #offer(mapping: LiveMapping, message: Message, held: Reason | undefined, suspension: Reason | undefined): Outcome {
    const { origin } = message;
    if (message.midi && !isChosen(origin, mapping.inputs) && !(mapping.hearsOwnPort && origin.id === this.#ownPort))
      return reasons.otherPort;
    if (suspension && !mapping.resumes) return suspension;
    const signal = this.#signal;
    const mismatch = mapping.source!.read(message, signal);
    if (mismatch) return held ?? mismatch;

    signal.message = message;
    signal.owner = mapping;
    signal.delay = 0;
    signal.outMin = 0;
    signal.outMax = 1;
    // Kept only where there are other arguments to repeat: a message that outlives its event costs a collection.
    if (message.args.length > 1) mapping.lastMessage = message;
    if (held) {
      mapping.input = signal.value;
      if (mapping.enabled) mapping.follow(signal);
      if (held !== reasons.presetOff) this.activity.note(mapping, held);
      return held;
    }

    const outcome = mapping.fire(signal, suspension !== undefined);
    this.#swallowed ||= mapping.source!.swallows === true;
    this.activity.note(mapping, outcome);
    if (this.watched && this.watched.id === mapping.record.id)
      this.watched.sample(message.time, signal.integer ? signal.value / mapping.compiled.units : signal.value);
    return outcome;
  }
}
