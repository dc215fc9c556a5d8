import type { Commands } from '../commands/commands';
import { shortcutOf } from '../commands/shortcuts';
import { IS_MAC } from './context';

export const TEXT_ENTRY = 'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]';
const ACTIVATED_BY_KEY = 'button, a, input, summary';

/** The one place where a key press becomes a command. `front` is the workspace on screen. */
export function runShortcut(event: KeyboardEvent, commands: Commands, front: string | undefined): void {
  const shortcut = event.defaultPrevented || event.isComposing ? undefined : shortcutOf(event, IS_MAC);
  const command = shortcut && commands.forShortcut(shortcut, front);
  // A key that is not its own just now stays the browser's.
  if (!command || (command.claims() === false && command.unavailable())) return;

  // The real target, also inside a code editor's shadow root.
  const target = event.composedPath()[0] as HTMLElement;
  const isPlainKey = !event.ctrlKey && !event.metaKey && !event.altKey && event.key.length === 1;
  const isTyping = target.matches(TEXT_ENTRY);
  const isInOverlay =
    target.ownerDocument.querySelector('dialog[open], [popover=auto]:popover-open, [role=menu]') !== null;
  if (command.everywhere ? isTyping && isPlainKey : isTyping || isInOverlay) return;
  if ((shortcut === 'Space' || shortcut === 'Enter') && target.matches(ACTIVATED_BY_KEY)) return;
  if (shortcut === 'Mod+C' && getSelection()?.isCollapsed === false) return;

  event.preventDefault();
  // Holding a key must not flip a switch back and forth.
  if (!event.repeat || (command.checked() === undefined && event.key !== ' ')) void commands.run(command.address);
}
