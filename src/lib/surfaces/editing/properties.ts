import { type AnyValues, type Field, field, type Fields } from '../../base/fields';
import { parseDecimal } from '../../base/numbers';
import { sameJson } from '../../base/records';
import { joinTexts, Problem, text, verbatim } from '../../base/text';
import { fieldProblem } from '../../base/validate';
import type { Draft } from '../../store/draft';
import { COLOR_LIST } from '../attributes';
import { variableRecordOf } from '../language/edits';
import { expressionField } from '../language/expression-field';
import { savedValue } from '../live/variable';
import { MAX_SIDE, objectRecord, type SurfaceObject } from '../records';
import type { SurfaceTree } from '../tree';
import { itemsOf } from '../values';
import { kindOf, valuesOf } from '../widgets';
import type { SurfaceEditor } from './editor';
import { isPlaced } from './places';
import { setAttributes } from './structure';

export const SECTIONS = ['place', 'look', 'attributes', 'parameters'] as const;

/** One line of the inspector, for one object. */
interface Property {
  readonly section: (typeof SECTIONS)[number];
  readonly field: Field;
  readonly value: unknown;
  set(draft: Draft, value: unknown): void;
}

const position = { min: -MAX_SIDE, max: MAX_SIDE, half: true };
const SIDES = [
  field.number(verbatim('x'), 0, position),
  field.number(verbatim('y'), 0, position),
  field.number(text('Width', 'Breite'), 100, { ...position, min: 1 }),
  field.number(text('Height', 'Höhe'), 100, { ...position, min: 1 }),
];
const numbersIn = (words: string): number[] =>
  words
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseDecimal);

/** Lists of texts and numbers are typed, since their order and their repeats matter. */
function typed(given: Field, value: unknown, set: Property['set']): Omit<Property, 'section'> {
  const { label } = given;
  if (given.type === 'numbers')
    return {
      field: field.string(label, '', { check: (words) => fieldProblem(given, numbersIn(words)) }),
      value: (value as number[]).join(', '),
      set: (draft, words) => set(draft, numbersIn(String(words))),
    };
  if (given.type !== 'names' || given.list === COLOR_LIST) return { field: given, value, set };
  return {
    field: field.string(label, '', { multiline: true, placeholder: text('One on each line', 'Eins in jeder Zeile') }),
    value: (value as string[]).join('\n'),
    set: (draft, words) => set(draft, words === '' ? [] : String(words).split('\n')),
  };
}

/** An alias has its own place. All else is its original's. */
function propertiesOf(tree: SurfaceTree, object: SurfaceObject): Map<string, Property> {
  const original = tree.object(object.original) ?? object;
  const [kind, values] = [kindOf(original.widget), valuesOf(original.widget)];
  const all = new Map<string, Property>();
  if (isPlaced(object)) {
    for (const [at, side] of SIDES.entries()) {
      const set: Property['set'] = (draft, value) =>
        draft.update(object, { rect: object.rect.with(at, Number(value)) });
      all.set(`rect${at}`, { section: 'place', field: side, value: object.rect[at], set });
    }
    for (const [name, record] of [
      ['color', original],
      ['visible', object],
    ] as const) {
      const set: Property['set'] = (draft, value) => draft.update(record, { [name]: value });
      all.set(name, { section: 'look', field: objectRecord.fields[name], value: record[name], set });
    }
  }
  for (const [name, each] of Object.entries(kind.fields)) {
    const set: Property['set'] = (draft, value) => setAttributes(tree, draft, original, { [name]: value });
    if (each.shown?.(values) !== false)
      all.set(`@${name}`, { section: 'attributes', ...typed(each, values[name], set) });
  }
  for (const [name, { role, label, initial }] of Object.entries(kind.variables)) {
    if (role !== 'parameter') continue;
    const record = variableRecordOf(tree, original.id, name);
    const items = itemsOf(savedValue(record) ?? initial);
    const { check } = expressionField(label);
    all.set(`$${name}`, {
      section: 'parameters',
      field: expressionField(label, '', { check: (source) => (source ? check!(source) : undefined) }),
      value: record.expression || (items.length > 1 ? `{${items.join(', ')}}` : items.join()),
      set: (draft, expression) => draft.put({ ...record, expression }),
    });
  }
  return all;
}

const optionsOf = (given: Field): string => (given.type === 'choice' ? Object.keys(given.options).join() : '');
const isAlike = (a: Field, b: Field): boolean => a.type === b.type && optionsOf(a) === optionsOf(b);

export interface Shared {
  readonly fields: Fields;
  /** Those of the first object. */
  readonly values: AnyValues;
  /** The names of the fields in each. */
  readonly sections: Readonly<Record<Property['section'], readonly string[]>>;
}

/** What all of these objects have. A field whose values differ says so. */
export function sharedProperties(tree: SurfaceTree, objects: readonly SurfaceObject[]): Shared {
  const [first = new Map<string, Property>(), ...rest] = objects.map((each) => propertiesOf(tree, each));
  const [fields, values] = [{} as Record<string, Field>, {} as Record<string, unknown>];
  const sections = {
    place: [] as string[],
    look: [] as string[],
    attributes: [] as string[],
    parameters: [] as string[],
  };
  for (const [name, { section, field: own, value }] of first) {
    const others = rest.map((each) => each.get(name));
    if (!others.every((other) => other && isAlike(other.field, own))) continue;
    const isMixed = others.some((other) => !sameJson(other!.value, value));
    const mixed = {
      label: joinTexts([own.label, '≠']),
      help: text('The selected objects differ in this.', 'Die gewählten Objekte unterscheiden sich hierin.'),
    };
    fields[name] = { ...own, shown: () => true, ...(isMixed && mixed) };
    values[name] = value;
    sections[section].push(name);
  }
  return { fields, values, sections };
}

/** In all of them or, if one cannot take the value, in none. Typing is one step of undo. */
export function setProperty(
  editor: SurfaceEditor,
  objects: readonly SurfaceObject[],
  name: string,
  value: unknown,
): void {
  const originals = new Set<string>();
  const isOwn = name.startsWith('rect') || name === 'visible';
  const distinct = objects.filter(({ id, original }) => isOwn || originals.size < originals.add(original || id).size);
  const properties = distinct.flatMap((each) => propertiesOf(editor.tree, each).get(name) ?? []);
  for (const { field: own } of properties) {
    const problem = fieldProblem(own, value);
    if (problem) throw new Problem(joinTexts([own.label, problem], ': '));
  }
  if (!properties[0]) return;
  const { label, type } = properties[0].field;
  editor.edit(
    text(`Change “${label.en}”`, `„${label.de}“ ändern`),
    (draft) => properties.forEach((each) => each.set(draft, value)),
    type === 'string' || type === 'names' ? `${name} ${objects.length} ${objects[0]!.id}` : undefined,
  );
}
