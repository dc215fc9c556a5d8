import type { Work } from '../../base/slices';
import { joinBytes } from '../../files/source';

// Chromium records Opus in WebM without a length or an index, which players cannot seek in and Xournal++ cannot read. The
// same packets in Ogg (RFC 3533 and 7845) have neither fault.

const SEGMENT = 0x18538067;
/** With the cluster, the tracks, a track and a block group: their children follow, whatever size they claim. */
const PARENTS = new Set([SEGMENT, 0x1f43b675, 0x1654ae6b, 0xae, 0xa0]);
const [HEADER, CODEC_PRIVATE, SIMPLE_BLOCK, BLOCK] = [0x1a45dfa3, 0x63a2, 0xa3, 0xa1];
const LACED = 0x06;
const [FIRST_PAGE, LAST_PAGE] = [2, 4];
/** Opus counts in samples at this rate, and a page holds about a second. */
const RATE = 48_000;

const ascii = (words: string): Uint8Array => new TextEncoder().encode(words);
const TAGS = ascii('OpusTags\x06\0\0\0Tactus\0\0\0\0');

const CRC = Int32Array.from({ length: 256 }, (_, byte) => {
  let sum = byte << 24;
  for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? 0x04c11db7 : 0);
  return sum;
});

const widthAt = (bytes: Uint8Array, at: number): number => Math.clz32(bytes[at] ?? 0) - 23;

/** The elements that hold data, up to where the file is cut off. */
function* elementsOf(bytes: Uint8Array): Generator<[id: number, content: Uint8Array]> {
  const number = (from: number, to: number, first: number): number =>
    bytes.subarray(from + 1, to).reduce((sum, byte) => 256 * sum + byte, first);
  for (let at = 0; at < bytes.length;) {
    const sizeAt = at + widthAt(bytes, at);
    const start = sizeAt + widthAt(bytes, sizeAt);
    if (start > bytes.length) return;
    const id = number(at, sizeAt, bytes[at]!);
    at = PARENTS.has(id) ? start : start + number(sizeAt, start, bytes[sizeAt]! & (0xff >> (start - sizeAt)));
    if (at <= bytes.length && !PARENTS.has(id)) yield [id, bytes.subarray(start, at)];
  }
}

/** By the packet's first bytes, as in RFC 6716, 3.1. */
function samplesIn([toc = 0, count = 0]: Uint8Array): number {
  const config = toc >> 3;
  const lengths = config < 12 ? [10, 20, 40, 60] : config < 16 ? [10, 20] : [2.5, 5, 10, 20];
  return (RATE / 1000) * lengths[config % lengths.length]! * [1, 2, 2, count & 0x3f][toc & 3]!;
}

const lacesOf = ({ length }: Uint8Array): number[] => [
  ...Array<number>(Math.floor(length / 255)).fill(255),
  length % 255,
];

function pageOf(packets: readonly Uint8Array[], number: number, samples: number, flags = 0): Uint8Array {
  const laces = packets.flatMap(lacesOf);
  const page = joinBytes([ascii('OggS'), new Uint8Array(22), Uint8Array.of(laces.length, ...laces), ...packets]);
  const header = new DataView(page.buffer, page.byteOffset);
  header.setUint8(5, flags);
  header.setBigUint64(6, BigInt(samples), true);
  header.setUint32(14, 1, true);
  header.setUint32(18, number, true);
  let sum = 0;
  for (let at = 0; at < page.length; at++) sum = (sum << 8) ^ CRC[(sum >>> 24) ^ page[at]!]!;
  header.setInt32(22, sum, true);
  return page;
}

/** Repacks a recording without decoding it, also one that is cut off. Undefined for anything but plain Opus in WebM. */
export function* webmAsOgg(webm: Uint8Array): Work<Uint8Array | undefined> {
  if (elementsOf(webm).next().value?.[0] !== HEADER) return undefined;
  const pages: Uint8Array[] = [];
  let [packets, laces, samples, paged] = [[] as Uint8Array[], 0, 0, 0];
  for (const [id, content] of elementsOf(webm)) {
    if (id === CODEC_PRIVATE) {
      if (pages.length > 0 || new TextDecoder().decode(content.subarray(0, 8)) !== 'OpusHead') return undefined;
      pages.push(pageOf([content], 0, 0, FIRST_PAGE), pageOf([TAGS], 1, 0));
    }
    if (id !== SIMPLE_BLOCK && id !== BLOCK) continue;
    // A track's number, a time of two bytes and the flags come first.
    const start = widthAt(content, 0) + 3;
    const packet = content.subarray(start);
    const own = lacesOf(packet).length;
    if (pages.length === 0 || content[start - 1]! & LACED || own > 255) return undefined;
    if (laces + own > 255 || samples - paged >= RATE) {
      pages.push(pageOf(packets, pages.length, samples));
      [packets, laces, paged] = [[], 0, samples];
      yield;
    }
    packets.push(packet);
    laces += own;
    samples += samplesIn(packet);
  }
  return packets.length > 0 ? joinBytes([...pages, pageOf(packets, pages.length, samples, LAST_PAGE)]) : undefined;
}
