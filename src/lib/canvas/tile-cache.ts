import { type Camera, toScene, toScreen } from './camera';
import {
  type Box,
  box,
  boxOfSize,
  compose,
  inflate,
  intersection,
  intersects,
  invert,
  type Matrix,
  scaling,
  type Size,
  transformBox,
  translation,
  union,
} from './geometry';
import { FULL_LEVEL } from './quality';
import { FRINGE } from './sight';

/** In the screen's own pixels. */
export const TILE = 512;
const MAX_SHEETS = 6;
/** A sheet that would be magnified or shrunk more than this is of no use. */
const MAX_STRETCH = 48;
/** How far a sheet is stretched in motion before another is drawn: hardly at all, unless drawing is slow. */
const BEARABLE_STRETCH = { fast: 1.05, slow: 1.5 };
/** In pixels. An exact view takes an offset this near to a whole number for one. */
const EXACT = 1e-3;
/** How many tiles beyond the view are drawn ahead, and how many are kept. */
const [AHEAD, KEPT] = [1, 2];
/** Panning further than this, in pixels, starts a new sheet, whose numbers are small again. */
const MAX_DRIFT = 1e6;

/** How a view stands. `ratio` is the screen's pixels for each of the view's. */
export interface Stance {
  readonly camera: Camera;
  readonly size: Size;
  readonly ratio: number;
  /** Pans are not rounded to whole pixels. */
  readonly isExact?: boolean | undefined;
}

export interface Tile<Image> {
  /** Of its own among all views. */
  readonly id: number;
  readonly column: number;
  readonly row: number;
  image: Image | undefined;
  /** Counts the changes to what it shows, and how many of them its image has. */
  changes: number;
  drawnChanges: number;
  /** Round all that its image lacks, in its sheet's pixels. */
  damaged?: Box | undefined;
  level: number;
}

/** Tiles drawn at one zoom. They lie on the pixels that the view had at that moment, and go on beyond it. */
export interface Sheet<Image> extends Stance {
  readonly tiles: Map<string, Tile<Image>>;
}

export interface Job<Image> {
  readonly sheet: Sheet<Image>;
  readonly tiles: readonly Tile<Image>[];
  /** The change that each tile was at when the job began. */
  readonly changes: readonly number[];
  readonly level: number;
  /** The screen is up to date without it, only rougher. */
  readonly isRefinement: boolean;
  /** Nothing of it is on screen. */
  readonly isAhead: boolean;
}

/** Tiles that move as one. `matrix` takes its pixels, in which they have their places, to the screen's. */
export interface Layer<Image> {
  /** The same from frame to frame. */
  readonly key: object;
  readonly matrix: Matrix;
  readonly tiles: readonly { readonly image: Image; readonly x: number; readonly y: number }[];
  readonly opacity?: number;
}

export const regionOf = ({ column, row }: Pick<Tile<unknown>, 'column' | 'row'>): Box =>
  box(column * TILE, row * TILE, (column + 1) * TILE, (row + 1) * TILE);

const isSameZoom = (a: Stance, b: Stance): boolean =>
  a.camera.zoom === b.camera.zoom &&
  (a.camera.angle ?? 0) === (b.camera.angle ?? 0) &&
  a.ratio === b.ratio &&
  a.size.width === b.size.width &&
  a.size.height === b.size.height;

/** From a sheet's pixels to the screen's. A mere pan is rounded, which keeps it sharp and at most half a pixel off. */
function sheetToScreen(sheet: Stance, now: Stance): Matrix {
  const matrix = compose(
    scaling(now.ratio),
    toScreen(now.camera, now.size),
    toScene(sheet.camera, sheet.size),
    scaling(1 / sheet.ratio),
  );
  if (!isSameZoom(sheet, now)) return matrix;
  const [x, y] = [Math.round(matrix[4]), Math.round(matrix[5])];
  return now.isExact && Math.hypot(x - matrix[4], y - matrix[5]) > EXACT ? matrix : translation(x, y);
}

/** Whether each of its pixels is one of the screen's. */
function fits(sheet: Stance, now: Stance): boolean {
  return isSameZoom(sheet, now) && sheetToScreen(sheet, now).every(Number.isInteger);
}

/** At least 1, whether it is magnified or shrunk. */
function stretchOf(sheet: Stance, now: Stance): number {
  const factor = (now.camera.zoom * now.ratio) / (sheet.camera.zoom * sheet.ratio);
  return Math.max(factor, 1 / factor);
}

const screenOf = ({ size, ratio }: Stance): Box =>
  boxOfSize({ width: size.width * ratio, height: size.height * ratio });
