import { type Changes, type DocRecord, sameJson } from '../base/records';

/** Gathers an edit. A gesture shows its draft while it lasts, and then commits it or simply drops it. */
export class Draft {
  /** Undefined marks a removal. */
  readonly #pending = new Map<string, DocRecord | undefined>();

  constructor(private readonly committed: (id: string) => DocRecord | undefined) {}

  get(id: string): DocRecord | undefined {
    return this.#pending.has(id) ? this.#pending.get(id) : this.committed(id);
  }

  put(record: DocRecord): void {
    this.#pending.set(record.id, record);
  }

  putAll(records: Iterable<DocRecord>): void {
    for (const record of records) this.put(record);
  }

  /** Changes some fields of a record as it is now, if it still exists. */
  update<R extends DocRecord>(record: R, change: Partial<R>): void {
    const present = this.get(record.id);
    if (present) this.put({ ...present, ...change });
  }

  remove(id: string): void {
    this.#pending.set(id, undefined);
  }

  /** A draft of further changes to this one. */
  nested(): Draft {
    return new Draft((id) => this.get(id));
  }

  /** Of all that has been put or removed. */
  get ids(): string[] {
    return [...this.#pending.keys()];
  }

  /** Leaves out what ended up as it was. */
  get changes(): Changes {
    const changed = [...this.#pending].filter(([id, record]) => !sameJson(record, this.committed(id)));
    return {
      put: changed.flatMap(([, record]) => record ?? []),
      removed: changed.flatMap(([id, record]) => (record ? [] : id)),
    };
  }
}
