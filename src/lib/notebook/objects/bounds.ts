import { memoWeak } from '../../base/memo';
import { type Box, box, boxOfSize, transformBox, union } from '../../canvas/geometry';
import { hullOf, transformPoints } from '../../canvas/path';
import type { Measure } from '../../canvas/text-layout';
import type { NotebookEditor } from '../editor';
import { matrixOf } from '../looks';
import { textLayout } from '../looks/text';
import type { Layer, Page, PageObject } from '../records';

const bodies = memoWeak((measure: Measure) =>
  memoWeak((object: PageObject): Box => {
    if (object.type === 'stroke') return hullOf(object.points) ?? box(0, 0, 0, 0);
    return boxOfSize(object.type === 'text' ? textLayout(object, measure) : object);
  }),
);

/** In the object's own units. The width of a stroke's line does not count. */
export const bodyOf = (object: PageObject, measure: Measure): Box => bodies(measure)(object);

/** In the page's units. */
export const placeOf = (object: PageObject, measure: Measure): Box =>
  transformBox(matrixOf(object), bodyOf(object, measure));

export const placeOfAll = (objects: readonly PageObject[], measure: Measure): Box | undefined =>
  objects.reduce<Box | undefined>((all, object) => union(all, placeOf(object, measure)), undefined);

export const cornersOf = ({ minX, minY, maxX, maxY }: Box): number[] => [
  minX,
  minY,
  maxX,
  minY,
  maxX,
  maxY,
  minX,
  maxY,
];

/** A stroke's line, or the way round any other object, in the page's units. */
export function traceOf(object: PageObject, measure: Measure): readonly number[] {
  if (object.type === 'stroke') return object.points;
  const corners = transformPoints(matrixOf(object), cornersOf(bodyOf(object, measure)));
  return [...corners, ...corners.slice(0, 2)];
}

/** From the bottom. */
export const shownLayers = ({ contents, drawing }: NotebookEditor, page: Page): Layer[] =>
  contents.layersOf(page.id).filter(({ id }) => !drawing.hidden.value.has(id));

/** From the bottom. */
export const shownObjects = (editor: NotebookEditor, page: Page): PageObject[] =>
  shownLayers(editor, page).flatMap(({ id }) => editor.contents.objectsOf(id));
