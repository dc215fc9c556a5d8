import { range } from '../../base/numbers';
import { joinTexts, type Text } from '../../base/text';
import type { Outcome } from '../../engine/reasons';
import type { LiveObject } from '../live/object';
import type { Variable } from '../live/variable';
import { fires, itemFires, type Trigger, TRIGGERS } from '../triggers';
import { type Item, itemsOf, type Value } from '../values';
import type { Arrivals, Source } from './arrivals';
import { NO_TARGET, WHOLE, type Wire, type WireKind, type WireValues } from './kind';
import { Sender } from './sender';
import { isPlayed, type Place, placeValue, scaled, type Term, unscaled } from './terms';

/** How long a test holds a note or a key, in ms. */
export const TEST_MS = 250;

const itemOf = (value: Value, at: number): Item => (typeof value === 'object' ? (value[at] ?? 0) : value);

/** One wire of one variable, while a surface plays: when it sends, to which targets, and what its terms read and set. */
export class Connection {
  readonly sender: Sender;
  readonly targets: readonly number[];
  readonly place: Place;
  /** The items of the vector that it is for. */
  readonly items: readonly number[];
  /** The length of the vector that it was made for. */
  readonly size: number;
  /** The variables of its object that make it send, by name. */
  readonly triggers: ReadonlyMap<string, Trigger>;
  readonly wire: Wire;
  /** Where what it is receiving or sending just now came from. */
  #source: Source | undefined;
  /** By item, from `WHOLE`, so that variables which change together send one message. */
  readonly #sentInRound: number[] = [];
  #failure: Outcome;

  /** Throws for a wire that is not well written. */
  constructor(
    readonly variable: Variable,
    readonly kind: WireKind,
    readonly values: WireValues,
    private readonly arrivals: Arrivals,
  ) {
    const { owner, name, value } = variable;
    const chosen = kind.through && [owner.target(kind.through, values.target), ...(values.moreTargets ?? [])];
    const others = (values.alsoOn.match(/[^\s,]+/g) ?? []).map((word): [string, Trigger] => {
      const [other, mode = ''] = word.split(':');
      return [other!, Object.hasOwn(TRIGGERS, mode) ? (mode as Trigger) : 'any'];
    });
    this.sender = new Sender(owner.surface);
    this.targets = [...new Set(chosen)].filter((target) => target > NO_TARGET);
    this.place = { tree: owner.surface.tree, owner: owner.id, name };
    this.size = itemsOf(value).length;
    this.items = values.item === WHOLE ? range(this.size) : [values.item];
    this.wire = kind.connect(values as never, this);
    if (this.wire.alsoOn) others.push([this.wire.alsoOn, values.trigger]);
    this.triggers = new Map([...others, [name, values.trigger]]);
  }

  /** What tells whether an edit has changed it. */
  get signature(): string {
    return JSON.stringify([this.place.name, this.values, this.targets, this.size, this.wire.keys]);
  }

  /** One of its `triggers` has changed. */
  changed(changed: Variable, before: Value, source: Source | undefined): void {
    const trigger = this.triggers.get(changed.name)!;
    if (!this.values.send || this.variable.record?.sends === false) return;
    this.#source = source;
    // A widget that has been given more items has not been played.
    const isResized = changed.spec !== undefined && itemsOf(before).length !== itemsOf(changed.value).length;
    const hasFired = (item: number): boolean =>
      !(isResized && item >= Math.min(itemsOf(before).length, itemsOf(changed.value).length)) &&
      itemFires(trigger, itemOf(before, item), itemOf(changed.value, item));
    if (this.wire.isSpread || this.values.item !== WHOLE) {
      for (const item of this.items) if (hasFired(item)) this.#send(item);
    } else if (isResized ? itemsOf(before).some((_, at) => hasFired(at)) : fires(trigger, before, changed.value))
      this.#send(WHOLE);
    this.#source = undefined;
  }

