import { deflateSync, inflateSync } from 'fflate';
import { excerpt, Problem, text } from '../base/text';
import { joinBytes, type Source } from './source';
import { damagedZip, isZip } from './zip';

const [LOCAL, CENTRAL, END, END_64, LOCATOR] = [0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50, 0x07064b50];
const [LOCAL_BYTES, CENTRAL_BYTES, END_BYTES, END_64_BYTES, LOCATOR_BYTES] = [30, 46, 22, 56, 20];
const [STORED, DEFLATED] = [0, 8];
/** A field that is full says that its value is among those of zip64. */
const [FULL_16, FULL_32] = [0xffff, 0xffff_ffff];
const MAX_ENTRIES = 1_000_000;
const MAX_DIRECTORY_BYTES = 128 << 20;
/** 1 January 2000, so that the same content gives the same file. */
const FIXED_DATE = (20 << 9) | (1 << 5) | 1;
const [VERSION, VERSION_64, UTF_8] = [20, 45, 1 << 11];

export interface ZipEntry {
  readonly name: string;
  /** Unpacked. */
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly crc: number;
}

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);
const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** Four tables of 256, to take four bytes a step. */
const CRC = new Int32Array(1024);
for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 1; bit <= 32; bit++) {
    crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    if (bit % 8 === 0) CRC[32 * (bit - 8) + byte] = crc;
  }
}

