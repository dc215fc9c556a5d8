/** The X server creates its four core devices in a fixed order. This one types what XTest sends. */
const XTEST_KEYBOARD = 5;
const REPEAT_KEYS_MASK = 1;

/**
 * The X server repeats a held synthetic key by itself, where Windows and macOS do not. This turns that off for the
 * synthetic keyboard alone, and returns what turns it on again. Without koffi, keys go on repeating.
 */
export async function suppressX11Repeat(): Promise<() => void> {
  try {
    const x11 = (await import('koffi')).default.load('libX11.so.6');
    const display: unknown = x11.func('void *XOpenDisplay(const char *)')(null);
    if (!display) return () => undefined;
    const changeControls = x11.func('int XkbChangeEnabledControls(void *, unsigned int, unsigned int, unsigned int)');
    const sync = x11.func('int XSync(void *, int)');
    const setRepeat = (on: boolean): void => {
      changeControls(display, XTEST_KEYBOARD, REPEAT_KEYS_MASK, on ? REPEAT_KEYS_MASK : 0);
      sync(display, 0);
    };
    setRepeat(false);
    return () => setRepeat(true);
  } catch {
    return () => undefined;
  }
}
