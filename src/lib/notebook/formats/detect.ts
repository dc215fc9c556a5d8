import { Gunzip } from 'fflate';
import { decodeText } from '../../files/decode-text';
import { joinBytes, type Source } from '../../files/source';
import { isZip } from '../../files/zip';
import { firstZipName, zipEntries } from '../../files/zip-stream';

const SNIFFED_BYTES = 4096;
const FIRST_ENTRY = /^(content\.xml|META-INF\/version|attachments\/.*|thumbnails\/.*)$/;
/** Before 0.4 the root was an empty element, and could follow the title. */
const START = /^(?:<title>[^<]*<\/title>\s*)?<(xournal|MrWriter|page\s[^<]*<background)(?=[\s/>])([^>]*)/;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

function startOf(head: Uint8Array): string {
  const pieces = isGzip(head) ? [] : [head];
  try {
    if (isGzip(head)) new Gunzip((piece) => pieces.push(piece)).push(head);
    return decodeText(joinBytes(pieces).subarray(0, SNIFFED_BYTES));
  } catch {
    return '';
  }
}

async function isPackage(source: Source, isNamedSo: boolean): Promise<boolean> {
  const entries = await zipEntries(source).catch(() => undefined);
  if (!entries) return isNamedSo || FIRST_ENTRY.test((await firstZipName(source)) ?? '');
  return entries.has('content.xml') && (isNamedSo || entries.has('META-INF/version'));
}

/** By content. The name decides only for a container that is too damaged to tell. */
export async function dialectOf(source: Source): Promise<'xopp' | 'xoj' | undefined> {
  const head = await source.read(0, SNIFFED_BYTES);
  const named = /\.(xopp|xoj)$/.exec(source.name.toLowerCase())?.[1] as 'xopp' | 'xoj' | undefined;
  if (isZip(head)) return (await isPackage(source, named !== undefined)) ? 'xopp' : undefined;
  const start = startOf(head);
  const [, root, attributes = ''] = START.exec(start.replace(/^(?:ï»¿|\s|<!--[^]*?-->|<[?!][^>]*>)*/, '')) ?? [];
  if (root) return root === 'xournal' && /\b(creator|fileversion)\s*=/.test(attributes) ? 'xopp' : 'xoj';
  return isGzip(head) ? named : undefined;
}
