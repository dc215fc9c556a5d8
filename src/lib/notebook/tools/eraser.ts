import { field } from '../../base/fields';
import { text } from '../../base/text';
import { box, inflate } from '../../canvas/geometry';
import { ellipse } from '../../canvas/path';
import type { Gesture, Pointer, Tool } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { eraserCursor } from '../input/settings';
import { type Ink, type ToolKind, toolKind } from '../toolbox';
import { erasing } from './erasing';
import { sizeField, WIDTHS } from './nibs';
import { writing } from './writing';

export const eraserFields = {
  mode: field.choice(text('Mode', 'Art'), 'standard', {
    standard: text('Standard', 'Standard'),
    whiteout: text('Whiteout', 'Deckweiß'),
    strokes: text('Delete strokes', 'Striche löschen'),
  }),
  size: sizeField,
};
export type EraserMode = typeof eraserFields.mode.default;

const WHITEOUT: Omit<Ink, 'width'> = { tool: 'eraser', color: '#ffffff', dash: [], cap: 'round', fill: -1 };
const OUTLINE = { fill: '#ffffff60', stroke: { color: '#606060', width: 0 } };
/** In pixels. A smaller outline is too hard to find by itself. */
const LEAST_CURSOR = 8;

function eraserTool(editor: NotebookEditor): Tool {
  const { view, toolbox, settings } = editor;
  const options = (): { mode: EraserMode; width: number } => {
    const { mode, size } = toolbox.valuesOf({ kind: 'eraser', fields: eraserFields });
    return { mode, width: WIDTHS.eraser[size] };
  };
  const hide = (): void => view.decorate('eraser', undefined);
  /** Says whether it shows. */
  const outline = ({ scene: { x, y } }: Pointer, when: 'hovering' | 'erasing'): boolean => {
    const isShown = ['always', when].includes(settings.get(eraserCursor));
    const path = ellipse(inflate(box(x, y, x, y), options().width / 2));
    view.decorate('eraser', isShown ? { units: 'scene', display: [{ op: 'path', path, ...OUTLINE }] } : undefined);
    return isShown;
  };
  return {
    leave: hide,
    hover(pointer) {
      if (!pointer) return void hide();
      const isEnough = outline(pointer, 'hovering') && options().width * view.camera.value.zoom >= LEAST_CURSOR;
      return isEnough ? 'none' : 'crosshair';
    },
    press(start): Gesture | undefined {
      if (start.button !== 0) return undefined;
      const { mode, width } = options();
      const gesture =
        mode === 'whiteout' ? writing(editor, start, { ...WHITEOUT, width }) : erasing(editor, start, width / 2, mode);
      outline(start, 'erasing');
      return {
        move(pointer, trail) {
          gesture.move?.(pointer, trail);
          outline(pointer, 'erasing');
        },
        release(pointer) {
          hide();
          gesture.release?.(pointer);
        },
        cancel() {
          hide();
          gesture.cancel?.();
        },
      };
    },
  };
}

export const eraser: ToolKind = toolKind({
  kind: 'eraser',
  label: text('Eraser', 'Radierer'),
  help: text(
    'Cuts ink away, paints over it in white, or deletes whole strokes.',
    'Radiert Tinte weg, übermalt sie weiß oder löscht ganze Striche.',
  ),
  shortcuts: ['E'],
  fields: eraserFields,
  create: eraserTool,
});
