import { memoWeak } from '../../base/memo';
import type { DocRecord } from '../../base/records';
import { text } from '../../base/text';
import { builtInVariables, variableRecordOf } from '../language/edits';
import { type Fault, isVariable } from '../language/faults';
import { isFunction, isScript } from '../language/records';
import { isObject, type Owned, ROOT, type SurfaceObject } from '../records';
import { MAX_DEPTH, type SurfaceTree } from '../tree';
import type { SurfaceEditor } from './editor';
import { isPage, isSealed, isTab } from './places';

export const ROW_KINDS = {
  page: text('Page', 'Seite'),
  tab: text('Tab', 'Reiter'),
  object: text('Object', 'Objekt'),
  alias: text('Alias', 'Alias'),
  variable: text('Variable', 'Variable'),
  function: text('Function', 'Funktion'),
  script: text('Script', 'Skript'),
  midi: text('Custom MIDI', 'Eigenes MIDI'),
};

/** One line of the tree. */
export interface Row {
  /** Its record's id, unless it is a built-in variable. */
  readonly key: string;
  readonly kind: keyof typeof ROW_KINDS;
  readonly name: string;
  readonly depth: number;
  /** The id of what holds it. */
  readonly holder: string;
  /** A built-in variable may have none yet. */
  readonly record: SurfaceObject | Owned | undefined;
  readonly isBuiltIn?: boolean;
  /** Undefined where there is nothing in it to show. */
  readonly isOpen?: boolean | undefined;
  /** Whether it sends or runs. Undefined where it has no such switch. */
  readonly isOn?: boolean | undefined;
}

function codeRows(tree: SurfaceTree, holder: string, depth: number): Row[] {
  const [specs, records] = [builtInVariables(tree, holder), tree.allOwnedBy(holder)];
  const isBuiltIn = (record: Owned): boolean => isVariable(record) && Object.hasOwn(specs, record.name);
  const builtIn = Object.entries(specs).flatMap(([name, { role }]): Row | [] => {
    const record = records.filter(isVariable).find((each) => each.name === name);
    const row = { key: `${holder} ${name}`, name, depth, holder, record, isBuiltIn: true, isOn: record?.sends ?? true };
    return role === 'output' || record ? { ...row, kind: 'variable' } : [];
  });
  const own = records.flatMap((record): Row | [] => {
    const kind = isVariable(record)
      ? 'variable'
      : isFunction(record)
        ? 'function'
        : isScript(record)
          ? 'script'
          : 'midi';
    const { sends, enabled } = record as DocRecord;
    const isOn = (sends ?? enabled) as boolean | undefined;
    return isBuiltIn(record) ? [] : { key: record.id, kind, name: record.name, depth, holder, record, isOn };
  });
  return [...builtIn, ...own];
}

/** The lines that show. A locked container keeps its own code in sight, and hides what lies in it. */
export function rowsOf(tree: SurfaceTree, isOpen: (object: SurfaceObject) => boolean, holder = ROOT, depth = 0): Row[] {
  const object = tree.object(holder);
  const members = (object && isSealed(object)) || depth >= MAX_DEPTH ? [] : tree.membersOf(holder);
  return [
    ...codeRows(tree, holder, depth),
    ...members.flatMap((record): Row[] => {
      const { id, name, original } = record;
      const kind = isPage(record) ? 'page' : isTab(record) ? 'tab' : original ? 'alias' : 'object';
      const count =
        Object.keys(builtInVariables(tree, id)).length + tree.allOwnedBy(id).length + tree.membersOf(id).length;
      const row: Row = {
        key: id,
        kind,
        name,
        depth,
        holder,
        record,
        isOpen: original || !count ? undefined : isOpen(record),
      };
      return row.isOpen ? [row, ...rowsOf(tree, isOpen, id, depth + 1)] : [row];
    }),
  ];
}

/** The first fault of each record, and of all that hold it, so that it shows while they are closed. */
export function faultsByRecord(tree: SurfaceTree, faults: readonly Fault[]): Map<string, Fault> {
  return new Map(
    faults
      .toReversed()
      .flatMap((fault) =>
        [fault.id, ...tree.lineTo(fault.owner).map(({ id }) => id)].map((id) => [id, fault] as const),
      ),
  );
}

export function switchRow(editor: SurfaceEditor, { record, holder, name, kind, isOn }: Row): void {
  if (isOn === undefined) return;
  const action = isOn
    ? text(`Switch ${name} off`, `${name} ausschalten`)
    : text(`Switch ${name} on`, `${name} einschalten`);
  const stored = record ?? variableRecordOf(editor.tree, holder, name);
  editor.edit(action, (draft) => draft.put({ ...stored, [kind === 'script' ? 'enabled' : 'sends']: !isOn }));
}

const bytesOf = memoWeak((record: DocRecord) => JSON.stringify(record).length);

/** Pages are not counted as objects. */
export function sizeOf(tree: SurfaceTree): { readonly objects: number; readonly bytes: number } {
  const records = tree.all();
  return {
    objects: records.filter(isObject).length - tree.pages.length,
    bytes: records.reduce((sum, record) => sum + bytesOf(record), 0),
  };
}
