import type { AnyValues, Part } from '../../base/fields';
import { createRecord } from '../../base/record-kinds';
import { type DocRecord, newId, nextOrder } from '../../base/records';
import { text } from '../../base/text';
import { codeChoiceOf, codeOwner, nameProblem, variableRecordOf } from '../language/edits';
import type { OpenSurface } from '../open-surface';
import { variableRecord, type VariableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { kindOf } from '../widgets';
import { customMidiRecord } from './custom-midi-record';
import { TOUCH } from './kind';

export const editingMapping = text('Edit mapping', 'Zuordnung bearbeiten');

/** What can be mapped of an object: its outputs, its touch, the user's variables, and then its parameters. */
export function mappableOf(tree: SurfaceTree, owner: string): string[] {
  const object = tree.object(owner);
  const specs = Object.entries(object ? kindOf(object.widget).variables : {});
  const having = (role: string): string[] => specs.flatMap(([name, spec]) => (spec.role === role ? name : []));
  const own = tree.ownedBy(owner, variableRecord).map(({ name }) => name);
  const outputs = having('output');
  return [...new Set([...outputs, ...(outputs.length > 0 ? [TOUCH] : []), ...own, ...having('parameter')])];
}

/** The variable or custom message that is chosen, or else the first variable of the chosen object. */
export function chosenMapping(open: OpenSurface): { owner: string; variable?: string | undefined; custom?: string } {
  const { tree } = open;
  const { owner: given, entry = '' } = open.part(codeChoiceOf).value;
  const [owner, record] = [codeOwner(tree, given), tree.get(entry)];
  if (record?.type === customMidiRecord.kind) return { owner, custom: entry };
  const names = mappableOf(tree, owner);
  return { owner, variable: names.find((name) => name === (record?.name ?? entry)) ?? names[0] };
}

/** A variable that has no record gets one. */
export function changeWires(
  open: OpenSurface,
  owner: string,
  name: string,
  change: (record: VariableRecord) => readonly Part[],
): void {
  const record = variableRecordOf(open.tree, owner, name);
  open.editByHand(editingMapping, (draft) => draft.put({ ...record, wires: change(record) }));
}

/** A target that is not stored yet is stored by this. */
export function changeTarget(open: OpenSurface, record: DocRecord, change: AnyValues): void {
  open.editByHand(text('Edit targets', 'Ziele bearbeiten'), (draft) => draft.put({ ...record, ...change }));
}

/** Adds one with a free name, and chooses it. */
export function addCustomMidi(open: OpenSurface, owner: string): void {
  const { tree } = open;
  let name = 'midi';
  for (let count = 2; nameProblem(tree, owner, name); count++) name = `midi${count}`;
  const value = mappableOf(tree, owner).find((each) => each !== TOUCH) ?? '1';
  const record = createRecord(customMidiRecord, newId(), {
    owner,
    name,
    value,
    order: nextOrder(tree.allOwnedBy(owner)),
  });
  open.editByHand(text('Add custom MIDI', 'Eigenes MIDI hinzufügen'), (draft) => draft.put(record));
  open.part(codeChoiceOf).value = { owner, entry: record.id };
}
