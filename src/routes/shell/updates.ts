import type { Workbox } from 'workbox-window';
import { Cell } from '../../lib/base/cell';

/** Someone who has played within this time may be in the middle of a show, and is not asked. */
const QUIET_MS = 5 * 60_000;
const RECHECK_MS = 5000;

/** Makes the app start offline, and offers a new version without ever forcing it. */
export class Updates {
  readonly offered = new Cell(false);
  #workbox: Workbox | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  /** `lastPlayed` is on the `performance.now()` clock. */
  constructor(private readonly lastPlayed: () => number) {}

  async register(): Promise<void> {
    if (!('serviceWorker' in navigator) || import.meta.env.DEV) return;
    const { Workbox } = await import('workbox-window');
    this.#workbox = new Workbox('./sw.js');
    this.#workbox.addEventListener('waiting', () => {
      const check = (): void => void (this.offered.value = performance.now() - this.lastPlayed() > QUIET_MS);
      clearInterval(this.#timer);
      this.#timer = setInterval(check, RECHECK_MS);
      check();
    });
    // Without a service worker, as in a private window, the app still works while it is online.
    await this.#workbox.register().catch(() => undefined);
  }

  /** Only the tab in which the user asked reloads. */
  async accept(): Promise<void> {
    // Another tab may have let the new version in already.
    if (!(await navigator.serviceWorker.getRegistration())?.waiting) return location.reload();
    this.#workbox?.addEventListener('controlling', () => location.reload());
    this.#workbox?.messageSkipWaiting();
  }

  postpone(): void {
    clearInterval(this.#timer);
    this.offered.value = false;
  }
}
