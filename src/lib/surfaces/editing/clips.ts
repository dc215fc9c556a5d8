import { createPart } from '../../base/fields';
import { byOrder, type DocRecord, isObject as isPlain, newId, nextOrder } from '../../base/records';
import { Problem, text } from '../../base/text';
import { repair } from '../../base/validate';
import type { Point } from '../../canvas/geometry';
import type { Draft } from '../../store/draft';
import { surfaceKind } from '../document-kind';
import { builtInVariables } from '../language/edits';
import { isVariable } from '../language/faults';
import { isSeeThrough } from '../language/scope';
import { isObject, isOwned, ROOT, type SurfaceObject } from '../records';
import { SurfaceTree } from '../tree';
import { containerWidget } from '../widgets/container';
import { withCopiedLinks } from '../wiring/link';
import { checkFit } from './aliases';
import { Names, namesIn } from './names';
import { boxOf, boxOfRect, isPage, isTab, ORIGIN, rectIn, shifted, topmost } from './places';
import { keepReferences } from './references';

/** Objects and code, with all that lies in them or belongs to them. The topmost hang from `ROOT`, and lie as on their page. */
export type Clip = readonly DocRecord[];

/** Where a clip goes: its objects into `holder`, and its loose code to `owner`. */
export interface Destination {
  readonly holder: string;
  readonly owner?: string;
  readonly offset?: Point;
}

const MARK = 'tactusSurface';
const MAX_CLIP = { records: 50_000, characters: 20_000_000 };
const tooLarge = text(
  `Up to ${MAX_CLIP.records} objects, variables and scripts can be added at once.`,
  `Bis zu ${MAX_CLIP.records} Objekte, Variablen und Skripte lassen sich auf einmal hinzufügen.`,
);

export function clipOf(tree: SurfaceTree, ids: readonly string[]): Clip {
  const chosen = ids.flatMap((id) => tree.get(id) ?? []);
  const tops = topmost(tree, chosen.filter(isObject));
  const inner = tops.flatMap(({ id }) => tree.within(id));
  const owners = new Set([...tops, ...inner].map(({ id }) => id));
  return [
    ...tops.map((top) => ({ ...top, parent: ROOT, rect: rectIn(tree, ROOT, boxOf(tree, top)) })),
    ...inner,
    ...[...owners].flatMap((id) => tree.allOwnedBy(id)),
    ...chosen.filter(isOwned).flatMap((each) => (owners.has(each.owner) ? [] : { ...each, owner: ROOT })),
  ];
}

export const topsOf = (clip: Clip): SurfaceObject[] =>
  clip
    .filter(isObject)
    .filter(({ parent }) => parent === ROOT)
    .sort(byOrder);

/** With new ids. Links, aliases and groups among them lead to the copies. */
export function copyOf(clip: Clip): Clip {
  const groups = clip.filter(isObject).flatMap(({ group }) => group || []);
  const ids = new Map([...clip.map(({ id }) => id), ...groups].map((id) => [id, newId()]));
  const now = (id: string): string => ids.get(id) ?? id;
  return clip.map((record) => ({
    ...record,
    id: now(record.id),
    ...(isObject(record) && { parent: now(record.parent), original: now(record.original), group: now(record.group) }),
    ...(isOwned(record) && { owner: now(record.owner) }),
    ...(isVariable(record) && { wires: withCopiedLinks(record.wires, ids) }),
  }));
}

/** Puts a clip whose ids are new into a surface, under free names. Returns the ids of its topmost records. */
export function insert(tree: SurfaceTree, draft: Draft, clip: Clip, to: Destination): string[] {
  if (clip.length > MAX_CLIP.records) throw new Problem(tooLarge);
  const { holder, owner = holder, offset = ORIGIN } = to;
  const contents = new SurfaceTree(clip);
  const tabbed = isTab(tree.object(holder)) ? tree.object(tree.object(holder)!.parent) : undefined;
  const tops = contents.membersOf(ROOT);
  const names = new Map<string, Names>();
  const name = (object: SurfaceObject, where: string): void => {
    const free = names.get(where) ?? names.set(where, namesIn(tree, where)).get(where)!;
    draft.update(object, { name: free.take(object.name) });
    if (isSeeThrough(draft.get(object.id) as SurfaceObject))
      for (const member of contents.membersOf(object.id)) name(member, where);
  };
  checkFit(tree, holder, tops, contents);
  for (const record of clip) {
    // An alias that has left its original behind becomes an object of its own.
    const isOrphan = isObject(record) && !contents.get(record.original) && !tree.get(record.original);
    draft.put(isOrphan ? { ...record, original: '' } : record);
  }
  const [lastPage, lastMember] = [nextOrder(tree.membersOf(ROOT)), nextOrder(tree.membersOf(holder))];
  for (const [at, top] of tops.entries()) {
    const rect = rectIn(tree, holder, shifted(boxOfRect(top.rect), offset));
    if (isPage(top)) draft.update(top, { order: lastPage + at });
    else if (isTab(top) && tabbed)
      draft.update(top, {
        parent: tabbed.id,
        order: nextOrder(tree.membersOf(tabbed.id)) + at,
        rect: tree.object(holder)!.rect,
      });
    else draft.update(top, { parent: holder, order: lastMember + at, rect });
    if (isTab(top) && !tabbed) draft.update(top, { widget: createPart(containerWidget) });
    name(top, isPage(top) ? ROOT : holder);
  }
  const [loose, present] = [contents.allOwnedBy(ROOT), tree.allOwnedBy(owner)];
  const free = new Names([...Object.keys(builtInVariables(tree, owner)), ...present.map((each) => each.name)]);
  const last = nextOrder(present);
  for (const [at, each] of loose.entries()) draft.update(each, { owner, name: free.take(each.name), order: last + at });
  keepReferences(tree, draft, contents);
  return [...tops, ...loose].map(({ id }) => id);
}

export const writeClip = (clip: Clip): string => JSON.stringify({ [MARK]: clip });

/** Undefined for any other text. What is damaged in it is repaired or left out. */
export function readClip(words: string): Clip | undefined {
  if (!words.startsWith(`{"${MARK}":`)) return undefined;
  if (words.length > MAX_CLIP.characters) throw new Problem(tooLarge);
  let given: unknown;
  try {
    given = (JSON.parse(words) as Record<string, unknown>)[MARK];
  } catch {
    return undefined;
  }
  const records = (Array.isArray(given) ? given : []).filter(isPlain).flatMap((record): DocRecord | [] => {
    const kind = surfaceKind.records.get(String(record.type));
    if (!kind || !('owner' in kind.fields || 'parent' in kind.fields) || typeof record.id !== 'string' || !record.id)
      return [];
    return { ...repair(kind.fields, record, record.id, []).values, id: record.id, type: kind.kind };
  });
  const tree = new SurfaceTree(records);
  const clip = clipOf(
    tree,
    [...tree.membersOf(ROOT), ...tree.allOwnedBy(ROOT)].map(({ id }) => id),
  );
  return clip.length > 0 ? clip : undefined;
}
