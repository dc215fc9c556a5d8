export type TabMessage =
  | { readonly type: 'update'; readonly document: string; readonly update: Uint8Array }
  | { readonly type: 'library' }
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

  close(): void {
    this.#channel.close();
  }
}
