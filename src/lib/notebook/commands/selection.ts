import { text, type Text } from '../../base/text';
import { about, apply, type Matrix, rotation, scaling, transformBox, translation } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { placeOf, shownLayers, shownObjects } from '../objects/bounds';
import {
  ACTIONS,
  duplicate,
  keepsLineWidth,
  layersBeside,
  moveToLayer,
  remove,
  reorder,
  transformAll,
} from '../objects/edits';
import { chooseImage, landingAt } from '../objects/inserting';
import { openObject, selectorOf } from '../objects/selector';
import { type Hold, middleOf } from '../objects/transforming';
import { newText, typingOf } from '../objects/typing';
import { gridSize } from '../snapping';
import { viewerOf } from '../viewing/viewer';
import { hasSelection, type Need, need, type NotebookCommand, onNotebook, toggling } from './spec';

const GROWTH = 1.1;
const TURN = Math.PI / 12;

export const isSelecting = ({ selection }: NotebookEditor): boolean => selection.value.size > 0;
const holdOf = (editor: NotebookEditor): Hold | undefined => editor.part(selectorOf).hold.value;
/** Typing counts, since its field may have lost the focus. */
const isEngaged = (editor: NotebookEditor): boolean =>
  isSelecting(editor) || editor.part(typingOf).object.value !== undefined;

const hasObjects = need(
  (editor) => {
    void editor.notebook.stored.revision.value;
    return editor.contents.countOn(editor.page.id) > 0 && shownLayers(editor, editor.page).length > 0;
  },
  'There is nothing on this page.',
  'Auf dieser Seite ist nichts.',
);
const isEditable = (editor: NotebookEditor): boolean => {
  const { objects = [] } = holdOf(editor) ?? {};
  return objects.length === 1 && ['text', 'formula'].includes(objects[0]!.type);
};

/** From the object that was selected last, through those of the current page from the bottom. */
const stepping = (name: string, title: Text, shortcut: string, by: 1 | -1, adds = false): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts: [shortcut],
    needs: hasObjects,
    run(editor) {
      const [{ page }, ids] = [editor, [...editor.selection.value]];
      const all = shownObjects(editor, page);
      const at = all.findIndex(({ id }) => id === ids.at(-1));
      const next = all.at(at < 0 ? Math.min(by, 0) : (at + by) % all.length);
      if (!next) return;
      editor.select([...(adds && at >= 0 ? ids.filter((id) => id !== next.id).map((id) => ({ id })) : []), next]);
      editor.part(viewerOf).reveal(page.id, placeOf(next, editor.drawing.measure));
    },
  });

const transforming = (
  name: string,
  title: Text,
  shortcut: string,
  action: Text,
  change: (hold: Hold, editor: NotebookEditor) => Matrix,
): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts: [shortcut],
    claims: isSelecting,
    needs: hasSelection,
    run(editor) {
      editor.navigation.cancel();
      const hold = holdOf(editor)!;
      const matrix = change(hold, editor);
      if (action === ACTIONS.move && hold.objects.length === 1)
        editor.part(viewerOf).reveal(hold.page.id, transformBox(matrix, transformBox(hold.matrix, hold.box)));
      return transformAll(editor, action, hold.objects, { matrix }, { merge: `${action.en} ${hold.objects[0]!.id}` });
    },
  });

/** The way is that on screen, however the view is turned. */
const nudging = (key: string, x: number, y: number, title: Text): NotebookCommand[] =>
  [false, true].map((isFar) =>
    transforming(
      `${isFar ? 'shove' : 'nudge'}-${key.toLowerCase()}`,
      isFar ? text(`${title.en} by a cell of the grid`, `${title.de}, um ein Rasterfeld`) : title,
      `${isFar ? 'Shift+' : ''}Arrow${key}`,
      ACTIONS.move,
      (_, { view, settings }) => {
        const step = isFar ? settings.get(gridSize) : 1;
        const way = apply(rotation(-(view.camera.value.angle ?? 0)), { x: x * step, y: y * step });
        return translation(way.x, way.y);
      },
    ),
  );

const ordering = (name: string, title: Text, shortcut: string, way: 1 | -1, allTheWay: boolean): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts: [shortcut],
    needs: hasSelection,
    run: (editor) => reorder(editor, title, way, allTheWay),
  });

function layering(name: string, title: Text, step: 1 | -1, atEnd: Text): NotebookCommand {
  const needs: Need = (editor) =>
    hasSelection(editor) ?? (holdOf(editor) && layersBeside(editor, step) ? undefined : atEnd);
  return onNotebook(name, title, { needs, run: (editor) => moveToLayer(editor, title, step) });
}

