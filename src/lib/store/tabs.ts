export type TabMessage =
  | { readonly type: 'update'; readonly document: string; readonly update: Uint8Array }
  | { readonly type: 'library' }
  | { readonly type: 'local'; readonly key: string; readonly value: unknown };

/** Tells the other tabs that use the same database what changed. */
export class Tabs {
  readonly #channel: BroadcastChannel;

  constructor(databaseName: string) {
    this.#channel = new BroadcastChannel(databaseName);
  }

  tell(message: TabMessage): void {
    this.#channel.postMessage(message);
  }

  listen(listener: (message: TabMessage) => void): () => void {
    const onMessage = (event: MessageEvent<TabMessage>): void => listener(event.data);
    this.#channel.addEventListener('message', onMessage);
    return () => this.#channel.removeEventListener('message', onMessage);
  }

  close(): void {
    this.#channel.close();
  }
}
