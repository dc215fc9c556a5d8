import type { Library } from '../../lib/store/library';
import { localValue, type Setting, type Settings } from '../../lib/store/settings';
import type { PickedFile } from '../../lib/ui/browser-files';

/** The user's own file of a document. */
export interface FileLink {
  readonly name: string;
  /** Absent for a download, and for a file in another format. */
  readonly handle?: FileSystemFileHandle | undefined;
  /** Not all of the file could be read, so it is never written over. `original` is its handle. */
  readonly isFaulty?: boolean;
  readonly original?: FileSystemFileHandle | undefined;
  /** The file's date when Tactus last read or wrote it, and when the document was last the same. In ms since 1970. */
  readonly lastModified: number;
  readonly matched: number;
}

type Identified = { readonly id: string };

const linkOf = ({ id }: Identified): Setting<FileLink | undefined> => localValue(`file.${id}`, undefined);

const MAX_FOLDERS = 20;
const granted = localValue<readonly FileSystemDirectoryHandle[]>('file.folders', []);

/** Which file each document came from or went to. Kept on this computer, across reloads. */
export class FileLinks {
  constructor(
    private readonly library: Library,
    private readonly settings: Settings,
  ) {}

  get(document: Identified): FileLink | undefined {
    return this.settings.get(linkOf(document));
  }

  note(document: Identified, { file, handle }: PickedFile, matched = Date.now()): void {
    this.settings.set(linkOf(document), { name: file.name, handle, lastModified: file.lastModified, matched });
  }

  noteFaulty(document: Identified, { file, handle }: PickedFile): void {
    this.note(document, { file });
    this.settings.set(linkOf(document), { ...this.get(document)!, isFaulty: true, original: handle });
  }

  /** Those that the user has granted, the latest first. */
  get folders(): readonly FileSystemDirectoryHandle[] {
    return this.settings.get(granted);
  }

  async grant(folder: FileSystemDirectoryHandle): Promise<void> {
    const { folders } = this;
    const isSame = await Promise.all(folders.map((other) => other.isSameEntry(folder).catch(() => false)));
    this.settings.set(granted, [folder, ...folders.filter((_, at) => !isSame[at])].slice(0, MAX_FOLDERS));
  }

  forget(document: Identified): void {
    this.settings.set(linkOf(document), undefined);
  }

  /** False for a document that has no file. */
  isBehind(document: Identified): boolean {
    return (this.library.find(document.id)?.modified ?? 0) > (this.get(document)?.matched ?? Infinity);
  }

  /** The document that holds just what this file holds, so that opening it again makes no second copy. */
  async twinOf({ file, handle }: PickedFile): Promise<string | undefined> {
    for (const entry of handle ? this.library.entries.value : []) {
      const link = entry.trashed === undefined && !this.isBehind(entry) ? this.get(entry) : undefined;
      if (link?.lastModified === file.lastModified && (await link.handle?.isSameEntry(handle!))) return entry.id;
    }
    return undefined;
  }
}
