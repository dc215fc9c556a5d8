import { Cell } from '../../lib/base/cell';
import type { Library } from '../../lib/store/library';

const NEARLY_FULL = 0.9;
const CHECK_PAUSE_MS = 5000;

/** Watches the browser's storage quota, so that the user hears before a write fails. */
export class StorageWatch {
  /** In bytes. Undefined where the browser does not tell. */
  readonly estimate = new Cell<{ usage: number; quota: number; persisted: boolean } | undefined>(undefined);
  #pending: ReturnType<typeof setTimeout> | undefined;

  constructor(library: Library) {
    void this.#check();
    library.entries.watch(() => (this.#pending ??= setTimeout(() => void this.#check(), CHECK_PAUSE_MS)));
    // Closing now would lose what only this tab has.
    addEventListener(
      'beforeunload',
      (event) => library.opened.value.some((document) => document.log.failure.value) && event.preventDefault(),
    );
  }

  get isNearlyFull(): boolean {
    const estimate = this.estimate.value;
    return estimate !== undefined && estimate.usage > NEARLY_FULL * estimate.quota;
  }

  /** Asks the browser not to clear the library when the disk runs low. Says whether it agreed. */
  async persist(): Promise<boolean> {
    const granted = await navigator.storage.persist();
    await this.#check();
    return granted;
  }

  async #check(): Promise<void> {
    this.#pending = undefined;
    const { usage, quota } = (await navigator.storage?.estimate().catch(() => undefined)) ?? {};
    if (usage !== undefined && quota)
      this.estimate.value = { usage, quota, persisted: await navigator.storage.persisted() };
  }
}
