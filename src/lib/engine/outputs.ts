import { destinationName, isLocal } from '../protocols/osc/destination';
import { ANY_PORT, type Payload } from '../protocols/event-lines';
import { isNoteOff, isNoteOn, isSustain, releaseOf, voiceOf } from '../protocols/midi/messages';
import type { OsAction } from '../protocols/os-input';
import type { OscMessage } from '../protocols/osc/message';
import { type Activity, LAMPS } from './activity';
import { SURFACE_PREFIX } from './addresses';
import { LATCHED, type Owner } from './holds';
import { AT_ONCE } from './host';
import { Latches } from './latches';
import type { Signal } from './kinds';
import { type DestinationRecord, destinationRisk } from './network/destination';
import { isChosen, ownPortId, type PortSpec } from './ports';
import { type Outcome, reasons } from './reasons';
import { findDestination, type ProjectRecords } from './records';
import { isAllowed } from './risk';
import type { Runtime } from './runtime';
import { serialPortId } from './serial/record';

export const OS_SINK = 'os';
/** For what is held inside the engine or over OSC, and so on no port that could go away. */
export const NO_SINK = '';

/** Who sends, and because of what. */
export type Cause = Pick<Signal, 'message' | 'owner'> & { readonly delayed?: boolean };

interface ResolvedDestination {
  readonly record: DestinationRecord;
  readonly allowed: boolean;
  readonly local: boolean;
}

const heldName = (bytes: Uint8Array): string => `${isSustain(bytes) ? 'pedal' : 'note'} ${voiceOf(bytes)} `;
const heldKey = (port: PortSpec, bytes: Uint8Array): string => heldName(bytes) + port.id;

/** Everything that one document sends, with the bookkeeping that keeps notes and keys from sticking. */
export class Outputs {
  readonly latches: Latches;
  #records!: ProjectRecords;
  #allowed: ReadonlySet<string> = new Set();
  #ports = new WeakMap<readonly string[], readonly PortSpec[]>();
  readonly #destinations = new Map<string, ResolvedDestination | undefined>();
  /** Whether the present input sent a note-off that its own note-on had not begun. */
  #releasedElsewhere = false;
  /** For the notes that the present input ends. */
  releaseVelocity = 0;
  /** The notes that it ended, on whichever port, and who ended them. */
  #released: { name: string; owner: Owner }[] = [];

  constructor(
    readonly projectId: string,
    private readonly runtime: Runtime,
    private readonly activity: Activity,
    /** Says whether the command was the engine's own. */
    private readonly runOwnCommand: (message: OscMessage) => boolean,
  ) {
    this.latches = new Latches(runtime.holds);
  }

  configure(records: ProjectRecords, allowed: ReadonlySet<string>): void {
    this.#records = records;
    this.#allowed = allowed;
    this.latches.endsNotes = records.project.endNotes;
    this.#ports = new WeakMap();
    this.#destinations.clear();
  }

