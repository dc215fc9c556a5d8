import { text } from '../../base/text';
import type { Pointer, Tool } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { strokeLook } from '../looks/stroke';
import { type Stroke, strokeRecord } from '../records';
import type { ToolKind } from '../toolbox';

export function writingTool(editor: NotebookEditor, nib: ToolKind): Tool {
  return {
    hover: () => 'crosshair',
    press(start) {
      const { page, layer, inward } = editor.enter(start);
      const blank = editor.make(strokeRecord, layer, editor.toolbox.inkOf(nib));
      const points: number[] = [];
      const stroke = (): Stroke => ({ ...blank, points: points.length > 2 ? [...points] : [...points, ...points] });
      const move = (_: Pointer, trail: readonly Pointer[]): void => {
        for (const { x, y } of trail.map(({ scene }) => inward(scene))) points.push(x, y);
        editor.decorate('ink', page, strokeLook(stroke()));
      };
      const cancel = (): void => editor.decorate('ink', page, undefined);
      move(start, [start]);
      return {
        move,
        cancel,
        release() {
          cancel();
          editor.edit(text('Draw stroke', 'Strich zeichnen'), (draft) => draft.put(stroke()));
        },
      };
    },
  };
}
