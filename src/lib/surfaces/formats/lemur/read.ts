import { createPart } from '../../../base/fields';
import { createRecord } from '../../../base/record-kinds';
import { type DocRecord, isObject as isMap } from '../../../base/records';
import { excerpt, failureOf, text, type Text } from '../../../base/text';
import type { Finding } from '../../../base/validate';
import { destinationRecord } from '../../../engine/network/destination';
import { repairRecords } from '../../../files/door';
import { parseJson } from '../../../files/json';
import type { Dialect, Element } from '../../../files/markup';
import { MODULE_PAGE, surfaceKind } from '../../document-kind';
import { isSeeThrough } from '../../language/scope';
import {
  isObject,
  midiTargetId,
  objectRecord,
  SURFACE_ID,
  type SurfaceObject,
  type SurfaceRecord,
} from '../../records';
import { SurfaceTree } from '../../tree';
import { kindOf } from '../../widgets';
import { pageWidget } from '../../widgets/page';
import { placeholderWidget } from '../../widgets/placeholder';
import { oscTargetId } from '../../wiring/targets';
import { addBlankRecords, surfaceOfSize } from '../blank';
import { type Attributes, attributesOf, checkDepth, Given, type Reading, unknownClass } from '../reading';
import { classFor } from './classes';
import { type Codec, type Context, keptOf, OUR_EXTRA, OUR_RECORDS, OURS, patched } from './codec';
import { type Tag, tagOf } from './markup';
import { ROUTINES } from './routines';
import { FIRST_OWN, isBuiltIn, splitName, untouched, variableCodec } from './variables';
import { projectCodec, windowCodec } from './windows';

const LEAVES = new Set(['PROJECT', 'PARAM', 'VARIABLE', ...ROUTINES.keys()]);
const isKnown = (name: string): boolean => name === 'JZML' || name === 'WINDOW' || LEAVES.has(name);

export const LEMUR: Dialect = {
  isKnown,
  endedBy: (name, open) => (isKnown(name) && LEAVES.has(open.at(-1)!.name) ? open.length - 1 : -1),
  hasRawQuotes: true,
};

const TOP: Context = { holder: undefined, path: [], order: 0 };

const unknownElement = (name: string): Text =>
  text(
    `The element ${excerpt(name)} means nothing here. It is kept for export.`,
    `Das Element ${excerpt(name)} hat hier keine Bedeutung. Es bleibt für den Export erhalten.`,
  );
const damagedOwn = text(
  'What Tactus had added here is damaged, and was skipped.',
  'Was Tactus hier ergänzt hatte, ist beschädigt und wurde übersprungen.',
);

const isRecord = (given: unknown): given is DocRecord =>
  isMap(given) && typeof given.id === 'string' && given.id !== '' && typeof given.type === 'string';

class LemurReader {
  /** Each record that came from an element, for working out what it has to keep. */
  readonly #origins: (readonly [id: string, Codec, Attributes, Context])[] = [];
  readonly #keptElements = new Map<string, Tag[]>();
  /** Those that no element stands for. */
  readonly #loose: DocRecord[] = [];

  constructor(private readonly reading: Reading) {}

  read(root: Element): void {
    const { reading } = this;
    const project = root.children.find(({ name }) => name === 'PROJECT');
    if (project) {
      const { title = '', ...attributes } = attributesOf(project);
      const extra = this.#ours(attributes, OUR_EXTRA, 'file');
      [reading.title, reading.extra] = [title, isMap(extra) ? extra : {}];
      this.#record(projectCodec, attributes, TOP, '');
    }
    this.#loosen(attributesOf(root), 'file');
    const members = root.children.filter((element) => element !== project);
    const hasPages = members.some(({ attributes }) => attributes.get('class')?.toUpperCase() === 'JAZZINTERFACE');
    if (project || hasPages || members.length === 0) this.#members(members, TOP, 0);
    else this.#module(members);
    for (const record of this.#loose) if (!reading.records.has(record.id)) reading.add(record);
    if (!project?.attributes.has(OUR_RECORDS)) this.#addTargets();
    this.#keep();
  }

  /** It gets a page of its own size, so that it can be played. */
  #module(members: readonly Element[]): void {
    const { reading } = this;
    const page = reading.add(
      createRecord(objectRecord, MODULE_PAGE, { name: 'Default', widget: createPart(pageWidget) }),
    );
    this.#members(members, { ...TOP, holder: page }, 1);
    const rects = [...reading.records.values()].flatMap((each) =>
      isObject(each) && each.parent === page.id ? [each.rect] : [],
    );
    const reach = (axis: number): number =>
      rects.reduce((most, rect) => Math.max(most, rect[axis]! + rect[axis + 2]!), 100);
    const { width, height } = reading.add(surfaceOfSize(reach(0), reach(1)));
    reading.records.set(page.id, { ...page, rect: [0, 0, width, height] });
  }

