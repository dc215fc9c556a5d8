import { on } from 'svelte/events';

/** Keeps the display on where the browser can, until the function that it returns is called. */
export function keepAwake(): () => void {
  let held: Promise<WakeLockSentinel | undefined> | undefined;
  const release = (): void => void held?.then((lock) => lock?.release());
  // The browser takes the lock from a page that is hidden.
  const hold = (): void => {
    release();
    held = document.hidden ? undefined : navigator.wakeLock?.request('screen').catch(() => undefined);
  };
  const stopListening = on(document, 'visibilitychange', hold);
  hold();
  return () => {
    stopListening();
    release();
  };
}

/** A browser refuses a pedal, which is no gesture to it, and some have no full screen at all. */
export function fillDisplay(isWanted: boolean): void {
  if (isWanted === Boolean(document.fullscreenElement)) return;
  void (isWanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(() => undefined);
}
