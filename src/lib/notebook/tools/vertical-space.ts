import { memo } from '../../base/memo';
import { text } from '../../base/text';
import { box, translation } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { BUTTON, type Gesture, type Pointer } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { placeOf, shownLayers } from '../objects/bounds';
import { carrying } from '../objects/carrying';
import { snapPoint } from '../snapping';
import { type ToolKind, toolKind } from '../toolbox';
import { BAND_LOOK } from './banding';

const label = text('Vertical space', 'Vertikaler Abstand');

/** The way snaps, and not its ends, so that writing stays on its lines and the reverse drag undoes it exactly. */
function spacing(editor: NotebookEditor, start: Pointer): Gesture {
  const { page, layer, inward } = editor.enter(start);
  const level = inward(start.scene).y;
  const all = shownLayers(editor, page).includes(layer) ? editor.contents.objectsOf(layer.id) : [];
  const beyond = memo((isAbove: boolean) =>
    all.filter((object) => {
      const { minY, maxY } = placeOf(object, editor.drawing.measure);
      return isAbove ? maxY <= level : minY >= level;
    }),
  );
  const mark = (way: number | undefined): void =>
    editor.decorate(
      'space',
      page,
      way === undefined
        ? undefined
        : [{ op: 'path', path: rectangle(box(0, level, page.width, level + way)), ...BAND_LOOK }],
    );
  const gesture = carrying(editor, start, {
    action: label,
    page,
    scrolls: true,
    objects: ({ command }) => beyond(command),
    change({ scene, alt }) {
      const way = snapPoint(editor.settings, { x: 0, y: inward(scene).y - level }, alt).y;
      mark(way);
      return { matrix: translation(0, way) };
    },
  });
  editor.select([]);
  mark(0);
  return {
    ...gesture,
    release(pointer) {
      mark(undefined);
      gesture.release?.(pointer);
    },
    cancel() {
      mark(undefined);
      gesture.cancel?.();
    },
  };
}

export const verticalSpace: ToolKind = toolKind({
  kind: 'vertical-space',
  label,
  help: text(
    'Drags all that lies wholly below the pointer up or down. With Ctrl, all that lies above.',
    'Zieht alles, was ganz unter dem Zeiger liegt, nach oben oder unten. Mit Strg alles, was darüber liegt.',
  ),
  shortcuts: ['Y'],
  fields: {},
  create: (editor) => ({
    hover: () => 'row-resize',
    press: (pointer) => (pointer.button === BUTTON.main ? spacing(editor, pointer) : undefined),
  }),
});
