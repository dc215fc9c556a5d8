import { explain, joinTexts, Problem, text, type Text } from '../../base/text';
import type { LiveObject } from '../live/object';
import type { LiveSurface } from '../live/surface';
import type { Variable } from '../live/variable';
import { ROOT } from '../records';
import { numberOf, sameValue, type Value } from '../values';
import { TARGET_COUNT } from '../wiring/kind';
import { releaseScripted } from '../wiring/send';
import { Budget } from './budget';
import { describeFault, faultOf } from './faults';
import { Formulas, type Source } from './formulas';
import { packed, sizeOf } from './operators';
import type { VariableName } from './scope';
import type { Span } from './syntax-tree';
import { canRun, type Unit, Units } from './units';

/** One call of a piece of code. */
export interface Frame {
  readonly machine: Machine;
  readonly unit: Unit;
  readonly slots: Value[];
  /** The statement that is running. */
  at: Span;
  result: Value;
}

export const MAX_CALLS = 64;
/** An object is a number to scripts, and one that no sum of theirs hits by chance. */
const FIRST_HANDLE = 2 ** 30;
const STEPS = { call: 8, set: 8, charactersPerStep: 64 };
const START: Span = { from: 0, to: 0 };

/** What compiled code runs on: the surface's variables and objects, within a budget. */
export class Machine {
  readonly budget = new Budget();
  readonly formulas = new Formulas(this);
  readonly units: Units;
  /** The functions and scripts that can be called, by their records' ids. */
  readonly routines = new Map<string, Unit>();
  /** Each counts the changes to something that is no variable. */
  readonly signals = { frame: { value: 0 }, page: { value: 0 }, names: { value: 0 } };
  readonly clocks: Source = { value: new Array<number>(TARGET_COUNT).fill(0) };
  /** While an edit is taken in, which is not playing, and so sends and triggers nothing. */
  isQuiet = false;
  /** In ms. Undefined until the surface has started. */
  startedAt: number | undefined;

  readonly #attributes = new WeakMap<LiveObject, { value: number }>();
  readonly #edits = new Map<string, { value: number }>();
  readonly #handles = new Map<string, number>();
  readonly #handled: string[] = [];
  readonly #holders = new WeakSet<Unit>();
  /** The code whose run this is, whatever that has called since. */
  #running: Unit | undefined;
  #calls = 0;
  #seed = 0;

  constructor(readonly surface: LiveSurface) {
    this.units = new Units(surface.tree);
  }

  start(): void {
    this.startedAt = this.surface.now;
    this.#seed = Math.floor(this.startedAt * 1000) | 0;
    this.units.forgive();
  }