  /** Sends once, whatever its switches say. A note or a key is pressed, and let go a moment later. */
  test(): Outcome {
    const { surface } = this.variable.owner;
    const items = this.wire.isSpread || this.values.item !== WHOLE ? this.items : [WHOLE];
    if (!this.kind.isButton?.(this.values as never))
      return items.map((item) => this.wire.send(this.#own(item), item)).find(Boolean);
    surface.runtime.scheduler.at(surface.now + TEST_MS, () => this.sender.release());
    return this.wire.send(1, items[0] ?? 0);
  }

  /** Runs `send` for each target that the value did not come from. */
  toTargets(send: (target: number) => Outcome): Outcome {
    const outcomes = this.targets.filter((target) => !this.isEcho(target)).map(send);
    // One that only has an input is no failure beside another that sends.
    return outcomes.includes(undefined) ? undefined : outcomes[0];
  }

  /** Whether the value that is being sent came from there, and is to stay away. */
  isEcho(from: number | Variable): boolean {
    const source = this.#source;
    if (!source || this.values.echo) return false;
    if (this.kind.acts) return source.isReceived;
    return source.kind === this.kind.kind && (source.from?.includes(from) ?? true);
  }

  /** For a value that it passes on to another variable. */
  get isPassingOnReceived(): boolean {
    return this.#source?.isReceived ?? false;
  }

  /** `own` is what stands for the wire's own variable. */
  read(term: Term, own: Value, item: number): Value {
    if (!isPlayed(term)) return placeValue(term, this.place, item);
    const [object, key] = [this.#objectOf(term), String(term.key)];
    const found = term.source === 'value' ? own : term.source === '$' ? object?.get(key) : object?.attribute(key);
    const at = term.at ?? (term.source === '$' ? item : WHOLE);
    const value = at === WHOLE ? (found ?? 0) : itemOf(found ?? 0, at);
    if (typeof value !== 'object') return scaled(term, value);
    return term.scale ? value.map((each) => scaled(term, each)) : value;
  }

  /** The reverse. Does nothing for a term that is not played. */
  write(term: Term, received: readonly Item[], item: number, source: Source): void {
    const [object, key] = [this.#objectOf(term), String(term.key)];
    const items = received.map((each) => unscaled(term, each));
    if (!object || !isPlayed(term)) return;
    if (term.source === '@') return void setAttribute(object, key, items, term.at ?? WHOLE);
    const variable = term.source === 'value' ? this.variable : object.variables.get(key);
    if (variable) this.arrivals.take(variable, items, term.at ?? item, source);
  }

  /** Sets another variable, as a link does. */
  pass(to: Variable, items: readonly Item[], item: number, source: Source): void {
    this.arrivals.take(to, items, item, source);
  }

  /** For the log, with the name of its variable. */
  named(message: Text): Text {
    return joinTexts([nameOf(this.variable), message], ': ');
  }

  #own(item: number): Value {
    return item === WHOLE ? this.variable.value : itemOf(this.variable.value, item);
  }

  #objectOf({ up }: Term): LiveObject | undefined {
    let object: LiveObject | undefined = this.variable.owner;
    for (let step = 0; step < up; step++) object = object?.parent;
    return object;
  }

  #send(item: number): void {
    const { round, runtime, projectId } = this.variable.owner.surface;
    if (this.#sentInRound[item - WHOLE] === round) return;
    this.#sentInRound[item - WHOLE] = round;
    const outcome = this.wire.send(this.#own(item), item);
    if (outcome && outcome !== this.#failure)
      (runtime.observer ?? runtime.logger)?.log(projectId, this.named(outcome.text));
    this.#failure = outcome;
  }
}

export const nameOf = ({ owner, name }: Variable): string => [...owner.path, name].join('.');

/** All of it, or one item. Says whether the object could take it. */
export function setAttribute(object: LiveObject, name: string, items: readonly Item[], at: number): boolean {
  const present = itemsOf(object.attribute(name) ?? []);
  const next = at === WHOLE ? items : present.map((each, index) => (index === at ? items[0]! : each));
  return next.length > 0 && object.setAttribute(name, next.length > 1 ? next : next[0]!);
}
