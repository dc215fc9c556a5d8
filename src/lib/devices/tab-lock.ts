/** Makes sure that only one tab does something, such as playing a document. The others wait their turn. */
export interface TabLock {
  /** Takes it from the tab that has it. */
  take(): void;
  release(): void;
}

export function requestTabLock(name: string, onChange: (held: boolean) => void): TabLock {
  // Without Web Locks (a plain-HTTP origin) tabs cannot agree, and each goes ahead.
  if (!navigator.locks) {
    queueMicrotask(() => onChange(true));
    return { take: () => undefined, release: () => undefined };
  }

  let current = new AbortController();
  const request = (mode: 'try' | 'wait' | 'steal'): void => {
    current.abort();
    const { signal } = (current = new AbortController());
    const options = { try: { ifAvailable: true }, wait: { signal }, steal: { steal: true } }[mode];
    const wait = (): void => {
      if (signal.aborted) return;
      onChange(false);
      request('wait');
    };
    const hold = (lock: Lock | null): Promise<unknown> | void => {
      if (!lock || signal.aborted) return wait();
      onChange(true);
      return new Promise((resolve) => signal.addEventListener('abort', resolve));
    };
    // The request rejects with an AbortError when another tab steals the lock.
    navigator.locks
      .request(name, options, hold)
      .catch((error: Error) => (error.name === 'AbortError' ? wait() : onChange(true)));
  };
  request('try');
  return { take: () => request('steal'), release: () => current.abort() };
}
