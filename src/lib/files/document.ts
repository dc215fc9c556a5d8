import type { AnyValues, Registry } from '../base/fields';
import type { DocRecord } from '../base/records';
import type { Language, Text } from '../base/text';
import type { Finding } from '../base/validate';
import type { Source } from './source';

/** One document of any kind, outside the store. */
export interface DocumentData {
  readonly formatVersion: number;
  readonly kind: string;
  readonly title: string;
  readonly records: readonly DocRecord[];
  /** Top-level fields that this version does not know, kept for the one that does. */
  readonly extra: AnyValues;
}

export interface DocumentFile extends DocumentData {
  /** By `blobId`. */
  readonly blobs: ReadonlyMap<string, Uint8Array>;
}

/** What a workspace tells the shared parts about its documents. */
export interface DocumentKind {
  readonly kind: string;
  readonly label: Text;
  readonly records: Registry;
  /** Mends what concerns several records. `damaged` has the ids of those in which a value had to be replaced. */
  repair(records: readonly DocRecord[], damaged: ReadonlySet<string>, report: Finding[]): DocRecord[];
  /** Leaves out what the user has deleted, and only the library still keeps. */
  forFile?(records: readonly DocRecord[]): DocRecord[];
  count(records: readonly DocRecord[]): Record<string, number>;
}

/** What the caller of the door asks of a format that is read in pieces. */
export interface Loading {
  /** Choices that this format offers. Without them it takes its own. */
  readonly choices?: AnyValues;
  /** Takes each attachment as it is unpacked. The document then comes without them. */
  keepBlob?(id: string, bytes: Uint8Array): void | Promise<void>;
  /** `share` is of this step, from 0 to 1. */
  tell?(step: Text, share: number): void;
}

/** What a format that is written in pieces works with. */
export interface Pouring extends Required<Pick<Loading, 'tell'>> {
  /** Whose progress it takes, if it has room for only one profile's. */
  readonly profile: string;
  readBlob(id: string): Promise<Uint8Array | undefined>;
  write(piece: Uint8Array): void;
  warn(warning: Text): void;
}

export interface PictureToDraw {
  /** Its id, which for a PDF file names the page. */
  readonly picture: string;
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  /** The longer side in pixels, if it has none of its own. */
  readonly side: number;
}

/** Where a file is going, and what the place can do. */
export interface Writing {
  readonly name: string;
  /** Choices that this format offers. Without them it takes its own. */
  readonly choices?: AnyValues | undefined;
  /** A further file that belongs beside it. */
  addFile(name: string, bytes: Uint8Array): void;
  /** Present if added files are sure to land beside it. `read` rejects for a path that it cannot reach. */
  readonly folder?: { read(path: string): Promise<Uint8Array | undefined> } | undefined;
  toPng?(picture: PictureToDraw): Promise<Uint8Array | undefined>;
  /** As PNG. */
  draw?(sketch: Sketch): Promise<Uint8Array>;
}

/** A small picture for a format to hold, such as a preview. Its size is in pixels. */
export interface Sketch {
  readonly width: number;
  readonly height: number;
  /** A display list of the canvas. */
  readonly list: readonly unknown[];
  /** The PNG and JPEG files that it shows, by id. */
  readonly pictures: ReadonlyMap<string, Uint8Array>;
}

/** A file format. One that only reads has no `write`, and the reverse. */
export interface Format {
  readonly name: string;
  readonly extension: string;
  /** What the Export command calls it. */
  readonly label?: Text;
  /** The kinds of document that it can be written from; all if absent. */
  readonly kinds?: readonly string[];
  /** Whether what it writes carries the attachments. */
  readonly holdsBlobs?: boolean;
  /** What `warn` is told are losses, which the user should see before getting the file. */
  readonly warnsFirst?: boolean;
  /** It adds a file for each page, and has none of its own. Its workspace offers it, rather than the Export command. */
  readonly isPerPage?: boolean;
  /** Tried after all others, since almost any file would pass for it. */
  readonly isLastResort?: boolean;
  /** Judges by content. The file's name may only settle what that leaves open. */
  detect?(bytes: Uint8Array, name: string): boolean;
  read?(bytes: Uint8Array, report: Finding[], name: string): DocumentFile;
  /** In place of `detect` and `read`, for a format whose code loads when it is needed, or whose files have no limit of size. */
  claims?(source: Source): Promise<boolean>;
  load?(source: Source, report: Finding[], loading: Required<Loading>): Promise<DocumentData>;
  write?(file: DocumentFile, language?: Language): Uint8Array;
  /** In place of `write`, for a format whose code loads only when it is needed. `warn` is told what it could not show. */
  render?(file: DocumentFile, warn: (warning: Text) => void, writing: Writing): Promise<Uint8Array>;
  /** In place of those, for a format that takes the attachments one by one. */
  pour?(document: DocumentData, pouring: Pouring): Promise<void>;
}

/** Files that a workspace takes in itself: they are no documents, add to one, need a preview, or are too large to read at once. */
export interface Taker {
  readonly name: string;
  readonly workspace: string;
  /** Judges by content, and reads no more than it must. It runs in a worker. */
  claims(file: File): Promise<boolean>;
}

export interface Catalogue {
  readonly kinds: readonly DocumentKind[];
  readonly formats: readonly Format[];
}

export const BLOB_PREFIX = 'sha256:';

/** A record refers to a large thing by keeping its id in a field named `blob`. */
export function blobIdsOf(records: readonly DocRecord[]): string[] {
  return [
    ...new Set(records.flatMap(({ blob }) => (typeof blob === 'string' && blob.startsWith(BLOB_PREFIX) ? blob : []))),
  ].sort();
}
