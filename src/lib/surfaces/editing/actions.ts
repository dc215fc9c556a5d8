import { newId } from '../../base/records';
import { counted, Problem, text, type Text, verbatim } from '../../base/text';
import {
  type Box,
  centreOf,
  contains,
  encloses,
  heightOf,
  inflate,
  intersects,
  type Point,
  widthOf,
} from '../../canvas/geometry';
import type { Draft } from '../../store/draft';
import { insertAt } from '../../store/ordering';
import { nameProblem } from '../language/edits';
import { isObject, isOwned, type Owned, ROOT, type SurfaceObject } from '../records';
import type { WidgetKind } from '../widgets/kind';
import { automap } from '../wiring/automap';
import { aliasOf } from './aliases';
import type { Arrangement } from './arranging';
import { type Clip, clipOf, copyOf, type Destination, insert, topsOf } from './clips';
import type { SurfaceEditor } from './editor';
import { objectNameProblem } from './names';
import {
  boxOf,
  boxOfRect,
  hullOf,
  isOpenHolder,
  isPage,
  isPlaced,
  isTab,
  ORIGIN,
  rectIn,
  roomOf,
  shifted,
} from './places';
import { move, newObject, newPage, remove } from './structure';

/** Between a new object and its neighbours, in the surface's pixels. */
const GAP = 10;
/** Only so many neighbours are tried for a free place. */
const MAX_TRIED = 60;

/** Such as "Move Fader" or "Move 3 objects". */
export function doing(verb: Text, records: readonly { readonly name?: unknown }[]): Text {
  const what =
    records.length === 1
      ? verbatim(String(records[0]!.name))
      : counted(records.length, text('object', 'Objekt'), text('objects', 'Objekte'));
  return text(`${verb.en} ${what.en}`, `${what.de} ${verb.de}`);
}

export const boundsOf = (clip: Clip): Box | undefined =>
  hullOf(topsOf(clip).flatMap((each) => (isPage(each) ? [] : boxOfRect(each.rect))));

/** The first object makes the first page. */
export function insertInto(editor: SurfaceEditor, draft: Draft, clip: Clip, to: Destination): string[] {
  const page = to.holder === ROOT && !topsOf(clip).every(isPage) ? newPage(editor.tree) : undefined;
  if (page) draft.put(page);
  return insert(editor.tree, draft, clip, { owner: to.holder, ...to, holder: page?.id ?? to.holder });
}

/** Where the selection would have new things go: into it, or else beside it. Code goes to it, or with none, to the surface. */
export function levelOf(editor: SurfaceEditor, clip: Clip = []): Required<Omit<Destination, 'offset'>> {
  const { tree, records, page } = editor;
  const [first] = records;
  const object = isOwned(first) ? tree.object(first.owner) : isObject(first) ? first : undefined;
  const goesIn = object && records.length === 1 && isOpenHolder(object) && !clip.some(({ id }) => id === object.id);
  const holder = goesIn ? editor.sheetOf(object).id : object?.parent || page.value;
  return { holder, owner: topsOf(clip).length > 0 && object ? holder : object?.original || object?.id || ROOT };
}

/** How far to move a box so that it covers nothing in a holder: not at all, or to beside or below another, or else a little. */
function offsetToRoom({ tree }: SurfaceEditor, holder: string, wanted: Box): Point {
  const object = tree.object(holder);
  const room = object ? roomOf(tree, object) : boxOfRect([0, 0, tree.surface.width, tree.surface.height]);
  const others = tree.membersOf(holder).flatMap((each) => (isPlaced(each) ? boxOf(tree, each) : []));
  const near = others.slice(-MAX_TRIED).reverse();
  const corner = { x: room.minX + GAP - wanted.minX, y: room.minY + GAP - wanted.minY };
  const free = [
    ORIGIN,
    ...near.filter((each) => intersects(each, wanted)).map(({ maxX }) => ({ x: maxX + GAP - wanted.minX, y: 0 })),
    corner,
    ...near.map(({ maxX, minY }) => ({ x: maxX + GAP - wanted.minX, y: minY - wanted.minY })),
    ...near.toReversed().map(({ minX, maxY }) => ({ x: minX - wanted.minX, y: maxY + GAP - wanted.minY })),
  ].find((offset) => {
    const place = shifted(wanted, offset);
    return encloses(room, place) && !others.some((other) => intersects(inflate(place, -1), other));
  });
  const step = GAP * (others.length % 10);
  return free ?? (encloses(room, wanted) ? { x: 2 * GAP, y: 2 * GAP } : { x: corner.x + step, y: corner.y + step });
}

/** With its middle at a point of the page. */
export function destinationAt(editor: SurfaceEditor, clip: Clip, at: Point): Destination {
  const [bounds, step] = [boundsOf(clip), editor.gridStep];
  const holder = editor.holderAt(at)?.id ?? ROOT;
  if (!bounds) return { holder };
  const x = Math.round((at.x - widthOf(bounds) / 2) / step) * step - bounds.minX;
  const y = Math.round((at.y - heightOf(bounds) / 2) / step) * step - bounds.minY;
  return { holder, offset: { x, y } };
}

/** Adds a copy of a clip at the selection's level, where there is room. */
export function paste(editor: SurfaceEditor, clip: Clip, action: Text, level = levelOf(editor, clip)): void {
  const bounds = boundsOf(clip);
  const offset = bounds ? offsetToRoom(editor, level.holder, bounds) : ORIGIN;
  // What was cut comes back as itself, so that links to it still hold.
  const fresh = clip.some(({ id }) => editor.tree.get(id)) ? copyOf(clip) : clip;
  editor.edit(action, (draft) => insertInto(editor, draft, fresh, { ...level, offset }));
}

