import { isNoteOff } from '../protocols/midi/messages';
import { type Compiled, type CompiledTarget, isGated } from './compile';
import { DelayLine } from './delay-line';
import { type Holds, LATCHED, type Owner } from './holds';
import type { Signal, Source } from './kinds';
import type { Message } from './message';
import type { Project } from './project';
import { type Outcome, type Reason, reasons } from './reasons';
import type { MappingRecord } from './records';
import type { Runtime } from './runtime';

/** A control that is high just now. */
interface Gate {
  readonly press: string;
  readonly origin: string;
  /** False if it went high while the mapping's preset was off: then it has pressed nothing, and releases nothing. */
  readonly armed: boolean;
}

export type Light = 'idle' | 'fired' | 'error';

const keyName = (voice: number, origin: string): string => `${voice} ${origin}`;

let nextSerial = 0;

/** One running mapping: its compiled parts, which of its controls are down, and what it last did. */
export class LiveMapping implements Owner {
  readonly projectId: string;
  readonly source: Source | undefined;
  readonly gated: boolean;
  readonly resumes: boolean;

  // Set by the document whenever its records change.
  rank = 0;
  /** Why it is not running. */
  off: Reason | undefined;
  enabled = true;
  stops = false;
  /** The MIDI aliases that it hears, and whether those are the document's own choice. */
  inputs: readonly string[] = [];
  hearsOwnPort = true;
  outputs: readonly string[] = [];
  /** The targets that the user has not allowed. */
  forbidden: readonly CompiledTarget[] = [];

  // For the screen.
  light: Light | undefined;
  outcome: Outcome;
  lastMessage: Message | undefined;
  input = NaN;

  readonly #glue: Compiled['glue'];
  readonly #targets: Compiled['targets'];
  private readonly holds: Holds;
  #delayed: DelayLine | undefined;
  readonly serial = nextSerial++;
  readonly #fault: Reason | undefined;
  /** The voice whose latest value was exactly 1, as a button's is while it is down; otherwise -1. */
  #fullVoice = -1;
  readonly #gates = new Map<number | string, Gate>();

  constructor(
    public record: MappingRecord,
    readonly compiled: Compiled,
    private readonly project: Pick<Project, 'id' | 'variables' | 'dispatcher'>,
    private readonly runtime: Runtime,
  ) {
    this.projectId = project.id;
    this.holds = runtime.holds;
    this.source = compiled.source;
    this.#glue = compiled.glue;
    this.#targets = compiled.targets;
    this.gated = compiled.targets.some((target) => isGated(target.trigger)) || this.source?.followsKeys === true;
    this.resumes = compiled.targets.some((target) => target.resumes);
    this.#fault = compiled.problem && { text: compiled.problem, error: true };
  }

  get isDown(): boolean {
    return this.#gates.size > 0 || this.#fullVoice >= 0;
  }

  latches(): boolean {
    return this.off === undefined && !this.source?.followsKeys;
  }

