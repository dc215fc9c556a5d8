import { type Changes, type DocRecord, sameJson } from '../base/records';

/** Most edits change a plain field, which is far quicker to see than comparing all. */
function isSame(a: DocRecord | undefined, b: DocRecord | undefined): boolean {
  if (!a || !b) return a === b;
  for (const name in a) if (typeof a[name] !== 'object' && !Object.is(a[name], b[name])) return false;
  return sameJson(a, b);
}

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

  get size(): number {
    return this.#pending.size;
  }

  /** Leaves out what ended up as it was. */
  get changes(): Changes {
    const [put, removed] = [[] as DocRecord[], [] as string[]];
    for (const [id, record] of this.#pending) {
      if (isSame(record, this.committed(id))) continue;
      if (record) put.push(record);
      else removed.push(id);
    }
    return { put, removed };
  }

  /** One by one. What ended up as it was comes as the very record that is committed. */
  *writes(): Generator<readonly [id: string, record: DocRecord | undefined]> {
    for (const [id, record] of this.#pending) {
      const committed = this.committed(id);
      yield [id, isSame(record, committed) ? committed : record];
    }
  }
}
