import type { DocRecord } from '../../base/records';
import { failureOf, Problem, text } from '../../base/text';
import type { Draft } from '../../store/draft';
import { piecesOf } from '../language/faults';
import { isSeeThrough, pathOf, Scope } from '../language/scope';
import { isName, type Token, tokensOf } from '../language/tokens';
import { isObject, isOwned, type Owned, ROOT } from '../records';
import { SurfaceTree } from '../tree';
import { CUSTOM_EXPRESSIONS, isCustomMidi } from '../wiring/custom-midi-record';

type Path = readonly string[];
interface Code {
  readonly field: string;
  readonly source: string;
  readonly parameters?: Path | undefined;
}

const codeOf = (record: DocRecord): Code[] =>
  isCustomMidi(record) ? CUSTOM_EXPRESSIONS.map((field) => ({ field, source: record[field] })) : piecesOf(record);

/** The tree as it will be. */
export function treeAfter(tree: SurfaceTree, draft: Draft): SurfaceTree {
  const after = new SurfaceTree(tree.all());
  after.apply(draft.changes);
  return after;
}

/** Finds what a name meant to one piece of code before a change, and how that is said after it. */
class Translation {
  constructor(
    private readonly before: Scope,
    private readonly after: Scope,
  ) {}

  /** Undefined where it meant no object. */
  object(path: Path): Path | undefined {
    const id = this.before.objectAt(path);
    if (id === undefined) return undefined;
    return this.after.objectAt(path) === id ? path : (this.#pathTo(id, path.length) ?? path);
  }

  /** Of a variable, a function, a script or an object. */
  any(path: Path, isCall: boolean): Path {
    const [holders, name] = [path.slice(0, -1), path.at(-1)!];
    const find = (scope: Scope, at: Path, called: string): { owner: string } | undefined => {
      const inside = (holder: string | undefined): { owner: string } | undefined =>
        holder === undefined ? undefined : isCall ? scope.routineIn(holder, called) : scope.variableIn(holder, called);
      return at.length > 0 ? inside(scope.objectAt(at)) : scope.nearest(inside);
    };
    const owner = find(this.before, holders, name)?.owner;
    const prefix = (holders.length > 0 && this.object(holders)) || holders;
    if (owner === undefined) return (!isCall && this.object(path)) || [...prefix, name];
    const record = this.before.tree.allOwnedBy(owner).find((each) => each.name === name);
    const now = (record && (this.after.tree.get(record.id) as Owned | undefined)) ?? { owner, name };
    const isMeant = find(this.after, prefix, now.name)?.owner === now.owner;
    return [...((isMeant ? undefined : this.#pathTo(now.owner, 1)) ?? prefix), now.name];
  }

  /** With as many names as before if that will do, or else with the fewest. */
  #pathTo(id: string, length: number): Path | undefined {
    const line = this.after.tree.lineTo(id);
    return [line.filter((each) => !isSeeThrough(each)), line]
      .map((objects) => objects.map(({ name }) => name))
      .flatMap((names) => [length, ...names.map((_, at) => at + 1)].map((count) => names.slice(-count)))
      .find((path) => path.length > 0 && this.after.objectAt(path) === id);
  }
}

/** The names that `decl` introduces, which hide all others. */
function declaredIn(tokens: readonly Token[]): string[] {
  let depth: number | undefined;
  return tokens.flatMap(({ is, words }, at) => {
    if (is === 'name') return depth === 0 && ['decl', ','].includes(tokens[at - 1]!.words) ? words : [];
    if (words === 'decl' || words === ';') depth = words === ';' ? undefined : 0;
    else if (depth !== undefined && is === 'sign')
      depth += Number('([{'.includes(words)) - Number(')]}'.includes(words));
    return [];
  });
}

function translated({ source, parameters = [] }: Code, translation: Translation, where: string): string {
  let tokens: Token[] = [];
  if (failureOf(() => (tokens = tokensOf(source)))) return source;
  const locals = new Set([...parameters, ...declaredIn(tokens)]);
  let [result, done] = ['', 0];
  const replace = (from: number, to: number, words: string): void => {
    result += source.slice(done, from) + words;
    done = to;
  };
  for (let at = 0; at < tokens.length; at++) {
    const { is, words, from, to } = tokens[at]!;
    if (is === 'string' && tokens[at - 2]?.words === 'findobject') {
      const path = words.slice(1, -1).split(/[./]/).filter(Boolean);
      const now = path.length > 0 ? translation.object(path) : undefined;
      if (now && now !== path) replace(from + 1, to - 1, now.join('.'));
    }
    if (is !== 'name' || tokens[at - 1]?.words === '.') continue;
    const path = [words];
    for (; tokens[at + 1]!.words === '.' && tokens[at + 2]!.is === 'name'; at += 2) path.push(tokens[at + 2]!.words);
    const isCall = tokens[at + 1]!.words === '(';
    if (path.length === 1 && !isCall && locals.has(words)) continue;
    const now = translation.any(path, isCall);
    const unfit = now.find((name) => !isName(name));
    if (unfit !== undefined)
      throw new Problem(
        text(
          `${where} would have to say “${unfit}”, but a name in code has only letters, digits and _.`,
          `${where} müsste „${unfit}“ sagen, aber ein Name im Code hat nur Buchstaben, Ziffern und _.`,
        ),
      );
    if (now.join() !== path.join()) replace(from, tokens[at]!.to, now.join('.'));
  }
  return result + source.slice(done);
}

/**
 * Rewrites the code of `before` that a draft's new names and places would break. `before` is the surface itself, or
 * what is being pasted into it.
 */
export function keepReferences(tree: SurfaceTree, draft: Draft, before = tree): void {
  const [names, moved] = [new Set<string>(), new Set<string>()];
  for (const record of draft.changes.put) {
    const old = before.get(record.id);
    if (!old || !(isObject(record) || isOwned(record))) continue;
    const isMoved = before === tree && (old.parent !== record.parent || old.owner !== record.owner);
    if (isMoved) moved.add(record.id);
    if (isMoved || old.name !== record.name) names.add(String(old.name)).add(record.name);
  }
  if (names.size === 0) return;
  const mentions = (source: string): boolean =>
    source.includes('findobject') || source.split(/[^\p{L}\p{N}_]+/u).some((word) => names.has(word));
  let after: SurfaceTree | undefined;
  for (const old of before.all().filter(isOwned)) {
    const pieces = codeOf(old);
    const record = pieces.length > 0 ? draft.get(old.id) : undefined;
    if (!isOwned(record)) continue;
    const isMoved = old.owner !== ROOT && before.lineTo(old.owner).some(({ id }) => moved.has(id));
    for (const piece of pieces.filter(({ source }) => isMoved || mentions(source))) {
      after ??= treeAfter(tree, draft);
      const translation = new Translation(new Scope(before, old.owner), new Scope(after, record.owner));
      draft.update<DocRecord>(record, { [piece.field]: translated(piece, translation, pathOf(before, old).join('.')) });
    }
  }
}
