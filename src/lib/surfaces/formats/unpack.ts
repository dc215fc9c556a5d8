import { Unzlib } from 'fflate';
import type { Findings } from '../../files/findings';
import { checkSize } from '../../files/limits';
import { type Source, sourceOfBytes } from '../../files/source';
import { checkUnpacked, damagedPacking, decodeXml, salvage, salvageZip, unpack } from '../../files/unpack';
import { isZip } from '../../files/zip';
import { readZipEntry, zipEntries } from '../../files/zip-stream';
import { isZlib, LAYOUT_ENTRY } from './detect';

/** Of a file, and of what it unpacks to. */
export const MAX_SURFACE_BYTES = 64 << 20;

async function wholeOf(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  if (!isZip(bytes)) return isZlib(bytes) ? unpack(bytes, 'deflate', MAX_SURFACE_BYTES) : bytes;
  const archive = sourceOfBytes('', bytes);
  const entry = (await zipEntries(archive).catch(() => undefined))?.get(LAYOUT_ENTRY);
  checkUnpacked(entry?.size ?? 0, MAX_SURFACE_BYTES);
  return entry && readZipEntry(archive, entry).catch(() => undefined);
}

const remainsOf = (bytes: Uint8Array): Uint8Array =>
  isZip(bytes)
    ? (salvageZip(bytes, LAYOUT_ENTRY, MAX_SURFACE_BYTES).get(LAYOUT_ENTRY) ?? new Uint8Array())
    : salvage(bytes, Unzlib, MAX_SURFACE_BYTES);

/** The text of a zip archive, a zlib stream or a plain file, as far as it can be had. */
export async function markupOf(source: Source, findings: Findings): Promise<string> {
  checkSize(source.size, MAX_SURFACE_BYTES);
  const bytes = await source.read(0, source.size);
  const whole = await wholeOf(bytes);
  if (!whole) findings.lost('file', damagedPacking);
  return decodeXml(whole ?? remainsOf(bytes), findings);
}
