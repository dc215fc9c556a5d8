import { Problem, text } from '../../../base/text';
import type { Size } from '../../../canvas/geometry';
import { checkPixels, detectPicture, pictureFaults, TIFF } from '../../../canvas/picture-files';

const TAGS = { width: 256, height: 257, orientation: 274 };
const SHORT = 3;
const JPEG = { exif: 0xe1, frames: [0xc0, 0xc1, 0xc2], scan: 0xda };
/** Orientations from this one on swap the sides. */
const FIRST_TURNED = 5;

const unknown = text('It is no GIF, JPEG, PNG or TIFF picture.', 'Sie ist kein GIF-, JPEG-, PNG- oder TIFF-Bild.');

/** A number from the first directory of TIFF data that begins at `start`. */
function tiffTag(data: DataView, start: number, tag: number): number {
  const isLittle = data.getUint8(start) === 0x49;
  const directory = start + data.getUint32(start + 4, isLittle);
  for (let left = data.getUint16(directory, isLittle), at = directory + 2; left > 0; left--, at += 12)
    if (data.getUint16(at, isLittle) === tag)
      return data[data.getUint16(at + 2, isLittle) === SHORT ? 'getUint16' : 'getUint32'](at + 8, isLittle);
  return 0;
}

/** As a browser shows it, which turns a photograph upright. */
function jpegSize(data: DataView): Size {
  let isTurned = false;
  for (let at = 2; data.getUint8(at) === 0xff && data.getUint8(at + 1) !== JPEG.scan;) {
    const marker = data.getUint8(at + 1);
    if (marker === JPEG.exif && data.getUint32(at + 4) === 0x45786966)
      isTurned = tiffTag(data, at + 10, TAGS.orientation) >= FIRST_TURNED;
    if (JPEG.frames.includes(marker)) {
      const [height, width] = [data.getUint16(at + 5), data.getUint16(at + 7)];
      return isTurned ? { width: height, height: width } : { width, height };
    }
    at += marker === 0xff ? 1 : 2 + data.getUint16(at + 2);
  }
  return { width: 0, height: 0 };
}

const READERS: Readonly<Record<string, (data: DataView) => Size>> = {
  'image/gif': (data) => ({ width: data.getUint16(6, true), height: data.getUint16(8, true) }),
  'image/png': (data) => ({ width: data.getUint32(16), height: data.getUint32(20) }),
  'image/jpeg': jpegSize,
  [TIFF]: (data) => ({ width: tiffTag(data, 0, TAGS.width), height: tiffTag(data, 0, TAGS.height) }),
};

/** A command must answer before anything could be decoded, so it reads only this. */
export function readHeader(bytes: Uint8Array): Size & { readonly mediaType: string } {
  const mediaType = detectPicture(bytes) ?? '';
  if (!READERS[mediaType]) throw new Problem(unknown);
  try {
    const size = READERS[mediaType](new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    checkPixels(size);
    return { ...size, mediaType };
  } catch (error) {
    throw error instanceof RangeError ? new Problem(pictureFaults.broken) : error;
  }
}
