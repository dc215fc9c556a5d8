import * as Y from 'yjs';
import { Cell } from '../base/cell';
import type { Changes, DocRecord } from '../base/records';
import { finishInSlices } from '../base/slices';
import type { Text } from '../base/text';
import { blobIdsOf, type DocumentData, type DocumentFile } from '../files/document';
import { migrate } from '../files/migrations';
import { Content } from './content';
import type { Database, Summary } from './database';
import { Draft } from './draft';
import type { Tabs } from './tabs';
import { UpdateLog } from './update-log';
import { Versions } from './versions';

export interface CommitOptions {
  /** False for what the user did not do, such as a row that appeared by itself. */
  readonly undoable?: boolean;
  /** Edits in quick succession with the same key are one undo step, as when typing. */
  readonly merge?: string;
  /** What Undo and Redo call it. */
  readonly action?: Text;
}

const MERGE_WINDOW_MS = 2000;
const [BY_USER, BY_APP, FROM_OTHER_TAB] = ['user', 'app', 'tab'];

/** An open document. Every commit is saved at once, can be undone, and reaches the other tabs. */
export class StoredDocument {
  /** Grows with every change. */
  readonly revision = new Cell(0);
  readonly history = new Cell({ canUndo: false, canRedo: false });
  readonly log: UpdateLog;
  readonly versions: Versions;

