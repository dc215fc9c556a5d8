import { createPart, type Field, type Fields } from '../../../base/fields';
import { memoWeak } from '../../../base/memo';
import { createRecord } from '../../../base/record-kinds';
import { attributeValue, COLOR_LIST, fieldValue } from '../../attributes';
import {
  objectRecord,
  SURFACE_ID,
  type SurfaceObject,
  type SurfaceRecord,
  surfaceRecord,
  MAX_NAME,
} from '../../records';
import { itemsOf, type Value } from '../../values';
import { kindOf, valuesOf, WIDGETS } from '../../widgets';
import type { WidgetKind } from '../../widgets/kind';
import { placeholderWidget } from '../../widgets/placeholder';
import { type Attributes, fitted, type Given, numberIn, unusable } from '../reading';
import { classFor, classNamed, FRAME, type LemurClass, TAB_BAR } from './classes';
import { type Codec, type Context, ownerOf } from './codec';

const [VISIBLE, FLAGGED] = [1, 4];
/** By two bits of `state` for the row, and two for the column. */
const ALIGNMENTS = [
  ['topLeft', 'topRight', 'top'],
  ['bottomLeft', 'bottomRight', 'bottom'],
  ['left', 'right', 'center'],
];
const TARGETS = { oscTarget: 'osc_target', midiTarget: 'midi_target', keysTarget: 'kbmouse_target' } as const;
type Targets = Record<keyof typeof TARGETS, number>;
/** The first that has a size of its own. */
const VERSION = '3020';

const readTargets = (given: Given, fields: Fields): Targets =>
  Object.fromEntries(
    Object.entries(TARGETS).map(([name, attribute]) => [
      name,
      fitted(fields[name]!, given.number(attribute, fields[name]!.default as number)),
    ]),
  ) as Targets;

const writeTargets = (record: Targets): Attributes =>
  Object.fromEntries(
    Object.entries(TARGETS).map(([name, attribute]) => [attribute, String(record[name as keyof Targets])]),
  );

export const projectCodec: Codec<SurfaceRecord> = {
  kind: surfaceRecord,
  read(given) {
    const { fields } = surfaceRecord;
    const [width, height] = (['width', 'height'] as const).map((side) =>
      fitted(fields[side], given.number(side, fields[side].default)),
    );
    return createRecord(surfaceRecord, SURFACE_ID, { width: width!, height: height!, ...readTargets(given, fields) });
  },
  write: (record) => ({
    version: VERSION,
    width: String(Math.round(record.width)),
    height: String(Math.round(record.height)),
    ...writeTargets(record),
  }),
};

const isText = (field: Field): boolean =>
  (field.type === 'string' && !field.swatches) || (field.type === 'names' && field.list !== COLOR_LIST);
const fieldsOf = ({ fields }: WidgetKind): Fields => ({ color: objectRecord.fields.color, ...fields });
const partsOf = ({ vectors }: WidgetKind, attribute: string): readonly string[] => vectors?.[attribute] ?? [attribute];

function readAttribute(given: Given, kind: WidgetKind, attribute: string): [string, unknown][] {
  const [words, fields, parts] = [given.get(attribute), fieldsOf(kind), partsOf(kind, attribute)];
  const field = fields[parts[0]!]!;
  if (words === undefined) return [];
  if (isText(field))
    return [[attribute, field.type === 'string' ? given.text(attribute) : words ? words.split(',') : []]];
  const numbers = given.numbers(attribute);
  if (numbers.length === 0) return [];
  return parts.flatMap((part, at): [string, unknown][] => {
    const value = fieldValue(fields[part]!, parts.length > 1 ? (numbers[at] ?? numbers[0]!) : numbers);
    if (value === undefined) given.note(unusable(attribute, words));
    return value === undefined ? [] : [[part, value]];
  });
}

function readValues(
  given: Given,
  { attributes, stateFlag, fixed }: LemurClass,
  kind: WidgetKind,
): Record<string, unknown> {
  const [state, size] = [given.number('state', VISIBLE), numberIn(given.text('font').split(',')[1])];
  const { align, fontSize } = kind.fields;
  return {
    ...fixed,
    ...(stateFlag && { [stateFlag]: (state & FLAGGED) !== 0 }),
    ...(align && { align: ALIGNMENTS[((state >> 6) & 3) - 1]?.[((state >> 4) & 3) - 1] }),
    ...(align && fontSize && size > 0 && { fontSize: fitted(fontSize, size) }),
    ...Object.fromEntries(attributes.flatMap((attribute) => readAttribute(given, kind, attribute))),
  };
}

