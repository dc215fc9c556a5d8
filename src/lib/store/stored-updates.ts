import type { IDBPObjectStore } from 'idb';
import type { Schema } from './database';

/** Taking this many from the database is a short task. */
const UPDATES_PER_PIECE = 32;

type Rows = Pick<IDBPObjectStore<Schema, ['updates'], 'updates'>, 'getAll'>;

/** Asks for the updates with these keys, in pieces that arrive in order, each in a task of its own. */
export function readUpdates(rows: Rows, keys: readonly number[]): Promise<Uint8Array[]>[] {
  const pieces: Promise<Uint8Array[]>[] = [];
  for (let first = 0, end = 1; first < keys.length; first = end++) {
    // The keys in a gap are other documents'.
    while (end - first < UPDATES_PER_PIECE && keys[end] === keys[end - 1]! + 1) end++;
    const piece = rows
      .getAll(IDBKeyRange.bound(keys[first], keys[end - 1]))
      .then((all) => all.map(({ update }) => update));
    // Once one has failed, nobody waits for the later ones.
    piece.catch(() => undefined);
    pieces.push(piece);
  }
  return pieces;
}
