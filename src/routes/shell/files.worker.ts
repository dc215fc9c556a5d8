import { expose } from 'comlink';
import type { DocRecord } from '../../lib/base/records';
import { type Language, type Text, verbatim, within } from '../../lib/base/text';
import { CATALOGUE, TAKERS } from '../../lib/catalogue';
import { blobId } from '../../lib/files/blob-id';
import type { DocumentData, DocumentFile, Loading, Pouring, Taker, Writing } from '../../lib/files/document';
import { exportFile, forFile, formatNamedBy, importFile, tooLargeToOpen, writableFormats } from '../../lib/files/door';
import { checkSize, MAX_FILE_BYTES } from '../../lib/files/limits';
import {
  exportedSettingsIn,
  readSettingsFile,
  settingsOf,
  type SettingValues,
  writeSettingsFile,
} from '../../lib/files/settings-file';
import { type Source, sourceOfFile } from '../../lib/files/source';
import { pourArchive } from '../../lib/files/tactus-format';
import { StagedBlobs } from '../../lib/store/staged-blobs';
import { fileAt, type Place, wayTo } from '../../lib/ui/folders';
import { attempt, type Outcome, RECORDS_PER_MESSAGE, seldom } from './worker-calls';

export interface Opening {
  readonly choices?: Loading['choices'];
  readonly staging?: string;
  /** Where its side files may be: among these, or in its folder. */
  readonly beside?: readonly File[];
  readonly place?: Place | undefined;
}

export interface Written {
  readonly content: Blob;
  /** The files that belong beside it, by name. */
  readonly added: ReadonlyMap<string, Blob>;
  readonly warnings: Text[];
  readonly warnsFirst: boolean;
}

interface Destination {
  readonly name: string;
  readonly place: Place | undefined;
  readonly language: Language;
  readonly profile: string;
}

const folderOf = (place: Place): Writing['folder'] => ({
  async read(path) {
    if (!wayTo(place, path)) throw new RangeError(path);
    const file = await fileAt(place, path);
    return file && new Uint8Array(await file.arrayBuffer());
  },
});

const reading = <T>(file: File, read: (bytes: Uint8Array) => T): Promise<Outcome<T>> =>
  attempt(async () => {
    within(file.name, () => checkSize(file.size));
    return read(new Uint8Array(await file.arrayBuffer()));
  });

const given: DocRecord[] = [];
const unsent = new Map<number, DocRecord[]>();
let lastTicket = 0;

