import type { Completion, Diagnostic, Syntax } from '../../base/fields';
import { text } from '../../base/text';
import { type Owned, variableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { kindOf } from '../widgets';
import { compile } from './compiler';
import { type Fault, lineAt, type PlacedPiece } from './faults';
import { FUNCTIONS, VARIABLES } from './functions';
import { functionRecord, isFunction, isScript, scriptRecord } from './records';
import { isSeeThrough, Scope } from './scope';
import { KEYWORDS, NAME, NUMBER } from './tokens';

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})`, 'u');
const TOKENS: Syntax['tokens'] = [
  [/^(?:\/\/.*|\/\*.*?(?:\*\/|$))/, 'comment'],
  [/^(?:'[^']*'?|"[^"]*"?)/, 'string'],
  [whole(`(?:${KEYWORDS.join('|')})(?![\\p{L}\\p{N}_])`), 'keyword'],
  [whole(NAME.source), 'variableName'],
  [whole(NUMBER.source), 'number'],
];
/** A path is short, so it is looked for only this far back. */
const PATH_REACH = 512;
const PATH = new RegExp(`(?:${NAME.source}\\.)+$`, 'u');
const DECLARED = new RegExp(`(?:^decl\\s+|,\\s*)(${NAME.source})`, 'gu');
const local = text('Local variable', 'Lokale Variable');

const BUILT_IN: readonly Completion[] = [
  ...[...VARIABLES].map(([name, { help }]) => ({ name, help })),
  ...FUNCTIONS.map(({ name, parameters, help }) => ({ name, parameters: parameters.join(', '), help })),
];

function offered(record: Owned): Completion[] {
  const { name, type } = record;
  if (type === variableRecord.kind) return [{ name, help: variableRecord.label }];
  if (!isFunction(record) && !isScript(record)) return [];
  return [
    { name, parameters: record.parameters, help: (type === scriptRecord.kind ? scriptRecord : functionRecord).label },
  ];
}

function namesIn(tree: SurfaceTree, id: string, looksThrough = true): Completion[] {
  const object = tree.object(tree.object(id)?.original || id);
  const members = tree.membersOf(id);
  return [
    ...Object.entries(object ? kindOf(object.widget).variables : {}).map(([name, { label }]) => ({
      name,
      help: label,
    })),
    ...tree.allOwnedBy(object?.id ?? id).flatMap(offered),
    ...members.map(({ name, widget }) => ({ name, help: kindOf(widget).label })),
    ...(looksThrough ? members.filter(isSeeThrough).flatMap((each) => namesIn(tree, each.id, false)) : []),
  ];
}

function completions(tree: SurfaceTree, { owner, form, parameters = [] }: PlacedPiece, before: string): Completion[] {
  const scope = new Scope(tree, owner);
  if (before.endsWith('.')) {
    const path = PATH.exec(before.slice(-PATH_REACH))?.[0].split('.').slice(0, -1);
    const holder = path && scope.objectAt(path);
    return holder ? namesIn(tree, holder) : [];
  }
  const declared = (before.match(/\bdecl\s[^;]*/g) ?? []).flatMap((each) =>
    [...each.matchAll(DECLARED)].map(([, name]) => name!),
  );
  return [
    ...[...parameters, ...declared].map((name) => ({ name, help: local })),
    ...scope.line.flatMap((holder) => namesIn(tree, holder)),
    ...BUILT_IN,
    ...(form === 'script' ? KEYWORDS : []).map((name) => ({ name, help: text('Statement', 'Anweisung') })),
  ];
}

/** For the code editor. `faults` are those that the running surface has told of. */
export const syntaxOf = (tree: SurfaceTree, piece: () => PlacedPiece, faults: () => readonly Fault[]): Syntax => ({
  tokens: TOKENS,
  diagnose(source): Diagnostic[] {
    const { id, field, owner } = piece();
    return [
      ...compile({ ...piece(), source }, new Scope(tree, owner)).flaws,
      ...faults().filter((fault) => fault.atRunTime && fault.id === id && fault.field === field),
    ].map(({ level, message, from, to }) => ({ level, message, from, to, line: lineAt(source, from) }));
  },
  complete(before) {
    // The nearest of a name hides the others.
    const nearestLast = completions(tree, piece(), before).reverse();
    return [...new Map(nearestLast.map((each) => [`${each.name} ${each.parameters === undefined}`, each])).values()];
  },
});
