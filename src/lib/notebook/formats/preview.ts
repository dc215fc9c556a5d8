import { multiply, scaling } from '../../canvas/geometry';
import type { Contents } from '../contents';
import { USUAL_OPTIONS } from '../export/options';
import { FOR_PRINT, inkOf, ontoSheet, picturesIn, sheetsOf } from '../export/sheets';
import { measureWithoutFonts } from '../looks/measure';
import { pictureTypeOf } from './media-types';
import type { Output } from './output';

/** In pixels, as file managers expect it. */
const SIDE = 128;
const BITMAPS = /^image\/(png|jpeg)$/;

/** The first page as a small PNG. Undefined where nothing can draw it. */
export async function previewOf({ writing, file }: Output, contents: Contents): Promise<Uint8Array | undefined> {
  const [sheet] = sheetsOf(contents, { ...USUAL_OPTIONS, range: '1' }, measureWithoutFonts, FOR_PRINT);
  if (!sheet) return undefined;
  const scale = SIDE / Math.max(sheet.width, sheet.height);
  const ops = [...sheet.background, ...inkOf(sheet, measureWithoutFonts)];
  const pictures = new Map<string, Uint8Array>();
  for (const picture of picturesIn(ops).keys()) {
    const bytes = file.blobs.get(picture.replace(/#\d+$/, ''));
    const mediaType = bytes && pictureTypeOf(bytes);
    if (!bytes || !mediaType) continue;
    const png = BITMAPS.test(mediaType)
      ? bytes
      : await writing.toPng?.({ picture, bytes, mediaType, side: SIDE }).catch(() => undefined);
    if (png) pictures.set(picture, png);
  }
  return writing.draw?.({
    width: Math.max(1, Math.round(scale * sheet.width)),
    height: Math.max(1, Math.round(scale * sheet.height)),
    list: [{ op: 'group', matrix: multiply(scaling(scale), ontoSheet(sheet)), ops }],
    pictures,
  });
}
