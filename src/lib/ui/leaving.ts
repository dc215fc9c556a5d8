import { Problem, text } from '../base/text';

// What leaves the app at the user's wish: for the clipboard, or for another tab.

const noClipboard = text(
  'The browser does not allow Tactus to use the clipboard from a menu. Use the keys for copying and pasting.',
  'Der Browser erlaubt Tactus die Zwischenablage nicht aus einem Menü. Nutze die Tasten zum Kopieren und Einfügen.',
);

/** A page that came by plain HTTP from another computer has no clipboard. */
export async function withClipboard<T>(use: (clipboard: Clipboard) => Promise<T>): Promise<T> {
  if (!navigator.clipboard) throw new Problem(noClipboard);
  return use(navigator.clipboard).catch((error: Error) => {
    throw error.name === 'NotAllowedError' ? new Problem(noClipboard) : error;
  });
}

/** The old way, which works over plain HTTP too, as on a tablet. */
function copyByEvent(words: string): boolean {
  const give = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', words);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('copy', give, true);
  const isDone = document.execCommand('copy');
  removeEventListener('copy', give, true);
  return isDone;
}

export async function copyText(words: string): Promise<void> {
  if (navigator.clipboard || !copyByEvent(words)) await withClipboard((clipboard) => clipboard.writeText(words));
}

/** It does nothing unless the user has just clicked or pressed a key. */
export function openAddress(address: string): void {
  if (navigator.userActivation.isActive) open(address, '_blank', 'noopener,noreferrer');
}
