import { type Database, openDatabase } from './database';

/** Reading this many takes a few ms. */
const PIECES_AT_ONCE = 100;

/** A blob that is still growing, stored piece by piece so that a killed tab keeps it. It goes when its document does. */
export class Spool {
  #count = 0;

  private constructor(
    private readonly database: Database,
    private readonly document: string,
    private readonly prefix: string,
  ) {}

  static async open(document: string, name: string): Promise<Spool> {
    return new Spool(await openDatabase(), document, `spool ${name} `);
  }

  async add(piece: Uint8Array): Promise<void> {
    const transaction = this.database.transaction('blobs', 'readwrite');
    transaction.store.put(piece, this.#key(this.#count++)).catch(() => undefined);
    // Otherwise the browser commits only after this tab has heard back.
    transaction.commit();
    await transaction.done;
  }

  /** Up to the first that could not be stored. */
  async read(): Promise<Uint8Array[]> {
    const pieces: Uint8Array[] = [];
    for (;;) {
      const { store } = this.database.transaction('blobs');
      const range = IDBKeyRange.bound(this.#key(pieces.length), this.#key(pieces.length + PIECES_AT_ONCE - 1));
      const [keys, some] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
      const whole = some.filter((_, at) => keys[at]![1] === this.#key(pieces.length + at)[1]);
      pieces.push(...whole);
      if (whole.length < PIECES_AT_ONCE) return pieces;
    }
  }

  async clear(): Promise<void> {
    await this.database.delete('blobs', IDBKeyRange.bound(this.#key(0), [this.document, `${this.prefix}:`]));
  }

  close(): void {
    this.database.close();
  }

  #key(index: number): [string, string] {
    return [this.document, this.prefix + String(index).padStart(9, '0')];
  }
}
