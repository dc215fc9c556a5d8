import { text, type Text } from '../../base/text';
import { isSeeThrough } from '../language/scope';
import { MAX_NAME, objectRecord, ROOT, type SurfaceObject } from '../records';
import type { SurfaceTree } from '../tree';

/** Hands out free names. A copy of MyFader is MyFader2, and one of that is MyFader3. */
export class Names {
  readonly #taken: Set<string>;
  /** The next number to try for each stem, so that many copies cost no more than their count. */
  readonly #next = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  take(wanted: string): string {
    const [, stem = '', digits] = /^(.*?)(\d{1,9})?$/s.exec(wanted)!;
    let name = wanted;
    for (let number = this.#next.get(wanted) ?? Number(digits ?? 1) + 1; this.#taken.has(name); number++) {
      name = stem.slice(0, MAX_NAME - String(number).length) + number;
      this.#next.set(wanted, number);
    }
    this.#taken.add(name);
    return name;
  }
}

/** Those that share a prefix with the members of `holder`. Pages and tabs add none, so equal names there would share an address. */
export function namesakesIn(tree: SurfaceTree, holder: string): SurfaceObject[] {
  const outer = tree.lineTo(holder).findLast((each) => !isSeeThrough(each))?.id ?? ROOT;
  const membersOf = (id: string): SurfaceObject[] =>
    tree.membersOf(id).flatMap((each) => (isSeeThrough(each) ? [each, ...membersOf(each.id)] : each));
  return membersOf(outer);
}

export const namesIn = (tree: SurfaceTree, holder: string): Names =>
  new Names(namesakesIn(tree, holder).map(({ name }) => name));

export function objectNameProblem(tree: SurfaceTree, object: SurfaceObject, name: string): Text | undefined {
  if (name === object.name) return undefined;
  if (name === '' || name.includes('/'))
    return text('A name is not empty, and has no slash.', 'Ein Name ist nicht leer und hat keinen Schrägstrich.');
  if (tree.membersOf(object.parent).some((other) => other.name === name))
    return text(`${name} exists here already.`, `${name} gibt es hier schon.`);
  return objectRecord.fields.name.check?.(name);
}
