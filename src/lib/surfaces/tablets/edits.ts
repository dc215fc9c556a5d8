import { type AnyValues, createPart, type Field, type Fields, type Part } from '../../base/fields';
import { createRecord } from '../../base/record-kinds';
import { type DocRecord, isObject as isPlain, newId, nextOrder } from '../../base/records';
import { joinTexts, Problem, text } from '../../base/text';
import { fieldProblem } from '../../base/validate';
import { riskKey } from '../../engine/risk';
import type { Draft } from '../../store/draft';
import type { Settings } from '../../store/settings';
import { MAX_NAME, MAX_SIDE, objectRecord, type SurfaceObject, variableRecord, type VariableRecord } from '../records';
import { MAX_DEPTH, type SurfaceTree } from '../tree';
import { kindOf, WIDGETS } from '../widgets';
import type { WidgetKind } from '../widgets/kind';
import { pageWidget } from '../widgets/page';
import { placeholderWidget } from '../widgets/placeholder';
import { automap } from '../wiring/automap';
import { midiWire } from '../wiring/midi';
import { risksIn } from '../wiring/needs';
import { oscWire } from '../wiring/osc';

/** A tablet says what it wants and never sends records, so it has no way to write code, keys, commands or targets. */
export type TabletEdit =
  | { readonly type: 'add'; readonly id: string; readonly kind: string; readonly parent: string }
  | { readonly type: 'remove'; readonly object: string }
  /** One of `PLACE_FIELDS`, or with `attribute`, of its widget's. */
  | { readonly type: 'change' | 'attribute'; readonly object: string; readonly name: string; readonly value: unknown }
  /** A variable's first mapping of this kind. Without values, it is taken away. */
  | {
      readonly type: 'map';
      readonly object: string;
      readonly variable: string;
      readonly kind: keyof typeof WIRE_FIELDS;
      readonly values: AnyValues | undefined;
    }
  /** Adds one of the present values. */
  | { readonly type: 'snapshot' }
  | { readonly type: 'undo' };

/** Past this many records, a tablet adds no more. */
const MAX_RECORDS = 20_000;
const MAX_VALUE_LENGTH = 8000;

const only = (fields: Fields, ...names: string[]): Fields =>
  Object.fromEntries(names.map((name) => [name, fields[name]!]));

export const PLACE_FIELDS = only(objectRecord.fields, 'name', 'rect', 'color', 'visible');
export const WIRE_FIELDS = {
  midi: only(midiWire.fields, 'message', 'channel', 'number'),
  osc: only(oscWire.fields, 'address'),
};

const mayBeCode = (field: Field): boolean =>
  field.type === 'part' ||
  field.type === 'parts' ||
  (field.type === 'string' && !field.swatches && (field.check ?? field.syntax) !== undefined);

export const attributesOf = ({ fields }: WidgetKind): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, field]) => !mayBeCode(field)));

export const addableKinds = (): WidgetKind[] =>
  [...WIDGETS.values()].filter((kind) => !kind.isSheet && kind !== placeholderWidget && kind.kind !== pageWidget.kind);

export const outputsOf = ({ variables }: WidgetKind): string[] =>
  Object.keys(variables).filter((name) => variables[name]!.role === 'output');

export const variableOf = (tree: SurfaceTree, owner: string, name: string): VariableRecord | undefined =>
  tree.ownedBy(owner, variableRecord).find((each) => each.name === name);

const problems = {
  notHere: text('That can be changed only on the computer.', 'Das lässt sich nur am Computer ändern.'),
  gone: text('That object is no longer there.', 'Dieses Objekt gibt es nicht mehr.'),
  full: text(
    `A tablet cannot add to a surface of ${MAX_RECORDS} records.`,
    `Einer Oberfläche mit ${MAX_RECORDS} Einträgen kann ein Tablet nichts hinzufügen.`,
  ),
  long: text(
    `A value from a tablet has up to ${MAX_VALUE_LENGTH} characters.`,
    `Ein Wert von einem Tablet hat bis zu ${MAX_VALUE_LENGTH} Zeichen.`,
  ),
  size: text(
    `Width and height are from 1 to ${MAX_SIDE}, and x and y within ±${MAX_SIDE}.`,
    `Breite und Höhe liegen zwischen 1 und ${MAX_SIDE}, x und y innerhalb von ±${MAX_SIDE}.`,
  ),
  name: text(
    'The name is empty, or another object here has it.',
    'Der Name ist leer, oder ein anderes Objekt hier trägt ihn.',
  ),
  risky: text(
    'What plays keys or the mouse can be changed only on the computer.',
    'Was Tasten oder Maus spielt, lässt sich nur am Computer ändern.',
  ),
};

function refuse(why: keyof typeof problems): never {
  throw new Problem(problems[why]);
}

