import { type AnyValues, createPart } from '../../base/fields';
import { groupBy } from '../../base/grouping';
import { createRecord } from '../../base/record-kinds';
import { byOrder, newId, nextOrder } from '../../base/records';
import type { Point } from '../../canvas/geometry';
import type { Draft } from '../../store/draft';
import { insertAt } from '../../store/ordering';
import { objectRecord, ROOT, type SurfaceObject } from '../records';
import type { SurfaceTree } from '../tree';
import { tabWidget } from '../widgets/container';
import type { WidgetKind } from '../widgets/kind';
import { pageWidget } from '../widgets/page';
import { checkFit, keepAliases } from './aliases';
import { Names, namesakesIn, namesIn } from './names';
import { boxOf, insideOf, isTab, ORIGIN, rectIn, shifted } from './places';
import { keepReferences } from './references';

const FIRST_PAGE = 'Default';

/** Adds what follows from an edit, for code and for aliases. */
export function complete(tree: SurfaceTree, draft: Draft): void {
  keepReferences(tree, draft);
  keepAliases(tree, draft);
}

/** Not yet stored. It hangs from `ROOT`, as in a clip. */
export function newObject(kind: WidgetKind, given: Partial<SurfaceObject> = {}): SurfaceObject {
  const name = kind.label.en.replaceAll(/\W+(.)/g, (_, first: string) => first.toUpperCase());
  const rect = [0, 0, kind.size.width, kind.size.height];
  return createRecord(objectRecord, newId(), { name, rect, widget: createPart(kind, kind.preset), ...given });
}

export const newPage = (tree: SurfaceTree): SurfaceObject =>
  newObject(pageWidget, {
    name: namesIn(tree, ROOT).take(tree.pages.length === 0 ? FIRST_PAGE : `Page${tree.pages.length + 1}`),
    order: nextOrder(tree.membersOf(ROOT)),
  });

/** With all that lies in them, belongs to them or stands for them. */
export function remove(tree: SurfaceTree, draft: Draft, ids: readonly string[]): void {
  const gone = new Set(ids);
  for (const id of gone) {
    draft.remove(id);
    for (const each of [...tree.membersOf(id), ...tree.aliasesOf(id), ...tree.allOwnedBy(id)]) gone.add(each.id);
  }
}

/** Moves objects by `offset` on the page, and into `holder` if there is one. Those that come from elsewhere go on top. */
export function move(
  tree: SurfaceTree,
  draft: Draft,
  objects: readonly SurfaceObject[],
  offset: Point = ORIGIN,
  holder?: string,
): void {
  for (const object of objects)
    draft.update(object, { rect: rectIn(tree, holder ?? object.parent, shifted(boxOf(tree, object), offset)) });
  const arriving = objects.filter(({ parent }) => parent !== (holder ?? parent)).sort(byOrder);
  if (holder === undefined || arriving.length === 0) return;
  checkFit(tree, holder, arriving);
  const own = new Set(arriving);
  const names = new Names(namesakesIn(tree, holder).flatMap((each) => (own.has(each) ? [] : each.name)));
  const last = nextOrder(tree.membersOf(holder));
  for (const [at, each] of arriving.entries())
    draft.update(each, { parent: holder, name: names.take(each.name), order: last + at });
}

/** Among their siblings, by one or all the way. Pages and tabs are ordered like this too. */
export function reorder(tree: SurfaceTree, draft: Draft, objects: readonly SurfaceObject[], by: number): void {
  for (const [parent, moved] of groupBy(objects.toSorted(byOrder), (each) => each.parent)) {
    const [siblings, own] = [tree.membersOf(parent), new Set(moved)];
    const rest = siblings.filter((each) => !own.has(each));
    const place = by > 0 ? siblings.indexOf(moved.at(-1)!) - moved.length + 1 : siblings.indexOf(moved[0]!);
    const index = Math.max(0, Math.min(rest.length, place + by));
    if (index !== place || moved.length > 1) insertAt(draft, rest, index, moved);
  }
}

/** The first one takes in what the container held. */
export function addTab(tree: SurfaceTree, draft: Draft, given: SurfaceObject): string {
  const container = draft.get(given.id) as SurfaceObject;
  const widget = { ...container.widget, meta: true };
  const members = tree.membersOf(container.id);
  const { minX, minY, maxX, maxY } = insideOf({ ...container, widget });
  const tab = newObject(tabWidget, {
    name: namesIn(tree, container.id).take(`Tab${members.filter(isTab).length + 1}`),
    parent: container.id,
    order: nextOrder(members),
    rect: [minX, minY, Math.max(1, maxX - minX), Math.max(1, maxY - minY)],
  });
  draft.putAll([{ ...container, widget }, tab]);
  for (const member of members) if (!isTab(member)) draft.update(member, { parent: tab.id });
  return tab.id;
}

/** Sets attributes. Tabs come and go with `meta`, and keep clear of the tab bar. */
export function setAttributes(tree: SurfaceTree, draft: Draft, object: SurfaceObject, values: AnyValues): void {
  const changed = { ...object, widget: { ...object.widget, ...values } };
  const tabs = tree.membersOf(object.id).filter(isTab);
  draft.put(changed);
  if (values.meta === true && tabs.length === 0) addTab(tree, draft, changed);
  const [before, after] = [insideOf(object), insideOf(changed)];
  const [names, codeNames] = [new Names([]), new Names(tree.allOwnedBy(object.id).map(({ name }) => name))];
  let order = 0;
  for (const tab of tabs) {
    const [x = 0, y = 0, ...size] = tab.rect;
    draft.update(tab, { rect: [x + after.minX - before.minX, y + after.minY - before.minY, ...size] });
    if (values.meta !== false) continue;
    draft.remove(tab.id);
    for (const each of tree.membersOf(tab.id))
      draft.update(each, { parent: object.id, name: names.take(each.name), order: order++ });
    for (const each of tree.allOwnedBy(tab.id))
      draft.update(each, { owner: object.id, name: codeNames.take(each.name) });
  }
}
