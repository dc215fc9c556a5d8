import { Cell } from '../../base/cell';
import type { AnyValues, Kind } from '../../base/fields';
import { createRecord } from '../../base/record-kinds';
import { newId, nextOrder } from '../../base/records';
import { text, type Text } from '../../base/text';
import { keepReferences } from '../editing/references';
import type { OpenSurface } from '../open-surface';
import { MAX_NAME, type Owned, owned, ROOT, variableRecord, type VariableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { kindOf } from '../widgets';
import type { VariableSpec } from '../widgets/kind';
import { functionRecord, scriptRecord } from './records';
import { isName } from './tokens';

/** What the script panel shows. Whoever selects things sets it. */
export interface CodeChoice {
  readonly owner: string;
  /** A record's id, or the name of a built-in variable, which may have no record yet. */
  readonly entry?: string;
}

export const codeChoiceOf = (): Cell<CodeChoice> => new Cell<CodeChoice>({ owner: ROOT });

export const CODE_KINDS = { variable: variableRecord, function: functionRecord, script: scriptRecord };
export type CodeKind = keyof typeof CODE_KINDS;

const FIRST_NAMES: Readonly<Record<CodeKind, string>> = { variable: 'value', function: 'f', script: 'action' };
const editing = text('Edit code', 'Code bearbeiten');

/** An alias has its original's code, and what is gone leaves the surface's. */
export const codeOwner = (tree: SurfaceTree, id: string): string =>
  tree.object(tree.object(id)?.original || id)?.id ?? ROOT;

export function builtInVariables(tree: SurfaceTree, owner: string): Readonly<Record<string, VariableSpec>> {
  const object = tree.object(owner);
  return object ? kindOf(object.widget).variables : {};
}

export function nameProblem(tree: SurfaceTree, owner: string, name: string, own?: string): Text | undefined {
  if (name === own) return undefined;
  if (!isName(name) || name.length > MAX_NAME)
    return (
      owned.name.check?.(name) ??
      text(
        'A name has letters, digits and _, begins with no digit, and is no keyword.',
        'Ein Name hat Buchstaben, Ziffern und _, beginnt mit keiner Ziffer und ist kein Schlüsselwort.',
      )
    );
  const isTaken =
    Object.hasOwn(builtInVariables(tree, owner), name) || tree.allOwnedBy(owner).some((each) => each.name === name);
  return isTaken ? text(`${name} exists here already.`, `${name} gibt es hier schon.`) : undefined;
}

/** Adds one with a free name, and shows it. */
export function addCode(open: OpenSurface, which: CodeKind, given: string): void {
  const { tree } = open;
  const owner = codeOwner(tree, given);
  const kind: Kind = CODE_KINDS[which];
  let name = FIRST_NAMES[which];
  for (let count = 2; nameProblem(tree, owner, name); count++) name = `${FIRST_NAMES[which]}${count}`;
  const [output] = Object.entries(builtInVariables(tree, owner)).find(([, { role }]) => role === 'output') ?? [];
  const start = {
    variable: {},
    function: { parameters: 'a', expression: 'a' },
    script: output ? { expression: output } : { runs: 'load' },
  };
  const record = createRecord(kind, newId(), {
    owner,
    name,
    order: nextOrder(tree.allOwnedBy(owner)),
    ...start[which],
  });
  open.editByHand(text(`Add ${kind.label.en.toLowerCase()}`, `${kind.label.de} hinzufügen`), (draft) =>
    draft.put(record),
  );
  open.part(codeChoiceOf).value = { owner, entry: record.id };
}

/** Typing in one field is one step of undo. A record that is not stored yet is stored by this. */
export function changeCode(open: OpenSurface, record: Owned, change: AnyValues): void {
  const merge = `code ${record.id} ${Object.keys(change).join()}`;
  open.editByHand(
    editing,
    (draft) => {
      draft.put({ ...(draft.get(record.id) ?? record), ...change });
      keepReferences(open.tree, draft);
    },
    merge,
  );
}

export function removeCode(open: OpenSurface, { id, name }: Owned): void {
  open.editByHand(text(`Delete ${name}`, `${name} löschen`), (draft) => draft.remove(id));
}

/** For a built-in variable that has no record, the one that it would get. */
export const variableRecordOf = (tree: SurfaceTree, owner: string, name: string): VariableRecord =>
  tree.ownedBy(owner, variableRecord).find((each) => each.name === name) ??
  createRecord(variableRecord, newId(), { owner, name });
