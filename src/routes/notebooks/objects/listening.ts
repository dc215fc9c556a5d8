import { on } from 'svelte/events';
import type { Point } from '../../../lib/canvas/geometry';
import { shortcutOf } from '../../../lib/commands/shortcuts';
import type { NotebookEditor } from '../../../lib/notebook/editor';
import { insert, isInsertable, landingAt } from '../../../lib/notebook/objects/inserting';
import { pointerPlace } from '../../../lib/notebook/objects/transfer';
import { IS_MAC } from '../../../lib/ui/context';
import { TEXT_ENTRY } from '../../../lib/ui/keyboard';

const isForPages = ({ target }: Event): boolean => !(target as Element).closest?.(`${TEXT_ENTRY}, dialog`);

/** Takes what is pasted, or dropped on the pages. Returns the function that stops it. */
export function listenForData(pages: HTMLElement, editor: NotebookEditor): () => void {
  const { commands, notices } = editor.workspace.shell;
  const pointer = editor.part(pointerPlace);
  const pointAt = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = pages.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const follow = (event: PointerEvent): void => void (pointer.at = event.target === pages ? pointAt(event) : undefined);
  const take = (event: Event, data: DataTransfer, at: Point | undefined): void => {
    event.preventDefault();
    const incoming = { files: [...data.files], html: data.getData('text/html'), words: data.getData('text/plain') };
    void notices.attempt(() => insert(editor, incoming, landingAt(editor, at)));
  };
  /** The key is left to the browser, whose own paste needs no permission. */
  const passPaste = (event: KeyboardEvent): void => {
    const isPaste =
      shortcutOf(event, IS_MAC) === 'Mod+V' &&
      commands.forShortcut('Mod+V', 'notebooks')?.address === '/notebook/paste';
    if (isPaste && isForPages(event)) event.stopPropagation();
  };
  const stops = [
    on(window, 'keydown', passPaste, { capture: true }),
    on(window, 'paste', (event) => isForPages(event) && take(event, event.clipboardData!, pointer.at)),
    on(pages, 'pointerdown', follow),
    on(pages, 'pointermove', follow),
    on(pages, 'pointerleave', () => (pointer.at = undefined)),
    on(pages, 'dragover', (event) => isForPages(event) && event.preventDefault()),
    // Any other file, such as a PDF or Xournal file, is the app's to open.
    on(pages, 'drop', (event) => {
      if (isForPages(event) && [...event.dataTransfer!.files].every(isInsertable))
        take(event, event.dataTransfer!, pointAt(event));
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
