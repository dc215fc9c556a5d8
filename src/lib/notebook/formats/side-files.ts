import { baseName } from '../../files/source';
import type { Recording } from '../records';
import { OURS } from './kept';
import { type Attributes, tag } from './markup';
import { soundOf } from './media-types';
import type { Output } from './output';

const FOLDER = 'attachments/';

const isSame = (a: Uint8Array | undefined, b: Uint8Array): boolean =>
  a?.length === b.length && a.every((byte, at) => byte === b[at]);

/** What travels with a notebook: in files beside it, or in a zip archive where it has no folder. */
export class SideFiles {
  /** By their paths in the archive. */
  readonly entries = new Map<string, Uint8Array>();
  readonly #name: string;
  readonly #isZip: boolean;
  readonly #taken = new Set<string>();

  constructor(private readonly output: Output) {
    this.#name = baseName(output.writing.name);
    this.#isZip = !output.isOld && !output.writing.folder;
  }

  /** The attributes of a background that is attached as `filename`. */
  attach(filename: string, bytes: Uint8Array): Attributes {
    if (this.#isZip) this.entries.set(FOLDER + filename, bytes);
    else this.output.writing.addFile(`${this.#name}.${filename}`, bytes);
    return { domain: 'attach', filename: this.#isZip ? FOLDER + filename : filename };
  }

  /** Those of a file that stays where it is. An attachment that is not at hand is found by its whole name in any container. */
  refer(path: string, mayAttach: boolean): Attributes {
    const prefix = `${this.#name}.`;
    return mayAttach && path.startsWith(prefix)
      ? { domain: 'attach', filename: path.slice(prefix.length) }
      : { domain: 'absolute', filename: path };
  }

  /** Whether a reader of the new file will find these bytes by that path. Where that cannot be told, the path is trusted. */
  async leadsTo(path: string, bytes: Uint8Array): Promise<boolean> {
    const { folder } = this.output.writing;
    if (!path) return false;
    if (!folder) return true;
    const atPath = await folder.read(path).catch(() => bytes);
    return isSame(atPath ?? (await folder.read(baseName(path)).catch(() => undefined)), bytes);
  }

  /** Gives the header's lines for the recordings, and the names of those that it cannot declare. */
  async addRecordings(recordings: readonly Recording[]): Promise<{ lines: string[]; names: string[] }> {
    const { file, sounds } = this.output;
    const bytesOf = ({ blob }: Recording): Uint8Array | undefined => file.blobs.get(blob);
    const isZip = this.#isZip && (this.entries.size > 0 || recordings.some(bytesOf));
    const [lines, names] = [[] as string[], [] as string[]];
    for (const recording of recordings) {
      const [bytes, name] = [bytesOf(recording), recording.name || recording.id];
      const path = !bytes ? name : isZip ? this.#pack(name, bytes) : await this.#place(name, bytes);
      // Xournal++ refuses an archive in which an object names a recording that is not inside.
      sounds.set(recording.id, { [isZip && !bytes ? `${OURS}-fn` : 'fn']: path });
      if (isZip && bytes) lines.push(tag('audio', { fn: path, [OURS]: path === name ? undefined : name }));
      else names.push(path);
    }
    return { lines, names };
  }

  /** A name from a document must not choose the folder or the kind of file that is written. */
  #freeName(name: string, bytes: Uint8Array, attempt: number): string {
    const stem = baseName(name)
      .replace(/\.\w*$/, '')
      .replace(/^\.|[:*?"<>|\p{Cc}]/gu, '_')
      .slice(0, 100);
    return `${stem || 'recording'}${attempt > 1 ? `-${attempt}` : ''}${soundOf(bytes)?.extension ?? '.ogg'}`;
  }

  #pack(name: string, bytes: Uint8Array): string {
    for (let attempt = 1; ; attempt++) {
      const path = FOLDER + this.#freeName(name, bytes, attempt);
      if (!this.entries.has(path)) return (this.entries.set(path, bytes), path);
    }
  }

  /** It never writes over another file. */
  async #place(name: string, bytes: Uint8Array): Promise<string> {
    const { writing } = this.output;
    for (let attempt = 1; attempt < 1000; attempt++) {
      const free = this.#freeName(name, bytes, attempt);
      const present = await writing.folder!.read(free).catch(() => new Uint8Array());
      if (this.#taken.has(free) || (present && !isSame(present, bytes))) continue;
      this.#taken.add(free);
      if (!present) writing.addFile(free, bytes);
      return free === baseName(name) ? name : free;
    }
    const own = `${this.#name}.${this.#freeName(name, bytes, this.#taken.add(name).size)}`;
    writing.addFile(own, bytes);
    return own;
  }
}
