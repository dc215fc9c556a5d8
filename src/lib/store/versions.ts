import { newId } from '../base/records';
import { finishInSlices } from '../base/slices';
import type { DocumentData } from '../files/document';
import { migrate } from '../files/migrations';
import { Content } from './content';
import type { Database, Version } from './database';
import { readUpdates } from './stored-updates';

/** An edit first keeps the state before it, if no version is younger than this. */
export const VERSION_INTERVAL_MS = 10 * 60_000;
export const MAX_AUTOMATIC_VERSIONS = 30;

/** The keys of a version's pieces. */
export const piecesOf = (id: string): IDBKeyRange => IDBKeyRange.bound(id, `${id} ~`);

/** A document's earlier states, each a copy of its stored updates at that time. */
export class Versions {
  #newest = -Infinity;

  constructor(
    private readonly database: Database,
    private readonly document: string,
  ) {}

  /** Newest first. */
  async list(): Promise<Version[]> {
    const versions = await this.database.getAllFromIndex('versions', 'document', this.document);
    return versions.sort((a, b) => b.time - a.time);
  }

  async read(id: string): Promise<DocumentData> {
    const content = new Content();
    await finishInSlices(content.load((await this.database.getAll('versionUpdates', piecesOf(id))).flat()));
    return migrate(content.data);
  }

  /** `firstKey` is the update with which an edit began. */
  async keepIfDue(firstKey: number): Promise<void> {
    const isDue = (): boolean => Date.now() - this.#newest >= VERSION_INTERVAL_MS;
    if (!isDue()) return;
    const known = this.#newest;
    this.#newest = Date.now();
    const stored = (await this.list())[0]?.time ?? known;
    if (Date.now() - stored < VERSION_INTERVAL_MS) this.#newest = stored;
    else await this.keep('', firstKey);
  }

  async keep(name: string, beforeKey = Infinity): Promise<void> {
    const transaction = this.database.transaction(['updates', 'versions', 'versionUpdates'], 'readwrite');
    const [versions, contents] = [transaction.objectStore('versions'), transaction.objectStore('versionUpdates')];
    const rows = transaction.objectStore('updates');
    const copy = async (): Promise<void> => {
      const [keys, existing] = await Promise.all([
        rows.index('document').getAllKeys(this.document),
        versions.index('document').getAll(this.document),
      ]);
      const version = { id: newId(), document: this.document, time: Date.now(), name };
      const automatic = [version, ...existing.sort((a, b) => b.time - a.time)].filter((each) => each.name === '');
      const expired = automatic
        .slice(MAX_AUTOMATIC_VERSIONS)
        .flatMap(({ id }) => [versions.delete(id), contents.delete(piecesOf(id))]);
      const copies = readUpdates(
        rows,
        keys.filter((key) => key < beforeKey),
      ).map(async (piece, at) => contents.put(await piece, `${version.id} ${String(at).padStart(8, '0')}`));
      await Promise.all([versions.put(version), ...copies, ...expired]);
    };
    await Promise.all([copy(), transaction.done]);
    this.#newest = Date.now();
  }
}