const seenOf = (sheet: Stance, now: Stance, matrix = sheetToScreen(sheet, now)): Box =>
  inflate(transformBox(invert(matrix), screenOf(now)), -0.01);
const isNear = (sheet: Stance, now: Stance): boolean => stretchOf(sheet, now) < MAX_STRETCH;
const hasImage = ({ image }: Tile<unknown>): boolean => image !== undefined;
const isCurrent = (tile: Tile<unknown>): boolean => tile.drawnChanges === tile.changes;

function* cells({ minX, minY, maxX, maxY }: Box): Generator<[column: number, row: number]> {
  for (let row = Math.floor(minY / TILE); row * TILE <= maxY; row++)
    for (let column = Math.floor(minX / TILE); column * TILE <= maxX; column++) yield [column, row];
}

function covers<Image>({ tiles }: Sheet<Image>, region: Box, isGood: (tile: Tile<Image>) => boolean): boolean {
  for (const [column, row] of cells(region)) {
    const tile = tiles.get(`${column} ${row}`);
    if (!tile || !isGood(tile)) return false;
  }
  return true;
}

/** An edit that has changed part of a tile. Whoever has kept its image as it was at `from` need draw only that part. */
export interface Patch {
  readonly tile: number;
  /** Counts of the tile's changes. */
  readonly from: number;
  readonly to: number;
  /** In whole pixels from the tile's corner. */
  readonly within: Box;
}

/** For each tile of a job that has just been given. */
export function patchesOf({ tiles, level }: Job<unknown>): (Patch | undefined)[] {
  return tiles.map((tile) => {
    if (!tile.damaged || level !== FULL_LEVEL || tile.level !== FULL_LEVEL) return undefined;
    const { minX, minY, maxX, maxY } = transformBox(translation(-tile.column * TILE, -tile.row * TILE), tile.damaged);
    const within = box(Math.floor(minX), Math.floor(minY), Math.ceil(maxX), Math.ceil(maxY));
    return { tile: tile.id, from: tile.drawnChanges, to: tile.changes, within };
  });
}

let tileCount = 0;

/** Decides which tiles a view needs and where the ones that it has go. Someone else draws and shows them. */
export class TileCache<Image> {
  /** The last is the one being filled. */
  #sheets: Sheet<Image>[] = [];

  constructor(private readonly discard: (image: Image) => void) {}

  /** A box of the scene looks different now. Undefined for everything. Old tiles show until new ones come. */
  damage(within: Box | undefined): void {
    for (const sheet of this.#sheets) {
      const matrix = compose(scaling(sheet.ratio), toScreen(sheet.camera, sheet.size));
      const region = within && inflate(transformBox(matrix, within), FRINGE * sheet.ratio);
      for (const tile of sheet.tiles.values()) {
        if (region && !intersects(region, regionOf(tile))) continue;
        tile.changes++;
        tile.damaged = union(tile.damaged, region ? intersection(region, regionOf(tile)) : regionOf(tile));
      }
    }
  }

