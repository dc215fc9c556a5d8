import { text } from '../../base/text';
import { contains } from '../../canvas/geometry';
import { BUTTON, type Pointer } from '../../canvas/tool';
import { hasSound, passageLook, passagesInSight, reachOf } from '../audio/marks';
import { playerOf } from '../audio/player';
import type { NotebookEditor } from '../editor';
import { watchSight } from '../pdf/in-sight';
import type { PageObject } from '../records';
import { type ToolKind, toolKind } from '../toolbox';

/** The object itself, or else the first of the marked passage. */
const soundAt = (editor: NotebookEditor, pointer: Pointer): PageObject | undefined =>
  editor.objectAt(pointer, (object) => hasSound(editor, object)) ??
  passagesInSight(editor).findLast((passage) => contains(reachOf(passage), pointer.scene))?.first;

export const playObject: ToolKind = toolKind({
  kind: 'play',
  label: text('Play object', 'Objekt abspielen'),
  help: text(
    'Marks what was made during a recording. A click plays from that moment.',
    'Markiert, was während einer Aufnahme entstand. Ein Klick spielt ab diesem Moment.',
  ),
  fields: {},
  create: (editor) => ({
    hover: (pointer) => (pointer && soundAt(editor, pointer) ? 'pointer' : 'grab'),
    // A finger that only pans can still tap what has sound.
    claim(pointer) {
      return pointer.type === 'touch' && soundAt(editor, pointer) ? this.press(pointer) : undefined;
    },
    press(pointer) {
      if (pointer.button !== BUTTON.main) return undefined;
      editor.enter(pointer);
      const object = soundAt(editor, pointer) ?? editor.objectAt(pointer);
      const { notices } = editor.workspace.shell;
      return object && { release: () => void notices.attempt(() => editor.part(playerOf).playObject(object)) };
    },
  }),
});

/** For as long as the tool is in hand. */
export function markSounds(editor: NotebookEditor): void {
  const { toolbox, view, notebook } = editor;
  const show = (): void => {
    const display = toolbox.tool.value === playObject ? passagesInSight(editor).flatMap(passageLook) : [];
    view.decorate('sounds', display.length > 0 ? { units: 'scene', display } : undefined);
  };
  for (const stop of [toolbox.tool.watch(show), watchSight(editor, show), notebook.stored.revision.watch(show)])
    editor.onClose(stop);
  show();
}
