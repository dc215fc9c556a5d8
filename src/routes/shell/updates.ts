import { Cell } from '../../lib/base/cell';

/** Someone who has played within this time may be in the middle of a show, and is not asked. */
const QUIET_MS = 5 * 60_000;
const RECHECK_MS = 5000;

/** Makes the app start offline, and offers a new version without ever forcing it. */
export class Updates {
  readonly offered = new Cell(false);
  #timer: ReturnType<typeof setInterval> | undefined;

  /** `lastPlayed` is on the `performance.now()` clock. */
  constructor(private readonly lastPlayed: () => number) {}

  async register(): Promise<void> {
    if (!('serviceWorker' in navigator) || import.meta.env.DEV) return;
    // Without a service worker, as in a private window, the app still works while it is online.
    const registration = await navigator.serviceWorker.register('./sw.js').catch(() => undefined);
    if (!registration) return;
    // The first version that is cached replaces none, and waits for nobody.
    const look = (): void => void (registration.waiting && navigator.serviceWorker.controller && this.#offer());
    const follow = (): void => registration.installing?.addEventListener('statechange', look);
    registration.addEventListener('updatefound', follow);
    follow();
    look();
  }

  /** Only the tab in which the user asked reloads. */
  async accept(): Promise<void> {
    const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
    // Another tab may have let the new version in already.
    if (!waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  }

  postpone(): void {
    clearInterval(this.#timer);
    this.offered.value = false;
  }

  #offer(): void {
    const check = (): void => void (this.offered.value = performance.now() - this.lastPlayed() > QUIET_MS);
    clearInterval(this.#timer);
    this.#timer = setInterval(check, RECHECK_MS);
    check();
  }
}
