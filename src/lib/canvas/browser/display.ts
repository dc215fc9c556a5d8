import { toScene, visibleBox } from '../camera';
import type { Op } from '../display-list';
import { Dissolve } from '../dissolve';
import { type Box, intersects, invert, scaling, transformBox } from '../geometry';
import { boundsOf, rectangle, transformPath } from '../path';
import { detailAt, FULL_LEVEL, levelInMotion, type Quality } from '../quality';
import type { Scene, SceneNews } from '../scene';
import { MAX_DEPTH, throughPortal } from '../sight';
import { type Job, type Layer, patchesOf, regionOf, type Stance, TILE, TileCache } from '../tile-cache';
import type { Screen, UpdateOptions, View } from '../view';
import { type Compositor, createCompositor } from './compositor';
import { Overlay } from './overlay';
import type { Raster } from './raster.worker';
import { type Drawing, rasteriser, scenesSeenFrom } from './rasteriser';

/** More items than this are left to the tiles, since the page would be slow to draw them. */
const MAX_ON_OVERLAY = 500;
const REDRAWN = { fill: '#ff500018', stroke: { color: '#ff5000', width: 0 } };

/** In the pixels of the view that its sheet began with. */
const regionsOf = ({ sheet, tiles }: Job<unknown>): Box[] =>
  tiles.map((tile) => transformBox(scaling(1 / sheet.ratio), regionOf(tile)));

/** Someone who waits for the screen to catch up. */
interface Waiter extends UpdateOptions {
  readonly resolve: () => void;
}

