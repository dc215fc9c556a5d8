import { createRecord } from '../base/record-kinds';
import { Problem, text } from '../base/text';
import type { Size } from './geometry';
import { scalableId } from './picture-pieces';
import { pictureRecord, type PictureRecord } from './picture-record';

export const [PDF, SVG, TIFF] = ['application/pdf', 'image/svg+xml', 'image/tiff'];
export const MAX_PICTURE_BYTES = 32 << 20;
export const MAX_SVG_BYTES = 8 << 20;
export const MAX_PIXELS = 100e6;
export const MAX_PAGES = 500;

/** A file that has been read and found sound. */
export interface PictureFile {
  readonly bytes: Uint8Array;
  /** The id of the bytes. */
  readonly blob: string;
  readonly mediaType: string;
  /** One for each page, in pixels. Only a PDF file has several. */
  readonly sizes: readonly Size[];
}

export const pictureFaults = {
  broken: text('It is no picture that this browser can read.', 'Sie ist kein Bild, das dieser Browser lesen kann.'),
  giant: text(
    `A picture may have ${MAX_PIXELS / 1e6} million pixels.`,
    `Ein Bild darf ${MAX_PIXELS / 1e6} Millionen Pixel haben.`,
  ),
};

export function checkPixels({ width, height }: Size): void {
  if (!(width >= 1 && height >= 1)) throw new Problem(pictureFaults.broken);
  if (width * height > MAX_PIXELS) throw new Problem(pictureFaults.giant);
}

/** By content, for the formats that Tactus reads itself. The browser knows the others. */
export function detectPicture(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, 4096));
  if (/^(II\*\0|MM\0\*)/.test(head)) return TIFF;
  if (head.startsWith('%PDF-')) return PDF;
  if (head.startsWith('PNG\r\n', 1)) return 'image/png';
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return 'image/jpeg';
  if (head.startsWith('GIF8')) return 'image/gif';
  return /^\s*<(\?xml|!|svg)/.test(head) && /<svg[\s>]/.test(head) ? SVG : undefined;
}

export const isSvgSource = (words: string): boolean => /^\s*(<\?xml[^>]*>\s*)?<svg\s[^>]*xmlns=/.test(words);

/** One for each page. An image item's `picture` is the id of one of these. */
export function pictureRecordsOf({ blob, mediaType, sizes }: PictureFile): PictureRecord[] {
  const isScalable = mediaType === PDF || mediaType === SVG;
  return sizes.map(({ width, height }, at) =>
    createRecord(pictureRecord, isScalable ? scalableId(blob, at + 1) : blob, { blob, mediaType, width, height }),
  );
}
