import { type Gunzip, Inflate, type Unzlib } from 'fflate';
import { Problem, text } from '../base/text';
import type { Finding } from '../base/validate';
import { decodeAs, decodeText, detectUtf16 } from './decode-text';
import type { Findings } from './findings';
import { MAX_INFLATED_BYTES } from './limits';
import { joinBytes } from './source';

/** Packed data grows at most a thousandfold, so a step cannot run far past the limit. */
const STEP_BYTES = 128 << 10;
/** Damage costs the whole step in which it lies. */
const CAREFUL_STEP_BYTES = 2048;
const [LOCAL_SIGNATURE, LOCAL_BYTES] = [0x04034b50, 30];

export const damagedPacking = text(
  'Its packed data is cut off or damaged. What could be unpacked has been read.',
  'Ihre gepackten Daten sind abgeschnitten oder beschädigt. Gelesen wurde, was sich entpacken ließ.',
);

export function checkUnpacked(size: number, limit: number): void {
  if (size > limit)
    throw new Problem(
      text(`It unpacks to more than ${limit >> 20} MiB.`, `Entpackt ergibt sie mehr als ${limit >> 20} MiB.`),
    );
}

/** All that comes before the damage or the end. */
export function salvage(
  bytes: Uint8Array,
  Stream: typeof Gunzip | typeof Inflate | typeof Unzlib,
  limit: number,
): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Stream((piece) => {
    checkUnpacked((size += piece.length), limit);
    pieces.push(piece);
  });
  // Growing steps keep a large file quick.
  const step = Math.min(STEP_BYTES, Math.max(CAREFUL_STEP_BYTES, bytes.length >> 10));
  try {
    for (let at = 0; at < bytes.length; at += step) stream.push(bytes.subarray(at, at + step));
  } catch (error) {
    if (error instanceof Problem) throw error;
  }
  return joinBytes(pieces);
}

/** By the platform, which is faster and checks the sum. Undefined if the data is damaged. */
export async function unpack(
  bytes: Uint8Array,
  format: 'gzip' | 'deflate',
  limit: number,
): Promise<Uint8Array | undefined> {
  const { readable, writable } = new DecompressionStream(format);
  const [reader, writer, pieces] = [readable.getReader(), writable.getWriter(), [] as Uint8Array[]];
  const feed = async (): Promise<void> => {
    for (let at = 0; at < bytes.length; at += STEP_BYTES)
      await writer.write(bytes.subarray(at, at + STEP_BYTES) as Uint8Array<ArrayBuffer>);
    await writer.close();
  };
  // The reader hears of the same failure.
  feed().catch(() => undefined);
  for (let size = 0; ;) {
    const next = await reader.read().catch(() => undefined);
    if (!next || next.done) return next && joinBytes(pieces);
    pieces.push(next.value);
    if ((size += next.value.length) > limit) await reader.cancel();
    checkUnpacked(size, limit);
  }
}

/** In the encoding that it marks or declares. */
export function decodeXml(bytes: Uint8Array, findings: Findings): string {
  if (detectUtf16(bytes)) return decodeText(bytes, findings.report);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(decodeText(bytes.subarray(0, 200)))?.[1];
  if (declared && !/^utf|ascii/i.test(declared) && bytes[0] !== 0xef)
    try {
      return decodeAs(bytes, new TextDecoder(declared).encoding);
    } catch {
      // An encoding that is unknown here is guessed, like one that is not declared.
    }
  // A letter that was cut in two says nothing about the encoding.
  let end = bytes.length;
  while (end > bytes.length - 3 && bytes[end - 1]! > 0x7f) end--;
  const notes: Finding[] = [];
  const xml = decodeText(bytes.subarray(0, end), notes);
  for (const { where, message } of notes) findings[xml.includes('\ufffd') ? 'lost' : 'note'](where, message);
  return xml;
}

/** From the front, for an archive that has lost its list of files. Only `main` is taken when it is not whole. */
export function salvageZip(bytes: Uint8Array, main: string, limit: number): Map<string, Uint8Array> {
  const [view, entries] = [new DataView(bytes.buffer, bytes.byteOffset, bytes.length), new Map<string, Uint8Array>()];
  let room = MAX_INFLATED_BYTES;
  for (let at = 0; at + LOCAL_BYTES <= bytes.length && view.getUint32(at, true) === LOCAL_SIGNATURE;) {
    const nameEnd = at + LOCAL_BYTES + view.getUint16(at + 26, true);
    const name = new TextDecoder().decode(bytes.subarray(at + LOCAL_BYTES, nameEnd));
    const [start, hasSize] = [nameEnd + view.getUint16(at + 28, true), (view.getUint16(at + 6, true) & 8) === 0];
    let end = hasSize ? start + view.getUint32(at + 18, true) : start;
    // An archive that was written as a stream has its sizes only in that list.
    while (!hasSize && end < bytes.length && (end + 4 > bytes.length || view.getUint32(end, true) !== LOCAL_SIGNATURE))
      end++;
    const packed = bytes.subarray(start, end);
    const content = view.getUint16(at + 8, true) ? salvage(packed, Inflate, Math.min(room, limit)) : packed;
    room -= content.length;
    if (name === main || content.length === view.getUint32(at + 22, true)) entries.set(name, content);
    at = end;
  }
  return entries;
}