  /** Sends bytes as they are written, except that a note ends only when its last holder lets go. */
  sendMidi(cause: Cause, aliases: readonly string[], bytes: Uint8Array): Outcome {
    return this.sendMidiTo(cause, this.#portsFor(cause.owner, aliases), bytes);
  }

  sendMidiTo(cause: Cause, ports: readonly PortSpec[], bytes: Uint8Array): Outcome {
    const { message } = cause;
    const { holds } = this.runtime;
    const ends = isNoteOff(bytes);
    if (ends && ports.length === 0) this.#releasedElsewhere = true;
    if (ends) this.#released.push({ name: heldName(bytes), owner: cause.owner });
    let outcome: Outcome = ports.length === 0 ? reasons.noOutput : undefined;
    for (const port of ports) {
      if (ends) {
        const key = heldKey(port, bytes);
        const press = this.#pressOf(cause);
        const wasOwn = press !== LATCHED && holds.forget(key, (hold) => hold.press === press);
        this.#releasedElsewhere ||= !wasOwn;
        // A note-off that is not the release of a key is an order, and ends the note whoever began it.
        const isRelease = message.midi !== undefined && isNoteOff(message.midi);
        holds.forget(key, (hold) => hold.press === LATCHED || !isRelease);
        if (holds.isHeld(key)) continue;
      } else if (isNoteOn(bytes)) {
        this.#hold(cause, message.midi && isNoteOn(message.midi) ? this.#pressOf(cause) : LATCHED, port, bytes);
      } else if (isSustain(bytes)) {
        if (bytes[2]! >= 64) this.#hold(cause, LATCHED, port, bytes);
        else this.#pedalUp(cause.owner, port, bytes);
      }
      outcome = this.emitMidi(port, bytes, message.hops) ?? outcome;
    }
    return outcome;
  }

  /** Plays a note until the signal falls. */
  holdNote(signal: Signal, aliases: readonly string[], bytes: Uint8Array): Outcome {
    const ports = this.#portsFor(signal.owner, aliases);
    let outcome: Outcome = ports.length === 0 ? reasons.noOutput : undefined;
    for (const port of ports) {
      this.#hold(signal, signal.press, port, bytes);
      outcome = this.emitMidi(port, bytes, signal.message.hops) ?? outcome;
    }
    return outcome;
  }

  /**
   * After an incoming note-off has been handled: ends what its note-on began, if the release went astray. `wouldEnd` says
   * whether a mapping's preset, were it still on, would have acted on the note-off.
   */
  settleNoteOff(cause: Pick<Cause, 'message'> & Partial<Cause>, wouldEnd: (owner: Owner) => boolean): void {
    const astray = this.#releasedElsewhere;
    this.runtime.holds.lift(this.#pressOf(cause), ({ owner, key }) =>
      this.#records.project.endNotes
        ? owner.latches() &&
          !astray &&
          !this.#released.some((ended) => ended.owner === owner || key.startsWith(ended.name))
        : owner.latches() || (owner.off !== undefined && !wouldEnd(owner)),
    );
  }

  beginEvent(): void {
    if (this.#released.length > 0) this.#released = [];
    this.#releasedElsewhere = false;
    this.releaseVelocity = 0;
  }

  /** Sends with no bookkeeping. */
  emitMidi(port: PortSpec, bytes: Uint8Array, hops = 0, time = AT_ONCE): Outcome {
    const { runtime } = this;
    this.activity.lamps |= LAMPS.output;
    if (runtime.observer) this.#observe(port.name, { kind: 'midi', bytes }, time);
    if (port.twinInput) runtime.echoGuards.get(port.twinInput)?.sent(bytes);
    runtime.host.sendMidi(port.id, bytes, time);
    return port.bus ? runtime.feedMidi(port, bytes, this.projectId, hops + 1) : undefined;
  }

  sendOsc(cause: Cause, destinationId: string, message: OscMessage): Outcome {
    const { runtime } = this;
    const inside = message.address.startsWith(SURFACE_PREFIX) && runtime.feedControls(message, cause.message.hops + 1);
    if (inside !== false) return inside ?? void this.#observe('app', { kind: 'osc', message });
    const destination = this.#destinations.get(destinationId) ?? this.#resolveDestination(destinationId);
    if (!destination) return reasons.noDestination;
    if (!destination.allowed) return reasons.notAllowed;
    const { record } = destination;
    // What goes to a document of our own stays inside, where a loop can be counted and cut.
    const outcome =
      destination.local && runtime.listeners.has(record.port)
        ? runtime.feedOsc(record.port, message, cause.message.hops + 1)
        : runtime.host.sendOsc(record, message);
    if (!outcome) this.activity.lamps |= LAMPS.output;
    if (runtime.observer && !outcome) this.#observe(destinationName(record), { kind: 'osc', message });
    return outcome;
  }

  sendSerial(alias: string, bytes: Uint8Array): Outcome {
    if (!this.runtime.patch.serial?.includes(alias)) return reasons.noSerial;
    this.runtime.host.sendMidi(serialPortId(alias), bytes, AT_ONCE);
    return void this.#observe(alias, { kind: 'serial', bytes });
  }

  sendDevice(message: OscMessage): Outcome {
    const { host } = this.runtime;
    const outcome = host.sendDevice ? host.sendDevice(message) : reasons.noDevice;
    if (!outcome) this.#observe(ANY_PORT, { kind: 'device', message });
    return outcome;
  }

  /** Sets a device's output, and has it go back to 0 when `press` ends. */
  holdDevice({ owner, message }: Cause, address: string, value: number, press: string): Outcome {
    const send = (level: number): Outcome => this.sendDevice({ address, types: 'f', args: [level] });
    const hold = { key: `device ${address}`, owner, press, origin: message.origin.id, sink: NO_SINK };
    const outcome = send(value);
    if (value === 0) this.runtime.holds.forget(hold.key, () => true);
    else if (!outcome) this.runtime.holds.take(hold, () => () => send(0));
    return outcome;
  }

  sendOs(action: OsAction): Outcome {
    const outcome = this.runtime.host.sendOs(action);
    if (!outcome) this.#observe(OS_SINK, { kind: 'os', action });
    return outcome;
  }

  /** `begin` runs for the first holder of `key`, and returns what ends it. */
  holdOs({ owner, message }: Cause, key: string, press: string, begin: () => () => void): Outcome {
    const unavailable = this.runtime.host.osUnavailable();
    if (!unavailable)
      this.runtime.holds.take(
        { key, owner, press, finger: this.latches.fingerOf(message, press), origin: message.origin.id, sink: OS_SINK },
        begin,
      );
    return unavailable;
  }

  /** Holds anything else until `press` ends. `begin` runs for the first holder of `key`, and returns what ends it. */
  hold({ owner, message }: Cause, key: string, press: string, begin: () => () => void): undefined {
    this.runtime.holds.take(
      { key: `${key} ${this.projectId}`, owner, press, origin: message.origin.id, sink: NO_SINK },
      begin,
    );
  }

  /** Ends what is held under a press that the caller named itself. */
  lift(press: string): void {
    this.runtime.holds.lift(press);
  }

  isHeld(key: string): boolean {
    return this.runtime.holds.isHeld(key);
  }

  release(key: string): undefined {
    this.runtime.holds.releaseKey(key);
  }

  runCommand(message: OscMessage, mapped: boolean): undefined {
    this.#observe('app', { kind: 'command', message });
    this.runtime.defer(
      () => this.runOwnCommand(message) || this.runtime.host.runCommand(message, this.projectId, mapped),
    );
  }

  /** The ports for these aliases; with none, the document's. */
  portsOf(aliases: readonly string[]): readonly PortSpec[] {
    let ports = this.#ports.get(aliases);
    if (!ports) {
      const chosen = aliases.length > 0 ? aliases : this.#records.project.outputs;
      const own = aliases.length > 0 ? undefined : ownPortId(this.projectId);
      ports = this.runtime.patch.outputs.filter((port) => isChosen(port, chosen));
      const ownPort = this.runtime.patch.outputs.find((port) => port.id === own && !ports!.includes(port));
      if (ownPort) ports = [...ports, ownPort];
      this.#ports.set(aliases, ports);
    }
    return ports;
  }

  #portsFor(owner: Owner, aliases: readonly string[]): readonly PortSpec[] {
    if (aliases.length > 0) return this.portsOf(aliases);
    return owner.ports ?? this.portsOf(owner.outputs);
  }

  /** A delayed mapping has presses of its own, which outlast the keys by its delay. */
  #pressOf({ message: { midi, origin }, owner, delayed }: Pick<Cause, 'message'> & Partial<Cause>): string {
    return midi && (isNoteOn(midi) || isNoteOff(midi))
      ? `${voiceOf(midi)} ${origin.id} ${this.projectId} ${delayed ? owner?.serial : ''}`
      : LATCHED;
  }

