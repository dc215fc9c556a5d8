import { createRecord } from '../../base/record-kinds';
import { newId } from '../../base/records';
import { Problem, text, type Text, verbatim } from '../../base/text';
import type { Draft } from '../../store/draft';
import type { Contents } from '../contents';
import { type Layer, layerRecord, type Page } from '../records';
import { atOnce } from './each';
import { moveAmong, orderAt } from './ordering';

// Each reads `contents`, which has none of the draft's own changes.

export const onlyLayer = text('The only layer cannot be deleted.', 'Die einzige Ebene lässt sich nicht löschen.');
export const noLayerBelow = text('This is the lowest layer.', 'Das ist die unterste Ebene.');
export const noLayerAbove = text('This is the top layer.', 'Das ist die oberste Ebene.');

/** From 0 at the bottom. */
export const levelOf = (contents: Contents, layer: Layer): number =>
  contents.layersOf(layer.page).findIndex(({ id }) => id === layer.id);

export function layerName(contents: Contents, layer: Layer): Text {
  const number = levelOf(contents, layer) + 1;
  return layer.name ? verbatim(layer.name) : text(`Layer ${number}`, `Ebene ${number}`);
}

export const backgroundName = (page: Page): Text =>
  page.backgroundName ? verbatim(page.backgroundName) : text('Background', 'Hintergrund');

/** It becomes the page's layer at `level`, by default the top one. */
export function addLayer(draft: Draft, contents: Contents, { id: page }: Page, level?: number): Layer {
  const layers = contents.layersOf(page);
  const layer = createRecord(layerRecord, newId(), { page, order: orderAt(draft, layers, level ?? layers.length) });
  draft.put(layer);
  return layer;
}

/** With its objects, to another page or order. */
export function copyLayer(
  draft: Draft,
  contents: Contents,
  layer: Layer,
  to: Partial<Pick<Layer, 'page' | 'order'>>,
  each = atOnce,
): Layer {
  const copy = { ...layer, ...to, id: newId() };
  draft.put(copy);
  each(contents.objectsOf(layer.id), (object) => draft.put({ ...object, id: newId(), layer: copy.id }));
  return copy;
}

/** The copy lies right above it. */
export function duplicateLayer(draft: Draft, contents: Contents, layer: Layer, each = atOnce): Layer {
  const order = orderAt(draft, contents.layersOf(layer.page), levelOf(contents, layer) + 1);
  return copyLayer(draft, contents, layer, { order }, each);
}

export function deleteLayer(draft: Draft, contents: Contents, layer: Layer, each = atOnce): void {
  if (contents.layersOf(layer.page).length < 2) throw new Problem(onlyLayer);
  each([...contents.objectsOf(layer.id), layer], ({ id }) => draft.remove(id));
}

export function moveLayer(draft: Draft, contents: Contents, layer: Layer, level: number): void {
  moveAmong(draft, contents.layersOf(layer.page), layer, level);
}

/** Its objects go on top of those of the layer below, which is returned. */
export function mergeDown(draft: Draft, contents: Contents, layer: Layer, each = atOnce): Layer {
  const below = contents.layersOf(layer.page)[levelOf(contents, layer) - 1];
  if (!below) throw new Problem(noLayerBelow);
  each(contents.objectsOf(layer.id), (object) =>
    draft.update(object, { layer: below.id, order: contents.nextOrder(below.id) }),
  );
  each([layer], ({ id }) => draft.remove(id));
  return below;
}

/** Of a layer, or of a page's background. An empty name brings back the usual one. */
export function rename(draft: Draft, named: Layer | Page, name: string): void {
  if (named.type === 'layer') draft.update(named, { name });
  else draft.update(named, { backgroundName: name });
}
