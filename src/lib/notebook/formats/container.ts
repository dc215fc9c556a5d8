import { Gunzip } from 'fflate';
import { Problem, text } from '../../base/text';
import { checkSize, MAX_INFLATED_BYTES } from '../../files/limits';
import type { Source } from '../../files/source';
import { checkUnpacked, damagedPacking, decodeXml, salvage, salvageZip, unpack } from '../../files/unpack';
import { isZip } from '../../files/zip';
import { readZipEntry, zipEntries } from '../../files/zip-stream';
import { isGzip } from './detect';
import type { Findings } from '../../files/findings';

export const MAX_XML_BYTES = 256 << 20;
export const [CONTENT, MIMETYPE, VERSION] = ['content.xml', 'mimetype', 'META-INF/version'];
export const MEDIA_TYPE = 'application/xournal++';

export interface Container {
  readonly xml: string;
  /** The version that a zip archive states. */
  readonly version?: number;
  /** Only a zip archive has it. */
  readonly entry?: (path: string) => Promise<Uint8Array | undefined>;
}

/** Undefined if the data is damaged. */
export const gunzip = (bytes: Uint8Array, limit = MAX_XML_BYTES): Promise<Uint8Array | undefined> =>
  unpack(bytes, 'gzip', limit);

async function openZip(source: Source, findings: Findings): Promise<Container> {
  const listed = await zipEntries(source).catch(() => undefined);
  checkUnpacked(listed?.get(CONTENT)?.size ?? 0, MAX_XML_BYTES);
  checkUnpacked(
    [...(listed?.values() ?? [])].reduce((sum, { size }) => sum + size, 0),
    MAX_INFLATED_BYTES,
  );
  let salvaged: Map<string, Uint8Array> | undefined;
  const entry = async (path: string): Promise<Uint8Array | undefined> => {
    if (listed && !listed.has(path)) return undefined;
    const whole = listed && (await readZipEntry(source, listed.get(path)!).catch(() => undefined));
    if (whole) return whole;
    findings.lost('file', damagedPacking);
    if (listed && path !== CONTENT) return undefined;
    return (salvaged ??= salvageZip(await source.read(0, source.size), CONTENT, MAX_XML_BYTES)).get(path);
  };
  const words = async (path: string): Promise<string> => new TextDecoder().decode(await entry(path)).trim();
  const mediaType = await words(MIMETYPE);
  if (mediaType && mediaType !== MEDIA_TYPE)
    throw new Problem(
      text('The zip archive says that it is no notebook.', 'Das Zip-Archiv gibt an, kein Notizbuch zu sein.'),
    );
  const version = Number(/current=(\d+)/.exec(await words(VERSION))?.[1] ?? 1);
  return { xml: decodeXml((await entry(CONTENT)) ?? new Uint8Array(), findings), version, entry };
}

/** Goes by the first bytes: gzip, zip or plain XML. */
export async function openContainer(source: Source, findings: Findings): Promise<Container> {
  checkSize(source.size);
  if (isZip(await source.read(0, 4))) return openZip(source, findings);
  const bytes = await source.read(0, source.size);
  const whole = isGzip(bytes) ? await gunzip(bytes) : bytes;
  if (!whole) findings.lost('file', damagedPacking);
  return { xml: decodeXml(whole ?? salvage(bytes, Gunzip, MAX_XML_BYTES), findings) };
}
