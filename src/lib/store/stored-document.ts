import { Cell } from '../base/cell';
import type { AnyValues } from '../base/fields';
import type { Changes, DocRecord } from '../base/records';
import { finishInSlices, type Work } from '../base/slices';
import { Problem, text, type Text } from '../base/text';
import { blobIdsOf, type DocumentData, type DocumentFile } from '../files/document';
import { migrate } from '../files/migrations';
import { Content } from './content';
import type { Database, Summary } from './database';
import { Draft } from './draft';
import { canTakeBack, type Direction, History, type HistoryState, noteSwap, Step, turned, writesOf } from './history';
import { LongEdit, type Write } from './long-edit';
import type { Tabs } from './tabs';
import { UpdateLog } from './update-log';
import { Versions } from './versions';

export interface CommitOptions {
  /** False for what the user did not do, such as a row that appeared by itself. */
  readonly undoable?: boolean;
  /** Edits in quick succession with the same key are one undo step, as when typing. */
  readonly merge?: string;
  /** In ms: how long a pause between those may be, if not just a moment. */
  readonly mergeWithin?: number;
  /** What Undo and Redo call it. */
  readonly action?: Text;
}

/** Hears what share of long work is done, from 0 to 1. If it says no, the work stops and has changed nothing. */
export type GoesOn = (share: number) => boolean;

/** An edit of up to this many items is an ordinary one. */
const FEW_ITEMS = 250;
const ITEMS_PER_STEP = 50;
/** The shares of a long edit at which it has been gathered, and stored. */
const [GATHERED, STORED] = [0.2, 0.5];

const cancelled = text('Cancelled. Nothing was changed.', 'Abgebrochen. Es wurde nichts geändert.');

/** An open document. Every commit is saved at once, can be undone, and reaches the other tabs. */
export class StoredDocument {
  /** Grows with every change. */
  readonly revision = new Cell(0);
  readonly history: Cell<HistoryState>;
  /** From 0 to 1, while a long edit is made, undone or redone. */
  readonly progress = new Cell<number | undefined>(undefined);
  /** Stops the long edit that is under way, if there is one. That then rejects, and has changed nothing. */
  readonly cancel = new Cell<(() => void) | undefined>(undefined);
  readonly log: UpdateLog;
  readonly versions: Versions;

  readonly #content = new Content();
  readonly #listeners = new Set<(changes: Changes) => void>();
  readonly #history = new History<DocRecord>();
  readonly #stopListening: () => void;
  /** The ids of each change that the listeners have yet to hear of. */
  readonly #untold: (readonly string[])[] = [];
  #isOpen = false;
  /** Long work is done one after the other. */
  #queue: Promise<unknown> = Promise.resolve();
  #longEdit: LongEdit | undefined;
  #waitingTurns = 0;
  #isTurningNow = false;

