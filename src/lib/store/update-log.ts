import * as Y from 'yjs';
import { Cell } from '../base/cell';
import { finishInSlices, nextTask, type Work } from '../base/slices';
import { Problem, type Text } from '../base/text';
import type { Content } from './content';
import { type Database, storageFailure, type Summary } from './database';
import { readUpdates } from './stored-updates';

const RETRY_MS = 3000;
const PAUSE_AFTER_MS = 4;
const COMPACT_ABOVE_UPDATES = 200;
/** A document up to this many records is rewritten as one update, which also sheds overwritten values. */
const SMALL_DOCUMENT = 2000;
const MERGED_BYTES = 32_768;
const MERGED_UPDATES = 128;
/** Handing this much to the database takes a few ms. */
const BYTES_PER_TASK = 250_000;

/** Runs of small updates, each small enough to apply within a slice once it is joined. */
function runsOf(updates: readonly Uint8Array[]): Uint8Array[][] {
  const runs: Uint8Array[][] = [];
  let bytes = Infinity;
  for (const update of updates) {
    bytes += update.length;
    if (bytes <= MERGED_BYTES && runs.at(-1)!.length < MERGED_UPDATES) runs.at(-1)!.push(update);
    else {
      runs.push([update]);
      bytes = update.length;
    }
  }
  return runs;
}

function* mergeRuns(runs: readonly Uint8Array[][]): Work<Uint8Array[]> {
  const merged: Uint8Array[] = [];
  for (const run of runs) {
    merged.push(Y.mergeUpdates(run));
    yield;
  }
  return merged;
}

/** One document's updates in IndexedDB. What cannot be written waits in memory and is tried again. */
export class UpdateLog {
  readonly failure = new Cell<Text | undefined>(undefined);
  #updates: Uint8Array[] = [];
  readonly #blobs = new Map<string, Uint8Array>();
  #summary: Summary | undefined;
  #writes = 0;
  #idle: Promise<unknown> = Promise.resolve();
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly database: Database,
    private readonly id: string,
  ) {}

  get isSaved(): boolean {
    return this.#writes === 0 && this.#updates.length === 0;
  }

  /** Resolves once every write begun so far has succeeded or failed. */
  async settled(): Promise<void> {
    await this.#idle;
  }

  /** Reads the stored updates into `content`, and tidies them if they have become many. */
  async load(content: Content): Promise<void> {
    const { store } = this.database.transaction('updates');
    const [keys, updates] = [await store.index('document').getAllKeys(this.id), [] as Uint8Array[]];
    let paused = performance.now();
    // The database reads on while the first pieces are applied.
    for (const piece of readUpdates(store, keys)) {
      const some = await piece;
      updates.push(...some);
      await finishInSlices(content.load(some));
      // The next may have arrived meanwhile, and would follow in the same task.
      if (updates.length < keys.length && performance.now() - paused > PAUSE_AFTER_MS) {
        await nextTask();
        paused = performance.now();
      }
    }
    if (updates.length <= COMPACT_ABOVE_UPDATES) return;
    const runs = content.records.size <= SMALL_DOCUMENT ? undefined : runsOf(updates);
    if (runs && runs.length >= updates.length / 2) return;
    const fewer = runs ? await finishInSlices(mergeRuns(runs)) : [Y.encodeStateAsUpdate(content.ydoc)];
    // Tidying is optional, so a full disk must not keep the document from opening.
    await this.#replace(keys, fewer).catch(() => undefined);
  }

  /** Goes out with the next `append`, in the same transaction as the record that refers to it. */
  addBlob(id: string, bytes: Uint8Array): void {
    this.#blobs.set(id, bytes);
  }

  /** One that has been added, but is not yet in storage. */
  unsavedBlob(id: string): Uint8Array | undefined {
    return this.#blobs.get(id);
  }

  async readBlob(id: string): Promise<Uint8Array | undefined> {
    return this.#blobs.get(id) ?? this.database.get('blobs', [this.id, id]);
  }

  /** Starts the write before returning. Resolves to the key of its first update, or undefined if it failed. */
  append(updates: readonly Uint8Array[], summary: Summary): Promise<number | undefined> {
    this.#updates = this.#updates.concat(updates);
    this.#summary = summary;
    return this.#start([]);
  }

  /** For updates that the document does not have yet. If they cannot be written it rejects, and they are not tried again. */
  appendOrRefuse(updates: readonly Uint8Array[], summary: Summary): Promise<number | undefined> {
    this.#summary = summary;
    return this.#start(updates);
  }

  stop(): void {
    clearTimeout(this.#retry);
    this.failure.value = undefined;
  }

  #start(once: readonly Uint8Array[]): Promise<number | undefined> {
    const written = this.#write(once);
    this.#idle = Promise.allSettled([this.#idle, written]).then(() => undefined);
    return written;
  }

  /** In one transaction, so all of it is stored or none. */
  async #write(once: readonly Uint8Array[]): Promise<number | undefined> {
    const updates = this.#updates;
    const blobs = [...this.#blobs];
    this.#updates = [];
    this.#writes++;
    clearTimeout(this.#retry);
    const keys: Promise<number>[] = [];
    let abort: (() => void) | undefined;
    try {
      const transaction = this.database.transaction(['updates', 'documents', 'blobs'], 'readwrite');
      void transaction.done.catch(() => undefined);
      abort = () => transaction.abort();
      let bytes = 0;
      for (const update of updates.concat(once)) {
        if (bytes > BYTES_PER_TASK) {
          // Other tasks come in between, and the answer to a request makes the transaction active again.
          await Promise.race([transaction.done, keys.at(-1)]);
          bytes = 0;
        }
        keys.push(transaction.objectStore('updates').add({ document: this.id, update }));
        void keys.at(-1)!.catch(() => undefined);
        bytes += update.length;
      }
      const rest = [
        transaction.objectStore('documents').put(this.#summary!),
        ...blobs.map(([id, bytes]) => transaction.objectStore('blobs').put(bytes, [this.id, id])),
      ];
      // Otherwise the browser commits only after this tab has heard back, which a killed tab never does.
      transaction.commit();
      // Only the transaction is awaited: when a committed one fails, Chromium may never answer its requests.
      void Promise.allSettled(rest);
      await transaction.done.catch((error: unknown) => Promise.reject(transaction.error ?? error));
      for (const [id] of blobs) this.#blobs.delete(id);
      if (this.#updates.length === 0) this.failure.value = undefined;
      return await keys[0];
    } catch (error) {
      try {
        abort?.();
      } catch {
        // It has ended by itself.
      }
      if (updates.length > 0 || once.length === 0) {
        this.#updates = updates.concat(this.#updates);
        this.failure.value = storageFailure(error);
        clearTimeout(this.#retry);
        this.#retry = setTimeout(() => void this.append([], this.#summary!), RETRY_MS);
      }
      if (once.length > 0) throw new Problem(storageFailure(error));
      return undefined;
    } finally {
      this.#writes--;
    }
  }

  /** Reuses the lowest keys, so that the result stays ahead of whatever another tab has added since. */
  async #replace(keys: readonly number[], updates: readonly Uint8Array[]): Promise<void> {
    const { store, done } = this.database.transaction('updates', 'readwrite');
    const present = new Set(await store.index('document').getAllKeys(this.id));
    // Another tab has tidied first, and may have merged newer updates into these rows.
    if (keys.some((key) => !present.has(key))) return done;
    await Promise.all([
      done,
      ...keys.map((key, index) =>
        index < updates.length ? store.put({ document: this.id, update: updates[index]! }, key) : store.delete(key),
      ),
    ]);
  }
}