export const selectionCommands: readonly NotebookCommand[] = [
  onNotebook('select-all', text('Select all', 'Alles auswählen'), {
    help: text(
      'Takes the objects of the current page, on the layers that show.',
      'Nimmt die Objekte der aktuellen Seite auf den sichtbaren Ebenen.',
    ),
    shortcuts: ['Mod+A'],
    needs: hasObjects,
    run(editor) {
      editor.navigation.cancel();
      editor.select(shownObjects(editor, editor.page));
    },
  }),
  onNotebook('deselect', text('Deselect', 'Auswahl aufheben'), {
    shortcuts: ['Escape'],
    claims: isEngaged,
    needs: (editor) => (isEngaged(editor) ? undefined : hasSelection(editor)),
    run: (editor) => editor.navigation.cancel() || editor.part(typingOf).finish() || editor.select([]),
  }),
  stepping('select-next', text('Select the next object', 'Nächstes Objekt auswählen'), 'N', 1),
  stepping('select-previous', text('Select the previous object', 'Voriges Objekt auswählen'), 'Shift+N', -1),
  stepping('select-more', text('Select the next object too', 'Auch das nächste Objekt auswählen'), 'Alt+N', 1, true),

  onNotebook('delete', ACTIONS.delete, {
    shortcuts: ['Delete', 'Backspace'],
    claims: isSelecting,
    needs: hasSelection,
    run: (editor) => remove(editor, ACTIONS.delete, editor.selected),
  }),
  onNotebook('duplicate', ACTIONS.duplicate, {
    help: text(
      'The copy lies on the original, and is selected.',
      'Die Kopie liegt auf dem Original und ist ausgewählt.',
    ),
    shortcuts: ['Mod+D'],
    claims: isSelecting,
    needs: hasSelection,
    run: duplicate,
  }),
  onNotebook('edit-object', text('Edit the text or formula', 'Text oder Formel bearbeiten'), {
    shortcuts: ['Enter'],
    claims: isEditable,
    needs: need(isEditable, 'Select one text or formula first.', 'Wähle zuerst einen Text oder eine Formel aus.'),
    run: (editor) => openObject(editor, editor.selected[0]),
  }),
  onNotebook('insert-text', text('New text', 'Neuer Text'), {
    help: text('Begins a text in the middle of the view.', 'Beginnt einen Text in der Mitte der Ansicht.'),
    shortcuts: ['Shift+T'],
    run(editor) {
      const { layer, at } = landingAt(editor);
      editor.part(typingOf).edit(newText(editor, layer, at));
    },
  }),
  onNotebook('insert-image', text('Insert an image…', 'Bild einfügen…'), {
    shortcuts: ['Shift+I'],
    run: (editor) => chooseImage(editor, landingAt(editor)),
  }),

  ...nudging('Left', -1, 0, text('Move left', 'Nach links schieben')),
  ...nudging('Right', 1, 0, text('Move right', 'Nach rechts schieben')),
  ...nudging('Up', 0, -1, text('Move up', 'Nach oben schieben')),
  ...nudging('Down', 0, 1, text('Move down', 'Nach unten schieben')),
  transforming('enlarge', text('Make larger', 'Größer machen'), 'Alt+ArrowUp', ACTIONS.resize, (hold) =>
    about(middleOf(hold), scaling(GROWTH)),
  ),
  transforming('shrink', text('Make smaller', 'Kleiner machen'), 'Alt+ArrowDown', ACTIONS.resize, (hold) =>
    about(middleOf(hold), scaling(1 / GROWTH)),
  ),
  transforming('rotate-right', text('Rotate 15° clockwise', 'Um 15° nach rechts drehen'), '.', ACTIONS.turn, (hold) =>
    about(middleOf(hold), rotation(TURN)),
  ),
  transforming('rotate-left', text('Rotate 15° anticlockwise', 'Um 15° nach links drehen'), ',', ACTIONS.turn, (hold) =>
    about(middleOf(hold), rotation(-TURN)),
  ),
  toggling('keep-line-width', keepsLineWidth),

  ordering('bring-to-front', text('Bring to front', 'Ganz nach vorn'), 'Mod+Shift+F', 1, true),
  ordering('bring-forward', text('Bring forward', 'Nach vorn'), 'Alt+Shift+F', 1, false),
  ordering('send-backward', text('Send backward', 'Nach hinten'), 'Alt+Shift+B', -1, false),
  ordering('send-to-back', text('Send to back', 'Ganz nach hinten'), 'Mod+Shift+B', -1, true),
  layering(
    'selection-layer-up',
    text('Move the selection a layer up', 'Auswahl eine Ebene höher legen'),
    1,
    text('The selection is on the top layer.', 'Die Auswahl liegt auf der obersten Ebene.'),
  ),
  layering(
    'selection-layer-down',
    text('Move the selection a layer down', 'Auswahl eine Ebene tiefer legen'),
    -1,
    text('The selection is on the bottom layer.', 'Die Auswahl liegt auf der untersten Ebene.'),
  ),
];
