import { Problem } from '../base/text';
import { type Database, openDatabase, storageFailure } from './database';

/** No document's id has a space, so these keys are no document's. */
const MARK = 'staged ';
/** In ms. No import pauses for this long, so what is older was left by a tab that died. */
const ABANDONED_AFTER = 86_400_000;
const NOTHING = new Uint8Array();

const keysOf = (owner: string): IDBKeyRange => IDBKeyRange.bound([owner], [owner, []]);

/**
 * Blobs that are stored one by one, ahead of the edit that will refer to them. Each new one is marked until it is kept, so
 * that exactly those can be taken back. It has its own connection, and so works in a worker too.
 */
export class StagedBlobs {
  readonly #marks: string;

  private constructor(
    private readonly database: Database,
    private readonly document: string,
  ) {
    this.#marks = MARK + document;
  }

  static async open(document: string): Promise<StagedBlobs> {
    return new StagedBlobs(await openDatabase(), document);
  }

  /** Takes back what imports that never ended have left. */
  static async sweep(now = Date.now()): Promise<void> {
    const database = await openDatabase();
    const range = IDBKeyRange.bound([MARK], [`${MARK}\uffff`]);
    const owners = new Set((await database.getAllKeys('blobs', range)).map(([owner]) => owner));
    for (const owner of owners) {
      const time = Number(new TextDecoder().decode((await database.get('blobs', [owner, ''])) ?? NOTHING));
      if (now - time > ABANDONED_AFTER) await new StagedBlobs(database, owner.slice(MARK.length)).discard();
    }
    database.close();
  }

  async add(id: string, bytes: Uint8Array): Promise<void> {
    try {
      const { store, done } = this.database.transaction('blobs', 'readwrite', { durability: 'relaxed' });
      const write = async (): Promise<unknown> =>
        (await store.getKey([this.document, id])) ??
        Promise.all([
          // A view would bring along all of its buffer.
          store.put(bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice(), [this.document, id]),
          store.put(NOTHING, [this.#marks, id]),
          store.put(new TextEncoder().encode(String(Date.now())), [this.#marks, '']),
        ]);
      await Promise.all([write(), done]);
    } catch (error) {
      throw new Problem(storageFailure(error));
    }
  }

  /** One of the document's, staged or not. */
  read(id: string): Promise<Uint8Array | undefined> {
    return this.database.get('blobs', [this.document, id]);
  }

  /** Returns the function that removes them after all, for when the edit does not come about. */
  async keep(): Promise<() => Promise<void>> {
    const marks = await this.database.getAllKeys('blobs', keysOf(this.#marks));
    await this.database.delete('blobs', keysOf(this.#marks));
    return () => this.#remove(marks);
  }

  async discard(): Promise<void> {
    await this.#remove(await this.database.getAllKeys('blobs', keysOf(this.#marks)));
  }

  close(): void {
    this.database.close();
  }

  async #remove(marks: readonly [string, string][]): Promise<void> {
    const { store, done } = this.database.transaction('blobs', 'readwrite');
    // One after the other, since asking for thousands at once would hold up the page.
    for (const [, id] of marks) await store.delete([this.document, id]);
    await Promise.all([store.delete(keysOf(this.#marks)), done]);
  }
}
