import { Unzlib } from 'fflate';
import { memoWeak } from '../../base/memo';
import { decodeText } from '../../files/decode-text';
import { joinBytes, type Source } from '../../files/source';
import { isZip } from '../../files/zip';
import { firstZipName, zipEntries } from '../../files/zip-stream';

export type SurfaceFormat = 'jzml' | 'jzlib' | 'touchosc' | 'tosc';

/** The one file in a `.touchosc` archive. */
export const LAYOUT_ENTRY = 'index.xml';
const SNIFFED_BYTES = 4096;
const PROLOGUE = /^(?:ï»¿|\s|<!--[^]*?-->|<[?!][^>]*>)*/;

export const isZlib = ([method = 0, check = 0]: Uint8Array): boolean =>
  (method & 0x8f) === 8 && (method * 256 + check) % 31 === 0;

function startOf(head: Uint8Array): string {
  const pieces = isZlib(head) ? [] : [head];
  try {
    if (isZlib(head)) new Unzlib((piece) => pieces.push(piece)).push(head);
    return decodeText(joinBytes(pieces).subarray(0, SNIFFED_BYTES)).replace(PROLOGUE, '');
  } catch {
    return '';
  }
}

async function isLayoutArchive(source: Source, isNamedSo: boolean): Promise<boolean> {
  const entries = await zipEntries(source).catch(() => undefined);
  if (!entries) return isNamedSo || (await firstZipName(source)) === LAYOUT_ENTRY;
  return entries.has(LAYOUT_ENTRY) && (isNamedSo || entries.size === 1);
}

/** By content. The name decides only for a file that is too damaged to tell. */
export const surfaceFormatOf = memoWeak(async (source: Source): Promise<SurfaceFormat | undefined> => {
  const head = await source.read(0, SNIFFED_BYTES);
  const named = /\.(\w+)$/.exec(source.name.toLowerCase())?.[1];
  if (isZip(head)) return (await isLayoutArchive(source, named === 'touchosc')) ? 'touchosc' : undefined;
  const start = startOf(head);
  if (/^<JZML[\s/>]/.test(start)) return /<PROJECT[\s/>]/.test(start) ? 'jzml' : 'jzlib';
  if (/^<lexml[\s/>]/.test(start)) return 'tosc';
  if (/^<layout\s[^>]*\b(orientation|mode)\s*=/.test(start)) return 'touchosc';
  if (isZlib(head) && named === 'tosc') return 'tosc';
  // UTF-32 is refused by name when it is read.
  return start === '' && head.length > 0 && (named === 'jzml' || named === 'jzlib') ? named : undefined;
});
