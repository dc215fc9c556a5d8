import { text } from '../../base/text';
import { heightOf, widthOf } from '../../canvas/geometry';
import { hullOf } from '../../canvas/path';
import { BUTTON, type Tool } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { chooseImage, type Fit, roomFrom } from '../objects/inserting';
import { type ToolKind, toolKind } from '../toolbox';
import { banding } from './banding';
import { grabbing } from './selecting';

/** In points. A smaller drag was meant as a click. */
const LEAST_SIDE = 10;

function imageTool(editor: NotebookEditor): Tool {
  return {
    hover: () => 'crosshair',
    press(pointer) {
      const spot = editor.enter(pointer);
      if (pointer.button !== BUTTON.main) {
        const image = editor.objectAt(pointer, ({ type, layer }) => type === 'image' && layer === spot.layer.id);
        return image && grabbing(editor, pointer, spot, image);
      }
      const landing = { ...spot, at: spot.inward(pointer.scene) };
      const choose = (fit: Fit = { box: roomFrom(landing), fills: false }): void =>
        void editor.workspace.shell.notices.attempt(() => chooseImage(editor, landing, fit));
      return banding(editor, pointer, spot, {
        shape: 'box',
        click: choose,
        done(outline) {
          const box = hullOf(outline)!;
          choose(Math.min(widthOf(box), heightOf(box)) < LEAST_SIDE ? undefined : { box, fills: true });
        },
      });
    },
  };
}

export const imageKind: ToolKind = toolKind({
  kind: 'image',
  label: text('Image', 'Bild'),
  help: text(
    'Inserts a JPEG, PNG, SVG, GIF, TIFF or WebP file at a click, or fits it into a dragged box.',
    'Fügt eine JPEG-, PNG-, SVG-, GIF-, TIFF- oder WebP-Datei am Klick ein oder passt sie in einen aufgezogenen Rahmen ein.',
  ),
  shortcuts: ['I'],
  fields: {},
  create: imageTool,
});