  #hold({ owner, message }: Cause, press: string, port: PortSpec, bytes: Uint8Array): void {
    const finger = this.latches.fingerOf(message, press);
    const hold = { key: heldKey(port, bytes), owner, press, finger, origin: message.origin.id, sink: port.id };
    this.runtime.holds.take(
      hold,
      () => () => this.emitMidi(port, releaseOf(bytes, this.releaseVelocity), this.runtime.hops),
    );
  }

  #pedalUp(owner: Owner, port: PortSpec, bytes: Uint8Array): void {
    const { holds } = this.runtime;
    holds.forget(heldKey(port, bytes), () => true);
    // It may have gone down before a change of channel.
    if (owner.channel !== undefined)
      holds.release((hold) => hold.owner === owner && hold.sink === port.id && hold.key.startsWith('pedal '));
  }

  #resolveDestination(id: string): ResolvedDestination | undefined {
    const record = findDestination(this.#records, id);
    const risk = record && destinationRisk(record);
    const resolved = record && {
      record,
      allowed: !risk || isAllowed(risk, this.#allowed),
      local: isLocal(record),
    };
    this.#destinations.set(id, resolved);
    return resolved;
  }

  #observe(port: string, payload: Payload, time = AT_ONCE): void {
    this.activity.lamps |= LAMPS.output;
    this.runtime.observer?.output(this.projectId, port, payload, time === AT_ONCE ? this.runtime.clock.now() : time);
  }
}
