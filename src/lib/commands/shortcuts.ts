export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
}

const MODIFIER_KEYS = new Set(['Shift', 'Control', 'Alt', 'AltGraph', 'Meta']);
const MAC_SYMBOLS: Readonly<Record<string, string>> = { Mod: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' };
const SHORT_NAMES: Readonly<Record<string, string>> = {
  Mod: 'Ctrl',
  Escape: 'Esc',
  Delete: 'Del',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Plus: '+',
};

function keyName({ key, code }: KeyPress): string {
  if (key === ' ') return 'Space';
  if (key === '+') return 'Plus';
  if (key.length > 1 && key !== 'Dead') return key;
  // Option on a Mac, and layouts such as Cyrillic, give other characters. The key's position stands in for those.
  const position = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return /^[!-~]$/.test(key) ? key.toUpperCase() : (position ?? key.toUpperCase());
}

/** Such as "Mod+Shift+K", where Mod is Command on a Mac and Control elsewhere. Undefined for a modifier alone. */
export function shortcutOf(press: KeyPress, isMac: boolean): string | undefined {
  if (!press.key || MODIFIER_KEYS.has(press.key)) return undefined;
  const modifiers = [
    (isMac ? press.metaKey : press.ctrlKey) && 'Mod',
    isMac ? press.ctrlKey && 'Ctrl' : press.metaKey && 'Meta',
    press.altKey && 'Alt',
    press.shiftKey && 'Shift',
  ];
  return [...modifiers.filter(Boolean), keyName(press)].join('+');
}

export function displayShortcut(shortcut: string, isMac: boolean): string {
  const parts = shortcut.split('+').map((part) => (isMac ? MAC_SYMBOLS[part] : undefined) ?? SHORT_NAMES[part] ?? part);
  return parts.join(isMac ? '' : '+');
}
