import { text, type Text } from '../../base/text';
import { BUTTON, type Gesture, type Pointer, type Tool } from '../../canvas/tool';
import type { NotebookEditor, Spot } from '../editor';
import { shownLayers, traceOf } from '../objects/bounds';
import { Region } from '../objects/region';
import { selectorOf } from '../objects/selector';
import { duplicating, moving } from '../objects/transforming';
import type { Layer, PageObject } from '../records';
import { type ToolKind, toolKind } from '../toolbox';
import { banding } from './banding';

/** With Shift, together with what is selected on the same page. */
function take(editor: NotebookEditor, { page }: Spot, { shift }: Pointer, objects: readonly PageObject[]): void {
  const kept = shift ? editor.selected.filter((object) => editor.contents.pageOf(object)?.id === page.id) : [];
  editor.select([...kept, ...objects]);
}

/** Selects an object, and goes on as a press on the selection does. */
export function grabbing(editor: NotebookEditor, pointer: Pointer, spot: Spot, object: PageObject): Gesture {
  take(editor, spot, pointer, [object]);
  const hold = editor.part(selectorOf).hold.value!;
  return pointer.button === BUTTON.right ? duplicating(editor, pointer, hold) : moving(editor, pointer, hold);
}

function selectTool(editor: NotebookEditor, shape: 'rectangle' | 'lasso' | undefined, isDeep: boolean): Tool {
  return {
    hover: (pointer) =>
      shape
        ? 'crosshair'
        : pointer &&
          editor.objectAt(pointer, ({ layer }) => layer === editor.layerOn(editor.pageAt(pointer.scene)).id) &&
          'pointer',
    press(pointer) {
      const spot = editor.enter(pointer);
      const layers: Layer[] = shownLayers(editor, spot.page).filter(({ id }) => isDeep || id === spot.layer.id);
      const object = editor.objectAt(pointer, ({ layer }) => layers.some(({ id }) => id === layer));
      if (object && (!shape || pointer.button === BUTTON.right)) return grabbing(editor, pointer, spot, object);
      if (pointer.button !== BUTTON.main) return undefined;
      if (!shape) return { release: () => take(editor, spot, pointer, []) };
      return banding(editor, pointer, spot, {
        shape,
        click: () => take(editor, spot, pointer, object ? [object] : []),
        done(outline) {
          const region = new Region(outline);
          const near = layers.flatMap((layer) => editor.objectsIn(layer, region.box));
          take(
            editor,
            spot,
            pointer,
            near.filter((each) => region.holds(traceOf(each, editor.drawing.measure))),
          );
        },
      });
    },
  };
}

const selecting = (
  kind: string,
  label: Text,
  help: Text,
  shortcut: string,
  shape?: 'rectangle' | 'lasso',
  isDeep = false,
): ToolKind =>
  toolKind({
    kind,
    label,
    help,
    shortcuts: [shortcut],
    keepsSelection: true,
    fields: {},
    create: (editor) => selectTool(editor, shape, isDeep),
  });

const onOne = text(
  'Takes what lies wholly inside, on the working layer. Shift adds to the selection.',
  'Nimmt, was auf der Arbeitsebene ganz darin liegt. Umschalt erweitert die Auswahl.',
);
const onAll = text(
  'Takes what lies wholly inside, on every layer that shows.',
  'Nimmt, was ganz darin liegt, auf allen sichtbaren Ebenen.',
);

export const SELECT_TOOLS: readonly ToolKind[] = [
  selecting('select-rectangle', text('Select by rectangle', 'Mit Rechteck auswählen'), onOne, 'V', 'rectangle'),
  selecting('select-lasso', text('Select by lasso', 'Mit Lasso auswählen'), onOne, 'Q', 'lasso'),
  selecting(
    'select-rectangle-layers',
    text('Select by rectangle on all layers', 'Mit Rechteck auf allen Ebenen auswählen'),
    onAll,
    'Shift+V',
    'rectangle',
    true,
  ),
  selecting(
    'select-lasso-layers',
    text('Select by lasso on all layers', 'Mit Lasso auf allen Ebenen auswählen'),
    onAll,
    'Shift+Q',
    'lasso',
    true,
  ),
  selecting(
    'select-object',
    text('Select object', 'Objekt auswählen'),
    text(
      'Takes the object under the pointer, on the working layer.',
      'Nimmt das Objekt unter dem Zeiger, auf der Arbeitsebene.',
    ),
    'J',
  ),
];
