import { text } from '../../base/text';
import type { Message } from '../../engine/message';
import {
  BEND,
  CONTROL,
  PRESSURE,
  PROGRAM,
  SONG_POSITION,
  SYSEX,
  SYSEX_END,
  value14,
} from '../../protocols/midi/messages';
import type { OscValue } from '../../protocols/osc/message';
import { MAX_VECTOR } from '../records';
import type { SurfaceTree } from '../tree';
import type { Item, Value } from '../values';
import type { Machine } from './machine';
import { finite, MAX_TEXT } from './operators';
import { MIDI_STATUS, type ScriptRecord } from './records';
import { pathOf } from './scope';
import { canRun, type Unit } from './units';

const MAX_WAITING = 4096;

/** A script that is on. */
export interface Script {
  readonly record: ScriptRecord;
  readonly unit: Unit;
  /** The input or frame in which it last ran. */
  ranFor?: Message;
  isDue?: boolean;
}

function itemOfOsc(value: OscValue): Item {
  if (typeof value === 'string') return value.slice(0, MAX_TEXT);
  return value instanceof Uint8Array ? 0 : finite(Number(value));
}

/** A message of a channel has its value second and its channel third, whatever its type. */
function midiArgs(bytes: Uint8Array): Value {
  const [status = 0, first = 0, second = 0] = bytes;
  if (status === SYSEX) return [...bytes.subarray(1, MAX_VECTOR + 1)].filter((byte) => byte !== SYSEX_END);
  if (status > SYSEX) return status === SONG_POSITION ? value14(bytes) : first;
  const [type, channel] = [status & 0xf0, (status & 0x0f) + 1];
  if (type === BEND) return [value14(bytes), value14(bytes), channel];
  return [first, type === PROGRAM || type === PRESSURE ? first : second, channel];
}

function accepts(record: ScriptRecord, [status = 0, number = 0]: Uint8Array): boolean {
  const wanted = MIDI_STATUS[record.message];
  if (status >= SYSEX) return status === wanted;
  const channel = (status & 0x0f) + 1;
  if ((status & 0xf0) !== wanted || channel < record.firstChannel || channel > record.lastChannel) return false;
  return wanted > CONTROL || (number >= record.firstNumber && number <= record.lastNumber);
}

export const ownAddress = (tree: SurfaceTree, record: ScriptRecord): string => `/${pathOf(tree, record).join('/')}`;

/** Decides when scripts run: in the order of their causes, and as far as the budget goes. */
export class Scripts {
  readonly #byCause = new Map<ScriptRecord['runs'], Set<Script>>();
  #byAddress: Map<string, Script[]> | undefined;
  #waiting: (readonly [Script, Value | undefined])[] = [];
  /** Those that set themselves off again. They run once a frame, as in Lemur. */
  readonly #postponed = new Set<Script>();

  constructor(private readonly machine: Machine) {}

  get needFrames(): boolean {
    return this.#waiting.length + this.#postponed.size + this.#on('frame').size > 0;
  }

  add(record: ScriptRecord, unit: Unit): Script {
    const script: Script = { record, unit };
    const listen = (): void => {
      if (canRun(unit)) this.#on(record.runs).add(script);
      else this.remove(script);
      this.readdress();
    };
    [unit.recompiled, unit.stopped] = [listen, listen];
    if (canRun(unit)) listen();
    return script;
  }

  remove(script: Script): void {
    if (!this.#on(script.record.runs).delete(script)) return;
    this.machine.letGo(script.unit);
    this.readdress();
  }

  /** Paths may have changed. */
  readdress(): void {
    this.#byAddress = undefined;
  }

  /** With `args`, each request is a run of its own. */
  request(script: Script, args?: Value): void {
    if (script.isDue) return;
    if (args !== undefined && this.#waiting.length >= MAX_WAITING)
      return this.machine.warn(
        { unit: script.unit, at: { from: 0, to: 0 } },
        text(
          'Messages came faster than it could run, and some were dropped.',
          'Nachrichten kamen schneller, als es laufen konnte; einige wurden verworfen.',
        ),
      );
    script.isDue = args === undefined;
    this.#waiting.push([script, args]);
  }

  load(): void {
    for (const script of this.#on('load')) this.request(script);
  }

  frame(): void {
    for (const script of [...this.#postponed, ...this.#on('frame')]) this.request(script);
    this.#postponed.clear();
  }

  /** Says whether any script listens for it. `isOn` says whether MIDI came in on a target. */
  receive(message: Message, isOn: (target: number) => boolean): boolean {
    const { midi } = message;
    const { objects } = this.machine.surface;
    const listening = midi
      ? [...this.#on('midi')].filter(
          ({ record }) => accepts(record, midi) && isOn(objects.get(record.owner)!.target('midiTarget', record.target)),
        )
      : this.#at(message.address);
    for (const script of listening)
      this.request(script, midi ? midiArgs(midi) : message.args.slice(0, MAX_VECTOR).map(itemOfOsc));
    return listening.length > 0;
  }

  cancel(): void {
    for (const [script] of this.#waiting.splice(0)) script.isDue = false;
    this.#postponed.clear();
  }

  runDue(): void {
    const { budget, formulas, surface } = this.machine;
    while (this.#waiting.length > 0 && !budget.isSpent) {
      const [script, args] = this.#waiting.shift()!;
      script.isDue = false;
      if (args === undefined && script.ranFor === surface.cause.message) this.#postponed.add(script);
      else this.run(script, args);
      formulas.refresh();
    }
  }

  run(script: Script, args?: Value): void {
    if (!this.#on(script.record.runs).has(script)) return;
    script.ranFor = this.machine.surface.cause.message;
    this.machine.run(script.unit, args === undefined ? [] : [args]);
  }

  #on(cause: ScriptRecord['runs']): Set<Script> {
    return this.#byCause.get(cause) ?? this.#byCause.set(cause, new Set()).get(cause)!;
  }

  #at(address: string): readonly Script[] {
    if (!this.#byAddress) {
      const all = (this.#byAddress = new Map<string, Script[]>());
      for (const script of this.#on('osc')) {
        const { record } = script;
        const own = record.address || ownAddress(this.machine.surface.tree, record);
        (all.get(own) ?? all.set(own, []).get(own)!).push(script);
      }
    }
    return this.#byAddress.get(address) ?? [];
  }
}
