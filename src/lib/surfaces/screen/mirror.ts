import { Cell } from '../../base/cell';
import type { Fault } from '../language/faults';
import type { Input, News, ObjectState } from '../protocol';
import { savedValue } from '../live/variable';
import { type SurfaceObject, variableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { kindOf, valuesOf } from '../widgets';
import type { Seen } from '../widgets/kind';
import { pageWidget } from '../widgets/page';

/** An object as a screen has it. An alias has its own place, and all else from its original. */
export interface SeenObject extends Seen {
  readonly left: number;
  readonly top: number;
  readonly isVisible: boolean;
  readonly original: SurfaceObject;
}

/** What one screen knows of a running surface: the records, and the state that it has been sent. */
export class Mirror {
  /** The id of the page that is being played. */
  readonly page = new Cell('');
  /** False while the surface loads or waits for its ports, when touches do nothing. */
  readonly isStarted = new Cell(false);
  /** What is wrong with the surface's code, each with the ids of its record and its owner. */
  readonly faults = new Cell<readonly Fault[]>([]);
  /** Told which objects have another state. Undefined for all. */
  readonly listeners = new Set<(ids: readonly string[] | undefined) => void>();
  /** Told of all news, after the mirror has taken it in. */
  readonly newsListeners = new Set<(news: News) => void>();
  readonly #states = new Map<string, ObjectState>();

  constructor(
    readonly tree: SurfaceTree,
    readonly send: (input: Input) => void,
  ) {}

  hear(news: News): void {
    if (news.type === 'records') {
      const kept = new Set(news.changes.put.map(({ id }) => id));
      const gone = news.isWhole ? this.tree.all().flatMap(({ id }) => (kept.has(id) ? [] : id)) : news.changes.removed;
      this.tree.apply({ put: news.changes.put, removed: gone });
    }
    if (news.type === 'started') this.isStarted.value = true;
    if (news.type === 'faults') this.faults.value = news.faults;
    if (news.type === 'state') {
      if (news.isWhole) this.#states.clear();
      for (const [id, state] of Object.entries(news.objects)) this.#states.set(id, state);
      this.page.value = news.page;
      for (const listener of this.listeners) listener(news.isWhole ? undefined : Object.keys(news.objects));
    }
    for (const listener of this.newsListeners) listener(news);
  }

  stateOf(id: string): ObjectState | undefined {
    return this.#states.get(id);
  }

  seen(object: SurfaceObject): SeenObject {
    const { tree } = this;
    const original = tree.object(object.original) ?? object;
    const [own, state] = [this.#states.get(object.id)?.attributes, this.#states.get(original.id)];
    const rect =
      object.widget.kind === pageWidget.kind
        ? [0, 0, tree.surface.width, tree.surface.height]
        : ((own?.rect as number[] | undefined) ?? object.rect);
    const [left, top, width, height] = rect as [number, number, number, number];
    return {
      left,
      top,
      width,
      height,
      original,
      isVisible: (own?.visible as boolean | undefined) ?? object.visible,
      name: original.name,
      color: (state?.attributes?.color as string | undefined) ?? original.color,
      values: valuesOf(original.widget, state?.attributes),
      passing: state?.passing ?? {},
      get: (name) =>
        state?.variables[name] ??
        savedValue(tree.ownedBy(original.id, variableRecord).find((each) => each.name === name)) ??
        kindOf(original.widget).variables[name]?.initial ??
        0,
    };
  }
}