/** A new object with its first mappings. */
export function clipOfKind({ tree, host }: SurfaceEditor, kind: WidgetKind): Clip {
  const object = newObject(kind, { rect: [GAP, GAP, kind.size.width, kind.size.height] });
  return [object, ...automap(tree, host.settings, object)];
}

export const adding = (clip: Clip): Text => doing(text('Add', 'hinzufügen'), topsOf(clip));

export function addObject(editor: SurfaceEditor, kind: WidgetKind): void {
  const clip = clipOfKind(editor, kind);
  const level = levelOf(editor, clip);
  const holder = editor.tree.object(level.holder);
  const room = holder && roomOf(editor.tree, holder);
  const fits = !room || (widthOf(room) >= kind.size.width && heightOf(room) >= kind.size.height);
  paste(editor, clip, adding(clip), fits ? level : { ...level, holder: editor.page.value });
}

export function duplicate(editor: SurfaceEditor, ids = editor.selection.value): void {
  const { tree } = editor;
  const [clip, first] = [clipOf(tree, ids), tree.get(ids[0]!)];
  const holder = isObject(first) && first.parent ? (isTab(first) ? first.id : first.parent) : editor.page.value;
  const action = doing(text('Duplicate', 'duplizieren'), ids.flatMap((id) => tree.get(id) ?? []) as Owned[]);
  paste(editor, clip, action, { holder, owner: isOwned(first) ? first.owner : holder });
}

export function makeAliases(editor: SurfaceEditor): void {
  const { tree, objects } = editor;
  const clip = objects.map((each) => ({ ...aliasOf(each), parent: ROOT, rect: rectIn(tree, ROOT, boxOf(tree, each)) }));
  paste(editor, clip, text('Make alias', 'Alias erstellen'), { holder: objects[0]!.parent, owner: ROOT });
}

export function deleteRecords(
  editor: SurfaceEditor,
  ids = editor.selection.value,
  verb = text('Delete', 'löschen'),
): void {
  const { tree } = editor;
  editor.edit(doing(verb, ids.flatMap((id) => tree.get(id) ?? []) as Owned[]), (draft) => remove(tree, draft, ids));
}

export const renameProblem = (
  { tree }: SurfaceEditor,
  record: SurfaceObject | Owned,
  name: string,
): Text | undefined =>
  isObject(record) ? objectNameProblem(tree, record, name) : nameProblem(tree, record.owner, name, record.name);

/** Code that names it is rewritten. */
export function rename(editor: SurfaceEditor, record: SurfaceObject | Owned, name: string): void {
  const problem = renameProblem(editor, record, name);
  if (problem) throw new Problem(problem);
  editor.edit(doing(text('Rename', 'umbenennen'), [record]), (draft) => draft.update(record, { name }));
}

export function arrange(editor: SurfaceEditor, action: Text, arrangement: Arrangement, merge?: string): void {
  const { tree, objects } = editor;
  const boxes = arrangement(objects.map((each) => boxOf(tree, each)));
  editor.edit(
    action,
    (draft) => objects.forEach((each, at) => draft.update(each, { rect: rectIn(tree, each.parent, boxes[at]!) })),
    merge,
  );
}

/** They are then selected as one. Those from other holders join the first's. */
export function group(editor: SurfaceEditor): void {
  const { tree, objects } = editor;
  const id = newId();
  editor.edit(doing(text('Group', 'gruppieren'), objects), (draft) => {
    move(tree, draft, objects, ORIGIN, objects[0]!.parent);
    for (const each of objects) draft.update(each, { group: id });
  });
}

/** With the others of their groups. */
export function withGroups({ tree }: SurfaceEditor, objects: readonly SurfaceObject[]): string[] {
  const groups = new Set(objects.flatMap((each) => each.group || []));
  const parents = groups.size > 0 ? new Set(objects.map(({ parent }) => parent)) : [];
  const others = [...parents].flatMap((id) => tree.membersOf(id)).filter((each) => groups.has(each.group));
  return [...new Set([...objects, ...others].map(({ id }) => id))];
}

/** Puts objects into `target`, or before or after it. They keep their place on the page if that is in sight there. */
export function refile(
  editor: SurfaceEditor,
  objects: readonly SurfaceObject[],
  target: SurfaceObject,
  where: 'before' | 'into' | 'after',
): void {
  const { tree } = editor;
  // Pages and tabs only change places with their like, and take in anything else.
  const isPeer = (each: SurfaceObject): boolean => !isPlaced(each) && each.parent === target.parent;
  const isSorting = objects.every(isPeer);
  const moved = objects.filter((each) => each !== target && (isSorting || isPlaced(each)));
  const goesIn = !isSorting && isOpenHolder(target) && (where === 'into' || !isPlaced(target));
  const holder = goesIn ? editor.sheetOf(target).id : target.parent;
  if (moved.length === 0) return;
  editor.edit(doing(text('Move', 'verschieben'), moved), (draft) => {
    if (!isSorting) {
      const [room, bounds] = [roomOf(tree, tree.object(holder)!), hullOf(moved.map((each) => boxOf(tree, each)))!];
      const isInSight = contains(room, centreOf(bounds));
      const stays = isInSight || moved.every(({ parent }) => parent === holder);
      move(tree, draft, moved, stays ? ORIGIN : offsetToRoom(editor, holder, bounds), holder);
    }
    const own = new Set(moved);
    const rest = tree.membersOf(holder).filter((each) => !own.has(each));
    const index = goesIn ? rest.length : rest.indexOf(target) + Number(where !== 'before');
    insertAt(
      draft,
      rest,
      index,
      moved.map(({ id }) => draft.get(id) as SurfaceObject),
    );
    return moved.map(({ id }) => id);
  });
}
