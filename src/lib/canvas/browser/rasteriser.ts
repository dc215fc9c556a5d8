import { wrap } from 'comlink';
import { boxOfSize } from '../geometry';
import type { Scene } from '../scene';
import type { Viewpoint } from '../sight';
import type { FaceName } from './font-faces';
import type { GlyphSettings } from './glyph-cache';
import { Pictures } from './pictures';
import type { Raster, RasterJob, RasterService } from './raster.worker';

/** Copying this many items to the worker takes a few ms. */
const ITEMS_PER_MESSAGE = 200;

export interface Drawing {
  /** Undefined if it was cancelled. */
  readonly result: Promise<Raster | undefined>;
  cancel(): void;
}

/** How the worker's copy of a scene lags behind. */
interface Copy {
  /** The ids that it has never been sent. Listing a large scene's at once would hold up the page. */
  readonly unsent: Iterator<string, undefined>;
  /** Those that have changed since it was begun. */
  readonly stale: Set<string>;
  readonly stop: () => void;
}

/** The scenes that a view of this one can show, through any portals. */
export function scenesSeenFrom(scene: Scene): Set<Scene> {
  const seen = new Set([scene]);
  for (const each of seen) for (const { item } of each.portals) seen.add(each.sceneOf(item.portal!) ?? scene);
  return seen;
}

/** The page's end of the worker that draws. One serves all views. */
export class Rasteriser {
  readonly pictures = new Pictures();
  readonly #worker = wrap<RasterService>(
    new Worker(new URL('./raster.worker.ts', import.meta.url), { type: 'module', name: 'raster' }),
  );
  readonly #copies = new Map<Scene, Copy>();
  #nextId = 0;

  constructor() {
    this.pictures.listeners.add((id, bitmap) => void this.#worker.setPicture(id, bitmap));
  }

  draw(scene: Scene, job: Omit<RasterJob, 'scene'>): Drawing {
    const id = this.#nextId++;
    let isCancelled = false;
    const run = async (): Promise<Raster | undefined> => {
      for (const each of scenesSeenFrom(scene)) await this.#update(each);
      const raster = isCancelled ? undefined : await this.#worker.draw(id, { ...job, scene: scene.id });
      raster?.pictures.forEach(this.pictures.get);
      return raster;
    };
    const cancel = (): void => {
      if (!isCancelled) void this.#worker.cancel(id);
      isCancelled = true;
    };
    return { result: run(), cancel };
  }

  /** Hands the worker a scene ahead of its first drawing. */
  prepare(scene: Scene): void {
    void this.#update(scene);
  }

  /** All of a view as one image, in full detail and with its pictures. `without` are the ids of items to leave out. */
  async snapshot(
    { scene, ...view }: Viewpoint,
    { ratio = 1, transparent = false, without = [] as readonly string[] } = {},
  ): Promise<ImageBitmap> {
    const job = { ...view, regions: [boxOfSize(view.size)], ratio, speck: 0, without, isTile: false, transparent };
    const had = new Set(this.pictures.loaded.keys());
    const first = (await this.draw(scene, job).result)!;
    if (first.pictures.every((id) => had.has(id))) return first.images[0]!;
    first.images[0]!.close();
    await Promise.all(first.pictures.map((id) => this.pictures.load(id)));
    return (await this.draw(scene, job).result)!.images[0]!;
  }

  /** Without bytes, takes it away. */
  setFont(name: FaceName, bytes: Uint8Array | undefined): Promise<void> {
    return this.#worker.setFont(name, bytes);
  }

  setGlyphs(scene: Scene, settings: GlyphSettings): void {
    void this.#worker.setGlyphs(scene.id, settings);
  }

  /** For a scene that will not be drawn again. */
  release(scene: Scene): void {
    this.#copies.get(scene)?.stop();
    if (this.#copies.delete(scene)) void this.#worker.drop(scene.id);
  }

  async #update(scene: Scene): Promise<void> {
    if (!this.#copies.has(scene)) {
      const stale = new Set<string>();
      const stop = scene.onChange(({ put = [], removed = [] }) => {
        for (const { id } of put) stale.add(id);
        for (const id of removed) stale.add(id);
      });
      this.#copies.set(scene, { unsent: scene.nodes.keys(), stale, stop });
    }
    const { unsent, stale } = this.#copies.get(scene)!;
    for (let isFull = true; isFull;) {
      const ids: string[] = [];
      for (const id of stale) if (stale.delete(id) && ids.push(id) === ITEMS_PER_MESSAGE) break;
      for (let next; ids.length < ITEMS_PER_MESSAGE && !(next = unsent.next()).done;) ids.push(next.value);
      const put = ids.flatMap((id) => scene.nodes.get(id)?.item ?? []);
      const sent = this.#worker.change(scene.id, {
        put,
        removed: ids.filter((id) => !scene.nodes.has(id)),
        layers: scene.layers,
        background: scene.background,
      });
      isFull = ids.length === ITEMS_PER_MESSAGE;
      // Waiting for the answer lets other tasks in between.
      if (isFull) await sent;
    }
  }
}

let shared: Rasteriser | undefined;
export const rasteriser = (): Rasteriser => (shared ??= new Rasteriser());