/** How far from its holder's corner Lemur measures it. */
function originOf({ holder }: Context, isTab: boolean): [number, number] {
  if (holder?.widget.kind !== 'container') return [0, 0];
  return [FRAME, FRAME + (isTab && holder.widget.tabbar !== false ? TAB_BAR : 0)];
}

/** Of a page or a tab, `state` says whether it is the one in front. */
const isSheet = (kind: string): boolean => kind === 'page' || kind === 'tab';

function writeAttributes(record: SurfaceObject, { attributes, kind: name }: LemurClass): Attributes {
  const kind = WIDGETS.get(name)!;
  const fields = fieldsOf(kind);
  const values: Record<string, unknown> = { ...valuesOf(record.widget), color: record.color };
  const valueOf = (part: string): Value => {
    const field = fields[part]!;
    // A second colour that is left empty follows the first.
    const own = values[part] === '' && !isText(field) ? record.color : values[part];
    const isTaken =
      record.widget.kind === name
        ? own !== undefined
        : part === 'color' || (typeof own === 'boolean' && field.type === 'flag');
    return attributeValue(field, isTaken ? own : field.default === '' && !isText(field) ? record.color : field.default);
  };
  return Object.fromEntries(
    attributes.flatMap((attribute) => {
      const items = partsOf(kind, attribute).flatMap((part) => itemsOf(valueOf(part)));
      return items.length === 0 && attribute !== 'content' ? [] : [[attribute, items.join(',')]];
    }),
  );
}

function stateOf({ widget, visible }: SurfaceObject, { stateFlag }: LemurClass): number {
  const row = ALIGNMENTS.findIndex((each) => each.includes(widget.align as string));
  const alignment = row < 0 ? 0 : ((row + 1) << 6) | ((ALIGNMENTS[row]!.indexOf(widget.align as string) + 1) << 4);
  return Number(visible) | (stateFlag && widget[stateFlag] ? FLAGGED : 0) | alignment;
}

export const windowCodec: Codec<SurfaceObject> = {
  kind: objectRecord,
  read(given, context) {
    const [className, group] = [given.text('class'), given.number('group')];
    const known = classNamed(className);
    const kind = known ? WIDGETS.get(known.kind)! : placeholderWidget;
    const { color, ...values } = known ? readValues(given, known, kind) : { className, color: undefined };
    const origin = originOf(context, kind.kind === 'tab');
    return createRecord(objectRecord, context.id!, {
      name: given.text('text', MAX_NAME),
      parent: ownerOf(context),
      order: context.order,
      rect: given.rect('x', 'y', 'width', 'height').map((each, at) => each + (origin[at] ?? 0)),
      color: color as string,
      visible: isSheet(kind.kind) || (given.number('state', VISIBLE) & VISIBLE) !== 0,
      group: group ? `${ownerOf(context)} group ${group}` : '',
      ...readTargets(given, objectRecord.fields),
      widget: createPart(kind, values),
    });
  },

  write(record, context) {
    const { widget, name, group } = record;
    const known = classFor(widget.kind);
    const isPlaceholder = kindOf(widget) === placeholderWidget;
    const origin = originOf(context, widget.kind === 'tab');
    const [x, y, width, height] = record.rect.map((each, at) => String(Math.round(each - (origin[at] ?? 0))));
    const place = {
      class: isPlaceholder ? String(widget.className ?? widget.kind) : known.name,
      text: name,
      x: x!,
      y: y!,
      width: width!,
      height: height!,
      state: String(isSheet(widget.kind) ? Number(context.order === 0) : stateOf(record, known)),
      // A group of our own takes the place of its first member as its number.
      group: !group ? '0' : (/ group (\d+)$/.exec(group)?.[1] ?? String(groupNumber(record, context))),
      font: `tahoma,${Math.round(Number(widget.align && widget.fontSize) || (isSheet(widget.kind) ? 11 : 10))},0`,
    };
    if (isSheet(widget.kind)) return place;
    return { ...place, send: '1', ...writeTargets(record), ...(!isPlaceholder && writeAttributes(record, known)) };
  },
};

const firstOfGroups = memoWeak(
  (members: readonly SurfaceObject[]) => new Map(members.map(({ group }, at) => [group, at] as const).reverse()),
);
/** Above the numbers that Lemur gives. */
const OWN_GROUPS = 1000;

function groupNumber({ parent, group }: SurfaceObject, { tree }: Context): number {
  return OWN_GROUPS + ((tree && firstOfGroups(tree.membersOf(parent)).get(group)) ?? 0);
}
