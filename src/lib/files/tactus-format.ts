import { compareStrings, type DocRecord, isObject } from '../base/records';
import { Problem, text, within } from '../base/text';
import type { Finding } from '../base/validate';
import { blobId } from './blob-id';
import { decodeText } from './decode-text';
import { BLOB_PREFIX, blobIdsOf, type DocumentData, type DocumentFile, type Format, type Pouring } from './document';
import { parseJson, sortKeys } from './json';
import { MAX_RECORDS } from './limits';
import { checkNotNewer } from './migrations';
import { isZip, listZip, readZip, writeZip } from './zip';
import { ZipWriter } from './zip-stream';

/** Exported settings look like a document of this kind, with no records. */
export const SETTINGS_KIND = 'settings';

const JSON_ENTRY = 'document.json';
const BLOB_FOLDER = 'blobs/';
const LEADING_KEYS = [
  'formatVersion',
  'id',
  'type',
  'kind',
  'title',
  'name',
  'preset',
  'order',
  'enabled',
  'source',
  'glue',
  'targets',
];
const SNIFFED_BYTES = 4096;

const lacks = (name: string, what: [string, string]): Problem =>
  new Problem(
    text(
      `"${name}" is missing or is not ${what[0]}, so this is not a Tactus document.`,
      `„${name}“ fehlt oder ist ${what[1]}, daher ist das kein Tactus-Dokument.`,
    ),
  );

function readRecords(list: readonly unknown[], report: Finding[]): DocRecord[] {
  if (list.length > MAX_RECORDS)
    throw new Problem(text(`It has more than ${MAX_RECORDS} records.`, `Sie hat mehr als ${MAX_RECORDS} Einträge.`));
  const ids = new Set<string>();
  return list.map((record, index) => {
    const where = `records[${index}]`;
    if (!isObject(record) || typeof record.type !== 'string')
      throw new Problem(text(`${where} is not an object with a "type".`, `${where} ist kein Objekt mit „type“.`));
    const given = typeof record.id === 'string' || typeof record.id === 'number' ? String(record.id) : '';
    let id = given || `${record.type}-${index}`;
    while (ids.has(id)) id += `-${index}`;
    ids.add(id);
    if (given && id !== given)
      report.push({
        level: 'warning',
        where,
        message: text(
          `The id "${given}" is used twice. This record is now "${id}".`,
          `Die ID „${given}“ kommt doppelt vor. Dieser Eintrag heißt jetzt „${id}“.`,
        ),
      });
    return { ...record, id, type: record.type };
  });
}

export function readJson(bytes: Uint8Array, report: Finding[]): DocumentData {
  const json = parseJson(decodeText(bytes, report));
  const { formatVersion, kind, title, records, ...extra } = isObject(json) ? json : ({} as Record<string, unknown>);
  if (typeof formatVersion !== 'number' || !Number.isInteger(formatVersion) || formatVersion < 1)
    throw lacks('formatVersion', ['a whole number from 1', 'keine ganze Zahl ab 1']);
  // Before the rest, whose shape a newer version may have changed.
  checkNotNewer(formatVersion);
  if (typeof kind !== 'string') throw lacks('kind', ['text', 'kein Text']);
  if (kind === SETTINGS_KIND)
    throw new Problem(text('It holds settings, not a document.', 'Sie enthält Einstellungen, kein Dokument.'));
  if (!Array.isArray(records)) throw lacks('records', ['a list', 'keine Liste']);
  return {
    formatVersion,
    kind,
    title: typeof title === 'string' || typeof title === 'number' ? String(title) : '',
    records: readRecords(records, report),
    extra,
  };
}

/** Also inside a folder, where it ends up when someone unpacks the archive and zips the result. */
const isJsonEntry = (name: string): boolean => name === JSON_ENTRY || name.endsWith(`/${JSON_ENTRY}`);

function readArchive(bytes: Uint8Array, report: Finding[]): DocumentFile {
  const entries = readZip(bytes);
  const name = [...entries.keys()].find(isJsonEntry)!;
  const folder = name.slice(0, -JSON_ENTRY.length) + BLOB_FOLDER;
  const blobs = [...entries]
    .filter(([path]) => path.startsWith(folder))
    .map(([, blob]) => [blobId(blob), blob] as const);
  return { ...within(name, () => readJson(entries.get(name)!, report)), blobs: new Map(blobs) };
}

function byPlace(a: DocRecord, b: DocRecord): number {
  const orderOf = ({ order }: DocRecord): number => (typeof order === 'number' ? order : 0);
  return compareStrings(a.type, b.type) || orderOf(a) - orderOf(b) || compareStrings(a.id, b.id);
}

function writeJson({ formatVersion, kind, title, records, extra }: DocumentData): Uint8Array {
  const json = sortKeys({ ...extra, formatVersion, kind, title, records: records.toSorted(byPlace) }, LEADING_KEYS);
  return new TextEncoder().encode(`${JSON.stringify(json, undefined, 2)}\n`);
}

const entryOf = (blob: string): string => BLOB_FOLDER + blob.slice(BLOB_PREFIX.length);

/** Writes the archive with one attachment in memory at a time. */
export async function pourArchive(
  document: DocumentData,
  { readBlob, write }: Pick<Pouring, 'readBlob' | 'write'>,
): Promise<void> {
  const archive = new ZipWriter(write);
  archive.add(JSON_ENTRY, writeJson(document), true);
  for (const id of blobIdsOf(document.records)) {
    const bytes = await readBlob(id);
    if (bytes) archive.add(entryOf(id), bytes, true);
  }
  archive.end();
}

/** A misread byte-order mark, white space and comments. */
const LEAD_IN = /^(ï»¿)?(\s+|\/\/.*|\/\*[^]*?(\*\/|$))*/;

export const tactusFormat = {
  name: 'tactus',
  extension: '.tactus',
  label: text('Tactus document', 'Tactus-Dokument'),
  holdsBlobs: true,

  detect: (bytes) =>
    isZip(bytes)
      ? listZip(bytes).some(isJsonEntry)
      : /^(\{(?!\s*0x|\{c\d)|$)/.test(decodeText(bytes.subarray(0, SNIFFED_BYTES)).replace(LEAD_IN, '')),

  read: (bytes, report) =>
    isZip(bytes) ? readArchive(bytes, report) : { ...readJson(bytes, report), blobs: new Map() },

  write(file) {
    const [{ records, blobs }, bytes] = [file, writeJson(file)];
    const used = blobIdsOf(records).filter((id) => blobs.has(id));
    if (used.length === 0) return bytes;
    return writeZip(new Map([[JSON_ENTRY, bytes], ...used.map((id) => [entryOf(id), blobs.get(id)!] as const)]));
  },
} satisfies Format;