/** Keeps an element showing a view. It draws only when something has changed. */
export class Display implements Screen {
  readonly #rasteriser = rasteriser();
  /** Tiles that the cache is done with. They may be on screen until their successors are. */
  readonly #spent: ImageBitmap[] = [];
  readonly #cache = new TileCache<ImageBitmap>((image) => this.#spent.push(image));
  readonly #overlay: Overlay;
  readonly #stops: (() => void)[] = [];
  readonly #watched = new Map<Scene, () => void>();
  #compositor: Compositor | undefined;
  #running: { readonly job: Job<ImageBitmap>; readonly drawing: Drawing } | undefined;
  /** The items that the tiles are drawn without. */
  #lifted: ReadonlySet<string> = new Set();
  /** New or just put down, and shown on the overlay until the tiles have them. */
  readonly #fresh = new Set<string>();
  #shown: readonly Layer<ImageBitmap>[] = [];
  #dissolve: Dissolve<ImageBitmap> | undefined;
  #waiters: Waiter[] = [];
  #quality: Quality;
  #movedAt = -Infinity;
  /** It has moved, and not been sharp since. */
  #isRough = false;
  /** How long drawing all of the screen in full takes, going by the last time. */
  #fullMs = 0;
  #isDue = false;
  #tilesChanged = true;
  #refinement: ReturnType<typeof setTimeout> | undefined;
  #isClosed = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly view: View,
  ) {
    const [tiles, overlay] = [
      element.ownerDocument.createElement('div'),
      element.ownerDocument.createElement('canvas'),
    ];
    for (const canvas of [tiles, overlay])
      canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%;pointer-events:none;contain:strict';
    overlay.hidden = true;
    // One filter over both, so that live ink is tinted like the rest.
    const both = element.ownerDocument.createElement('div');
    both.style.cssText = 'position:absolute;inset:0;pointer-events:none;filter:var(--view-filter,none)';
    both.append(tiles, overlay);
    element.prepend(both);
    this.#overlay = new Overlay(overlay, view, this.#rasteriser.pictures);

    this.#quality = view.quality.value;
    view.screen = this;

    const resized = new ResizeObserver(() => this.#measure());
    const onPicture = (_id: string, bitmap: ImageBitmap | undefined): void => bitmap && this.damage([undefined]);
    resized.observe(element);
    this.#rasteriser.pictures.listeners.add(onPicture);
    this.#stops.push(
      () => resized.disconnect(),
      () => this.#rasteriser.pictures.listeners.delete(onPicture),
      () => both.remove(),
      view.camera.watch(this.#onMove),
      view.size.watch(this.#onMove),
      view.layers.watch(() => this.damage([undefined])),
      view.quality.watch(this.#onQuality),
      view.decorations.watch(this.#request),
      view.lifted.watch(this.#onLift),
      view.hidden.watch(this.#onLift),
    );
    this.#measure();
    this.#watchScenes();
    this.#onLift();
    void createCompositor(tiles, this.#redraw).then((compositor) => {
      if (this.#isClosed) return compositor.destroy();
      this.#compositor = compositor;
      this.#request();
    });
  }

  readonly #redraw = (): void => this.damage([undefined]);

  close(): void {
    this.#isClosed = true;
    for (const stop of [...this.#stops, ...this.#watched.values()]) stop();
    clearTimeout(this.#refinement);
    this.#running?.drawing.cancel();
    this.#cache.clear();
    for (const image of this.#spent) this.#compositor?.discard(image);
    this.#compositor?.destroy();
    for (const { resolve } of this.#waiters) resolve();
    if (this.view.screen === this) this.view.screen = undefined;
  }

  update(options: UpdateOptions): Promise<void> {
    if (options.refines) this.#movedAt = -Infinity;
    return new Promise((resolve) => {
      this.#waiters.push({ ...options, resolve });
      this.#frame();
    });
  }

  noteInput(): void {
    if (this.#isRough && this.#quality.interruptible) this.#putOffRefinement();
  }

  get #stance(): Stance {
    return {
      camera: this.view.camera.value,
      size: this.view.size.value,
      ratio: this.element.ownerDocument.defaultView?.devicePixelRatio ?? 1,
      isExact: !this.#quality.fastPan,
    };
  }

  get #isMoving(): boolean {
    return performance.now() - this.#movedAt < this.#quality.refinementDelay;
  }

  #measure(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const size = this.view.size.value;
    if (width > 0 && height > 0 && (width !== size.width || height !== size.height))
      this.view.size.value = { width, height };
  }

  readonly #onMove = (): void => {
    this.#tilesChanged = this.#isRough = true;
    this.#dissolve = undefined;
    this.view.isSettled.value = false;
    this.#putOffRefinement();
  };

  #putOffRefinement(): void {
    this.#movedAt = performance.now();
    if (this.#refinement === undefined) this.#awaitRest();
    this.#request();
  }

  /** One timer that looks again, since setting a new one for each move costs more than the move. */
  readonly #awaitRest = (): void => {
    const left = this.#movedAt + this.#quality.refinementDelay - performance.now();
    clearTimeout(this.#refinement);
    this.#refinement = left > 0 ? setTimeout(this.#awaitRest, left + 1) : undefined;
    if (left <= 0) this.#request();
  };

  readonly #onQuality = (quality: Quality): void => {
    const before = this.#quality;
    this.#quality = quality;
    this.#tilesChanged = true;
    if (!quality.showsRedrawn) this.view.decorate('redrawn', undefined);
    if (quality.gamma !== before.gamma || quality.showsBounds !== before.showsBounds) this.#redraw();
    this.#awaitRest();
  };

  readonly #onLift = (): void => {
    const { lifted, hidden } = this.view;
    const [before, now] = [
      this.#lifted,
      new Set([...(lifted.value.size > MAX_ON_OVERLAY ? [] : lifted.value), ...hidden.value]),
    ];
    const changed = [...before, ...now].filter((id) => before.has(id) !== now.has(id));
    for (const id of changed) if (before.has(id)) this.#fresh.add(id);
    this.#lifted = now;
    this.damage(
      changed
        .flatMap((id) => this.view.scene.nodes.get(id) ?? [])
        .flatMap(({ extent, toScene }) => (extent ? transformBox(toScene, extent) : [])),
    );
  };

  #watchScenes(): void {
    for (const scene of scenesSeenFrom(this.view.scene))
      if (!this.#watched.has(scene))
        this.#watched.set(
          scene,
          scene.onChange((news) => this.#onChange(scene, news)),
        );
  }

  #onChange(scene: Scene, { put = [], removed = [], damage, added, isLoaded }: SceneNews): void {
    const isOwn = scene === this.view.scene;
    const onlyLifted =
      removed.length === 0 &&
      put.length > 0 &&
      put.every(({ id }) => this.#lifted.has(id) && scene.aliasesOf(id).length === 0);
    this.#watchScenes();
    if (isOwn && !isLoaded && added.length + this.#fresh.size <= MAX_ON_OVERLAY)
      for (const id of added) this.#fresh.add(id);
    if (!damage) return this.damage([undefined]);
    this.damage([
      ...(isOwn && !onlyLifted ? damage : []),
      ...this.#throughPortals(scene, damage, scene.stickies.size > 0),
    ]);
  }

  /** The portals of the view's scene in which this damage shows, directly or through others. */
  #throughPortals(scene: Scene, damage: readonly Box[], always: boolean): Box[] {
    const damaged = new Map([[scene, [...damage]]]);
    const waiting = new Set(
      [...this.#watched.keys()].flatMap((owner) => [...owner.portals].map((node) => ({ owner, node }))),
    );
    const found: Box[] = [];
    for (let depth = 0, count = -1; depth < MAX_DEPTH && count !== waiting.size; depth++) {
      count = waiting.size;
      for (const each of waiting) {
        const { portal } = each.node.item;
        const outline = boundsOf(portal!.outline);
        const seen = outline && transformBox(invert(throughPortal(portal!)), outline);
        if (!seen || !(always || damaged.get(each.owner.sceneOf(portal!)!)?.some((box) => intersects(box, seen))))
          continue;
        const place = transformBox(each.node.toScene, outline);
        waiting.delete(each);
        damaged.set(each.owner, [...(damaged.get(each.owner) ?? []), place]);
        if (each.owner === this.view.scene) found.push(place);
      }
    }
    return found;
  }

  damage(boxes: readonly (Box | undefined)[]): void {
    for (const box of boxes) this.#cache.damage(box);
    const seen = visibleBox(this.view.camera.value, this.view.size.value);
    if (boxes.some((box) => !box || intersects(box, seen))) this.view.isSettled.value = false;
    this.#tilesChanged ||= boxes.includes(undefined);
    this.#request();
  }

  readonly #request = (): void => {
    if (this.#isDue) return;
    this.#isDue = true;
    // A hidden tab has no frames, and nobody is to wait for it to be shown.
    if (this.#waiters.length > 0) this.view.frames.request(this.#frame);
    else this.element.ownerDocument.defaultView?.requestAnimationFrame(this.#frame);
  };

  readonly #frame = (): void => {
    const { view } = this;
    const stance = this.#stance;
    this.#isDue = false;
    if (this.#isClosed || !this.#compositor) return;
    this.#work(stance);
    const fading = this.#dissolve?.layersAt(performance.now());
    if (fading) this.#request();
    else this.#dissolve = undefined;
    if (this.#tilesChanged || fading) this.#show(fading ?? this.#cache.layers(stance), stance);
    this.#tilesChanged = fading !== undefined;
    const isSharp = !fading && this.#cache.isSharp(stance);
    if (isSharp) this.#fresh.clear();
    this.#isRough &&= !isSharp;
    this.#overlay.draw(new Set([...this.#lifted, ...this.#fresh]), stance.ratio);
    view.isSettled.value = isSharp;
    if (!this.#running || this.#running.job.isAhead) for (const { resolve } of this.#waiters.splice(0)) resolve();
  };

  #show(layers: readonly Layer<ImageBitmap>[], { size, ratio }: Stance): void {
    const compositor = this.#compositor!;
    this.#shown = layers;
    if (!this.#dissolve) for (const image of this.#spent.splice(0)) compositor.discard(image);
    compositor.show(
      layers,
      Math.round(size.width * ratio),
      Math.round(size.height * ratio),
      this.view.scene.background,
    );
  }

  #work(stance: Stance): void {
    const { view } = this;
    const [quality, isMoving] = [this.#quality, this.#isMoving];
    if (this.#running) {
      const { job, drawing } = this.#running;
      if ((quality.interruptible || job.isAhead) && !this.#cache.isUseful(job, stance, isMoving)) drawing.cancel();
      return;
    }
    const job = this.#cache.nextJob(stance, isMoving ? levelInMotion(quality, this.#fullMs) : undefined);
    // Another sheet may have come to the top.
    this.#tilesChanged ||= this.#isRough;
    if (!job) return;
    const { camera, size, ratio } = job.sheet;
    const included = [...this.#fresh];
    // They wait for no later job, since a board that keeps changing would never be done.
    const waiters = job.isAhead ? [] : this.#waiters.slice();
    const drawing = this.#rasteriser.draw(view.scene, {
      camera,
      size,
      ratio,
      layers: view.layers.value,
      regions: regionsOf(job),
      patches: patchesOf(job),
      ...detailAt(job.level, quality, ratio),
      gamma: quality.gamma,
      zoomTolerance: quality.zoomTolerance,
      showsBounds: quality.showsBounds,
      without: [...this.#lifted],
      isTile: true,
    });
    this.#running = { job, drawing };
    void drawing.result.then((raster) => {
      this.#running = undefined;
      if (this.#isClosed) return raster?.images.forEach((image) => image.close());
      if (raster) this.#cache.finish(job, raster.images);
      // A tile that was drawn ahead may have come into view meanwhile.
      if (!raster || job.isAhead) return view.isSettled.value ? this.#work(this.#stance) : this.#onTiles();
      this.#record(job, raster);
      this.#startDissolve(waiters.at(-1)?.dissolve ?? (job.isRefinement ? quality.dissolve : 0));
      if (!this.#dissolve) for (const id of included) this.#fresh.delete(id);
      this.#rasteriser.pictures.trim(raster.pictures);
      this.#onTiles();
      this.#waiters = this.#waiters.filter((waiter) => !waiters.includes(waiter));
      for (const { resolve } of waiters) view.frames.request(() => resolve());
    });
  }

  /** Only a still picture fades, since the tiles beneath stay where they were. */
  #startDissolve(speed: number): void {
    const isWanted = speed > 0 && !this.#tilesChanged && !this.view.frames.isReduced;
    this.#dissolve = isWanted ? new Dissolve(this.#shown, this.#cache.layers(this.#stance), speed) : undefined;
  }

  #record(job: Job<ImageBitmap>, { milliseconds, drawn, isPartial }: Raster): void {
    const { view } = this;
    const { camera, size, ratio } = job.sheet;
    const tilesOnScreen = (size.width * size.height * ratio ** 2) / TILE ** 2;
    view.lastFrame = { drawn, level: job.level, milliseconds };
    if (job.level === FULL_LEVEL && !isPartial)
      this.#fullMs = milliseconds * Math.max(1, tilesOnScreen / job.tiles.length);
    if (!this.#quality.showsRedrawn) return;
    const mark = (region: Box): Op => ({
      op: 'path',
      path: transformPath(toScene(camera, size), rectangle(region)),
      ...REDRAWN,
    });
    view.decorate('redrawn', { units: 'scene', display: regionsOf(job).map(mark) });
  }

  #onTiles(): void {
    this.#tilesChanged = true;
    this.#request();
  }
}
