import { field } from '../../base/fields';
import { newId } from '../../base/records';
import { text, type Text } from '../../base/text';
import { IDENTITY, intersects, type Matrix, multiply, scaleOf, scaling } from '../../canvas/geometry';
import type { Draft } from '../../store/draft';
import { insertAt } from '../../store/ordering';
import { setting, type SettingGroup } from '../../store/settings';
import type { NotebookEditor } from '../editor';
import { editMany } from '../pages/each';
import { setShown } from '../pages/working-layer';
import { isPageObject, type Layer, MAX_LENGTH, type PageObject, textRecord } from '../records';
import { transformed } from '../transform';
import { placeOf, placeOfAll } from './bounds';

/** An edit of up to this many objects is stored on return. */
const FEW = 250;

export const keepsLineWidth = setting(
  'notebook.select.keepsLineWidth',
  field.flag(text('Keep line widths when resizing', 'Strichstärken beim Skalieren beibehalten'), false),
);
export const SELECTION_SETTINGS: SettingGroup = {
  title: text('Notebooks: selection', 'Notizbücher: Auswahl'),
  settings: [keepsLineWidth],
};

export const ACTIONS = {
  move: text('Move', 'Verschieben'),
  resize: text('Resize', 'Größe ändern'),
  turn: text('Rotate', 'Drehen'),
  duplicate: text('Duplicate', 'Duplizieren'),
  delete: text('Delete', 'Löschen'),
};

export interface Outcome {
  /** As soon as it is stored, or has failed. */
  readonly done?: (() => void) | undefined;
  readonly merge?: string | undefined;
}

/** One step of undo. Many items are stored in slices, which do not hold up the page. */
export async function editEach<Item>(
  editor: NotebookEditor,
  action: Text,
  items: readonly Item[],
  change: (draft: Draft, item: Item) => void,
  { done, merge }: Outcome = {},
): Promise<void> {
  try {
    if (items.length <= FEW) editor.edit(action, (draft) => items.forEach((item) => change(draft, item)), merge);
    else await editMany(editor, action, (draft, each) => each(items, (item) => change(draft, item)));
  } finally {
    done?.();
  }
}

/** As they are by then, since an earlier edit may still be under way. */
function changeEach(
  editor: NotebookEditor,
  action: Text,
  objects: readonly PageObject[],
  change: (object: PageObject) => PageObject,
  outcome?: Outcome,
): Promise<void> {
  const changeOne = (draft: Draft, { id }: PageObject): void => {
    const object = draft.get(id);
    if (isPageObject(object)) draft.put(change(object));
  };
  return editEach(editor, action, objects, changeOne, outcome);
}

/** A text that grows evenly gets a larger font, so that its size stays true. */
export function reshaped({ settings }: NotebookEditor, object: PageObject, change: Matrix): PageObject {
  const next = transformed(object, change, settings.get(keepsLineWidth));
  if (next.type !== 'text') return next;
  const [matrix, { min = 0, max = Infinity }] = [next.matrix as Matrix, textRecord.fields.size];
  const scale = scaleOf(matrix);
  const [size, wrap] = [next.size * scale, next.wrap * scale];
  const isEven = Math.hypot(matrix[0] - matrix[3], matrix[1] + matrix[2]) < 1e-9;
  if (!isEven || Math.abs(scale - 1) < 1e-9 || size < min || size > max || wrap > MAX_LENGTH) return next;
  return { ...next, size, wrap, matrix: multiply(matrix, scaling(1 / scale)) };
}

/** On top of that layer. */
export const onLayer = ({ contents }: NotebookEditor, object: PageObject, layer: string): PageObject => ({
  ...object,
  layer,
  order: contents.nextOrder(layer),
});

export interface Change {
  /** From the units of the objects' page to those of the page that they end on. */
  readonly matrix: Matrix;
  /** Where they go to another page. */
  readonly layer?: Layer | undefined;
  /** The objects stay, and copies of them are changed and selected. */
  readonly isCopy?: boolean | undefined;
}

export function transformAll(
  editor: NotebookEditor,
  action: Text,
  objects: readonly PageObject[],
  { matrix, layer, isCopy }: Change,
  { done, merge }: Outcome = {},
): Promise<void> {
  const results: PageObject[] = [];
  const change = (object: PageObject): PageObject => {
    const next = { ...reshaped(editor, object, matrix), id: isCopy ? newId() : object.id };
    results.push(layer || isCopy ? onLayer(editor, next, layer?.id ?? next.layer) : next);
    return results.at(-1)!;
  };
  const follow = (): void => {
    if (layer) {
      editor.drawing.fillNow(layer.page);
      setShown(editor, [layer.id], true);
      editor.pageId.value = layer.page;
    }
    if (isCopy) editor.select(results.filter(({ id }) => editor.contents.get(id)));
    done?.();
  };
  return changeEach(editor, action, objects, change, { done: follow, merge });
}

export const duplicate = (editor: NotebookEditor): Promise<void> =>
  transformAll(editor, ACTIONS.duplicate, editor.selected, { matrix: IDENTITY, isCopy: true });

export function remove(editor: NotebookEditor, action: Text, objects: readonly PageObject[]): Promise<void> {
  editor.select([]);
  return editEach(editor, action, objects, (draft, { id }) => draft.remove(id));
}

/** Within each layer. One step passes the next object that shares an area with them, since only that shows. */
export function reorder(editor: NotebookEditor, action: Text, way: 1 | -1, allTheWay: boolean): void {
  const { contents, selection, drawing } = editor;
  const isChosen = ({ id }: PageObject): boolean => selection.value.has(id);
  editor.edit(action, (draft) => {
    for (const layer of new Set(editor.selected.map((object) => object.layer))) {
      const all = way > 0 ? contents.objectsOf(layer) : contents.objectsOf(layer).toReversed();
      const [moved, rest] = [all.filter(isChosen), all.filter((each) => !isChosen(each))];
      const [area, first] = [placeOfAll(moved, drawing.measure)!, all.findIndex(isChosen)];
      if (first === rest.length) continue;
      const passed = all.findLastIndex(isChosen) + 1 - moved.length;
      const met = rest.findIndex((each, at) => at >= passed && intersects(area, placeOf(each, drawing.measure)));
      const index = allTheWay ? rest.length : Math.min(rest.length, Math.max(met, passed) + 1);
      if (way > 0) insertAt(draft, rest, index, moved);
      else insertAt(draft, rest.toReversed(), rest.length - index, moved.toReversed());
    }
  });
}

/** For each layer that holds some of the selection, the one above or below it. Undefined if one has none. */
export function layersBeside({ contents, selection }: NotebookEditor, step: 1 | -1): Map<string, Layer> | undefined {
  const targets = new Map<string, Layer>();
  for (const id of new Set([...selection.value].flatMap((each) => contents.object(each)?.layer ?? []))) {
    const layers = contents.layersOf(contents.layer(id)?.page ?? '');
    const target = layers[layers.findIndex((layer) => layer.id === id) + step];
    if (!target) return undefined;
    targets.set(id, target);
  }
  return targets;
}

/** The working layer goes with it. */
export function moveToLayer(editor: NotebookEditor, action: Text, step: 1 | -1): Promise<void> {
  const [targets, objects] = [layersBeside(editor, step)!, editor.selected];
  setShown(
    editor,
    [...targets.values()].map(({ id }) => id),
    true,
  );
  editor.workOn(targets.get(objects.at(-1)!.layer)!);
  return changeEach(editor, action, objects, (object) =>
    onLayer(editor, object, targets.get(object.layer)?.id ?? object.layer),
  );
}
