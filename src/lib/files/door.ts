import type { Fields } from '../base/fields';
import type { DocRecord } from '../base/records';
import { excerpt, explain, joinTexts, type Language, Problem, text, type Text, within } from '../base/text';
import { fieldProblem, type Finding, repair, respell } from '../base/validate';
import {
  blobIdsOf,
  type Catalogue,
  type DocumentData,
  type DocumentFile,
  type DocumentKind,
  type Format,
  type Loading,
  type Writing,
} from './document';
import { type PlacedFinding, withReport } from './import-report';
import { checkSize, MAX_FILE_BYTES, MAX_HELD_BYTES } from './limits';
import { migrate } from './migrations';
import { joinBytes, type Source } from './source';

export interface Opened {
  readonly file: DocumentFile;
  readonly format: string;
  readonly counts: Record<string, number>;
  readonly report: readonly PlacedFinding[];
}

export const tooLargeToOpen = text(
  `Tactus cannot open this file again, since it is larger than ${MAX_FILE_BYTES >> 20} MiB. For a deck, use an Anki package.`,
  `Tactus kann diese Datei nicht wieder öffnen, da sie größer als ${MAX_FILE_BYTES >> 20} MiB ist. Nimm für ein Deck ein Anki-Paket.`,
);

/** Whether repair would leave a record as it is. Nearly all are so, and copying each would cost more than reading it did. */
function isSound(fields: Fields, record: DocRecord): boolean {
  for (const name in fields) {
    const field = fields[name]!;
    if (field.type === 'part' || field.type === 'parts' || fieldProblem(field, record[name])) return false;
  }
  return true;
}

/** Validates each record against its descriptor, then lets the kind mend the whole. */
export function repairRecords(kind: DocumentKind, records: readonly DocRecord[], report: Finding[]): DocRecord[] {
  const damaged = new Set<string>();
  const checked = records.map((given) => {
    const known = kind.records.get(given.type);
    if (known && isSound(known.fields, given)) return given;
    const record = { ...given, type: respell(given.type, kind.records.keys()) };
    const where = `${excerpt(record.type)} "${excerpt(record.id)}"`;
    const fields = kind.records.get(record.type)?.fields;
    if (!fields) {
      report.push({
        level: 'warning',
        where,
        message: text(
          'This type of record is unknown here. It is kept as it is.',
          'Dieser Eintragstyp ist hier unbekannt. Er bleibt unverändert erhalten.',
        ),
      });
      return record;
    }
    const { values, replaced } = repair(fields, record, where, report);
    if (replaced) damaged.add(record.id);
    return values as DocRecord;
  });
  return kind.repair(checked, damaged, report);
}

function titleFromName(name: string): string {
  return name.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
}

/** What follows decoding. `arrived` has the ids of the attachments that came. */
function admit(
  catalogue: Catalogue,
  name: string,
  format: Format,
  { blobs, ...read }: DocumentFile,
  report: Finding[],
  arrived: Pick<ReadonlySet<string>, 'has'> = blobs,
): Opened {
  const document = migrate(read);
  const kind = catalogue.kinds.find((candidate) => candidate.kind === document.kind);
  const shown = excerpt(document.kind);
  if (!kind)
    throw new Problem(
      text(
        `This Tactus cannot open documents of the kind "${shown}".`,
        `Dieses Tactus kann Dokumente der Art „${shown}“ nicht öffnen.`,
      ),
    );

  const records = repairRecords(kind, document.records, report);
  for (const id of blobIdsOf(records).filter((wanted) => !arrived.has(wanted))) {
    report.push({
      level: 'warning',
      where: id,
      message: text('This attachment is missing or damaged.', 'Dieser Anhang fehlt oder ist beschädigt.'),
    });
  }
  // A format that cannot be written is opened once, while its report is worked through over days.
  const extra = (format.write ?? format.pour) ? document.extra : withReport(document.extra, report);
  const file = { ...document, extra, title: document.title || titleFromName(name), records, blobs };
  return { file, format: format.name, counts: kind.count(records), report };
}

/** The one way in for every file: detect by content, decode, migrate, validate, repair, report. */
export function openFile(catalogue: Catalogue, name: string, bytes: Uint8Array): Opened {
  return within(name, () => {
    checkSize(bytes.length);
    if (bytes.length === 0) throw new Problem(text('The file is empty.', 'Die Datei ist leer.'));
    const format = catalogue.formats
      .toSorted((a, b) => Number(a.isLastResort ?? false) - Number(b.isLastResort ?? false))
      .find((candidate) => candidate.detect?.(bytes, name));
    if (!format?.read) {
      const known = catalogue.formats
        .flatMap(({ read, load, extension }) => ((read ?? load) ? extension : []))
        .join(', ');
      throw new Problem(
        text(
          `Its content is in no format that Tactus reads (${known}).`,
          `Ihr Inhalt hat kein Format, das Tactus liest (${known}).`,
        ),
      );
    }
    const report: Finding[] = [];
    return admit(catalogue, name, format, format.read(bytes, report, name), report);
  });
}

