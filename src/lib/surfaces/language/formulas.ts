import type { Work } from '../../base/slices';
import { sameValue, type Value } from '../values';
import type { Machine } from './machine';
import type { Unit } from './units';

/** Whatever an expression can depend on: a variable, or a count of changes to something else. */
export interface Source {
  value: Value;
}

/** `before` is undefined for the first value, and for one that an edit has brought: neither should trigger anything. */
export type Follower = (value: Value, before: Value | undefined) => void;

/** An expression that is kept up to date. */
export interface Formula {
  readonly unit: Unit;
  readonly follower: Follower;
  /** The variable that it defines. */
  readonly defines: Source | undefined;
  /** Its value once it cannot run. Without, it keeps the last. */
  readonly fallback: Value | undefined;
  /** What it read last time, with the values of then. Undefined when it has to run in any case. */
  reads: Map<Source, Value> | undefined;
  value: Value | undefined;
  isBusy: boolean;
}

/** Beyond this depth an expression makes do with an old value, and is put right afterwards. */
const MAX_PULL = 32;

/**
 * A change marks all that may depend on it. Each of those first brings up to date what it reads, and runs only if that
 * differs, so nobody sees a half-way value. An expression that comes round to itself reads its old value.
 */
export class Formulas {
  readonly #readers = new Map<Source, Set<Formula>>();
  readonly #definitions = new Map<Source, Formula>();
  readonly #stale = new Set<Formula>();
  #reading: Map<Source, Value> | undefined;
  #depth = 0;

  constructor(private readonly machine: Machine) {}

  get hasStale(): boolean {
    return this.#stale.size > 0;
  }

  isRead(source: Source): boolean {
    return this.#readers.has(source);
  }

  /** Returns what ends it. */
  add(unit: Unit, follower: Follower, defines?: Source, fallback?: Value): () => void {
    const formula: Formula = { unit, follower, defines, fallback, reads: undefined, value: undefined, isBusy: false };
    if (defines) this.#definitions.set(defines, formula);
    this.#mark([formula]);
    unit.stopped = unit.recompiled = () => {
      this.#forgetReads(formula);
      this.#mark([formula]);
    };
    return () => {
      this.#forgetReads(formula);
      this.#stale.delete(formula);
      if (defines && this.#definitions.get(defines) === formula) this.#definitions.delete(defines);
    };
  }

  read(source: Source): Value {
    if (this.pull(source)) this.#reading?.set(source, source.value);
    return source.value;
  }

  /** It may have another value. */
  changed(source: Source): void {
    // What an expression sets itself is no reason for it to run again.
    if (this.#reading?.has(source)) this.#reading.set(source, source.value);
    const readers = this.#readers.get(source);
    if (readers) this.#mark([...readers].filter(({ reads }) => !Object.is(reads!.get(source), source.value)));
  }

  /** As far as the budget goes. */
  refresh(): void {
    for (const formula of this.#stale) {
      if (this.machine.budget.isSpent) return;
      this.#refresh(formula);
    }
  }

  /** The same, with pauses. */
  *refreshing(): Work<void> {
    for (const formula of this.#stale) {
      if (this.machine.budget.isSpent) return;
      this.#refresh(formula);
      yield;
    }
  }

  /** Brings a variable up to date. False for one whose own expression is being worked out. */
  pull(source: Source): boolean {
    const formula = this.#definitions.get(source);
    if (!formula || formula.isBusy) return !formula;
    if (this.#stale.has(formula) && this.#depth < MAX_PULL && !this.machine.budget.isSpent) this.#refresh(formula);
    return true;
  }

  #mark(formulas: Formula[]): void {
    for (const formula of formulas) {
      if (formula.isBusy || this.#stale.has(formula)) continue;
      this.#stale.add(formula);
      for (const reader of (formula.defines && this.#readers.get(formula.defines)) ?? []) formulas.push(reader);
    }
  }

  #isOutdated({ reads }: Formula): boolean {
    for (const [source, seen] of reads ?? []) if (!this.pull(source) || !Object.is(source.value, seen)) return true;
    return !reads;
  }

  #refresh(formula: Formula): void {
    const outer = this.#reading;
    this.#stale.delete(formula);
    [formula.isBusy, this.#reading] = [true, undefined];
    this.#depth++;
    try {
      if (this.#isOutdated(formula)) this.#run(formula);
    } finally {
      [formula.isBusy, this.#reading] = [false, outer];
      this.#depth--;
    }
  }

  #run(formula: Formula): void {
    const reads = (this.#reading = new Map<Source, Value>());
    const value = this.machine.run(formula.unit);
    this.#reading = undefined;
    this.#forgetReads(formula);
    if (value === undefined) {
      // Frozen at its last value, it would hold a note for ever.
      if (formula.fallback !== undefined) formula.follower(formula.fallback, undefined);
      return;
    }
    formula.reads = reads;
    for (const source of reads.keys()) this.#readers.set(source, (this.#readers.get(source) ?? new Set()).add(formula));
    const before = formula.value;
    formula.value = value;
    // A variable may have been set to something else in the meantime.
    if (formula.defines || before === undefined || !sameValue(before, value))
      formula.follower(value, this.machine.isQuiet ? undefined : before);
  }

  #forgetReads(formula: Formula): void {
    for (const source of formula.reads?.keys() ?? []) {
      const readers = this.#readers.get(source)!;
      if (readers.delete(formula) && readers.size === 0) this.#readers.delete(source);
    }
    formula.reads = undefined;
  }
}
