import { text, type Text } from '../../base/text';
import type { Draft } from '../../store/draft';
import type { NotebookEditor } from '../editor';
import { type Each, editMany } from '../pages/each';
import {
  addLayer,
  deleteLayer,
  duplicateLayer,
  levelOf,
  mergeDown,
  moveLayer,
  noLayerAbove,
  noLayerBelow,
  onlyLayer,
  rename,
} from '../pages/layer-edits';
import { chooseLayer, goToLayer, setShown } from '../pages/working-layer';
import type { Layer, Page } from '../records';
import { type Need, type NotebookCommand, onNotebook } from './spec';

const layersOf = ({ contents, page }: NotebookEditor): readonly Layer[] => contents.layersOf(page.id);
const level = ({ contents, layer }: NotebookEditor): number => levelOf(contents, layer);
const beside = (editor: NotebookEditor, step: number): Layer | undefined => layersOf(editor)[level(editor) + step];
const hasAbove: Need = (editor) => (beside(editor, 1) ? undefined : noLayerAbove);
const hasBelow: Need = (editor) => (beside(editor, -1) ? undefined : noLayerBelow);

export const renameLayer = (editor: NotebookEditor, named: Layer | Page, name: string): void =>
  editor.edit(text('Rename layer', 'Ebene umbenennen'), (draft) => rename(draft, named, name.trim()));

export function reorderLayer(editor: NotebookEditor, layer: Layer, to: number): void {
  editor.workOn(layer);
  editor.edit(text('Move layer', 'Ebene verschieben'), (draft) => moveLayer(draft, editor.contents, layer, to));
}

/** `change` gives the layer to work on afterwards. */
const editing = (
  name: string,
  title: Text,
  more: { shortcuts?: string[]; needs?: Need },
  change: (draft: Draft, editor: NotebookEditor, each: Each) => Layer,
): NotebookCommand =>
  onNotebook(name, title, {
    ...more,
    run: async (editor) =>
      chooseLayer(editor, await editMany(editor, title, (draft, each) => change(draft, editor, each))),
  });

const going = (
  name: string,
  title: Text,
  shortcut: string,
  needs: Need,
  goal: (editor: NotebookEditor) => Layer | undefined,
): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts: [shortcut],
    onStage: true,
    needs,
    run: (editor) => goToLayer(editor, goal(editor)!),
  });

const renaming = (name: string, title: Text, shortcuts: string[], named: 'layer' | 'page'): NotebookCommand =>
  onNotebook(name, title, {
    help: text('Takes the name, or asks for it.', 'Nimmt den Namen oder fragt danach.'),
    shortcuts,
    run: (editor, args) =>
      args.length > 0
        ? renameLayer(editor, editor[named], args.join(' '))
        : (editor.workspace.dialog.value = { name: 'rename-layer', about: editor[named] }),
  });

const showing = (name: string, title: Text, shown: 'layer' | 'page'): NotebookCommand =>
  onNotebook(name, title, {
    onStage: true,
    checked: (editor) => !editor.drawing.hidden.value.has(editor[shown].id),
    run: (editor) => setShown(editor, [editor[shown].id], editor.drawing.hidden.value.has(editor[shown].id)),
  });

const showingAll = (name: string, title: Text, isShown: boolean): NotebookCommand =>
  onNotebook(name, title, {
    onStage: true,
    run: (editor) =>
      setShown(
        editor,
        layersOf(editor).map(({ id }) => id),
        isShown,
      ),
  });

export const layerCommands: readonly NotebookCommand[] = [
  editing('new-layer', text('New layer', 'Neue Ebene'), { shortcuts: ['Mod+L'] }, (draft, editor) =>
    addLayer(draft, editor.contents, editor.page, level(editor) + 1),
  ),
  editing('duplicate-layer', text('Duplicate layer', 'Ebene duplizieren'), {}, (draft, { contents, layer }, each) =>
    duplicateLayer(draft, contents, layer, each),
  ),
  editing(
    'delete-layer',
    text('Delete layer', 'Ebene löschen'),
    { shortcuts: ['Mod+Shift+L'], needs: (editor) => (layersOf(editor).length > 1 ? undefined : onlyLayer) },
    (draft, editor, each) => {
      deleteLayer(draft, editor.contents, editor.layer, each);
      return beside(editor, -1) ?? beside(editor, 1)!;
    },
  ),
  editing(
    'merge-layer-down',
    text('Merge layer down', 'Mit Ebene darunter vereinen'),
    { shortcuts: ['Mod+M'], needs: hasBelow },
    (draft, { contents, layer }, each) => mergeDown(draft, contents, layer, each),
  ),
  onNotebook('move-layer-up', text('Move layer up', 'Ebene nach oben'), {
    needs: hasAbove,
    run: (editor) => reorderLayer(editor, editor.layer, level(editor) + 1),
  }),
  onNotebook('move-layer-down', text('Move layer down', 'Ebene nach unten'), {
    needs: hasBelow,
    run: (editor) => reorderLayer(editor, editor.layer, level(editor) - 1),
  }),
  renaming('rename-layer', text('Rename layer…', 'Ebene umbenennen …'), ['F2'], 'layer'),
  renaming('rename-background', text('Rename background…', 'Hintergrund umbenennen …'), [], 'page'),
  showing('show-layer', text('Show layer', 'Ebene zeigen'), 'layer'),
  showing('show-background', text('Show background', 'Hintergrund zeigen'), 'page'),
  showingAll('show-all-layers', text('Show all layers', 'Alle Ebenen zeigen'), true),
  showingAll('hide-all-layers', text('Hide all layers', 'Alle Ebenen ausblenden'), false),
  going('previous-layer', text('Previous layer', 'Vorige Ebene'), 'Shift+PageDown', hasBelow, (editor) =>
    beside(editor, -1),
  ),
  going('next-layer', text('Next layer', 'Nächste Ebene'), 'Shift+PageUp', hasAbove, (editor) => beside(editor, 1)),
  going('top-layer', text('Top layer', 'Oberste Ebene'), 'Shift+Home', hasAbove, (editor) => layersOf(editor).at(-1)),
];