  /**
   * What to draw next: what is missing on screen, then what is rough, then what panning may soon need. `motion` is the level
   * to draw at while the view moves, and undefined at rest.
   */
  nextJob(now: Stance, motion?: number): Job<Image> | undefined {
    const wasCurrent = this.isCurrent(now);
    const sheet = this.#sheetFor(now, motion);
    const [seen, level] = [seenOf(sheet, now), motion ?? FULL_LEVEL];
    const needing = (region: Box): Tile<Image>[] =>
      [...cells(region)]
        .map((cell) => this.#tile(sheet, ...cell))
        .filter((tile) => !isCurrent(tile) || tile.level < level);
    const onScreen = needing(seen);
    const isAhead = onScreen.length === 0;
    const tiles = isAhead && isSameZoom(sheet, now) ? needing(inflate(seen, AHEAD * TILE)).slice(0, 1) : onScreen;
    if (tiles.length === 0) return undefined;
    const isRefinement = wasCurrent && !isAhead && motion === undefined;
    return { sheet, tiles, changes: tiles.map(({ changes }) => changes), level, isRefinement, isAhead };
  }

  /** Whether a job that is under way is still worth waiting for. */
  isUseful({ sheet, isAhead, isRefinement }: Job<Image>, now: Stance, isMoving: boolean): boolean {
    if (isAhead) return isSameZoom(sheet, now) && this.isCurrent(now);
    return isMoving ? !isRefinement && isNear(sheet, now) : fits(sheet, now);
  }

  finish({ sheet, tiles, changes, level }: Job<Image>, images: readonly Image[]): void {
    tiles.forEach((tile, at) => {
      const isKept = this.#sheets.includes(sheet) && sheet.tiles.get(`${tile.column} ${tile.row}`) === tile;
      const replaced = isKept ? tile.image : images[at];
      if (replaced !== undefined) this.discard(replaced);
      if (isKept) Object.assign(tile, { image: images[at], drawnChanges: changes[at], level });
      if (isCurrent(tile)) tile.damaged = undefined;
    });
  }

  /** Whether all of the screen has tiles that are up to date, however rough. */
  isCurrent(now: Stance): boolean {
    const sheet = this.#sheets.findLast(({ tiles }) => [...tiles.values()].some(hasImage));
    return sheet !== undefined && isNear(sheet, now) && covers(sheet, seenOf(sheet, now), isCurrent);
  }

  /** Whether they are also at its own zoom and in full detail. */
  isSharp(now: Stance): boolean {
    const sheet = this.#sheets.at(-1);
    return (
      sheet !== undefined &&
      fits(sheet, now) &&
      covers(sheet, seenOf(sheet, now), (tile) => isCurrent(tile) && tile.level === FULL_LEVEL)
    );
  }

  /** From the bottom. Sheets that a newer one hides are left out, and so are tiles off the screen. */
  layers(now: Stance): Layer<Image>[] {
    const layers: Layer<Image>[] = [];
    for (const sheet of this.#sheets.filter((each) => isNear(each, now)).reverse()) {
      const matrix = sheetToScreen(sheet, now);
      const seen = seenOf(sheet, now, matrix);
      const tiles = [...sheet.tiles.values()]
        .filter((tile) => hasImage(tile) && intersects(seen, regionOf(tile)))
        .map(({ image, column, row }) => ({ image: image!, x: column * TILE, y: row * TILE }));
      if (tiles.length > 0) layers.unshift({ key: sheet, matrix, tiles });
      if (covers(sheet, seen, hasImage)) break;
    }
    return layers;
  }

  clear(): void {
    this.#keep([]);
  }

  #tile(sheet: Sheet<Image>, column: number, row: number): Tile<Image> {
    const key = `${column} ${row}`;
    if (!sheet.tiles.has(key))
      sheet.tiles.set(key, { id: ++tileCount, column, row, image: undefined, changes: 0, drawnChanges: -1, level: 0 });
    return sheet.tiles.get(key)!;
  }

  /** The one that fits, or in motion the nearest that will do. */
  #best(now: Stance, motion: number | undefined): Sheet<Image> | undefined {
    const bearable = BEARABLE_STRETCH[motion === FULL_LEVEL ? 'fast' : 'slow'];
    const willDo = (sheet: Sheet<Image>): boolean =>
      (motion === undefined ? fits(sheet, now) : stretchOf(sheet, now) < bearable) &&
      Math.hypot(...sheetToScreen(sheet, now).slice(4)) < MAX_DRIFT;
    return this.#sheets
      .filter(willDo)
      .sort((a, b) => stretchOf(b, now) - stretchOf(a, now))
      .at(-1);
  }

  #sheetFor(now: Stance, motion: number | undefined): Sheet<Image> {
    const best = this.#best(now, motion);
    if (best) {
      const others = this.#sheets.filter((sheet) => sheet !== best);
      const kept = inflate(seenOf(best, now), KEPT * TILE);
      // One that comes back to the top must not cover newer tiles with outdated ones.
      const isBack = best !== this.#sheets.at(-1);
      this.#drop(best, (tile) => !intersects(kept, regionOf(tile)) || (isBack && !isCurrent(tile)));
      this.#sheets = [...others, best];
      // Once they are not needed to fill a gap, outdated tiles must not come back with the next zoom.
      if (this.isSharp(now)) for (const older of others) this.#drop(older, (tile) => !isCurrent(tile));
      return best;
    }
    const useful = this.#sheets.filter((sheet) => isNear(sheet, now) && [...sheet.tiles.values()].some(hasImage));
    // The widest fills the edges while zooming out.
    const widest = useful.reduce<Sheet<Image> | undefined>(
      (best, sheet) => (best && best.camera.zoom < sheet.camera.zoom ? best : sheet),
      undefined,
    );
    const sheet = { ...now, tiles: new Map() };
    this.#keep([...useful.filter((each, at) => each === widest || at >= useful.length + 2 - MAX_SHEETS), sheet]);
    return sheet;
  }

  #drop(sheet: Sheet<Image>, which: (tile: Tile<Image>) => boolean): void {
    for (const [key, tile] of sheet.tiles)
      if (which(tile) && sheet.tiles.delete(key) && tile.image !== undefined) this.discard(tile.image);
  }

  #keep(sheets: Sheet<Image>[]): void {
    for (const sheet of this.#sheets) if (!sheets.includes(sheet)) this.#drop(sheet, () => true);
    this.#sheets = sheets;
  }
}
