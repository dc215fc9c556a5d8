import UTIF from 'utif2';
import { Problem } from '../base/text';
import type { Size } from './geometry';
import { checkPixels, pictureFaults } from './picture-files';

const TAGS = { width: 256, height: 257, bits: 258, samples: 277, tileWidth: 322, tileHeight: 323, subImages: 330 };
/** From here on, tags hold notes and further tables, and nothing that the pixels need. */
const FIRST_NOTE_TAG = 700;
const ENTRY_BYTES = 12;
const MAX_BITS_PER_PIXEL = 128;

/** A copy with its first table alone, cut down to what describes pixels. Tables that loop or boast would use up all memory. */
function pruned(bytes: Uint8Array): ArrayBuffer {
  const copy = new Uint8Array(bytes.length + 4);
  const [view, isLittle] = [new DataView(copy.buffer), bytes[0] === 0x49];
  copy.set(bytes);
  const table = view.getUint32(4, isLittle);
  let [end, values] = [table + 2, 0];
  for (let at = end, left = view.getUint16(table, isLittle); left > 0; left--, at += ENTRY_BYTES) {
    const tag = view.getUint16(at, isLittle);
    if (tag >= FIRST_NOTE_TAG || tag === TAGS.subImages) continue;
    if ((values += view.getUint32(at + 4, isLittle)) > bytes.length) throw new Problem(pictureFaults.broken);
    copy.copyWithin(end, at, at + ENTRY_BYTES);
    end += ENTRY_BYTES;
  }
  view.setUint16(table, (end - table - 2) / ENTRY_BYTES, isLittle);
  view.setUint32(end, 0);
  return copy.buffer;
}

/** Its first image, as red, green, blue and alpha. A damaged file can keep this busy for ever, so it belongs in a worker. */
export function decodeTiff(bytes: Uint8Array): Size & { readonly pixels: Uint8Array } {
  try {
    const buffer = pruned(bytes);
    const image = UTIF.decode(buffer)[0]!;
    const valueOf = (tag: number, initial: number): number =>
      (image[`t${tag}`] as number[] | undefined)?.[0] ?? initial;
    const size = { width: valueOf(TAGS.width, 0), height: valueOf(TAGS.height, 0) };
    checkPixels(size);
    checkPixels({ width: valueOf(TAGS.tileWidth, 1), height: valueOf(TAGS.tileHeight, 1) });
    if (valueOf(TAGS.bits, 1) * valueOf(TAGS.samples, 1) > MAX_BITS_PER_PIXEL) throw new Problem(pictureFaults.broken);
    UTIF.decodeImage(buffer, image);
    return { ...size, pixels: UTIF.toRGBA8(image) };
  } catch (error) {
    throw error instanceof Problem ? error : new Problem(pictureFaults.broken);
  }
}