  /** Undefined if it cannot run, or has just been stopped. */
  run(unit: Unit, args: readonly Value[] = []): Value | undefined {
    if (!canRun(unit)) return undefined;
    const [frame, calls, outer] = [this.#frameOf(unit, args), this.#calls, this.#running];
    this.#running = unit;
    try {
      this.budget.meter(unit, () => unit.program.run(frame));
      return frame.result;
    } catch (error) {
      return void this.stop(unit, explain(error), frame.at);
    } finally {
      [this.#calls, this.#running] = [calls, outer];
    }
  }

  /** One that is off or faulty gives 0. */
  call(id: string, args: readonly Value[]): Value {
    const unit = this.routines.get(id);
    this.formulas.read(this.editsOf(id));
    if (!unit || !canRun(unit)) return 0;
    const { name } = unit.piece;
    if (++this.#calls > MAX_CALLS)
      throw new Problem(
        text(
          `Calls of ${name} nest more than ${MAX_CALLS} deep.`,
          `Aufrufe von ${name} sind mehr als ${MAX_CALLS}-fach verschachtelt.`,
        ),
      );
    this.spend(STEPS.call + unit.program.slots);
    const frame = this.#frameOf(unit, args);
    unit.program.run(frame);
    this.#calls--;
    return frame.result;
  }

  /** Until it is edited, or the surface starts again. */
  stop(unit: Unit, reason: Text, { from, to } = START): void {
    const flaw = { level: 'error', from, to, message: joinTexts([text('Stopped.', 'Angehalten.'), reason]) } as const;
    this.units.noteMishap(unit, flaw);
    unit.stopped?.();
    this.letGo(unit);
    this.surface.runtime.notice('script', describeFault(faultOf(this.surface.tree, unit.piece, flaw)), unit.piece.id);
  }

  /** Marks the statement, and goes on. Only the first is kept. */
  warn({ unit, at: { from, to } }: Pick<Frame, 'unit' | 'at'>, message: Text): void {
    if (!unit.mishap) this.units.noteMishap(unit, { level: 'warning', from, to, message });
  }

  noteHolder(unit: Unit): void {
    this.#holders.add(unit).add(this.#running ?? unit);
  }

  /** For code that ends. One script may begin a note and another end it, so all that scripts hold goes. */
  letGo(unit: Unit): void {
    if (this.#holders.delete(unit)) releaseScripted(this.surface);
  }

  spend(steps: number): void {
    this.budget.spend(steps);
  }

  /** Charges for making or going through a value. */
  paid(value: Value): Value {
    if (typeof value !== 'number')
      this.spend(typeof value === 'string' ? value.length / STEPS.charactersPerStep : 2 * value.length);
    return value;
  }

  /** 0 for one that does not exist. */
  get(name: VariableName | undefined): Value {
    const variable = this.#variable(name);
    if (!variable) this.formulas.read(this.signals.names);
    return variable ? packed(this.formulas.read(variable)) : 0;
  }

  set(name: VariableName | undefined, value: Value): void {
    const variable = this.#variable(name);
    this.spend(STEPS.set + sizeOf(value) / STEPS.set);
    if (!variable) return;
    // Or its expression, if that is due, would undo this.
    this.formulas.pull(variable);
    this.assign(variable, value);
  }

  assign(variable: Variable, value: Value, isQuiet = this.isQuiet): void {
    variable.owner.behaviour.given?.(variable.name, value);
    if (sameValue(variable.value, value)) return;
    if (isQuiet) {
      variable.restate(value);
      variable.owner.behaviour.changed?.(variable.name);
      this.surface.screens.note(variable.owner.id);
    } else variable.set(value);
    this.formulas.changed(variable);
  }

  signal(source: { value: number }): void {
    source.value++;
    this.formulas.changed(source);
  }

  /** It counts the changes to an object's attributes. */
  attributesOf(object: LiveObject): { value: number } {
    return this.#attributes.get(object) ?? this.#attributes.set(object, { value: 0 }).get(object)!;
  }

  /** It counts the edits of a function or a script. */
  editsOf(id: string): { value: number } {
    return this.#edits.get(id) ?? this.#edits.set(id, { value: 0 }).get(id)!;
  }

  handleOf(id: string | undefined): number {
    if (id === undefined || id === ROOT) return 0;
    if (!this.#handles.has(id)) this.#handles.set(id, FIRST_HANDLE + this.#handled.push(id) - 1);
    return this.#handles.get(id)!;
  }

  objectOf(handle: Value): LiveObject | undefined {
    const id = this.#handled[numberOf(handle) - FIRST_HANDLE];
    return id === undefined ? undefined : this.surface.objects.get(id);
  }

  /** From 0 to 1. The sequence follows from the time of the start, so each replay has the same. */
  random(): number {
    let mixed = (this.#seed = (this.#seed + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }

  #variable(name: VariableName | undefined): Variable | undefined {
    return name && this.surface.objects.get(name.owner)?.variables.get(name.name);
  }

  #frameOf(unit: Unit, args: readonly Value[]): Frame {
    const { slots: size, parameters } = unit.program;
    const slots = new Array<Value>(size).fill(0);
    for (let at = 0; at < parameters; at++) slots[at] = packed(args[at] ?? 0);
    return { machine: this, unit, slots, at: START, result: 0 };
  }
}