const service = {
  async takerOf(file: File): Promise<Omit<Taker, 'claims'> | undefined> {
    for (const { name, workspace, claims } of TAKERS)
      if (await claims(file).catch(() => false)) return { name, workspace };
    return undefined;
  },
  /** With `staging`, attachments go straight to the storage of that document. */
  open: (file: File, { choices = {}, staging, beside: others = [], place }: Opening = {}, tell?: Loading['tell']) =>
    attempt(async () => {
      const staged = staging === undefined ? undefined : await StagedBlobs.open(staging);
      const used: string[] = [];
      const beside = async (path: string): Promise<Source | undefined> => {
        // Systems differ in how they compose the letters of a name.
        const given = others.find(({ name }) => name.normalize() === path.normalize());
        if (given) used.push(given.name);
        const found = given ?? (place && (await fileAt(place, path)));
        return found && sourceOfFile(found);
      };
      const opened = await importFile(
        CATALOGUE,
        { ...sourceOfFile(file), beside },
        {
          choices,
          ...(tell && { tell: seldom(tell) }),
          ...(staged && { keepBlob: (id, bytes) => staged.add(id, bytes) }),
        },
      ).finally(() => staged?.close());
      unsent.set(++lastTicket, [...opened.file.records]);
      return {
        ...opened,
        file: { ...opened.file, records: [] },
        settings: settingsOf(opened.file),
        ticket: lastTicket,
        used,
      };
    }),
  /**
   * The next records of what `open` has read, until there are none. All at once, their arrival would hold up the page. They go
   * as JSON, since a cloned array has an object for each of its numbers, which makes collecting garbage slow.
   */
  takeRecords(ticket: number): string {
    const records = unsent.get(ticket)!.splice(0, RECORDS_PER_MESSAGE);
    if (records.length === 0) unsent.delete(ticket);
    return JSON.stringify(records);
  },
  readSettings: (file: File) => reading(file, (bytes) => readSettingsFile(file.name, bytes)),
  /** Undefined for any other file, also for a document with settings. */
  async exportedSettings(file: File): Promise<SettingValues | undefined> {
    const outcome = await reading(file, exportedSettingsIn);
    return 'value' in outcome ? outcome.value : undefined;
  },
  async save(
    name: string,
    file: DocumentFile,
    language: Language,
    profile: string,
  ): Promise<{ content: Blob; warnings: Text[] }> {
    const warnings: Text[] = [];
    const bytes = await exportFile(CATALOGUE, name, file, (warning) => warnings.push(warning), language, profile);
    return { content: new Blob([bytes as BlobPart]), warnings };
  },
  /** The same with side files. The records come as pieces of JSON, and `toPng` draws what only the page can. */
  write: (file: DocumentFile, pieces: string[], to: Destination, toPng: NonNullable<Writing['toPng']>) =>
    attempt(async (): Promise<Written> => {
      const [{ name, place, language, profile }, added, warnings] = [to, new Map<string, Blob>(), [] as Text[]];
      const records = pieces.flatMap((json) => JSON.parse(json) as DocRecord[]);
      const bytes = await exportFile(
        CATALOGUE,
        name,
        { ...file, records },
        (each) => warnings.push(each),
        language,
        profile,
        {
          addFile: (side, content) => added.set(side, new Blob([content as BlobPart])),
          folder: place && folderOf(place),
          toPng: (picture) => toPng(picture),
          draw: async (sketch) => (await import('./sketch')).drawSketch(sketch),
        },
      );
      const { warnsFirst = false } = formatNamedBy(writableFormats(CATALOGUE, file.kind), name)!;
      return { content: new Blob([bytes as BlobPart]), added, warnings, warnsFirst };
    }),
  /** As a `.tactus` archive, with the attachments of the stored document `id`, which it fetches one by one. */
  async saveStored(data: DocumentData, id: string): Promise<{ content: Blob; warnings: Text[] }> {
    const [stored, parts] = [await StagedBlobs.open(id), [] as Blob[]];
    await pourArchive(forFile(CATALOGUE, data), {
      readBlob: (blob) => stored.read(blob),
      write: (piece) => parts.push(new Blob([piece as BlobPart])),
    }).finally(() => stored.close());
    const content = new Blob(parts);
    return { content, warnings: content.size > MAX_FILE_BYTES ? [tooLargeToOpen] : [] };
  },
  /** Records for `pour`, a few at a time for the same reason. */
  giveRecords: (json: string): void => void given.push(...(JSON.parse(json) as DocRecord[])),
  /** Writes the stored document `id`, whose attachments it fetches one by one. */
  pour: (name: string, data: Omit<DocumentData, 'records'>, id: string, profile: string, tell: Pouring['tell']) =>
    attempt(async () => {
      const [stored, parts, warnings] = [await StagedBlobs.open(id), [] as Blob[], [] as Text[]];
      await formatNamedBy(writableFormats(CATALOGUE, data.kind), name)!.pour!(
        { ...data, records: given.splice(0) },
        {
          profile,
          readBlob: (blob) => stored.read(blob),
          // The browser can keep a Blob on disk.
          write: (piece) => parts.push(new Blob([piece as BlobPart])),
          warn: (warning) => warnings.push(warning),
          tell: seldom(tell),
        },
      ).finally(() => stored.close());
      return { content: new Blob(parts), warnings };
    }),
  saveSettings: (values: SettingValues): Blob => new Blob([writeSettingsFile(values) as BlobPart]),
  formats: (kind: string) =>
    writableFormats(CATALOGUE, kind)
      .filter(({ isPerPage }) => !isPerPage)
      .map(({ name, extension, label = verbatim(name) }) => ({ extension, label })),
  digest: async (files: File[]): Promise<string> => blobId(new Uint8Array(await new Blob(files).arrayBuffer())),
};

export type FileService = typeof service;
expose(service);
