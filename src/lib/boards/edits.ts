import { type AnyValues, createPart, type Part } from '../base/fields';
import { createRecord } from '../base/record-kinds';
import { newId } from '../base/records';
import { compose, IDENTITY, invert, type Matrix, multiply, type Point, scaling, translation } from '../canvas/geometry';
import type { SceneNode } from '../canvas/scene';
import type { ShapeKind } from '../canvas/shape-kind';
import type { Draft } from '../store/draft';
import { insertAt, ordersBetween } from '../store/ordering';
import type { Board } from './board';
import { matrixOf, shapeOf } from './drawing';
import { type Item, itemRecord } from './records';
import { arrowShape, type ArrowValues, routeOf } from './shapes/arrow';
import { groupShape } from './shapes/windows';
import { TRAITS } from './traits';

/** Its units are the pixels of the view in which it is made, so pens and type look alike at any depth. */
export function newItem(
  board: Board,
  kind: ShapeKind,
  values: AnyValues,
  at: Point,
  zoom: number,
  more: Partial<Item> = {},
): Item {
  const matrix = multiply(translation(at.x, at.y), scaling(1 / zoom));
  return createRecord(itemRecord, newId(), {
    order: board.nextOrder(),
    number: board.index.nextNumber(),
    matrix,
    shape: createPart(kind, values),
    ...more,
  });
}

export const reshaped = (item: Item, values: AnyValues): Item => ({ ...item, shape: { ...item.shape, ...values } });
const parentToScene = (board: Board, { id }: Item): Matrix => board.scene.nodes.get(id)?.parent?.toScene ?? IDENTITY;

/** With all their members, each group before its own. */
export function withMembers(board: Board, items: readonly Item[]): Item[] {
  const all = new Set<SceneNode>(items.flatMap(({ id }) => board.scene.nodes.get(id) ?? []));
  for (const node of all) for (const member of node.members?.all ?? []) all.add(member);
  return [...all].flatMap(({ item }) => board.item(item.id) ?? []);
}

/** `change` is in the scene's units. */
export function transformed(board: Board, item: Item, change: Matrix): Item {
  const outer = parentToScene(board, item);
  return { ...item, matrix: compose(invert(outer), change, outer, matrixOf(item)) };
}

/** An arrow with its ends written down where they are, and let go of the items that `isGone` names. */
export function loosened(board: Board, item: Item, isGone: (id: string) => boolean): Item {
  if (item.shape.kind !== arrowShape.kind) return item;
  const values: ArrowValues = shapeOf(item)!.values;
  const [from, to] = [values.from, values.to].map((id) => (id && isGone(id) ? '' : id));
  if (from === values.from && to === values.to) return item;
  const route = routeOf(values, board.drawing.contextOf(item));
  return reshaped(item, { from, to, ends: [route[0]!, route.at(-1)!].flatMap(({ x, y }) => [x, y]) });
}

export function remove(board: Board, draft: Draft, items: readonly Item[], keepsEmptyGroups = false): void {
  const gone = new Set(withMembers(board, items).map(({ id }) => id));
  for (const id of keepsEmptyGroups ? [] : gone) {
    const group = board.scene.nodes.get(id)?.parent;
    if (
      group &&
      board.item(group.item.id)?.shape.kind === groupShape.kind &&
      !gone.has(group.item.id) &&
      [...group.members!.all].every(({ item }) => gone.has(item.id))
    )
      gone.add(group.item.id);
  }
  for (const id of gone) draft.remove(id);
  for (const arrow of board.drawing.followers)
    if (!gone.has(arrow.id)) draft.put(loosened(board, arrow, (id) => gone.has(id)));
}

/** They stay where they appear, and the group takes the place of the topmost. */
export function group(board: Board, draft: Draft, items: readonly Item[]): Item {
  const top = items.at(-1)!;
  const holder = createRecord(itemRecord, newId(), {
    parent: top.parent,
    layer: top.layer,
    order: top.order,
    number: board.index.nextNumber(),
    shape: createPart(groupShape),
  });
  const inward = invert(parentToScene(board, top));
  draft.put(holder);
  items.forEach((item, order) =>
    draft.put({
      ...item,
      parent: holder.id,
      order,
      sticky: 'no',
      matrix: compose(inward, parentToScene(board, item), matrixOf(item)),
    }),
  );
  return holder;
}