  /** Runs glue and targets on a signal that the source has filled in. */
  fire(signal: Signal, onlyToResume: boolean): Outcome {
    const [glue, targets] = [this.#glue, this.#targets];
    if (this.#fault) return this.#fault;
    this.input = signal.value;
    this.#fullVoice = signal.value === 1 && signal.gate === 'level' ? signal.voice : -1;
    this.source!.store?.(signal.message);
    for (let index = 0; index < glue.length; index++) {
      const stopped = glue[index]!(signal);
      if (!stopped) continue;
      // Glue may keep a value from firing, but never keeps a note or key from coming up.
      if (this.gated && !signal.high) this.#followGate(signal);
      return stopped;
    }
    if (targets.length === 0) return reasons.noTarget;
    if (this.gated) this.#trackGate(signal, true);
    if (signal.delay === 0 && !this.#delayed) return this.#fireAll(signal, onlyToResume);
    this.#delayed ??= new DelayLine(this.runtime, this.project.variables);
    this.project.dispatcher.delaying.add(this);
    // What concerns a note or a button keeps its order, even if the delay has shrunk meanwhile.
    const inOrder = this.gated || (signal.message.midi !== undefined && isNoteOff(signal.message.midi));
    return this.#delayed.add(signal, inOrder, (later) => {
      later.delayed = true;
      this.project.dispatcher.fireDelayed(this, () => this.#fireAll(later, onlyToResume));
    });
  }

  #fireAll(signal: Signal, onlyToResume: boolean): Outcome {
    const targets = this.#targets;
    let fired = false;
    let reason: Outcome;
    for (let index = 0; index < targets.length; index++) {
      const target = targets[index]!;
      if (onlyToResume && !target.resumes) continue;
      const outcome = this.#fireTarget(target, signal);
      if (!outcome) fired = true;
      else if (!reason?.error) reason = outcome;
    }
    if (this.gated && signal.fell) this.holds.lift(signal.press);
    return fired && !reason?.error ? undefined : reason;
  }

  /** Keeps up with a control without firing, so that a button held across a preset change neither drops nor presses. */
  follow(signal: Signal): void {
    const wasDown = this.isDown;
    this.#follow(signal);
    if (!this.off || !wasDown || this.isDown) return;
    this.inTurn(signal.message.origin.id, () =>
      this.holds.release((hold) => hold.owner === this && hold.press === LATCHED),
    );
  }

  #follow(signal: Signal): void {
    const { gate, high, voice, value, message } = signal;
    const keyCameUp = gate === 'key' && !high && this.#gates.get(keyName(voice, message.origin.id))?.armed;
    // A press that this mapping passed on is owed its release, through the same glue.
    if (keyCameUp || (value === 0 && voice === this.#fullVoice)) return void this.fire(signal, false);
    if (voice === this.#fullVoice && value !== 1) this.#fullVoice = -1;
    if (!this.gated) return;
    const stopped = this.compiled.pureGlue.some((step) => step(signal));
    if (!(stopped && signal.high)) this.#followGate(signal);
  }

  /** Ends what a key began even if its note-off no longer matches, as after a variable has changed. */
  keyUp(voice: number, origin: string): void {
    const gate = this.#gates.size > 0 && this.#gates.get(keyName(voice, origin));
    if (!gate) return;
    this.#gates.delete(keyName(voice, origin));
    this.#lift(gate.press, origin);
  }

  /** Sets controls low again, all or one input's. The caller releases what they held. */
  resetGates(origin?: string): void {
    this.#delayed?.clear(origin);
    if (origin === undefined) this.#fullVoice = -1;
    for (const [voice, gate] of this.#gates)
      if (origin === undefined || gate.origin === origin) this.#gates.delete(voice);
  }

  #followGate(signal: Signal): void {
    this.#trackGate(signal, false);
    if (signal.fell) this.#lift(signal.press, signal.message.origin.id);
  }

  /** Runs `work` now, or behind the delayed actions that are waiting, so that a release never overtakes its press. */
  inTurn(origin: string, work: () => void): void {
    if (this.#delayed) this.#delayed.after(origin, work);
    else work();
  }

  #lift(press: string, origin: string): void {
    this.inTurn(origin, () => this.holds.lift(press));
  }

  #fireTarget(target: CompiledTarget, signal: Signal): Outcome {
    const { trigger } = target;
    if (target.risk && this.forbidden.includes(target)) return reasons.notAllowed;
    if (trigger === 'message') return target.fire(signal);
    if (Number.isNaN(signal.value) && (trigger === 'value' || signal.gate !== 'pulse')) return reasons.notANumber;
    if (trigger === 'value' || (trigger === 'release' ? signal.fell : signal.rose)) return target.fire(signal);
    if (signal.rose) return reasons.waitsForRelease;
    if (!signal.fell) return reasons.noCrossing;
    return trigger === 'hold' ? undefined : reasons.waitsForPress;
  }

  #trackGate(signal: Signal, armed: boolean): void {
    signal.rose = signal.fell = signal.gate === 'pulse';
    if (signal.gate === 'pulse') signal.press = `pulse ${this.serial}`;
    if (signal.gate === 'pulse' || Number.isNaN(signal.value)) return;

    const origin = signal.message.origin.id;
    const voice = signal.gate === 'key' ? keyName(signal.voice, origin) : signal.voice;
    const gate = this.#gates.get(voice);
    // A second note-on is a new strike, even if its note-off went missing.
    if (signal.high && (!gate || (signal.gate === 'key' && armed))) {
      signal.rose = true;
      signal.press = `gate ${this.serial} ${voice}`;
      this.#gates.set(voice, { press: signal.press, origin, armed });
    } else if (!signal.high && gate) {
      signal.fell = gate.armed;
      signal.press = gate.press;
      this.#gates.delete(voice);
    }
  }
}
