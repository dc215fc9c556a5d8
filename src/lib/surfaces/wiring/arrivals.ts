import { clamp } from '../../base/numbers';
import type { Variable } from '../live/variable';
import { type Item, itemsOf, type Value } from '../values';
import { WHOLE } from './kind';

/** As `MAX_VECTOR`, which the records define after the wires. */
const MAX_ITEMS = 4096;

/** Where a value came from, as given to `Variable.set`. */
export class Source {
  constructor(
    /** The kind of wire, or `mapping`. */
    readonly kind: string,
    /** The targets or the variable that sent it. Undefined where that cannot be told, as with OSC. */
    readonly from?: readonly (number | Variable)[],
    /** Whether it came from outside in the first place, rather than from playing. */
    readonly isReceived = true,
  ) {}
}

/** Puts received values into variables. One that is under a finger gets the latest when that lifts. */
export class Arrivals {
  /** By item. */
  readonly #waiting = new Map<Variable, Map<number, readonly [Item, Source]>>();

  /** `first` is the item that they begin at, or `WHOLE`. */
  take(variable: Variable, items: readonly Item[], first: number, source: Source): void {
    const { spec, owner } = variable;
    if (items.length === 0 || items.some((item) => typeof item === 'number' && !Number.isFinite(item))) return;
    if (spec?.role !== 'output' && first === WHOLE)
      return variable.set(items.length > 1 ? items.slice(0, MAX_ITEMS) : items[0]!, source);
    const isText = (item: Item): boolean => typeof item === 'string';
    if (spec?.role === 'output' && !itemsOf(spec.initial).some(isText) && items.some(isText)) return;
    const start = Math.max(first, 0);
    // A widget decides how many items it has.
    const room = spec?.role === 'output' ? itemsOf(variable.value).length : MAX_ITEMS;
    const given = items
      .slice(0, clamp(room - start, 0, MAX_ITEMS))
      .map((item, at) => [start + at, [variable.bounded(item), source]] as const);
    if (spec?.role !== 'output' || owner.fingers.size === 0) return this.#put(variable, new Map(given));
    this.#waiting.set(variable, new Map([...(this.#waiting.get(variable) ?? []), ...given]));
  }

  /** What letting go has changed stays so, or the echo of a button's press would press it again. */
  changed(variable: Variable, before: Value): void {
    const waiting = this.#waiting.get(variable);
    if (!waiting) return;
    const [was, is] = [itemsOf(before), itemsOf(variable.value)];
    const isLifted = variable.owner.fingers.size === 0;
    for (const at of waiting.keys()) if (was[at] !== is[at] && (isLifted || is[at] === 0)) waiting.delete(at);
  }

  /** After an input has had its effects. */
  flush(): void {
    for (const [variable, waiting] of this.#waiting)
      if (variable.owner.fingers.size === 0 && this.#waiting.delete(variable)) this.#put(variable, waiting);
  }

  #put(variable: Variable, given: ReadonlyMap<number, readonly [Item, Source]>): void {
    const items = [...itemsOf(variable.value)];
    let source: Source | undefined;
    for (const [at, each] of given) {
      while (items.length < at) items.push(0);
      [items[at], source] = each;
    }
    if (source) variable.set(items.length > 1 || typeof variable.value === 'object' ? items : items[0]!, source);
  }
}