  #members(elements: readonly Element[], place: Context, depth: number): void {
    let [objects, own] = [0, FIRST_OWN];
    for (const element of elements) {
      const [attributes, routine] = [attributesOf(element), ROUTINES.get(element.name)];
      const [name] = splitName(new Given(attributes));
      if (element.name === 'WINDOW') this.#window(element, { ...place, order: objects++ }, depth);
      else if (routine) this.#record(routine, attributes, { ...place, order: own++ }, name.split('(')[0]!);
      else if (element.name !== 'PARAM' && element.name !== 'VARIABLE') this.#keepElement(element, place);
      else if (!isBuiltIn(place, name)) this.#record(variableCodec, attributes, { ...place, order: own++ }, name);
      else if (!this.#isUntouched(attributes, place, name)) this.#record(variableCodec, attributes, place, name);
    }
  }

  /** Lemur lists every built-in variable, and most are as they were made. */
  #isUntouched(attributes: Attributes, place: Context, name: string): boolean {
    if (!classFor(place.holder!.widget.kind).variables.includes(name)) return false;
    const usual = variableCodec.write(untouched(place, name), place);
    return Object.entries(attributes).every(([key, value]) => usual[key] === value || key === 'osc_message');
  }

  #window(element: Element, place: Context, depth: number): void {
    checkDepth(depth);
    const attributes = attributesOf(element);
    const context = { ...place, id: this.reading.nextId() };
    const holder = this.#record(windowCodec, attributes, context, attributes.text ?? '') as SurfaceObject;
    const path = isSeeThrough(holder) ? place.path : [...place.path, holder.name];
    if (kindOf(holder.widget) === placeholderWidget) this.reading.noteFor(path)(unknownClass(attributes.class ?? ''));
    this.#members(element.children, { holder, path, order: 0 }, depth + 1);
  }

  #record(codec: Codec, attributes: Attributes, context: Context, name: string): DocRecord {
    const { reading } = this;
    const path = [...context.path, name];
    const patch = this.#ours(attributes, OURS, path.join('.'));
    // What could not be read needs no note where the patch brings it.
    const read = codec.read(new Given(attributes, isMap(patch) ? undefined : reading.noteFor(path)), context);
    const record = reading.add(isMap(patch) ? this.#repaired([patched(read, patch)])[0]! : read);
    this.#origins.push([record.id, codec, attributes, context]);
    this.#loosen(attributes, path.join('.'));
    return record;
  }

  #loosen(attributes: Attributes, where: string): void {
    const records = this.#ours(attributes, OUR_RECORDS, where);
    if (Array.isArray(records)) for (const record of this.#repaired(records.filter(isRecord))) this.#loose.push(record);
  }

  #repaired(records: readonly DocRecord[]): DocRecord[] {
    const report: Finding[] = [];
    const sound = repairRecords(surfaceKind, records, report);
    for (const { where, message } of report) this.reading.findings.note(where, message);
    return sound;
  }

  #ours(attributes: Attributes, name: string, where: string): unknown {
    let value: unknown;
    const json = attributes[name];
    if (json !== undefined && failureOf(() => (value = parseJson(json))))
      this.reading.findings.lost(excerpt(where, 120) || 'file', damagedOwn);
    return value;
  }

  #keepElement(element: Element, { holder, path }: Context): void {
    const id = holder?.id ?? SURFACE_ID;
    if (!this.#keptElements.has(id)) this.#keptElements.set(id, []);
    this.#keptElements.get(id)!.push(tagOf(element));
    this.reading.noteFor(path)(unknownElement(element.name));
  }

  /** Lemur's files number their targets and do not say where those are. Each that is used starts like the first. */
  #addTargets(): void {
    const { records } = this.reading;
    addBlankRecords(this.reading);
    const [osc, midi] = [new Set<unknown>(), new Set<unknown>()];
    for (const { oscTarget, midiTarget, wires, source, target } of records.values()) {
      osc.add(oscTarget);
      midi.add(midiTarget).add(target);
      for (const wire of Array.isArray(wires) ? wires.filter(isMap) : [])
        (wire.kind === 'osc' ? osc : midi).add(wire.kind !== 'keys' && wire.target);
      for (const [, what, number] of String(source).matchAll(/\b(osc|midi|ctl|note)out ?\( ?([1-7]) ?,/g))
        (what === 'osc' ? osc : midi).add(Number(number));
    }
    const further = (used: Set<unknown>): number[] =>
      [...used].filter((each): each is number => typeof each === 'number' && each > 0);
    for (const order of further(osc)) this.reading.add(createRecord(destinationRecord, oscTargetId(order), { order }));
    for (const order of further(midi))
      this.reading.add({ ...records.get(midiTargetId(0))!, id: midiTargetId(order), order });
  }

  #keep(): void {
    const { records } = this.reading;
    const tree = new SurfaceTree([...records.values()]);
    for (const [id, codec, attributes, context] of this.#origins) {
      const kept = keptOf(codec, records.get(id)!, attributes, { ...context, tree });
      if (Object.keys(kept).length > 0) records.set(id, { ...records.get(id)!, kept });
    }
    for (const [id, keptElements] of this.#keptElements)
      if (records.has(id)) records.set(id, { ...(records.get(id) as SurfaceRecord), keptElements });
  }
}

export const readLemur = (root: Element, reading: Reading): void => new LemurReader(reading).read(root);