  readonly #content = new Content();
  readonly #listeners = new Set<(changes: Changes) => void>();
  readonly #undo = new Y.UndoManager([this.#content.records, this.#content.meta], {
    trackedOrigins: new Set([BY_USER]),
    captureTimeout: MERGE_WINDOW_MS,
  });
  readonly #stopListening: () => void;
  #lastMerge: string | undefined;

  constructor(
    readonly id: string,
    database: Database,
    private readonly tabs: Tabs,
    private readonly onSummary: (summary: Summary) => void,
  ) {
    this.log = new UpdateLog(database, id);
    this.versions = new Versions(database, id);
    // Before loading, so that no update falls between the read and the first broadcast.
    this.#stopListening = tabs.listen((message) => {
      if (message.type === 'update' && message.document === id)
        Y.applyUpdate(this.#content.ydoc, message.update, FROM_OTHER_TAB);
    });
  }

  async create(file: DocumentFile): Promise<void> {
    const updates = await finishInSlices(this.#content.fill(file));
    this.addBlobs(file);
    await this.log.append(updates, this.#summarise());
    this.#observe();
  }

  async load(): Promise<void> {
    await this.log.load(this.#content);
    const stored = this.#content.data;
    const migrated = migrate(stored);
    this.#observe();
    if (migrated === stored) return;
    await this.versions.keep('');
    this.#replace(migrated, BY_APP);
  }

  get kind(): string {
    return String(this.#content.meta.get('kind'));
  }

  get title(): string {
    void this.revision.value;
    return String(this.#content.meta.get('title'));
  }

  get(id: string): DocRecord | undefined {
    void this.revision.value;
    return this.#content.records.get(id);
  }

  all(): DocRecord[] {
    void this.revision.value;
    return [...this.#content.records.values()];
  }

  onChange(listener: (changes: Changes) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  draft(): Draft {
    return new Draft((id) => this.#content.records.get(id));
  }

  commit(draft: Draft, { undoable = true, merge }: CommitOptions = {}): void {
    const { changes } = draft;
    if (changes.put.length + changes.removed.length > 0)
      this.#transact(undoable ? BY_USER : BY_APP, merge, () => this.#write(changes));
  }

  /** Commits whole, or not at all if `change` throws. */
  edit(change: (draft: Draft) => void, options?: CommitOptions): void {
    const draft = this.draft();
    change(draft);
    this.commit(draft, options);
  }

  rename(title: string): void {
    this.#transact(BY_USER, 'title', () => this.#content.setMeta({ title }));
  }

  undo(): void {
    this.#lastMerge = undefined;
    this.#undo.undo();
    this.#publishHistory();
  }

  redo(): void {
    this.#lastMerge = undefined;
    this.#undo.redo();
    this.#publishHistory();
  }

  /** One undoable edit. The present state is kept as a version first. */
  async restore(versionId: string): Promise<void> {
    const earlier = await this.versions.read(versionId);
    await this.versions.keep('');
    this.#replace(earlier, BY_USER);
  }

  /** Takes on the content of a file, as one undoable edit. The present state is kept as a version first. */
  async replaceWith(file: DocumentFile): Promise<void> {
    await this.versions.keep('');
    this.addBlobs(file);
    this.#replace(file, BY_USER);
  }

  /** They are stored with the next edit. With `records`, only those that these refer to. */
  addBlobs({ blobs }: Pick<DocumentFile, 'blobs'>, records?: readonly DocRecord[]): void {
    const wanted = records && blobIdsOf(records);
    for (const [id, bytes] of blobs) if (wanted?.includes(id) ?? true) this.log.addBlob(id, bytes);
  }

  /** From memory, so it also works when saving has failed. */
  async toFile(): Promise<DocumentFile> {
    const { data } = this.#content;
    const blobs = new Map<string, Uint8Array>();
    for (const id of blobIdsOf(data.records)) {
      const bytes = await this.log.readBlob(id).catch(() => undefined);
      if (bytes) blobs.set(id, bytes);
    }
    return { ...data, blobs };
  }

  close(): void {
    this.#stopListening();
    this.log.stop();
    this.#content.ydoc.destroy();
  }

  #transact(origin: string, merge: string | undefined, change: () => void): void {
    if (origin === BY_USER) {
      if (merge === undefined || merge !== this.#lastMerge) this.#undo.stopCapturing();
      this.#lastMerge = merge;
    }
    this.#content.ydoc.transact(change, origin);
    this.#publishHistory();
  }

  #write({ put, removed }: Changes): void {
    for (const id of removed) this.#content.records.delete(id);
    for (const record of put) this.#content.records.set(record.id, record);
  }

  #replace({ formatVersion, title, extra, records }: DocumentData, origin: string): void {
    const draft = this.draft();
    for (const id of this.#content.records.keys()) draft.remove(id);
    draft.putAll(records);
    this.#transact(origin, undefined, () => {
      this.#write(draft.changes);
      this.#content.setMeta({ formatVersion, title, extra });
    });
  }

  #observe(): void {
    const { ydoc, records } = this.#content;
    let changedIds: string[] = [];
    records.observe((event) => (changedIds = [...event.keysChanged]));
    ydoc.on('update', (update: Uint8Array, origin: unknown) => {
      const ids = changedIds;
      changedIds = [];
      const summary = this.#summarise();
      if (origin !== FROM_OTHER_TAB) void this.#save(update, summary, origin === BY_USER);
      const changes = {
        put: ids.flatMap((id) => records.get(id) ?? []),
        removed: ids.filter((id) => !records.has(id)),
      };
      for (const listener of [...this.#listeners]) listener(changes);
      this.revision.value++;
    });
  }

  async #save(update: Uint8Array, summary: Summary, mayKeepVersion: boolean): Promise<void> {
    const key = await this.log.append([update], summary);
    this.tabs.tell({ type: 'update', document: this.id, update });
    // A version is a convenience. The edit itself is stored, so there is nothing to report if this fails.
    if (key !== undefined && mayKeepVersion) await this.versions.keepIfDue(key).catch(() => undefined);
  }

  #summarise(): Summary {
    const summary = {
      id: this.id,
      kind: this.kind,
      title: String(this.#content.meta.get('title')),
      modified: Date.now(),
    };
    this.onSummary(summary);
    return summary;
  }

  #publishHistory(): void {
    this.history.value = { canUndo: this.#undo.canUndo(), canRedo: this.#undo.canRedo() };
  }
}
