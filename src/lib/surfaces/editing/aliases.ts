import { groupBy } from '../../base/grouping';
import { newId } from '../../base/records';
import { Problem, text } from '../../base/text';
import type { Draft } from '../../store/draft';
import { isObject, type SurfaceObject } from '../records';
import { MAX_DEPTH, type SurfaceTree } from '../tree';
import { treeAfter } from './references';

// The alias of a container holds an alias of each member, so whatever plays or draws a surface needs to know only single ones.

/** Aliases of containers that hold such aliases multiply. */
const MAX_MIRRORED = 20_000;

/** Not yet named or placed. */
export const aliasOf = (object: SurfaceObject, id = newId()): SurfaceObject => ({
  ...object,
  id,
  original: object.original || object.id,
  group: '',
});

/** Refuses what cannot go into a holder. `contents` has these objects with all that lies in them. */
export function checkFit(tree: SurfaceTree, holder: string, objects: readonly SurfaceObject[], contents = tree): void {
  const line = tree.lineTo(holder);
  const around = new Set(line.map(({ id }) => id));
  for (const top of objects) {
    const above = contents.lineTo(top.parent).length;
    for (const { id, original } of [top, ...contents.within(top.id)]) {
      if (around.has(id) || around.has(original))
        throw new Problem(
          text(
            'A container cannot hold itself or its own alias.',
            'Ein Container kann weder sich noch sein Alias enthalten.',
          ),
        );
      if (line.length + contents.lineTo(id).length - above >= MAX_DEPTH)
        throw new Problem(
          text(
            `Containers nest less than ${MAX_DEPTH} deep.`,
            `Container liegen weniger als ${MAX_DEPTH} tief ineinander.`,
          ),
        );
    }
  }
}

/** Adds to a draft what makes aliases look like their originals and hold what those hold. */
export function keepAliases(tree: SurfaceTree, draft: Draft): void {
  const touched = draft.ids.flatMap((id) => [tree.get(id), draft.get(id)]).filter(isObject);
  const matters = ({ id, parent, original }: SurfaceObject): boolean =>
    original !== '' || tree.aliasesOf(id).length + tree.aliasesOf(parent).length > 0;
  if (!touched.some(matters)) return;
  const after = treeAfter(tree, draft);
  let count = 0;
  const mirror = (alias: SurfaceObject, original: SurfaceObject, depth: number): void => {
    if (++count > MAX_MIRRORED || depth > MAX_DEPTH)
      throw new Problem(
        text(
          `Aliases can show up to ${MAX_MIRRORED} objects.`,
          `Aliasse können bis zu ${MAX_MIRRORED} Objekte zeigen.`,
        ),
      );
    draft.put({ ...alias, widget: original.widget, color: original.color });
    const left = groupBy(after.membersOf(alias.id), (each) => each.original);
    for (const member of after.membersOf(original.id)) {
      const copy = aliasOf(member, left.get(member.original || member.id)?.shift()?.id);
      mirror({ ...copy, parent: alias.id }, after.object(copy.original) ?? member, depth + 1);
    }
    for (const gone of [...left.values()].flat())
      for (const { id } of [gone, ...after.within(gone.id)]) draft.remove(id);
  };
  for (const alias of after.all().filter(isObject)) {
    const original = after.object(alias.original);
    if (original && !after.object(alias.parent)?.original) mirror(alias, original, 0);
  }
}
