import { Cell } from '../base/cell';
import { clamp } from '../base/numbers';
import {
  type Camera,
  constrained,
  type Flight,
  HOME,
  isUsable,
  MAX_ZOOM,
  panned,
  pullBack,
  straight,
  toScene,
  toScreen,
  zoomed,
  zoomLimitAt,
} from './camera';
import type { DisplayList } from './display-list';
import { apply, type Box, type Matrix, type Point, type Size } from './geometry';
import { DEFAULT_QUALITY, FULL_LEVEL, type Quality } from './quality';
import type { Scene } from './scene';
import type { Viewpoint } from './sight';
import type { LayerFilter } from './visibility';

/** Where frames come from: the screen, or a test. */
export interface Frames {
  now(): number;
  /** With `idleMs`, there is nothing to do for that long, and the frames until then may be left out. */
  request(work: (now: number) => void, idleMs?: number): void;
  /** The user has asked for no motion. */
  readonly isReduced: boolean;
}

export interface FlightOptions {
  /** In ms. Without, it suits the way. */
  readonly duration?: number | undefined;
  /** False goes straight there. */
  readonly pullsBack?: boolean | undefined;
  readonly interruptible?: boolean | undefined;
}

/** Drawn above the scene, and never exported: live ink, handles, guides. */
export interface Decoration {
  readonly units: 'scene' | 'screen';
  readonly display: DisplayList;
  /** The same object for as long as the decoration only grows. */
  readonly growth?: Growth | undefined;
  /** For a large display that stays the same while it moves by this matrix. It is then drawn once, and shown as a bitmap. */
  readonly movedBy?: Matrix | undefined;
}

/** Lets a frame draw only the new part of a decoration. In the decoration's units. */
export interface Growth {
  /** Where it has changed since the last call. */
  takeChanged(): Box | undefined;
  /** Looks like the whole inside `region`. */
  displayIn(region: Box): DisplayList;
}

export interface UpdateOptions {
  /** In place of the quality's, for this once. */
  readonly dissolve?: number | undefined;
  /** Full detail does not wait for its delay. */
  readonly refines?: boolean | undefined;
}

/** What shows a view. */
export interface Screen {
  /** A box of the scene, or with undefined everything, is to be drawn again. */
  damage(boxes: readonly (Box | undefined)[]): void;
  /** Draws what is outstanding without waiting for a frame. Resolves when that shows. */
  update(options: UpdateOptions): Promise<void>;
  /** The user has pressed something. */
  noteInput(): void;
}

export interface FrameFigures {
  /** How many items it showed. */
  readonly drawn: number;
  readonly level: number;
  readonly milliseconds: number;
}

const FLIGHT_MS = { least: 300, most: 2500, perLength: 350 };
const READ_OUT_MS = 200;
export const ease = (progress: number): number => progress * progress * (3 - 2 * progress);

/** One look at a scene. It needs no screen; `mountView` gives it one. */
export class View {
  readonly camera = new Cell(HOME);
  /** The camera a few times a second, for read-outs, which would otherwise cost more than the frame itself. */
  readonly slowCamera = new Cell(HOME);
  readonly size = new Cell<Size>({ width: 400, height: 400 });
  readonly layers = new Cell<LayerFilter | undefined>(undefined);
  /** By a name of the owner's, in the order in which they were first set. */
  readonly decorations = new Cell<ReadonlyMap<string, Decoration>>(new Map());
  /** The ids of items that change with every frame, as in a drag. They are drawn above the rest meanwhile. */
  readonly lifted = new Cell<ReadonlySet<string>>(new Set());
  /** The ids of items that this view leaves out, such as a text while it is being edited. */
  readonly hidden = new Cell<ReadonlySet<string>>(new Set());
  /** Whether the screen shows all of it in full detail. */
  readonly isSettled = new Cell(false);
  readonly quality = new Cell<Quality>(DEFAULT_QUALITY);
  /** Undefined while it is not mounted. */
  screen: Screen | undefined;
  /** Of the last time that something on screen was drawn anew. */
  lastFrame: FrameFigures = { drawn: 0, level: FULL_LEVEL, milliseconds: 0 };
  /** 0 is no limit. */
  maxZoom = MAX_ZOOM;
  /** Narrower bounds for zooming by hand. */
  zoomRange = { min: 0, max: Infinity };
  /** How much a notch of the wheel magnifies. */
  wheelZoom = Math.exp(0.2);
  /** Gives the nearest camera that is allowed, as one that stays on the paper. */
  limit = (camera: Camera): Camera => camera;
  #flight: { readonly interruptible: boolean; end(arrived: boolean): void } | undefined;

