import type { Cell } from './base/cell';
import type { DocRecord } from './base/records';
import type { Commands } from './commands/commands';
import type { Notices } from './commands/notices';
import type { EngineClient } from './devices/engine-client';
import type { MidiPorts } from './devices/midi-ports';
import type { TabLock } from './devices/tab-lock';
import type { DocumentFile, Loading } from './files/document';
import type { Opened } from './files/door';
import type { Library } from './store/library';
import type { Settings } from './store/settings';
import type { Tabs } from './store/tabs';
import type { StoredDocument } from './store/stored-document';

/** Work on a file that shows its progress and can be stopped. */
export interface LongJob extends Required<Pick<Loading, 'tell'>> {
  readonly signal: AbortSignal;
}

export interface LongRead extends LongJob, Required<Pick<Loading, 'choices'>> {
  /** The id of the document, present or future, whose `StagedBlobs` get the attachments. */
  readonly staging: string;
}

export interface LongWrite extends LongJob {
  /** That of a format with `pour`. */
  readonly extension: string;
  keeps(record: DocRecord): boolean;
}

/** Finds a file by the path that a document has for it. */
export type SideFiles = (path: string) => Promise<File | undefined>;

/** The user's own files. They are read and written in a worker. */
export interface Files {
  /** In any format that Tactus reads. What the import has to say is shown to the user. */
  read(file: File): Promise<DocumentFile>;
  /** The same for a file that takes long, in a worker of its own. The caller shows the report. */
  load(file: File, how: LongRead): Promise<Opened>;
  /** Downloads it in the format with this extension. */
  export(file: DocumentFile, extension: string): Promise<void>;
  /** The same with the files that belong beside it, and with the format's losses shown first. */
  exportStored(document: StoredDocument, extension: string): Promise<void>;
  /** Starts the library's copy of an example without showing it, or stops it. */
  runExample(name: string, isWanted: boolean): Promise<void>;
  isExampleRunning(name: string): boolean;
  /** The same for a document whose attachments need not fit into memory. */
  pour(document: StoredDocument, how: LongWrite): Promise<void>;
  /** The name of the document's file, if that lacks its latest changes. */
  fileBehind(document: StoredDocument): string | undefined;
  /** Of the file that a document came from or went to. */
  fileName(document: { readonly id: string }): string | undefined;
  /** Offers to save a file that is behind, or a first one if the document `wantsFile`. False if the user cancels. */
  mayClose(document: StoredDocument, wantsFile?: boolean): Promise<boolean>;
  /** Brings a file up to date if nothing has to be asked, and says whether it did. */
  saveQuietly(document: StoredDocument): Promise<boolean>;
  /** Asks for the folder with a document's side files. Undefined if the user cancels. */
  grantFolder(document: StoredDocument): Promise<SideFiles | undefined>;
}

/** The shared parts, as the app hands them to each workspace. Features add nothing here. */
export interface Shell {
  readonly library: Library;
  readonly settings: Settings;
  readonly tabs: Tabs;
  readonly commands: Commands;
  readonly notices: Notices;
  readonly engine: EngineClient;
  readonly ports: MidiPorts;
  readonly files: Files;
  /** The document on screen, to which undo, saving and versions apply. */
  readonly front: Cell<StoredDocument | undefined>;
  /** `path` is what follows the `#`. */
  navigate(path: string): void;
  /** Undefined if the user cancels. */
  pickFile(): Promise<File | undefined>;
  download(name: string, content: Blob | Uint8Array): void;
  lock(name: string, onChange: (held: boolean) => void): TabLock;
}
