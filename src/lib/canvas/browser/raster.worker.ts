import { expose, transfer } from 'comlink';
import { finishInSlices, type Work } from '../../base/slices';
import type { DisplayList } from '../display-list';
import { type Box, heightOf, multiply, scaling, transformBox, translation, widthOf } from '../geometry';
import { paint } from '../paint';
import type { Detail } from '../quality';
import { Scene, type SceneChanges, type SceneNode } from '../scene';
import type { Viewpoint } from '../sight';
import type { Patch } from '../tile-cache';
import { CanvasSurface } from './canvas-surface';
import { setFontFace } from './font-faces';
import { GlyphCache, type GlyphSettings } from './glyph-cache';

export interface RasterJob extends Omit<Viewpoint, 'scene'>, Detail {
  readonly scene: string;
  /** In the view's pixels. Each gives one image. */
  readonly regions: readonly Box[];
  /** For each region. */
  readonly patches?: readonly (Patch | undefined)[] | undefined;
  readonly ratio: number;
  readonly gamma?: number | undefined;
  readonly zoomTolerance?: number | undefined;
  readonly showsBounds?: boolean | undefined;
  /** The ids of items to leave out. */
  readonly without: readonly string[];
  /** False for an export, which has its sticky items where they are. */
  readonly isTile: boolean;
  readonly transparent?: boolean | undefined;
}

export interface Raster {
  readonly images: ImageBitmap[];
  readonly milliseconds: number;
  /** How many items it shows. */
  readonly drawn: number;
  /** Some of it was copied, and not drawn. */
  readonly isPartial: boolean;
  /** The pictures that it needed, whether or not it had them. */
  readonly pictures: readonly string[];
}

const scenes = new Map<string, Scene>();
const pictures = new Map<string, ImageBitmap>();
const glyphs = new Map<string, GlyphCache>();
const running = new Set<number>();
/** The tiles that were edited last, by id, so that the next stroke there need not draw all the others again. */
const edited = new Map<number, { readonly changes: number; readonly image: ImageBitmap }>();
/** Of a megabyte each. */
const MAX_EDITED = 16;

async function keep({ tile, to }: Patch, original: ImageBitmap): Promise<void> {
  const image = await createImageBitmap(original);
  const dropped = edited.has(tile) || edited.size < MAX_EDITED ? tile : edited.keys().next().value!;
  edited.get(dropped)?.image.close();
  edited.delete(dropped);
  edited.set(tile, { changes: to, image });
}

/** Puts in the tile as it was, and clips to the part that is outdated. False if that image is not at hand. */
function beginPatch(context: OffscreenCanvasRenderingContext2D, { tile, from, within }: Patch): boolean {
  const kept = edited.get(tile);
  if (kept?.changes !== from) return false;
  context.drawImage(kept.image, 0, 0);
  context.rect(within.minX, within.minY, widthOf(within), heightOf(within));
  context.clip();
  context.clearRect(within.minX, within.minY, widthOf(within), heightOf(within));
  return true;
}

/** A cloned array has an object for each of its numbers. One that is filled here has none, and takes half the room. */
function pack(display: DisplayList): void {
  for (const op of display) {
    if (op.op !== 'path') continue;
    const points: number[] = [];
    for (let at = 0; at < op.path.points.length; at++) points.push(op.path.points[at]!);
    // A slice has no spare room.
    Object.assign(op.path, { points: points.slice() });
  }
}

function* rasterise(id: number, job: RasterJob): Work<Raster | undefined> {
  const { regions, ratio, speck, small, medium, gamma, showsBounds, isTile } = job;
  const [scene, without, used] = [scenes.get(job.scene), new Set(job.without), new Set<string>()];
  const start = performance.now();
  const [images, drawn] = [[] as ImageBitmap[], new Set<SceneNode>()];
  if (!scene) return undefined;
  let isPartial = false;
  for (const [at, region] of regions.entries()) {
    const canvas = new OffscreenCanvas(Math.round(widthOf(region) * ratio), Math.round(heightOf(region) * ratio));
    const context = canvas.getContext('2d')!;
    const patch = job.patches?.[at];
    const part =
      patch &&
      beginPatch(context, patch) &&
      transformBox(multiply(translation(region.minX, region.minY), scaling(1 / ratio)), patch.within);
    if (part) isPartial = true;
    context.fillStyle = job.transparent ? 'transparent' : scene.background;
    context.fillRect(0, 0, canvas.width, canvas.height);
    const surface = new CanvasSurface(
      context,
      region,
      ratio,
      (picture) => used.add(picture) && pictures.get(picture),
      gamma,
    );
    surface.zoomTolerance = job.zoomTolerance ?? 0;
    surface.glyphs = isTile ? glyphs.get(job.scene) : undefined;
    const work = paint({ ...job, scene }, surface, {
      region: part || region,
      speck,
      small,
      medium,
      showsBounds,
      drawn,
      skips: (node) => without.has(node.item.id) || (isTile && scene.stickies.has(node)),
    });
    do {
      yield;
      if (!running.has(id)) return void images.forEach((image) => image.close());
    } while (!work.next().done);
    // A canvas only records until now, so this is where most of the time goes.
    images.push(canvas.transferToImageBitmap());
  }
  return { images, milliseconds: performance.now() - start, drawn: drawn.size, isPartial, pictures: [...used] };
}

/** Keeps a copy of each scene and draws it, so that no amount of ink can hold up the page and its MIDI. */
const service = {
  change(id: string, changes: SceneChanges): void {
    if (!scenes.has(id)) scenes.set(id, new Scene(id, (other) => scenes.get(other)));
    for (const { display } of changes.put ?? []) pack(display);
    scenes.get(id)!.apply(changes);
  },
  drop: (id: string): void => [scenes, glyphs].forEach((each) => each.delete(id)),
  setFont: setFontFace,
  setGlyphs: (id: string, settings: GlyphSettings): void => void glyphs.set(id, new GlyphCache(settings)),
  setPicture(id: string, bitmap: ImageBitmap | undefined): void {
    pictures.get(id)?.close();
    if (bitmap) pictures.set(id, bitmap);
    else pictures.delete(id);
  },
  /** Undefined if it was cancelled. */
  async draw(id: number, job: RasterJob): Promise<Raster | undefined> {
    running.add(id);
    const raster = await finishInSlices(rasterise(id, job)).finally(() => running.delete(id));
    if (raster) await Promise.all(raster.images.map((image, at) => job.patches?.[at] && keep(job.patches[at], image)));
    return raster && transfer(raster, raster.images);
  },
  cancel: (id: number): void => void running.delete(id),
};

export type RasterService = typeof service;
expose(service);