export function crc32(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let [crc, at] = [-1, 0];
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      CRC[768 + (crc & 255)]! ^ CRC[512 + ((crc >>> 8) & 255)]! ^ CRC[256 + ((crc >>> 16) & 255)]! ^ CRC[crc >>> 24]!;
  }
  for (; at < bytes.length; at++) crc = CRC[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

const noDirectory = (): Problem =>
  damagedZip(text('its list of files is missing or broken.', 'Seine Dateiliste fehlt oder ist fehlerhaft.'));

async function findDirectory(source: Source): Promise<{ start: number; size: number; count: number }> {
  // A comment may follow the end record.
  const tail = viewOf(await source.read(Math.max(0, source.size - LOCATOR_BYTES - END_BYTES - FULL_16), source.size));
  let at = tail.byteLength - END_BYTES;
  while (at >= 0 && tail.getUint32(at, true) !== END) at--;
  if (at < 0) throw noDirectory();
  if (at < LOCATOR_BYTES || tail.getUint32(at - LOCATOR_BYTES, true) !== LOCATOR)
    return {
      count: tail.getUint16(at + 10, true),
      size: tail.getUint32(at + 12, true),
      start: tail.getUint32(at + 16, true),
    };
  const place = Math.min(uint64(tail, at - LOCATOR_BYTES + 8), source.size);
  const end = viewOf(await source.read(place, place + END_64_BYTES));
  if (end.byteLength < END_64_BYTES || end.getUint32(0, true) !== END_64) throw noDirectory();
  return { count: uint64(end, 32), size: uint64(end, 40), start: uint64(end, 48) };
}

function* entriesIn(bytes: Uint8Array, count: number): Generator<ZipEntry> {
  const [view, decoder] = [viewOf(bytes), new TextDecoder()];
  for (let [index, at] = [0, 0]; index < count; index++) {
    if (view.getUint32(at, true) !== CENTRAL) throw noDirectory();
    const nameEnd = at + CENTRAL_BYTES + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    let extra = nameEnd;
    while (extra + 4 <= extraEnd && view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true);
    let wide = extra + 4;
    const long = (place: number): number => {
      const value = view.getUint32(at + place, true);
      return value === FULL_32 && wide + 8 <= extraEnd ? uint64(view, (wide += 8) - 8) : value;
    };
    yield {
      name: decoder.decode(bytes.subarray(at + CENTRAL_BYTES, nameEnd)),
      size: long(24),
      packedSize: long(20),
      offset: long(42),
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
    };
    at = extraEnd + view.getUint16(at + 32, true);
  }
}

/** By name. It reads only the archive's end. */
export async function zipEntries(source: Source): Promise<Map<string, ZipEntry>> {
  const { start, size, count } = await findDirectory(source);
  if (start + size > source.size) throw noDirectory();
  if (count > MAX_ENTRIES || size > MAX_DIRECTORY_BYTES)
    throw new Problem(text(`It has more than ${MAX_ENTRIES} files.`, `Sie hat mehr als ${MAX_ENTRIES} Dateien.`));
  const bytes = await source.read(start, start + size);
  try {
    return new Map(Array.from(entriesIn(bytes, count), (entry) => [entry.name, entry]));
  } catch {
    throw noDirectory();
  }
}

/** It can still be read when the archive is cut off. Undefined for a file that is no zip. */
export async function firstZipName(source: Source): Promise<string | undefined> {
  const head = await source.read(0, LOCAL_BYTES + 256);
  if (!isZip(head) || head.length < LOCAL_BYTES) return undefined;
  return new TextDecoder().decode(head.subarray(LOCAL_BYTES, LOCAL_BYTES + viewOf(head).getUint16(26, true)));
}

/** It takes as much memory as the entry's `size` says, so check that first. */
export async function readZipEntry(source: Source, entry: ZipEntry): Promise<Uint8Array> {
  const { size, packedSize, offset, method, crc } = entry;
  const name = excerpt(entry.name);
  const broken = (): Problem =>
    damagedZip(text(`its file "${name}" cannot be unpacked.`, `Seine Datei „${name}“ lässt sich nicht entpacken.`));
  if (offset + LOCAL_BYTES + packedSize > source.size || packedSize > 2 * size + 1024) throw broken();
  const head = viewOf(await source.read(offset, offset + LOCAL_BYTES));
  const start = offset + LOCAL_BYTES + head.getUint16(26, true) + head.getUint16(28, true);
  let bytes = await source.read(start, start + packedSize);
  try {
    if (method === DEFLATED) bytes = inflateSync(bytes, { out: new Uint8Array(size) });
  } catch {
    throw broken();
  }
  if (bytes.length !== size || crc32(bytes) !== crc) throw broken();
  return bytes;
}

/** Each field is its width in bytes, and its value. */
function packed(...fields: readonly (readonly [width: number, value: number])[]): Uint8Array {
  const bytes: number[] = [];
  for (const [width, value] of fields)
    for (let at = 0, rest = value; at < width; at++, rest = Math.floor(rest / 256)) bytes.push(rest & 255);
  return new Uint8Array(bytes);
}

/** Writes an archive one file at a time, as zip64 where it has to. Each file must be under 4 GiB. */
export class ZipWriter {
  readonly #directory: Uint8Array[] = [];
  #offset = 0;

  constructor(private readonly write: (piece: Uint8Array) => void) {}

  add(path: string, bytes: Uint8Array, deflates = false): void {
    const [name, content] = [new TextEncoder().encode(path), deflates ? deflateSync(bytes) : bytes];
    const isFar = this.#offset >= FULL_32;
    const shared = packed(
      [2, isFar ? VERSION_64 : VERSION],
      [2, UTF_8],
      [2, deflates ? DEFLATED : STORED],
      [2, 0],
      [2, FIXED_DATE],
      [4, crc32(bytes)],
      [4, content.length],
      [4, bytes.length],
      [2, name.length],
    );
    const extra = isFar ? packed([2, 1], [2, 8], [8, this.#offset]) : packed();
    const place = packed([2, extra.length], [10, 0], [4, Math.min(this.#offset, FULL_32)]);
    this.#directory.push(joinBytes([packed([4, CENTRAL], [2, VERSION_64]), shared, place, name, extra]));
    this.#put(joinBytes([packed([4, LOCAL]), shared, packed([2, 0]), name]));
    this.#put(content);
  }

  end(): void {
    const [start, count] = [this.#offset, this.#directory.length];
    this.#put(joinBytes(this.#directory));
    const size = this.#offset - start;
    if (start >= FULL_32 || count >= FULL_16) {
      const versions = [2, VERSION_64] as const;
      this.#put(packed([4, END_64], [8, END_64_BYTES - 12], versions, versions, [8, 0]));
      this.#put(packed([8, count], [8, count], [8, size], [8, start]));
      this.#put(packed([4, LOCATOR], [4, 0], [8, start + size], [4, 1]));
    }
    const few = [2, Math.min(count, FULL_16)] as const;
    this.#put(packed([4, END], [4, 0], few, few, [4, size], [4, Math.min(start, FULL_32)], [2, 0]));
  }

  #put(piece: Uint8Array): void {
    this.write(piece);
    this.#offset += piece.length;
  }
}
