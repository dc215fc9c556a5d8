import { type Box, box, boxOfSize, heightOf, type Point, union, widthOf } from '../../canvas/geometry';
import { MAX_SIDE, type SurfaceObject } from '../records';
import { clamp } from '../../base/numbers';
import type { SurfaceTree } from '../tree';
import { kindOf, valuesOf } from '../widgets';
import type { Seen } from '../widgets/kind';
import { pageWidget } from '../widgets/page';

export const ORIGIN: Point = { x: 0, y: 0 };

export const isPage = (object: SurfaceObject | undefined): boolean => object?.widget.kind === pageWidget.kind;
export const isTab = (object: SurfaceObject | undefined): boolean =>
  object !== undefined && kindOf(object.widget).isSheet === true;
/** It has edges of its own, unlike a page or a tab. */
export const isPlaced = (object: SurfaceObject): boolean => !isPage(object) && !isTab(object);
/** What lies in it cannot be edited: it is locked, or follows an original. */
export const isSealed = ({ widget, original }: SurfaceObject): boolean => widget.locked === true || original !== '';
export const isOpenHolder = (object: SurfaceObject): boolean =>
  kindOf(object.widget).holds === true && !isSealed(object);
/** Nothing round it is sealed. */
export function isReachable(tree: SurfaceTree, id: string): boolean {
  const line = tree.lineTo(id);
  return line.length > 0 && !line.slice(0, -1).some(isSealed);
}

export const shifted = ({ minX, minY, maxX, maxY }: Box, { x, y }: Point): Box =>
  box(minX + x, minY + y, maxX + x, maxY + y);
export const boxOfRect = ([x = 0, y = 0, width = 0, height = 0]: readonly number[]): Box =>
  box(x, y, x + width, y + height);
export const hullOf = (boxes: readonly Box[]): Box | undefined => boxes.reduce<Box | undefined>(union, undefined);

/** Where on the page an object's members are measured from. */
export const originOf = (tree: SurfaceTree, id: string): Point =>
  tree
    .lineTo(id)
    .reduce((sum, each) => (isPage(each) ? sum : { x: sum.x + each.rect[0]!, y: sum.y + each.rect[1]! }), ORIGIN);

/** Where a container shows its members, in its own units. */
export function insideOf({ widget, rect }: SurfaceObject): Box {
  const size = { width: rect[2]!, height: rect[3]! };
  return kindOf(widget).inside?.({ ...size, values: valuesOf(widget) } as Seen) ?? boxOfSize(size);
}

/** On its page. That of a tab is the room that its container gives it. */
export function boxOf(tree: SurfaceTree, object: SurfaceObject): Box {
  const holder = tree.object(object.parent);
  if (isPage(object)) return boxOfSize(tree.surface);
  return shifted(isTab(object) && holder ? insideOf(holder) : boxOfRect(object.rect), originOf(tree, object.parent));
}

/** Where on the page a holder has room. */
export const roomOf = (tree: SurfaceTree, holder: SurfaceObject): Box =>
  isPlaced(holder) ? shifted(insideOf(holder), originOf(tree, holder.id)) : boxOf(tree, holder);

/** The `rect` of a box on the page, for a member of `holder`. */
export function rectIn(tree: SurfaceTree, holder: string, place: Box): number[] {
  const { x, y } = originOf(tree, holder);
  return [place.minX - x, place.minY - y, widthOf(place), heightOf(place)].map((each, at) =>
    clamp(Math.round(each * 100) / 100, at < 2 ? -MAX_SIDE : 1, MAX_SIDE),
  );
}

/** Without those that lie in another of them. */
export function topmost(tree: SurfaceTree, objects: readonly SurfaceObject[]): SurfaceObject[] {
  const ids = new Set(objects.map(({ id }) => id));
  return objects.filter(({ parent }) => !tree.lineTo(parent).some(({ id }) => ids.has(id)));
}
