import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import type { DocRecord } from '../../src/lib/base/records';
import { CanvasSurface } from '../../src/lib/canvas/browser/canvas-surface';
import type { DisplayList } from '../../src/lib/canvas/display-list';
import { boxOfSize, IDENTITY, type Size } from '../../src/lib/canvas/geometry';
import { Painter } from '../../src/lib/canvas/paint';
import { Contents } from '../../src/lib/notebook/contents';
import { type ExportOptions, USUAL_OPTIONS } from '../../src/lib/notebook/export/options';
import { inkOf, ontoSheet, sheetsOf } from '../../src/lib/notebook/export/sheets';
import { measureWithoutFonts } from '../../src/lib/notebook/looks/measure';
import type { Scratch } from './processes';

/** Red, green, blue and alpha, on white. */
export interface Picture extends Size {
  readonly data: Uint8ClampedArray;
}

function whiteContext(width: number, height: number) {
  const context = createCanvas(width, height).getContext('2d');
  Object.assign(context, { fillStyle: '#fff' }).fillRect(0, 0, width, height);
  return context;
}

/** By the surface that draws on screen. `pictures` are those that it has. */
export function drawn(list: DisplayList, size: Size, ratio = 1, pictures = new Map<string, unknown>()): Picture {
  const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
  const context = whiteContext(width, height);
  const surface = new CanvasSurface(context as never, boxOfSize(size), ratio, (id) => pictures.get(id) as never);
  new Painter(surface, boxOfSize(size)).list(list, IDENTITY);
  return context.getImageData(0, 0, width, height);
}

/** Each page that an export would have. */
export function drawnPages(
  records: readonly DocRecord[],
  ratio = 1,
  options: Partial<ExportOptions> = {},
  pictures?: Map<string, unknown>,
): Picture[] {
  return sheetsOf(new Contents(records), { ...USUAL_OPTIONS, ...options }, measureWithoutFonts).map((sheet) =>
    drawn(
      [{ op: 'group', matrix: ontoSheet(sheet), ops: [...sheet.background, ...inkOf(sheet, measureWithoutFonts)] }],
      sheet,
      ratio,
      pictures,
    ),
  );
}

export async function decoded(file: Uint8Array): Promise<Picture> {
  const image = await loadImage(Buffer.from(file));
  const context = whiteContext(image.width, image.height);
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

let lastName = 0;

/** The PNG files that a program writes under a new name, by their numbers. */
async function picturesBy(scratch: Scratch, program: string, argsFor: (stem: string) => string[]): Promise<Picture[]> {
  const stem = `picture${++lastName}x`;
  const { status, stderr } = await scratch.run(program, argsFor(scratch.path(stem)));
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  const names = readdirSync(scratch.path('')).filter((name) => name.startsWith(stem));
  names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return Promise.all(names.map((name) => decoded(readFileSync(scratch.path(name)))));
}

export const byXournal = (scratch: Scratch, path: string, ratio: number, range = '1'): Promise<Picture[]> =>
  picturesBy(scratch, 'xournalpp', (stem) => [
    path,
    `--create-img=${stem}.png`,
    `--export-png-dpi=${72 * ratio}`,
    `--export-range=${range}`,
  ]);

/** As a reader shows the pages: cropped and turned. */
export function byPoppler(scratch: Scratch, pdf: Uint8Array, ratio = 1): Promise<Picture[]> {
  const path = scratch.path(`file${++lastName}.pdf`);
  writeFileSync(path, pdf);
  return picturesBy(scratch, 'pdftoppm', (stem) => ['-png', '-cropbox', '-r', String(72 * ratio), path, stem]);
}

/** As `#rrggbb`. */
export const colorAt = ({ data, width }: Picture, x: number, y: number): string =>
  `#${Buffer.from(data.slice(4 * (y * width + x), 4 * (y * width + x) + 3)).toString('hex')}`;

/** How much darker than white it is, in black pixels. */
export function inkIn({ data }: Picture): number {
  let sum = 0;
  for (let at = 0; at < data.length; at += 4) sum += 765 - data[at]! - data[at + 1]! - data[at + 2]!;
  return sum / 765;
}

/**
 * The ink that one has and the other lacks, as a share of the first one's, in the top `rows`. Blocks of 2 by 2 pixels are
 * compared, since programs smooth edges differently.
 */
export function mismatch(expected: Picture, actual: Picture, rows = expected.height): number {
  const [width, height] = [Math.min(expected.width, actual.width), Math.min(expected.height, actual.height, rows)];
  const [a, b, aRow, bRow] = [expected.data, actual.data, 4 * expected.width, 4 * actual.width];
  let [wrong, ink] = [0, 0];
  for (let y = 0; y + 2 < height; y += 2)
    for (let x = 0; x + 2 < width; x += 2)
      for (let i = y * aRow + 4 * x, j = y * bRow + 4 * x, end = i + 3; i < end; i++, j++) {
        const wanted = a[i]! + a[i + 4]! + a[i + aRow]! + a[i + aRow + 4]!;
        wrong += Math.abs(wanted - b[j]! - b[j + 4]! - b[j + bRow]! - b[j + bRow + 4]!);
        ink += 1020 - wanted;
      }
  return wrong / Math.max(1, ink);
}
