import { text } from '../../base/text';
import { widthOf } from '../../canvas/geometry';
import { hullOf } from '../../canvas/path';
import { BUTTON, type Tool } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { openLink } from '../objects/links';
import { TYPE } from '../objects/text-style';
import { newText, typingOf } from '../objects/typing';
import { type ToolKind, toolKind } from '../toolbox';
import { banding } from './banding';

/** In font sizes. A narrower drag was meant as a click. */
const LEAST_WRAP = 2;

function textTool(editor: NotebookEditor): Tool {
  return {
    hover: () => 'text',
    press(pointer) {
      if (pointer.button !== BUTTON.main) return undefined;
      const [spot, typing, { size }] = [editor.enter(pointer), editor.part(typingOf), editor.toolbox.valuesOf(TYPE)];
      const click = (): void => {
        const object = editor.objectAt(pointer, ({ type, layer }) => type === 'text' && layer === spot.layer.id);
        const { x, y } = spot.inward(pointer.scene);
        // The middle of the first line lies at the pointer, as the cursor shows.
        if (object?.type !== 'text') typing.edit(newText(editor, spot.layer, { x, y: y - size / 2 }));
        else if (pointer.command && object.url)
          void editor.workspace.shell.notices.attempt(() => openLink(editor, object.url));
        else typing.edit(object, pointer.screen);
      };
      return banding(editor, pointer, spot, {
        shape: 'box',
        click,
        done(outline) {
          const area = hullOf(outline)!;
          if (widthOf(area) < LEAST_WRAP * size) return click();
          typing.edit(newText(editor, spot.layer, { x: area.minX, y: area.minY }, { wrap: widthOf(area) }));
        },
      });
    },
  };
}

export const textKind: ToolKind = toolKind({
  ...TYPE,
  label: text('Text', 'Text'),
  help: text(
    'A click begins or edits a text. A drag gives a new one the width that it wraps at.',
    'Ein Klick beginnt oder bearbeitet einen Text. Ziehen gibt einem neuen die Breite, bei der er umbricht.',
  ),
  shortcuts: ['T'],
  keepsSelection: true,
  create: textTool,
});