  constructor(
    readonly scene: Scene,
    readonly frames: Frames,
  ) {
    let due: number | undefined;
    const wait = (now: number): void => {
      if (now < due!) return frames.request(wait, due! - now);
      due = undefined;
      this.slowCamera.value = this.camera.value;
    };
    this.camera.watch(() => {
      if (due !== undefined) return;
      due = frames.now() + READ_OUT_MS;
      frames.request(wait, READ_OUT_MS);
    });
  }

  get viewpoint(): Viewpoint {
    return { scene: this.scene, camera: this.camera.value, size: this.size.value, layers: this.layers.value };
  }

  toScene(point: Point): Point {
    return apply(toScene(this.camera.value, this.size.value), point);
  }

  toScreen(point: Point): Point {
    return apply(toScreen(this.camera.value, this.size.value), point);
  }

  setQuality(changes: Partial<Quality>): void {
    this.quality.value = { ...this.quality.value, ...changes };
  }

  /** Undefined takes it away. */
  decorate(name: string, decoration: Decoration | undefined): void {
    const all = new Map(this.decorations.value);
    if (decoration ? all.set(name, decoration) : all.delete(name)) this.decorations.value = all;
  }

  /** Ends any flight. A camera that is not finite changes nothing. */
  moveTo(camera: Camera): void {
    if (!isUsable(camera)) return;
    this.#flight?.end(false);
    this.camera.value = this.limit(constrained(camera, this.maxZoom));
  }

  /** For input. Says whether the view is free to be moved. */
  interrupt(): boolean {
    if (this.#flight?.interruptible) this.#flight.end(false);
    return this.#flight === undefined;
  }

  /** Moves the content by this many pixels. */
  panBy(pixels: Point): void {
    if (this.interrupt()) this.moveTo(panned(this.camera.value, pixels));
  }

  /** About a point of the scene. At a limit it stops, rather than slide away from that point. */
  zoomBy(factor: number, pivot: Point = this.camera.value): void {
    const { zoom } = this.camera.value;
    const allowed = clamp(
      clamp(zoom * factor, this.zoomRange.min, this.zoomRange.max),
      this.maxZoom > 0 ? 1 / this.maxZoom : 0,
      Math.max(zoom, zoomLimitAt(pivot, this.maxZoom)),
    );
    if (this.interrupt()) this.moveTo(zoomed(this.camera.value, allowed / zoom, pivot));
  }

  /** Resolves with whether it got there. With reduced motion it is a cut. */
  flyTo(
    target: Camera,
    { duration, pullsBack = true, interruptible = this.quality.value.interruptible }: FlightOptions = {},
  ): Promise<boolean> {
    if (!isUsable(target)) return Promise.resolve(false);
    const [from, to] = [this.camera.value, this.limit(constrained(target, this.maxZoom))];
    const way: Flight = pullsBack ? pullBack(from, to, this.size.value) : straight(from, to);
    const time = duration ?? clamp(way.length * FLIGHT_MS.perLength, FLIGHT_MS.least, FLIGHT_MS.most);
    this.#flight?.end(false);
    if (time <= 0 || this.frames.isReduced) {
      this.camera.value = to;
      return Promise.resolve(true);
    }

    return new Promise((resolve) => {
      const start = this.frames.now();
      const flight = (this.#flight = {
        interruptible,
        end: (arrived: boolean): void => {
          this.#flight = undefined;
          resolve(arrived);
        },
      });
      const step = (now: number): void => {
        if (this.#flight !== flight) return;
        const progress = clamp((now - start) / time, 0, 1);
        const camera = way.at(ease(progress));
        if (progress === 1) flight.end(true);
        else this.frames.request(step);
        if (isUsable(camera)) this.camera.value = camera;
      };
      this.frames.request(step);
    });
  }
}