/** The same, also for the formats that take their time or are read in pieces. */
export async function importFile(catalogue: Catalogue, source: Source, loading: Loading = {}): Promise<Opened> {
  const { name, size } = source;
  const named = (error: unknown): never => {
    throw new Problem(joinTexts([name, explain(error)], ': '));
  };
  for (const format of catalogue.formats)
    if (await format.claims?.(source).catch(named)) return loadAs(catalogue, format, source, loading).catch(named);
  within(name, () => checkSize(size));
  return openFile(catalogue, name, await source.read(0, size).catch(named));
}

async function loadAs(catalogue: Catalogue, format: Format, source: Source, loading: Loading): Promise<Opened> {
  const [blobs, arrived, report] = [new Map<string, Uint8Array>(), new Set<string>(), [] as Finding[]];
  let held = 0;
  const hold = (id: string, bytes: Uint8Array): void => {
    blobs.set(id, bytes);
    if ((held += bytes.length) <= MAX_HELD_BYTES) return;
    const gib = MAX_HELD_BYTES / 2 ** 30;
    throw new Problem(
      text(
        `Its attachments pass the ${gib} GiB that can be held at once. Open it in the app, which stores them one by one.`,
        `Ihre Anhänge überschreiten die ${gib} GiB, die sich auf einmal halten lassen. Öffne sie in der App, die sie einzeln speichert.`,
      ),
    );
  };
  const { choices = {}, keepBlob = hold, tell = () => undefined } = loading;
  const data = await format.load!(source, report, {
    choices,
    tell,
    keepBlob: (id, bytes) => (arrived.has(id) ? undefined : (arrived.add(id), keepBlob(id, bytes))),
  });
  return admit(catalogue, source.name, format, { ...data, blobs }, report, arrived);
}

export function writableFormats({ formats }: Catalogue, kind: string): Format[] {
  return formats.filter(
    ({ write, render, pour, kinds }) => (write ?? render ?? pour) && (kinds?.includes(kind) ?? true),
  );
}

/** The longest extension that fits wins, so that `.v3.apkg` is not taken for `.apkg`. */
export function formatNamedBy(formats: readonly Format[], name: string): Format | undefined {
  return formats
    .filter(({ extension }) => name.toLowerCase().endsWith(extension))
    .sort((a, b) => b.extension.length - a.extension.length)[0];
}

/** All that a file should carry of a document. */
export function forFile<Data extends DocumentData>({ kinds }: Catalogue, data: Data): Data {
  const records = kinds.find(({ kind }) => kind === data.kind)?.forFile?.(data.records);
  return records ? { ...data, records } : data;
}

/** Writes a document in the format that the name's extension asks for. */
export function saveFile(catalogue: Catalogue, name: string, file: DocumentFile, language?: Language): Uint8Array {
  const formats = writableFormats(catalogue, file.kind);
  const format = formatNamedBy(formats, name);
  if (format?.write) return format.write(forFile(catalogue, file), language);
  const known = formats.map(({ extension }) => extension).join(', ');
  throw new Problem(
    text(
      `${name}: a document of the kind "${file.kind}" can be written as ${known}.`,
      `${name}: Ein Dokument der Art „${file.kind}“ lässt sich als ${known} schreiben.`,
    ),
  );
}

/** The same, also for the formats that take their time. */
export async function exportFile(
  catalogue: Catalogue,
  name: string,
  file: DocumentFile,
  warn: (warning: Text) => void,
  language?: Language,
  profile = '',
  place: Partial<Writing> = {},
): Promise<Uint8Array> {
  const format = formatNamedBy(writableFormats(catalogue, file.kind), name);
  if (!format?.pour) {
    const addFile = (side: string): void =>
      warn(text(`${side} could not be written beside it.`, `${side} ließ sich nicht daneben schreiben.`));
    const bytes = format?.render
      ? await format.render(forFile(catalogue, file), warn, { name, addFile, ...place })
      : saveFile(catalogue, name, file, language);
    if (format?.read && bytes.length > MAX_FILE_BYTES) warn(tooLargeToOpen);
    return bytes;
  }
  const pieces: Uint8Array[] = [];
  await format.pour(forFile(catalogue, file), {
    profile,
    warn,
    readBlob: async (id) => file.blobs.get(id),
    write: (piece) => pieces.push(piece),
    tell: () => undefined,
  });
  return joinBytes(pieces);
}
