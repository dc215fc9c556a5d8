import { clamp } from '../../base/numbers';
import type { Owner } from '../../engine/holds';
import { Signal } from '../../engine/kinds';
import type { Cause } from '../../engine/outputs';
import { fault, type Outcome, reasons } from '../../engine/reasons';
import { isAllowed, type Risk } from '../../engine/risk';
import { KeySender } from '../../engine/system/key-sender';
import { buttonHold, clicking, moving } from '../../engine/system/mouse-common';
import type { KeyStep } from '../../protocols/keystrokes';
import { isNoteOff, isNoteOn, releaseOf, voiceOf } from '../../protocols/midi/messages';
import type { MouseButton } from '../../protocols/os-input';
import type { OscMessage } from '../../protocols/osc/message';
import type { LiveSurface } from '../live/surface';
import { reaching } from './risks';
import { keysTargetOf, midiTargetOf, oscTargetId, TARGETS } from './targets';

const noKeysTarget = fault('its key and mouse target is off', 'ihr Tasten- und Mausziel ist aus');
/** `Outputs` remembers the ports of each list that it has seen. */
const aliasLists = new WeakMap<object, readonly string[]>();
let senders = 0;

/** Sends to a surface's targets for one wire, custom message or script, and owns the notes, keys and buttons that this holds. */
export class Sender implements Owner {
  readonly projectId: string;
  readonly outputs = [];
  readonly serial = ++senders;
  /** By target and slot. */
  #notes: Map<number, Uint8Array> | undefined;

  constructor(readonly surface: LiveSurface) {
    this.projectId = surface.projectId;
  }

  get #cause(): Cause {
    return { message: this.surface.cause.message, owner: this };
  }

  /** A note lasts until its variable ends it, whatever key has set that going. */
  latches(): boolean {
    return true;
  }

  /** `bytes` is one whole message. */
  midi(target: number, bytes: Uint8Array): Outcome {
    const record = midiTargetOf(this.surface.tree, target);
    if (!record?.output) return reasons.noOutput;
    const aliases = aliasLists.get(record) ?? aliasLists.set(record, [record.output]).get(record)!;
    return this.surface.sender.sendMidi(this.#cause, aliases, bytes);
  }

  /** The same for a `slot` that plays one note at a time, so that a note ends although its number has changed since. */
  voice(target: number, slot: number, bytes: Uint8Array): Outcome {
    if (isNoteOn(bytes) || isNoteOff(bytes)) {
      const key = slot * TARGETS.length + target;
      const sounding = (this.#notes ??= new Map()).get(key);
      if (sounding && voiceOf(sounding) !== voiceOf(bytes)) this.midi(target, releaseOf(sounding));
      if (isNoteOn(bytes)) this.#notes.set(key, bytes);
      else this.#notes.delete(key);
    }
    return this.midi(target, bytes);
  }

  /** Ends the note of a slot, if it has one. */
  endVoice(target: number, slot: number): void {
    const sounding = this.#notes?.get(slot * TARGETS.length + target);
    if (sounding) this.voice(target, slot, releaseOf(sounding));
  }

  osc(target: number, message: OscMessage): Outcome {
    return this.surface.sender.sendOsc(this.#cause, oscTargetId(target), message);
  }

  /** Holds a key down or lets it go. `slot` tells apart several that hold the same one. */
  key(target: number, risk: Risk, key: string, isDown: boolean, slot = 0): Outcome {
    const press = this.#press(target, `${key} ${slot}`);
    if (!isDown) return void this.surface.sender.lift(press);
    return this.#refusal(target, risk) ?? this.#keys(target, press).hold([key]);
  }

  keystrokes(target: number, risk: Risk, steps: readonly KeyStep[]): Outcome {
    return this.#refusal(target, risk) ?? this.#keys(target, '').play(steps);
  }

  /** To a share of the desktop, from its bottom left. */
  place(target: number, axis: 'x' | 'y', share: number): Outcome {
    const value = clamp(share || 0, 0, 1);
    return (
      this.#refusal(target, moving()) ?? this.surface.sender.sendOs({ action: 'place', axis, value, unit: 'share' })
    );
  }

  /** In whole pixels, right and down. */
  move(target: number, dx: number, dy: number): Outcome {
    return this.#refusal(target, moving()) ?? this.surface.sender.sendOs({ action: 'move', dx, dy });
  }

  button(target: number, button: MouseButton, isDown: boolean, slot = 0): Outcome {
    const { sender } = this.surface;
    const press = this.#press(target, `${button} ${slot}`);
    if (!isDown) return void sender.lift(press);
    return (
      this.#refusal(target, clicking()) ??
      sender.holdOs(this.#cause, buttonHold(button), press, () => {
        sender.sendOs({ action: 'button', button, down: true });
        return () => sender.sendOs({ action: 'button', button, down: false });
      })
    );
  }

  /** Ends all that it holds. */
  release(): void {
    this.#notes = undefined;
    this.surface.runtime.holds.release(({ owner }) => owner === this);
  }

  #press(target: number, name: string): string {
    return `surface ${this.serial} ${target} ${name}`;
  }

  #window(target: number): string | undefined {
    return keysTargetOf(this.surface.tree, target)?.window.trim() || undefined;
  }

  #keys(target: number, press: string): KeySender {
    return new KeySender(
      this.surface.project,
      Object.assign(new Signal(), this.#cause, { press }),
      this.#window(target),
    );
  }

  #refusal(target: number, risk: Risk): Outcome {
    const { tree, project } = this.surface;
    if (!TARGETS.includes(target) || keysTargetOf(tree, target)?.enabled === false) return noKeysTarget;
    const window = risk.category === 'keys' && this.#window(target);
    const isGranted = isAllowed(risk, project.allowed) && (!window || isAllowed(reaching(window), project.allowed));
    return isGranted ? undefined : reasons.notAllowed;
  }
}