export function siblingsOf(board: Board, item: Item): Item[] {
  const all = board.scene
    .membersOf(board.scene.nodes.get(item.id)?.parent)
    .flatMap((node) => board.item(node.item.id) ?? []);
  return item.parent ? all : all.filter(({ layer }) => layer === item.layer);
}

/** Returns the members. */
export function ungroup(board: Board, draft: Draft, holder: Item): Item[] {
  const members = board.scene
    .membersOf(board.scene.nodes.get(holder.id))
    .flatMap(({ item }) => board.item(item.id) ?? []);
  const orders = ordersBetween(
    members.length,
    holder.order,
    siblingsOf(board, holder).find(({ order }) => order > holder.order)?.order,
  );
  const { parent, layer, opacity } = holder;
  draft.remove(holder.id);
  for (const arrow of board.drawing.followers)
    if (arrow.parent !== holder.id) draft.put(loosened(board, arrow, (id) => id === holder.id));
  members.forEach((item, at) =>
    draft.put({
      ...item,
      parent,
      layer,
      opacity: item.opacity * opacity,
      order: orders[at]!,
      matrix: multiply(matrixOf(holder), matrixOf(item)),
    }),
  );
  return members;
}

/** Sorted into those of one group, or of one layer. */
export function bySiblings(items: readonly Item[]): Item[][] {
  const places = new Map<string, Item[]>();
  for (const item of items) {
    const key = item.parent || ` ${item.layer}`;
    if (!places.get(key)?.push(item)) places.set(key, [item]);
  }
  return [...places.values()];
}

/** Up or down among their siblings, by one or all the way, keeping their order among themselves. */
export function reorder(board: Board, draft: Draft, items: readonly Item[], way: 1 | -1, allTheWay: boolean): void {
  for (const moved of bySiblings(items)) {
    const ids = new Set(moved.map(({ id }) => id));
    const siblings = siblingsOf(board, moved[0]!);
    const rest = siblings.filter(({ id }) => !ids.has(id));
    const beneath =
      way > 0
        ? siblings.findLastIndex(({ id }) => ids.has(id)) + 1 - moved.length
        : siblings.findIndex(({ id }) => ids.has(id));
    const index = allTheWay ? (way > 0 ? rest.length : 0) : Math.max(0, Math.min(rest.length, beneath + way));
    insertAt(draft, rest, index, moved);
  }
}

/** Items and their members as they would stand by themselves, in the scene's units. */
export function lifted(board: Board, items: readonly Item[]): Item[] {
  const all = withMembers(board, items);
  const ids = new Set(all.map(({ id }) => id));
  return all.map((given) => {
    const item = loosened(board, given, (id) => !ids.has(id));
    const { layer = item.layer } = board.scene.nodes.get(item.id)!.root.item;
    return ids.has(item.parent)
      ? item
      : { ...item, parent: '', layer, matrix: multiply(parentToScene(board, item), matrixOf(item)) };
  });
}

/** Lifted items under new ids, referring to each other as before. */
export function copiesOf(items: readonly Item[]): Item[] {
  const ids = new Map(items.map(({ id }) => [id, newId()]));
  const redirected = (part: Part, references: readonly string[] = []): Part => ({
    ...part,
    ...Object.fromEntries(references.map((name) => [name, ids.get(String(part[name])) ?? part[name]])),
  });
  return items.map((item) => ({
    ...item,
    id: ids.get(item.id)!,
    parent: ids.get(item.parent) ?? '',
    number: 0,
    locked: false,
    shape: redirected(item.shape, shapeOf(item)?.kind.references),
    traits: item.traits.map((trait) => redirected(trait, TRAITS.get(trait.kind)?.references)),
  }));
}

/** Copies of lifted items, on top. Returns those that are in no group. */
export function insertCopies(board: Board, draft: Draft, items: readonly Item[], change: Matrix): Item[] {
  const copies = copiesOf(items).map((copy) => {
    const own = { ...copy, number: board.index.nextNumber() };
    return own.parent ? own : { ...own, order: board.nextOrder(), matrix: multiply(change, matrixOf(own)) };
  });
  draft.putAll(copies);
  return copies.filter(({ parent }) => !parent);
}
