import { sameJson } from '../../base/records';
import { localValue } from '../../store/settings';
import type { NotebookEditor } from '../editor';
import { modesOf } from './modes';
import { type Place, viewerOf } from './viewer';

/** How long the view rests before its place is stored, in ms. */
const REST_MS = 400;
const MAX_PLACES = 200;

/** By a notebook's id. The one that was read longest ago is first. */
const places = localValue<Readonly<Record<string, Place>>>('notebook.places', {});

/** A notebook opens where it was left. The result stores the place at once. */
export function rememberPlace(editor: NotebookEditor): () => void {
  const { settings, view, pageId, workspace } = editor;
  const [viewer, { id }] = [editor.part(viewerOf), editor.notebook.stored];
  const isPresenting = (): boolean => workspace.part(modesOf).isPresenting.value;
  const known = settings.get(places)[id];
  if (known && isPresenting()) viewer.show(known.page);
  else if (known) viewer.goTo(known);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const store = (): void => {
    if (timer === undefined) return;
    timer = void clearTimeout(timer);
    const { [id]: old, ...others } = settings.get(places);
    const { place } = viewer;
    if (!sameJson(old, place))
      settings.set(places, Object.fromEntries([...Object.entries(others).slice(1 - MAX_PLACES), [id, place]]));
  };
  for (const cell of [view.slowCamera, pageId])
    editor.onClose(
      cell.watch(() => {
        clearTimeout(timer);
        timer = setTimeout(store, REST_MS);
      }),
    );
  editor.onClose(store);
  return store;
}
