import * as Y from 'yjs';
import type { AnyValues } from '../base/fields';
import type { DocRecord } from '../base/records';
import type { Work } from '../base/slices';
import type { DocumentData } from '../files/document';
import { Decoder } from './coding';

/** Records in one stored update: few enough to apply within a slice. */
export const RECORDS_PER_UPDATE = 100;
/** Of two concurrent writes Yjs keeps that of the higher client. Long edits have the numbers below this. */
export const FIRST_TAB_CLIENT = 2 ** 31;

/** A document as Yjs holds it. */
export class Content {
  readonly ydoc = new Y.Doc();
  readonly records = this.ydoc.getMap<DocRecord>('records');
  readonly meta = this.ydoc.getMap<unknown>('meta');

  constructor() {
    this.ydoc.clientID = FIRST_TAB_CLIENT + (this.ydoc.clientID % FIRST_TAB_CLIENT);
  }

  get data(): DocumentData {
    const { formatVersion, kind, title, extra } = this.meta.toJSON() as Partial<DocumentData>;
    return {
      formatVersion: formatVersion ?? 1,
      kind: kind ?? '',
      title: title ?? '',
      extra: extra ?? {},
      records: this.all(),
    };
  }

  /** Without the iterators of Yjs, which make several objects for each record. */
  all(): DocRecord[] {
    const all: DocRecord[] = [];
    this.records.forEach((record) => all.push(record));
    return all;
  }

  setMeta(values: AnyValues): void {
    for (const [key, value] of Object.entries(values)) if (this.meta.get(key) !== value) this.meta.set(key, value);
  }

  /** Undefined if nothing has changed. `ids` are those of the records that have. */
  change(write: () => void): { update: Uint8Array; ids: string[] } | undefined {
    let update: Uint8Array | undefined;
    const collect = (made: Uint8Array): void => void (update = made);
    this.ydoc.on('update', collect);
    try {
      const ids = this.#changedBy(write);
      return update && { update, ids: ids ?? [] };
    } finally {
      this.ydoc.off('update', collect);
    }
  }

  /** Returns the ids of the records that have changed, or undefined if nothing has. */
  apply(update: Uint8Array): string[] | undefined {
    return this.#changedBy(() => Y.applyUpdateV2(this.ydoc, update, undefined, Decoder));
  }

  /** Fills an empty document, and returns the updates that make it. `onShare` hears how much is done, and may throw. */
  *fill(
    { formatVersion, kind, title, extra, records }: DocumentData,
    onShare?: (share: number) => void,
  ): Work<Uint8Array[]> {
    const updates = [this.change(() => this.setMeta({ formatVersion, kind, title, extra }))!.update];
    for (let first = 0; first < records.length; first += RECORDS_PER_UPDATE) {
      onShare?.(first / records.length);
      const some = records.slice(first, first + RECORDS_PER_UPDATE);
      updates.push(this.change(() => some.forEach((record) => this.records.set(record.id, record)))!.update);
      yield;
    }
    return updates;
  }

  *load(updates: readonly Uint8Array[]): Work<void> {
    for (const update of updates) {
      Y.applyUpdateV2(this.ydoc, update, undefined, Decoder);
      yield;
    }
  }

  #changedBy(write: () => void): string[] | undefined {
    const { changed } = this.ydoc.transact((transaction) => (write(), transaction));
    const ids = (changed as Map<unknown, Set<string | null>>).get(this.records) ?? [];
    return changed.size > 0 ? ([...ids] as string[]) : undefined;
  }
}
