import type { Cell } from '../base/cell';

export type TabMessage =
  | { readonly type: 'update'; readonly document: string; readonly update: Uint8Array }
  /** A long edit, in one message so that a tab that dies cannot hand over a part of it. */
  | { readonly type: 'updates'; readonly document: string; readonly updates: readonly Uint8Array[] }
  /** Between a tab that only shows a document and the one that plays it, which says when it has begun to. */
  | { readonly type: 'screen'; readonly document: string; readonly screen: string; readonly input: unknown }
  | { readonly type: 'shown'; readonly document: string; readonly screens: readonly string[]; readonly news: unknown }
  | { readonly type: 'playing'; readonly document: string }
  | { readonly type: 'library' }
  /** The address of a tab that gave way to the running one. */
  | { readonly type: 'launch'; readonly address: string }
  | { readonly type: 'launched' }
  | { readonly type: 'shared'; readonly name: string; readonly value: unknown }
  | { readonly type: 'ask'; readonly name: string }
  | { readonly type: 'local'; readonly key: string; readonly value: unknown };

/** Tells the other tabs that use the same database what changed. */
export class Tabs {
  readonly #channel: BroadcastChannel;
  readonly #listeners = new Set<(message: TabMessage) => void>();

  constructor(databaseName: string) {
    this.#channel = new BroadcastChannel(databaseName);
    this.#channel.onmessage = ({ data }: MessageEvent<TabMessage>) =>
      this.#listeners.forEach((listener) => listener(data));
  }

  tell(message: TabMessage): void {
    this.#channel.postMessage(message);
  }

  listen(listener: (message: TabMessage) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Keeps live state the same in all tabs, without storing it. With `catchUp`, a new tab takes the others' value. */
  share<T>(name: string, cell: Cell<T>, catchUp = true): () => void {
    let received = false;
    const announce = (): void => this.tell({ type: 'shared', name, value: cell.value });
    const stopWatching = cell.watch(() => received || announce());
    const stopListening = this.listen((message) => {
      if (message.type === 'ask' && message.name === name) announce();
      if (message.type !== 'shared' || message.name !== name) return;
      received = true;
      cell.value = message.value as T;
      received = false;
    });
    if (catchUp) this.tell({ type: 'ask', name });
    return () => {
      stopWatching();
      stopListening();
    };
  }

  close(): void {
    this.#channel.close();
  }
}
