import { clamp, range } from '../../base/numbers';
import type { LiveObject } from '../live/object';
import { itemsOf, type Value } from '../values';
import { type Body, type Limits, UNIT } from './physics';

export type Moved = Pick<
  LiveObject,
  'get' | 'set' | 'show' | 'wake' | 'variables' | 'fingers' | 'passing' | 'width' | 'height'
>;

/** Where an item lies that the vector lacks. */
export type Placing = (index: number, count: number, before: number) => number;

export interface AxisSpec {
  /** Without, the variable is one number. */
  count?(): number;
  readonly placing?: Placing;
  /** Of its grid. Fewer than 2 are no grid. */
  steps?(): number;
  limits?(): Limits;
  /** Whether its bodies cannot pass each other. */
  isOrdered?(): boolean;
  /** The parameter that freezes it. */
  readonly hold?: string;
}

interface Tracked extends Body {
  /** Its item of the variable, and the position that this stands for. */
  output: number;
  published: number;
}

export const snapped = (value: number, steps: number): number =>
  steps < 2 ? value : Math.round(value * (steps - 1)) / (steps - 1) + 0;

/** One number for each. A scalar stands for all. */
export function itemsFor(value: Value, count: number, placing?: Placing): number[] {
  let before = 0;
  return range(count).map((at) => {
    const item = typeof value === 'object' ? value[at] : value;
    return (before = item === undefined ? (placing?.(at, count, before) ?? 0) : typeof item === 'number' ? item : 0);
  });
}

/** Changes a variable without its being played, and so sends nothing. */
export function putQuietly(object: Moved, name: string, value: Value): void {
  object.variables.get(name)!.value = value;
  object.show({});
}

/** The bodies behind one variable. They lie between the steps of its grid, and go on from whatever else sets it. */
export class Axis {
  #bodies: Tracked[] = [];
  #value: Value | undefined;
  #published: Value | undefined;

  constructor(
    private readonly object: Moved,
    readonly name: string,
    private readonly spec: AxisSpec = {},
  ) {}

  get bodies(): readonly Body[] {
    const [value, count] = [this.object.get(this.name), this.spec.count?.() ?? 1];
    if (Object.is(value, this.#value) && count === this.#bodies.length) return this.#bodies;
    this.#value = value;
    this.#bodies = itemsFor(value, count, this.spec.placing).map((item, at) => {
      const body = this.#bodies[at] ?? {
        position: 0,
        velocity: 0,
        goal: undefined,
        isHeld: false,
        output: 0,
        published: 0,
      };
      if (item === body.output) return body;
      body.position = body.published = clamp(item || 0, ...this.limits);
      body.output = Number.isFinite(item) ? item : body.position;
      if (!body.isHeld) body.goal = undefined;
      return body;
    });
    return this.#bodies;
  }

  get limits(): Limits {
    return this.spec.limits?.() ?? UNIT;
  }

  limitsOf(index: number): Limits {
    if (!this.spec.isOrdered?.()) return this.limits;
    const { bodies } = this;
    const { position } = bodies[index]!;
    return [Math.min(position, bodies[index - 1]?.position ?? 0), Math.max(position, bodies[index + 1]?.position ?? 1)];
  }

  isFrozen(index: number): boolean {
    if (!this.spec.hold) return false;
    const items = itemsOf(this.object.get(this.spec.hold));
    return Number(items[Math.min(index, items.length - 1)]) > 0;
  }

  /** At once, as far as it can go. */
  place(index: number, position: number, limits = this.limitsOf(index)): void {
    if (this.isFrozen(index)) return;
    Object.assign(this.bodies[index]!, {
      position: clamp(position, ...limits),
      velocity: 0,
      goal: undefined,
      published: NaN,
    });
  }

  /** Its count has to grow by one before anything else is asked of it. */
  insert(index: number, position: number): void {
    const output = snapped(position, this.spec.steps?.() ?? 0);
    const body = { position, velocity: 0, goal: undefined, isHeld: false, output, published: position };
    this.#bodies = (this.bodies as Tracked[]).toSpliced(index, 0, body);
    this.object.set(this.name, this.#outputs());
  }

  /** Gives the variable the bodies that have moved. The others keep what they have received. */
  publish(): void {
    const moved = (this.bodies as Tracked[]).filter(({ position, published }) => position !== published);
    if (moved.length === 0) return;
    const steps = this.spec.steps?.() ?? 0;
    for (const body of moved) [body.published, body.output] = [body.position, snapped(body.position, steps)];
    this.object.set(this.name, this.#outputs());
    this.#published = this.#value = this.object.get(this.name);
  }

  /** After its attributes have changed, it has an item for each body. */
  fit(): void {
    const isNew = this.#value === undefined;
    if (itemsOf(this.object.get(this.name)).length === this.bodies.length) return;
    if (isNew) putQuietly(this.object, this.name, this.#outputs());
    else this.object.set(this.name, this.#outputs());
  }

  /** Says whether a change was one to its variable by somebody else. One that is too long stays so, since its count may be about to grow. */
  heed(variable: string): boolean {
    if (variable !== this.name || this.object.get(variable) === this.#published) return false;
    this.#published = undefined;
    if (itemsOf(this.object.get(this.name)).length < this.bodies.length)
      putQuietly(this.object, this.name, this.#outputs());
    return true;
  }

  #outputs(): Value {
    return this.spec.count ? this.#bodies.map(({ output }) => output) : this.#bodies[0]!.output;
  }
}
