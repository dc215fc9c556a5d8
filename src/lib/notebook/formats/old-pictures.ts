import { zlibSync } from 'fflate';
import { Problem } from '../../base/text';
import { checkPixels, pictureFaults } from '../../canvas/picture-files';
import { joinBytes } from '../../files/source';
import { crc32 } from '../../files/zip-stream';
import { PCX } from './media-types';

// Xournal takes PCX and PNM as backgrounds, and no browser does.

interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** From 0 to 255. It is asked for each of red, green and blue, for each pixel in turn. */
  sample(x: number, y: number, channel: number): number;
}

function readPnm(bytes: Uint8Array): Bitmap {
  const kind = bytes[1]! - 48;
  const [isBits, channels] = [kind % 3 === 1, kind % 3 === 0 ? 3 : 1];
  let at = 2;
  const isDigit = (): boolean => bytes[at]! >= 48 && bytes[at]! <= 57;
  const next = (digits = Infinity): number => {
    for (let isComment = false; at < bytes.length && (isComment || !isDigit()); at++)
      isComment = bytes[at] === 35 || (isComment && bytes[at] !== 10);
    let value = at < bytes.length ? 0 : NaN;
    for (let left = digits; left > 0 && isDigit(); left--) value = value * 10 + bytes[at++]! - 48;
    return value;
  };
  const [width, height, most] = [next(), next(), isBits ? 1 : next()];
  if (width * height > 8 * bytes.length) throw new Problem(pictureFaults.broken);
  const start = at + 1;
  const stored = (x: number, y: number, channel: number): number => {
    if (kind <= 3) return next(isBits ? 1 : Infinity);
    if (isBits) return (bytes[start + y * Math.ceil(width / 8) + (x >> 3)]! >> (7 - (x & 7))) & 1;
    const index = (y * width + x) * channels + channel;
    return most > 255 ? bytes[start + 2 * index]! * 256 + bytes[start + 2 * index + 1]! : bytes[start + index]!;
  };
  let last = 0;
  return {
    width,
    height,
    sample(x, y, channel) {
      if (channel < channels) last = stored(x, y, channel);
      return Math.round(255 * (isBits ? 1 - last : last / most));
    },
  };
}

function readPcx(bytes: Uint8Array): Bitmap {
  const [header, palette] = [128, 768];
  if (bytes.length <= header) throw new Problem(pictureFaults.broken);
  const word = (at: number): number => bytes[at]! + 256 * bytes[at + 1]!;
  const [width, height] = [word(8) - word(4) + 1, word(10) - word(6) + 1];
  const [bits, planes, stride] = [bytes[3]!, bytes[65]!, word(66)];
  const size = height * planes * stride;
  // Two bytes stand for 63 at most.
  if (!(size > 0 && size <= 32 * bytes.length && planes <= 4 && width * bits <= 8 * stride && bits > 0))
    throw new Problem(pictureFaults.broken);
  const rows = new Uint8Array(size);
  for (let [from, to] = [header, 0]; from < bytes.length && to < size;) {
    const run = bytes[from]! >= 0xc0 ? bytes[from++]! & 0x3f : 1;
    rows.fill(bytes[from++]!, to, (to += run));
  }
  const stored = (x: number, y: number, plane: number): number =>
    (rows[(y * planes + plane) * stride + ((x * bits) >> 3)]! >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1);
  return {
    width,
    height,
    sample(x, y, channel) {
      if (bits === 8 && planes >= 3) return stored(x, y, channel);
      let index = 0;
      for (let plane = 0; plane < planes; plane++) index |= stored(x, y, plane) << (plane * bits);
      if (bits * planes === 1) return 255 * index;
      if (bits < 8) return bytes[16 + 3 * index + channel]!;
      return bytes.at(-palette - 1) === 12 ? bytes.at(3 * index + channel - palette)! : index;
    },
  };
}

const bigEndian = (value: number): Uint8Array => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);

function chunk(name: string, content: Uint8Array): Uint8Array {
  const body = joinBytes([new TextEncoder().encode(name), content]);
  return joinBytes([bigEndian(content.length), body, bigEndian(crc32(body))]);
}

export function oldPictureAsPng(bytes: Uint8Array, mediaType: string): Uint8Array {
  const bitmap = mediaType === PCX ? readPcx(bytes) : readPnm(bytes);
  checkPixels(bitmap);
  const { width, height, sample } = bitmap;
  // Each row begins with the number of its filter, which is none.
  const rows = new Uint8Array(height * (1 + 3 * width));
  for (let [y, at] = [0, 1]; y < height; y++, at++)
    for (let x = 0; x < width; x++) for (let channel = 0; channel < 3; channel++) rows[at++] = sample(x, y, channel);
  return joinBytes([
    Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10),
    chunk('IHDR', joinBytes([bigEndian(width), bigEndian(height), Uint8Array.of(8, 2, 0, 0, 0)])),
    chunk('IDAT', zlibSync(rows, { level: 3 })),
    chunk('IEND', new Uint8Array()),
  ]);
}