  constructor(
    readonly id: string,
    database: Database,
    private readonly tabs: Tabs,
    private readonly onSummary: (summary: Summary) => void,
  ) {
    this.history = this.#history.state;
    this.log = new UpdateLog(database, id);
    this.versions = new Versions(database, id);
    // Before loading, so that no update falls between the read and the first broadcast.
    this.#stopListening = tabs.listen((message) => {
      if (message.type === 'update' && message.document === id) this.#receive(message.update);
      if (message.type === 'updates' && message.document === id) void finishInSlices(this.#receiveAll(message.updates));
    });
  }

  /** `onShare` hears how much is done. If it throws, nothing has been stored. */
  async create(file: DocumentFile, onShare?: (share: number) => void): Promise<void> {
    const updates = await finishInSlices(this.#content.fill(file, onShare));
    this.addBlobs(file);
    await this.log.append(updates, this.#summarise());
    this.#isOpen = true;
  }

  async load(): Promise<void> {
    await this.log.load(this.#content);
    const stored = this.#content.data;
    const migrated = migrate(stored);
    this.#isOpen = true;
    if (migrated === stored) return;
    await this.versions.keep('');
    this.#replace(migrated, false);
  }

  get kind(): string {
    return String(this.#content.meta.get('kind'));
  }

  get title(): string {
    void this.revision.value;
    return String(this.#content.meta.get('title'));
  }

  /** Without the blobs. */
  get data(): DocumentData {
    return this.#content.data;
  }

  get(id: string): DocRecord | undefined {
    void this.revision.value;
    return this.#content.records.get(id);
  }

  all(): DocRecord[] {
    void this.revision.value;
    return this.#content.all();
  }

  onChange(listener: (changes: Changes) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  draft(): Draft {
    return new Draft((id) => this.#content.records.get(id));
  }

  commit(draft: Draft, options: CommitOptions = {}): void {
    this.#commit(draft.changes, {}, options);
  }

  /** Commits whole, or not at all if `change` throws. */
  edit(change: (draft: Draft) => void, options?: CommitOptions): void {
    const draft = this.draft();
    change(draft);
    this.commit(draft, options);
  }

  /**
   * An edit of very many records, as one step of undo that does not hold up the page. A small one is done on return. A long
   * one is stored whole before any of it shows, so a failure, a stop or a killed tab changes nothing. A record that is edited
   * meanwhile keeps that edit. The result is false if `goesOn` has stopped it.
   */
  async editInSlices<Item>(
    items: readonly Item[],
    change: (draft: Draft, item: Item, at: number) => void,
    goesOn: GoesOn = () => true,
  ): Promise<boolean> {
    if (items.length <= FEW_ITEMS) {
      if (!goesOn(0)) return false;
      this.edit((draft) => items.forEach((item, at) => change(draft, item, at)));
      return true;
    }
    const draft = this.draft();
    function* gather(edit: LongEdit): Generator<number> {
      for (const [at, item] of items.entries()) {
        if (at % ITEMS_PER_STEP === 0) yield (GATHERED * at) / items.length;
        change(draft, item, at);
      }
      for (const share of edit.addAll(draft.writes(), draft.size)) yield GATHERED + (STORED - GATHERED) * share;
    }
    return this.#editLong(gather, goesOn);
  }

  /** The same for a draft that is ready. */
  async commitInSlices(draft: Draft, { action }: Pick<CommitOptions, 'action'> = {}): Promise<void> {
    if (draft.size <= FEW_ITEMS) return this.commit(draft, action && { action });
    await this.#editLong(
      function* (edit) {
        for (const share of edit.addAll(draft.writes(), draft.size)) yield STORED * share;
      },
      () => true,
      action,
    );
  }

  /** Resolves once the long edits, undos and redos begun so far have ended, and all writes have succeeded or failed. */
  async settled(): Promise<void> {
    await this.#queue;
    await this.log.settled();
  }

  rename(title: string): void {
    this.#commit({ put: [], removed: [] }, { title }, { merge: 'title' });
  }

  /** That of a long edit goes on in slices after the return, and later ones wait for it. */
  undo(): void {
    this.#turnNext('undo');
  }

  redo(): void {
    this.#turnNext('redo');
  }

  /** Stands for the user's edit that was finished last, until there is another, an undo or a redo. */
  get lastEdit(): object {
    return this.#history.latest;
  }

  /** Whether an undo or a redo is under way. */
  get isTurning(): boolean {
    return this.#isTurningNow || this.#waitingTurns > 0;
  }

  /** Unlike `undo`, it passes over what was done while a long edit was under way. */
  undoLastEdit(): void {
    const { step } = this.#history.latest;
    if (step) this.#turn(step, 'undo');
  }

  /** Takes back what was once `lastEdit`, and leaves nothing of it to undo or redo. It does nothing after another edit. */
  withdraw(edit: object): void {
    const step = this.#history.next('undo');
    if (!step || step !== (edit as History<DocRecord>['latest']).step) return;
    this.#turn(step, 'undo');
    this.#history.drop(step);
  }

  /** One undoable edit. The present state is kept as a version first. */
  async restore(versionId: string): Promise<void> {
    const earlier = await this.versions.read(versionId);
    await this.versions.keep('');
    this.#replace(earlier, true);
  }

  /** Takes on the content of a file, as one undoable edit. The present state is kept as a version first. */
  async replaceWith(file: DocumentFile): Promise<void> {
    await this.versions.keep('');
    this.addBlobs(file);
    this.#replace(file, true);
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
    this.#isOpen = false;
    this.#stopListening();
    this.log.stop();
    this.#content.ydoc.destroy();
  }

  #commit({ put, removed }: Changes, values: AnyValues, options: CommitOptions): void {
    const { undoable = true, merge, mergeWithin, action } = options;
    const { records, meta } = this.#content;
    const writes = [...removed.map((id): Write => [id, undefined]), ...put.map((each): Write => [each.id, each])];
    const metaWrites = Object.entries(values).filter(([key, value]) => meta.get(key) !== value);
    if (writes.length + metaWrites.length === 0) return;
    if (undoable) {
      const step = this.#history.stepFor(merge, action, mergeWithin);
      for (const [id, now] of writes) noteSwap(step.records, id, { now, before: records.get(id) });
      for (const [key, now] of metaWrites) noteSwap(step.meta, key, { now, before: meta.get(key) });
    }
    this.#write(writes, metaWrites, undoable);
  }

  #write(writes: readonly Write[], metaWrites: readonly (readonly [string, unknown])[], mayKeepVersion: boolean): void {
    const { records, meta } = this.#content;
    const changed = this.#content.change(() => {
      for (const [id, record] of writes) {
        if (record) records.set(id, record);
        else records.delete(id);
      }
      for (const [key, value] of metaWrites) meta.set(key, value);
    });
    if (!changed || !this.#isOpen) return;
    void this.#save(changed.update, mayKeepVersion);
    this.#overtake(changed.ids);
  }

  #replace({ formatVersion, title, extra, records }: DocumentData, undoable: boolean): void {
    const draft = this.draft();
    for (const id of this.#content.records.keys()) draft.remove(id);
    draft.putAll(records);
    this.#commit(draft.changes, { formatVersion, title, extra }, { undoable });
  }

  #receive(update: Uint8Array, isLast = true): void {
    const ids = this.#content.apply(update);
    if (!this.#isOpen) return;
    if (isLast) this.#summarise();
    if (ids) this.#overtake(ids);
  }

  *#receiveAll(updates: readonly Uint8Array[]): Work<void> {
    for (const update of updates) {
      this.#receive(update, update === updates.at(-1));
      yield;
    }
  }

  /** For a change that is not the long edit's own. */
  #overtake(ids: readonly string[]): void {
    for (const id of ids) this.#longEdit?.overtaken.add(id);
    this.#tell(ids);
  }

  /** If a listener edits, all hear of that after this. */
  #tell(changed: readonly string[]): void {
    if (this.#untold.push(changed) > 1) return;
    const { records } = this.#content;
    try {
      for (const ids of this.#untold) {
        const changes = {
          put: ids.flatMap((id) => records.get(id) ?? []),
          removed: ids.filter((id) => !records.has(id)),
        };
        for (const listener of [...this.#listeners]) listener(changes);
        this.revision.value++;
      }
    } finally {
      this.#untold.length = 0;
    }
  }

  /** Passes over steps of which nothing is left. */
  #turnNext(direction: Direction): void {
    for (let step; (step = this.#history.next(direction));) if (this.#turn(step, direction)) return;
  }

  /** False if nothing is left of the step. */
  #turn(step: Step<DocRecord>, direction: Direction): boolean {
    this.#history.turn(step, direction);
    if (!step.isLong && this.#waitingTurns === 0) return this.#turnNow(step);
    this.#waitingTurns++;
    const turning = step.isLong
      ? this.#inTurn((edit) => this.#turnInSlices(step, edit))
      : this.#inTurn(async () => this.#turnNow(step));
    void turning.finally(() => this.#waitingTurns--);
    return true;
  }

  #turnNow(step: Step<DocRecord>): boolean {
    step.records = turned(step.records, this.#content.records);
    step.meta = turned(step.meta, this.#content.meta);
    const isLeft = step.records.size + step.meta.size > 0;
    this.#isTurningNow = true;
    try {
      if (isLeft) this.#write(writesOf(step.records), writesOf(step.meta), false);
      else this.#history.drop(step);
    } finally {
      this.#isTurningNow = false;
    }
    return isLeft;
  }

  async #turnInSlices(step: Step<DocRecord>, edit: LongEdit): Promise<void> {
    const { records } = this.#content;
    function* writes(): Generator<Write> {
      for (const [id, swap] of step.records) {
        const present = records.get(id);
        yield [id, canTakeBack(swap, present) ? swap.before : present];
      }
    }
    await finishInSlices(this.#showing(edit.addAll(writes(), step.records.size / STORED), () => true));
    if (edit.updates.length === 0 || !this.#isOpen) return this.#history.drop(step);
    const summary = this.#summary();
    await this.log.append(edit.updates, summary);
    await this.#apply(step, edit, summary);
  }

  /** `gather` yields the share that is done. */
  #editLong(gather: (edit: LongEdit) => Generator<number>, goesOn: GoesOn, action?: Text): Promise<boolean> {
    // Its place in the history is where it began, so that an answer given meanwhile is undone first.
    const step = this.#history.begin(new Step(true, action));
    return this.#inTurn(async (edit) => {
      let isCancelled = false;
      const mayGoOn: GoesOn = (share) => !isCancelled && this.#isOpen && goesOn(share);
      try {
        this.cancel.value = () => void (isCancelled = true);
        const isDone =
          (await finishInSlices(this.#showing(gather(edit), mayGoOn))) && (await this.#keep(step, edit, mayGoOn));
        if (!isDone && (isCancelled || !this.#isOpen)) throw new Problem(cancelled);
        return isDone;
      } finally {
        this.cancel.value = undefined;
        if (step.records.size === 0) this.#history.drop(step);
      }
    });
  }

  /** False if it was stopped too late to stay out of storage, and has been taken back instead. */
  async #keep(step: Step<DocRecord>, edit: LongEdit, goesOn: GoesOn): Promise<boolean> {
    if (edit.updates.length === 0) return true;
    const summary = this.#summary();
    const key = await this.log.appendOrRefuse(edit.updates, summary);
    await this.#apply(step, edit, summary, goesOn);
    if (goesOn(1)) {
      this.#history.finish(step);
      void this.#keepVersion(key);
      return true;
    }
    await this.#turnInSlices(step, (this.#longEdit = new LongEdit(this.#content)));
    step.records = new Map();
    return false;
  }

  #inTurn<Result>(work: (edit: LongEdit) => Promise<Result>): Promise<Result> {
    const done = this.#queue.then(async () => {
      try {
        return await work((this.#longEdit = new LongEdit(this.#content)));
      } finally {
        this.#longEdit = this.progress.value = undefined;
      }
    });
    this.#queue = done.catch(() => undefined);
    return done;
  }

  /** False if it was stopped. */
  *#showing(shares: Iterable<number>, goesOn: GoesOn): Work<boolean> {
    for (const share of shares) {
      this.#show(share);
      if (!goesOn(share)) return false;
      yield;
    }
    return goesOn(STORED);
  }

  /** In hundredths, which spares the screen most of its work. */
  #show(share: number): void {
    this.progress.value = Math.floor(100 * share) / 100;
  }

  /** For a long edit that has been stored. */
  async #apply(step: Step<DocRecord>, edit: LongEdit, { modified }: Summary, onShare?: GoesOn): Promise<void> {
    if (!this.#isOpen) return;
    this.tabs.tell({ type: 'updates', document: this.id, updates: edit.updates });
    step.records = edit.swaps;
    await finishInSlices(
      edit.apply((ids, applied) => {
        const share = STORED + (1 - STORED) * applied;
        this.#show(share);
        onShare?.(share);
        this.#tell(ids);
      }),
    );
    if (this.#isOpen) this.onSummary({ ...this.#summary(), modified });
  }

  async #save(update: Uint8Array, mayKeepVersion: boolean): Promise<void> {
    const key = await this.log.append([update], this.#summarise());
    this.tabs.tell({ type: 'update', document: this.id, update });
    if (mayKeepVersion) await this.#keepVersion(key);
  }

  /** A version is a convenience. The edit itself is stored, so there is nothing to report if this fails. */
  async #keepVersion(key: number | undefined): Promise<void> {
    if (key !== undefined) await this.versions.keepIfDue(key).catch(() => undefined);
  }

  #summary(): Summary {
    return { id: this.id, kind: this.kind, title: String(this.#content.meta.get('title')), modified: Date.now() };
  }

  #summarise(): Summary {
    const summary = this.#summary();
    this.onSummary(summary);
    return summary;
  }
}
