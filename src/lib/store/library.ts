import { Cell } from '../base/cell';
import { newId } from '../base/records';
import { Problem, text } from '../base/text';
import type { DocumentFile } from '../files/document';
import type { Database, Summary } from './database';
import { type GoesOn, StoredDocument } from './stored-document';
import type { Tabs } from './tabs';
import { piecesOf } from './versions';

export interface Entry extends Summary {
  /** When it was deleted, in ms since 1970. It can be restored until it is erased. */
  readonly trashed?: number | undefined;
}

/** All documents of every kind. Each is open at most once in a tab. */
export class Library {
  /** Most recently changed first. */
  readonly entries = new Cell<readonly Entry[]>([]);
  readonly opened = new Cell<readonly StoredDocument[]>([]);
  readonly #opening = new Map<string, Promise<StoredDocument>>();

  private constructor(
    private readonly database: Database,
    private readonly tabs: Tabs,
  ) {}

  static async load(database: Database, tabs: Tabs): Promise<Library> {
    const library = new Library(database, tabs);
    tabs.listen((message) => {
      if (message.type === 'library') void library.#refresh();
    });
    await library.#refresh();
    return library;
  }

  /** An entry that has not been deleted. */
  find(id: string): Entry | undefined {
    return this.entries.value.find((entry) => entry.id === id && entry.trashed === undefined);
  }

  /** If storage fails the document still opens, with its failure showing. */
  create(file: DocumentFile, id = newId()): Promise<StoredDocument> {
    return this.#start(id, (document) => document.create(file));
  }

  /** For an import. If `goesOn` stops it the result is undefined, and if storage fails it rejects. Neither leaves anything. */
  async createOrRefuse(file: DocumentFile, goesOn: GoesOn, id = newId()): Promise<StoredDocument | undefined> {
    const stop = new AbortController();
    const onShare = (share: number): void => {
      if (!goesOn(share)) stop.abort();
      stop.signal.throwIfAborted();
    };
    try {
      const document = await this.#start(id, (made) => made.create(file, onShare));
      const failure = document.log.failure.value;
      if (failure) throw new Problem(failure);
      onShare(1);
      return document;
    } catch (error) {
      await this.erase(id).catch(() => undefined);
      if (stop.signal.aborted) return undefined;
      throw error;
    }
  }

  open(id: string): Promise<StoredDocument> {
    const exists = this.entries.value.some((entry) => entry.id === id);
    if (!exists)
      return Promise.reject(
        new Problem(
          text(
            'That document is not in this browser’s library.',
            'Dieses Dokument ist nicht in der Bibliothek dieses Browsers.',
          ),
        ),
      );
    return this.#opening.get(id) ?? this.#start(id, (document) => document.load());
  }

  async setTrashed(id: string, trashed: boolean): Promise<void> {
    await (trashed ? this.database.put('trash', Date.now(), id) : this.database.delete('trash', id));
    await this.#changed();
  }

  /** Removes a document for good, with its versions and blobs. */
  async erase(id: string): Promise<void> {
    this.#close(id);
    const transaction = this.database.transaction(
      ['documents', 'trash', 'updates', 'versions', 'versionUpdates', 'blobs'],
      'readwrite',
    );
    const [updates, versions] = [transaction.objectStore('updates'), transaction.objectStore('versions')];
    const [updateKeys, versionIds] = await Promise.all([
      updates.index('document').getAllKeys(id),
      versions.index('document').getAllKeys(id),
    ]);
    await Promise.all([
      transaction.objectStore('documents').delete(id),
      transaction.objectStore('trash').delete(id),
      transaction.objectStore('blobs').delete(IDBKeyRange.bound([id], [id, []])),
      ...updateKeys.map((key) => updates.delete(key)),
      ...versionIds.flatMap((key) => [
        versions.delete(key),
        transaction.objectStore('versionUpdates').delete(piecesOf(key)),
      ]),
      transaction.done,
    ]);
    await this.#changed();
  }

  #start(id: string, fill: (document: StoredDocument) => Promise<void>): Promise<StoredDocument> {
    const document = new StoredDocument(id, this.database, this.tabs, (summary) =>
      this.#noteSummary(document, summary),
    );
    const opening = fill(document).then(
      () => {
        this.opened.value = [...this.opened.value, document];
        return document;
      },
      (error: unknown) => {
        this.#opening.delete(id);
        document.close();
        throw error;
      },
    );
    this.#opening.set(id, opening);
    return opening;
  }

  #close(id: string): void {
    this.opened.value.find((document) => document.id === id)?.close();
    this.opened.value = this.opened.value.filter((document) => document.id !== id);
    this.#opening.delete(id);
  }

  #noteSummary(document: StoredDocument, summary: Summary): void {
    const before = this.entries.value.find((entry) => entry.id === summary.id);
    this.entries.value = [{ ...before, ...summary }, ...this.entries.value.filter((entry) => entry !== before)];
    if (before?.title === summary.title) return;
    // The write that carries this summary starts in the same task, so wait for that first.
    queueMicrotask(() => void document.log.settled().then(() => this.tabs.tell({ type: 'library' })));
  }

  async #changed(): Promise<void> {
    await this.#refresh();
    this.tabs.tell({ type: 'library' });
  }

  async #refresh(): Promise<void> {
    const transaction = this.database.transaction(['documents', 'trash']);
    const trash = transaction.objectStore('trash');
    const [summaries, ids, times] = await Promise.all([
      transaction.objectStore('documents').getAll(),
      trash.getAllKeys(),
      trash.getAll(),
    ]);
    const trashed = new Map(ids.map((id, index) => [id, times[index]]));
    const stored = new Set(summaries.map((summary) => summary.id));
    const gone = this.entries.value.filter(({ id }) => !stored.has(id));
    const isUnsaved = ({ id }: Entry): boolean =>
      this.#opening.has(id) && !this.opened.value.some((document) => document.id === id && document.log.isSaved);
    const unsaved = gone.filter(isUnsaved);
    this.entries.value = [...summaries, ...unsaved]
      .map((summary) => ({ ...summary, trashed: trashed.get(summary.id) }))
      .sort((a, b) => b.modified - a.modified);
    for (const entry of gone) if (!unsaved.includes(entry)) this.#close(entry.id);
  }
}
