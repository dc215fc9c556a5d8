import type { NotebookEditor } from '../editor';
import { isPageObject, type Layer } from '../records';
import { levelOf } from './layer-edits';

/** `ids` are those of layers, or of pages for their backgrounds. */
export function setShown({ drawing: { hidden } }: NotebookEditor, ids: readonly string[], isShown: boolean): void {
  if (ids.every((id) => hidden.value.has(id) !== isShown)) return;
  hidden.value = new Set(isShown ? [...hidden.value].filter((id) => !ids.includes(id)) : [...hidden.value, ...ids]);
}

/** Makes it the working layer, and shows it. */
export function chooseLayer(editor: NotebookEditor, layer: Layer): void {
  if (editor.selected.some((object) => object.layer !== layer.id)) editor.select([]);
  editor.workOn(layer);
  setShown(editor, [layer.id], true);
}

/** The same, with the layers below it shown and those above it hidden. */
export function goToLayer(editor: NotebookEditor, layer: Layer): void {
  const [ids, level] = [editor.contents.layersOf(layer.page).map(({ id }) => id), levelOf(editor.contents, layer)];
  chooseLayer(editor, layer);
  setShown(editor, ids.slice(0, level), true);
  setShown(editor, ids.slice(level + 1), false);
}

/** Writing on a hidden layer shows it, since ink must never vanish. */
export function showWrittenLayers(editor: NotebookEditor): void {
  const { notebook, drawing } = editor;
  notebook.sequels.add((draft) => {
    if (drawing.hidden.value.size === 0) return;
    const added = draft.ids.flatMap((id) => (notebook.stored.get(id) ? [] : (draft.get(id) ?? [])));
    setShown(editor, [...new Set(added.filter(isPageObject).map(({ layer }) => layer))], true);
  });
}
