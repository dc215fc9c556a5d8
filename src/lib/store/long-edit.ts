import * as Y from 'yjs';
import type { DocRecord } from '../base/records';
import type { Work } from '../base/slices';
import { Encoder } from './coding';
import { type Content, FIRST_TAB_CLIENT, RECORDS_PER_UPDATE } from './content';
import type { Swap } from './history';

/** Undefined removes. */
export type Write = readonly [id: string, record: DocRecord | undefined];

/**
 * Very many writes, made into updates while the document stays as it is, so that they can be stored as one whole before any
 * of them shows. To Yjs they come from a client of their own: no other edit waits for them, and one made meanwhile wins.
 */
export class LongEdit {
  readonly updates: Uint8Array[] = [];
  /** What it replaces. */
  readonly swaps = new Map<string, Swap<DocRecord>>();
  /** The ids of the records that something else has changed since it began. It leaves them alone. */
  readonly overtaken = new Set<string>();
  readonly #client = crypto.getRandomValues(new Uint32Array(1))[0]! % FIRST_TAB_CLIENT;
  #clock = 0;

  constructor(private readonly content: Content) {}

  /** Each id must come only once. */
  add(writes: readonly Write[]): void {
    const { records } = this.content;
    const [items, removed] = [[] as Y.Item[], [] as Y.ID[]];
    for (const [id, record] of writes) {
      const before = records.get(id);
      if (this.overtaken.has(id) || before === record) continue;
      this.swaps.set(id, { now: record, before });
      const last = records._map.get(id)?.lastId ?? null;
      if (!record) removed.push(last!);
      else {
        const own = Y.createID(this.#client, this.#clock++);
        items.push(new Y.Item(own, null, last, null, null, records, id, new Y.ContentAny([record])));
      }
    }
    if (items.length + removed.length > 0) this.updates.push(encode(items, removed));
  }

  /** Yields the share that is done. */
  *addAll(writes: Iterable<Write>, count: number): Generator<number> {
    let [some, done] = [[] as Write[], 0];
    for (const write of writes) {
      if (some.push(write) < RECORDS_PER_UPDATE) continue;
      this.add(some);
      yield (done += some.length) / count;
      some = [];
    }
    this.add(some);
  }

  /** `tell` hears of the records that each update has changed, and of the share that is done. */
  *apply(tell: (ids: readonly string[], share: number) => void): Work<void> {
    for (const [at, update] of this.updates.entries()) {
      const ids = this.content.apply(update) ?? [];
      for (const id of ids) {
        const swap = this.swaps.get(id);
        // The document has its own copy now, so the history need not keep a second.
        if (swap && !this.overtaken.has(id)) this.swaps.set(id, { ...swap, now: this.content.records.get(id) });
      }
      tell(ids, (at + 1) / this.updates.length);
      yield;
    }
  }
}

/** An update is the new items of each client, and then the ranges that are deleted of each client's. */
function encode(items: readonly Y.Item[], removed: readonly Y.ID[]): Uint8Array {
  const encoder = new Encoder();
  const write = (...numbers: number[]): void => numbers.forEach((number) => encoder.writeLen(number));
  if (items[0]) write(1, items.length, items[0].id.client, items[0].id.clock);
  else write(0);
  for (const item of items) item.write(encoder, 0);
  const clients = new Set(removed.map(({ client }) => client));
  write(clients.size);
  for (const client of clients) {
    const own = removed.filter((id) => id.client === client);
    write(client, own.length);
    for (const { clock } of own) write(clock, 1);
  }
  return encoder.toUint8Array();
}
