import { SURFACE_PREFIX } from '../../engine/addresses';
import { createMessage, type Message } from '../../engine/message';
import { ENGINE_ORIGIN, type Origin, OSC_ORIGIN } from '../../engine/ports';
import type { LiveSurface } from '../live/surface';
import type { Variable } from '../live/variable';
import { itemsOf, type Value } from '../values';
import { type Arrivals, Source } from './arrivals';
import type { Connections } from './connections';
import { WHOLE } from './kind';
import { itemsIn } from './osc';
import { variablesAt } from './remote';

/** On a pad, Learn takes the axis that first moves this far from where the finger came down. */
const DELIBERATE_CHANGE = 0.2;
/** They change along with whatever is played. */
const NOT_LEARNED = ['z', 'touch'];
const FROM_MAPPING = new Source('mapping');

/**
 * A surface's controls as mappings documents see them: sources and targets at `/surface/<path>/<variable>`, with `/<item>`
 * for a vector. These messages never leave the engine.
 */
export class Controls {
  readonly #origin: Origin;
  #addresses = new WeakMap<Variable, string>();
  /** Where each was when it was first moved for Learn. */
  readonly #starts = new WeakMap<Variable, { readonly learner: unknown; readonly value: Value }>();

  constructor(
    private readonly surface: LiveSurface,
    private readonly connections: Connections,
    private readonly arrivals: Arrivals,
  ) {
    this.#origin = { ...OSC_ORIGIN, id: `surface ${surface.projectId}`, isQuiet: true };
  }

  forgetAddresses(): void {
    this.#addresses = new WeakMap();
  }

  /** Its lamps and faders are to show what the mappings' targets are at. */
  start(): void {
    for (const other of this.surface.runtime.receivers) if (other !== this.surface.project) other.feedback.refresh();
  }

  /** Ends what mappings hold because of it. */
  release(): void {
    for (const other of this.surface.runtime.receivers)
      if (other.mappings.size > 0 && other !== this.surface.project) other.release(this.#origin.id);
  }

  changed(variable: Variable, before: Value, source: Source | undefined): void {
    const { runtime, project, cause, now } = this.surface;
    if (runtime.receivers.length < 2 || source === FROM_MAPPING) return;
    const was = itemsOf(before);
    itemsOf(variable.value).forEach((value, item) => {
      if (value === (was[item] ?? 0) || typeof value !== 'number') return;
      const address = this.#addressOf(variable) + (typeof variable.value === 'object' ? `/${item}` : '');
      const body = { address, types: 'f', args: [value] };
      if (runtime.learner && !source && this.#isDeliberate(variable, item)) {
        const offered = createMessage(body, now, ENGINE_ORIGIN);
        if (runtime.receivers.some((other) => other !== project && runtime.learner?.(other.id, offered))) return;
      }
      const hops = cause.message.hops + 1;
      for (const other of runtime.receivers)
        if (other !== project && other.dispatcher.index.bucket(address)?.own)
          runtime.feedBack(address, hops, () => other.receive(createMessage(body, now, this.#origin, undefined, hops)));
    });
  }

  has(address: string): boolean {
    return this.#find(address).variables.length > 0;
  }

  receive(message: Message): boolean {
    const { variables, item } = this.#find(message.address);
    for (const variable of variables) this.arrivals.take(variable, itemsIn(message), item, FROM_MAPPING);
    return variables.length > 0;
  }

  #find(address: string): { variables: Variable[]; item: number } {
    const path = address.slice(SURFACE_PREFIX.length - 1);
    const [, vector, item] = /^(.*)\/(\d{1,4})$/.exec(path) ?? [];
    return { variables: variablesAt(this.connections, vector ?? path), item: item ? Number(item) : WHOLE };
  }

  #addressOf(variable: Variable): string {
    const known = this.#addresses.get(variable);
    if (known) return known;
    return this.#addresses
      .set(variable, SURFACE_PREFIX + [...variable.owner.path, variable.name].join('/'))
      .get(variable)!;
  }

  #isDeliberate(variable: Variable, item: number): boolean {
    const { owner, name, spec, value } = variable;
    const { runtime, cause } = this.surface;
    const isPlayed = owner.fingers.size > 0 || cause.message.origin.wildcard === true;
    if (!isPlayed || spec?.role !== 'output' || NOT_LEARNED.includes(name)) return false;
    if (owner.variables.get('y')?.spec?.role !== 'output') return true;
    if (this.#starts.get(variable)?.learner !== runtime.learner)
      this.#starts.set(variable, { learner: runtime.learner, value });
    const [from, to] = [this.#starts.get(variable)!.value, value].map((each) => Number(itemsOf(each)[item]));
    return Math.abs(to! - from!) >= DELIBERATE_CHANGE;
  }
}
