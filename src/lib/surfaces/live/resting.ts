import { OWN_SCREEN, screenOrigin } from '../../engine/performer';
import type { Task } from '../../engine/scheduler';
import type { Input, PlayedValue } from '../protocol';
import { MAX_VECTOR } from '../records';
import { itemsOf } from '../values';
import type { LiveSurface, Organ } from './surface';
import type { Variable } from './variable';

const REST_MS = 300;
const ANY_SCREEN = screenOrigin('').id;

/** Tells the app of played values to store, once they have come to rest. So a held button is never stored as pressed. */
class Resting implements Organ {
  #isOn = false;
  /** With whether it has changed since the last look. */
  readonly #played = new Map<Variable, boolean>();
  #looks: Task | undefined;

  constructor(private readonly surface: LiveSurface) {}

  hear(screen: string, input: Input): void {
    if (input.type !== 'keep' || screen !== OWN_SCREEN) return;
    this.#isOn = input.isOn;
    if (!input.isOn) this.#played.clear();
    else if (!input.fromNow)
      for (const { variables } of this.surface.objects.values())
        for (const variable of variables.values()) if (variable.spec?.role === 'output') this.#note(variable);
  }

  changed(variable: Variable): void {
    if (!this.#isOn || variable.spec?.role !== 'output') return;
    const isPlayed = variable.owner.fingers.size > 0 || this.surface.cause.message.origin.id.startsWith(ANY_SCREEN);
    if (isPlayed || this.#played.has(variable)) this.#note(variable);
  }

  #note(variable: Variable): void {
    const { runtime, now } = this.surface;
    this.#played.set(variable, true);
    if (!this.#looks) this.#looks = runtime.scheduler.at(now + REST_MS, this.#look);
  }

  readonly #look = (): void => {
    const { runtime, now, screens, project } = this.surface;
    if (!runtime.receivers.includes(project)) return;
    const values: PlayedValue[] = [];
    for (const [variable, hasChanged] of this.#played) {
      const { owner, name, value } = variable;
      this.#played.set(variable, false);
      if (hasChanged || owner.fingers.size > 0) continue;
      this.#played.delete(variable);
      const items = itemsOf(value);
      if (items.length > MAX_VECTOR || !items.every(Number.isFinite) || !variable.offer()) continue;
      values.push({ owner: owner.id, name, value: items as number[] });
    }
    if (values.length > 0) screens.tell({ type: 'rested', values }, [OWN_SCREEN]);
    this.#looks = this.#played.size > 0 ? runtime.scheduler.at(now + REST_MS, this.#look) : undefined;
  };
}

export const restingOf = (surface: LiveSurface): Organ => new Resting(surface);