/** Returns the name. */
function check(fields: Fields, name: unknown, value: unknown): string {
  if (typeof name !== 'string' || !Object.hasOwn(fields, name) || value === undefined) refuse('notHere');
  if (JSON.stringify(value).length > MAX_VALUE_LENGTH) refuse('long');
  const problem = fieldProblem(fields[name]!, value);
  if (problem) throw new Problem(joinTexts([fields[name]!.label, problem], ': '));
  return name;
}

function add(tree: SurfaceTree, settings: Pick<Settings, 'get'>, { id, kind: wanted, parent }: AnyValues): DocRecord[] {
  const kind = addableKinds().find((each) => each.kind === wanted) ?? refuse('notHere');
  if (typeof id !== 'string' || !/^[a-z\d]{12}$/.test(id) || tree.get(id)) refuse('notHere');
  const line = typeof parent === 'string' ? tree.lineTo(parent) : [];
  const holder = line.at(-1) ?? refuse('gone');
  if (!kindOf(holder.widget).holds || line.length >= MAX_DEPTH) refuse('notHere');
  if (tree.all().length >= MAX_RECORDS) refuse('full');
  const members = tree.membersOf(holder.id);
  const [names, stem] = [
    new Set(members.map(({ name }) => name)),
    kind.label.en.replace(/\W/g, '').slice(0, MAX_NAME - 6),
  ];
  let name = stem;
  for (let number = 2; names.has(name); number++) name = stem + number;
  const corner = 16 + 16 * (members.length % 16);
  const rect = [corner, corner, kind.size.width, kind.size.height];
  const widget = createPart(kind, kind.preset);
  const object = createRecord(objectRecord, id, { name, parent: holder.id, order: nextOrder(members), rect, widget });
  return [object, ...automap(tree, settings, object)];
}

function change(tree: SurfaceTree, object: SurfaceObject, { name: given, value }: AnyValues): DocRecord {
  const name = check(PLACE_FIELDS, given, value);
  const isTaken = (other: SurfaceObject): boolean => other !== object && other.name === value;
  if (name === 'name' && (value === '' || tree.membersOf(object.parent).some(isTaken))) refuse('name');
  if (name === 'rect' && (value as number[]).some((each, at) => Math.abs(each) > MAX_SIDE || (at > 1 && each < 1)))
    refuse('size');
  return { ...object, [name]: value };
}

function map(tree: SurfaceTree, object: SurfaceObject, { variable, kind, values }: AnyValues): DocRecord {
  const name = outputsOf(kindOf(object.widget)).find((each) => each === variable) ?? refuse('notHere');
  if ((kind !== 'midi' && kind !== 'osc') || (values !== undefined && !isPlain(values))) refuse('notHere');
  for (const [field, value] of Object.entries(values ?? {})) check(WIRE_FIELDS[kind], field, value);
  const record = variableOf(tree, object.id, name) ?? createRecord(variableRecord, newId(), { owner: object.id, name });
  const before = record.wires.find((wire) => wire.kind === kind);
  const blank: Part = kind === 'midi' ? createPart(midiWire) : createPart(oscWire);
  const wires = values ? [{ ...(before ?? blank), ...values }] : [];
  return {
    ...record,
    wires: before ? record.wires.flatMap((wire) => (wire === before ? wires : wire)) : [...record.wires, ...wires],
  };
}

/** With all that lies in it, belongs to it or stands for it. */
function remove(tree: SurfaceTree, object: SurfaceObject, draft: Draft): void {
  if (object.widget.kind === pageWidget.kind) refuse('notHere');
  const objects = [object, ...tree.within(object.id)].flatMap((each) => [each, ...tree.aliasesOf(each.id)]);
  for (const { id } of objects.flatMap((each) => [each, ...tree.allOwnedBy(each.id)])) draft.remove(id);
}

/** `edit` comes from the network, and so may be anything. Throws what the tablet is to be told. */
export function draftEdit(tree: SurfaceTree, settings: Pick<Settings, 'get'>, edit: unknown, draft: Draft): void {
  if (!isPlain(edit)) refuse('notHere');
  if (edit.type === 'add') return draft.putAll(add(tree, settings, edit));
  const object = (typeof edit.object === 'string' && tree.object(edit.object)) || refuse('gone');
  if (edit.type === 'remove') return remove(tree, object, draft);
  if (edit.type === 'change') draft.put(change(tree, object, edit));
  else if (edit.type === 'map') draft.put(map(tree, object, edit));
  else if (edit.type === 'attribute') {
    // More pads, say, could be more keys.
    if ([object, ...tree.allOwnedBy(object.id)].some((record) => risksIn(record).length > 0)) refuse('risky');
    const name = check(attributesOf(kindOf(object.widget)), edit.name, edit.value);
    draft.put({ ...object, widget: { ...object.widget, [name]: edit.value } });
  } else refuse('notHere');
  for (const record of draft.changes.put) {
    const before = tree.get(record.id);
    const known = new Set(before ? risksIn(before).map(riskKey) : []);
    if (risksIn(record).some((risk) => !known.has(riskKey(risk)))) refuse('risky');
  }
}
