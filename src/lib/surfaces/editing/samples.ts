import { range } from '../../base/numbers';
import { createRecord } from '../../base/record-kinds';
import type { Box } from '../../canvas/geometry';
import type { Scene } from '../../canvas/scene';
import type { Measure } from '../../canvas/text-layout';
import { SWATCHES } from '../colors';
import { isObject, ROOT, variableRecord } from '../records';
import { SurfaceDrawing } from '../screen/drawing';
import { Mirror } from '../screen/mirror';
import { SurfaceTree } from '../tree';
import { WIDGETS } from '../widgets';
import type { WidgetKind } from '../widgets/kind';
import { pageWidget } from '../widgets/page';
import { lengthOf } from '../wiring/map-table';
import { type Clip, topsOf } from './clips';
import { boxOf, hullOf, isPage } from './places';
import { newObject } from './structure';

export const PALETTE: readonly WidgetKind[] = [...WIDGETS.values()].filter(({ unlisted }) => !unlisted);

/** A widget as it looks in use, for the palette. */
export function sampleOf(kind: WidgetKind): Clip {
  const object = newObject(kind, { color: SWATCHES[(PALETTE.indexOf(kind) + 4) % (SWATCHES.length - 1)]! });
  const isGrid = 'column' in kind.fields;
  const name = 'x' in kind.variables ? 'x' : 'value';
  if (!kind.variables[name] || 'y' in kind.variables || (name === 'value' && !isGrid)) return [object];
  const length = Math.max(
    lengthOf(object, name),
    isGrid ? Number(object.widget.column) * Number(object.widget.row) : 1,
  );
  const value = range(length).map((at) =>
    isGrid ? Number(at % 3 === 0) : length === 2 ? 0.3 + 0.4 * at : 0.55 + 0.3 * Math.sin(at * 0.9 + 0.4),
  );
  return [object, createRecord(variableRecord, name, { owner: object.id, name, value })];
}

/** A scene of a clip's objects, or of its first page, with the box that they fill. */
export function sceneOf(clip: Clip, measure: Measure): { scene: Scene; box: Box | undefined } {
  const page = topsOf(clip).find(isPage) ?? newObject(pageWidget);
  const placed = clip.map((each) =>
    isObject(each) && each.parent === ROOT && !isPage(each) ? { ...each, parent: page.id } : each,
  );
  const tree = new SurfaceTree([page, ...placed.filter(({ id }) => id !== page.id)]);
  const drawing = new SurfaceDrawing(new Mirror(tree, () => undefined), measure);
  drawing.page.value = page.id;
  drawing.close();
  return { scene: drawing.scene, box: hullOf(tree.membersOf(page.id).map((each) => boxOf(tree, each))) };
}
