const NONE: ReadonlySet<never> = new Set();

/** Any number of entries under each key. */
export class Lookup<Key, Entry> {
  readonly #entries = new Map<Key, Set<Entry>>();

  get size(): number {
    return this.#entries.size;
  }

  get(key: Key): ReadonlySet<Entry> {
    return this.#entries.get(key) ?? NONE;
  }

  /** Returns the function that takes it out again. */
  add(key: Key, entry: Entry): () => void {
    const entries = this.#entries.get(key) ?? new Set<Entry>();
    this.#entries.set(key, entries.add(entry));
    return () => void (entries.delete(entry) && entries.size === 0 && this.#entries.delete(key));
  }
}
