import { byOrder, type DocRecord, sameJson } from '../../../base/records';
import { excerpt, joinTexts, text, type Text } from '../../../base/text';
import type { DocumentData } from '../../../files/document';
import { MODULE_PAGE } from '../../document-kind';
import { isVariable } from '../../language/faults';
import { isScript } from '../../language/records';
import { isSeeThrough } from '../../language/scope';
import { isObject, isOwned, type Owned, ROOT, type SurfaceObject } from '../../records';
import { MAX_DEPTH, SurfaceTree } from '../../tree';
import { kindOf } from '../../widgets';
import { placeholderWidget } from '../../widgets/placeholder';
import { type Attributes, Given, MAX_OBJECTS, objectId } from '../reading';
import { MAX_SURFACE_BYTES } from '../unpack';
import { classFor } from './classes';
import { attributesFor, type Codec, type Context, OUR_EXTRA, OUR_RECORDS, OURS, patchFor } from './codec';
import { fitsLemur } from './mappings';
import { isTag, markupOf, type Tag } from './markup';
import { ROUTINES } from './routines';
import { FIRST_OWN, isBuiltIn, isOutput, untouched, variableCodec } from './variables';
import { projectCodec, windowCodec } from './windows';

type Warn = (warning: Text) => void;

const MAX_NAMED = 8;
const TOP: Context = { holder: undefined, path: [], order: 0 };
/** What Tactus reads back, and Lemur does not. */
const ONLY_OURS = {
  widgets: text(
    'Lemur lacks these objects, and shows others in their place:',
    'Lemur fehlen diese Objekte, und es zeigt andere an ihrer Stelle:',
  ),
  aliases: text('Lemur has these aliases as objects of their own:', 'Lemur hat diese Aliasse als eigene Objekte:'),
  wires: text(
    'Lemur cannot do all that the mappings of these do:',
    'Lemur kann nicht alles, was die Zuordnungen von diesen tun:',
  ),
  lua: text('Lemur does not show the Lua of these:', 'Lemur zeigt das Lua von diesen nicht:'),
};
const tooLarge = text(
  'It is too large for Tactus to open again. Keep it as a .tactus file too.',
  'Sie ist zu groß, als dass Tactus sie wieder öffnen könnte. Bewahre sie auch als .tactus-Datei auf.',
);
const readsBack = text('Tactus reads all of it back.', 'Tactus liest alles wieder ein.');

const keptTags = ({ keptElements }: DocRecord): Tag[] =>
  Array.isArray(keptElements) ? keptElements.filter(isTag) : [];

class LemurWriter {
  /** The ids of the records that have an element. */
  readonly written = new Set<string>();
  readonly #onlyOurs = new Map<Text, string[]>();
  #objects = 0;

  constructor(private readonly tree: SurfaceTree) {}

  members(objects: readonly SurfaceObject[], owned: readonly Owned[], where: Context, depth: number): Tag[] {
    const place = { ...where, tree: this.tree };
    const isListed = (record: Owned): boolean => isVariable(record) && isBuiltIn(place, record.name);
    const builtIn = new Map(owned.filter(isListed).map((record) => [record.name, record]));
    const { variables } = classFor(place.holder?.widget.kind ?? '');
    const names = new Set([...variables.filter((name) => isBuiltIn(place, name)), ...builtIn.keys()]);
    let order = FIRST_OWN;
    return [
      ...[...names].map((name) => this.#builtIn(name, builtIn.get(name), place)),
      ...(depth < MAX_DEPTH ? objects : []).map((object, at) => this.#window(object, { ...place, order: at }, depth)),
      ...owned.flatMap((record): Tag | [] => {
        const [name, codec] = isVariable(record)
          ? ['VARIABLE', variableCodec]
          : ([...ROUTINES].find(([, { kind }]) => kind.kind === record.type) ?? []);
        if (!codec || isListed(record)) return [];
        return { name: name!, attributes: this.attributes(codec, record, { ...place, order: order++ }) };
      }),
    ];
  }

  attributes(codec: Codec, record: DocRecord, context: Context): Attributes {
    const attributes = attributesFor(codec, record, context);
    const patch = JSON.stringify(patchFor(record, codec.read(new Given(attributes), context)));
    this.written.add(record.id);
    this.#check(record, context);
    return patch === '{}' ? attributes : { ...attributes, [OURS]: patch };
  }

  warn(warn: Warn): void {
    for (const [what, names] of this.#onlyOurs) {
      const more = names.length > MAX_NAMED ? ` (+${names.length - MAX_NAMED})` : '';
      warn(joinTexts([what, `${names.slice(0, MAX_NAMED).join(', ')}${more}.`, readsBack]));
    }
  }

  #builtIn(variable: string, record: Owned | undefined, place: Context): Tag {
    const [name, usual] = [
      isOutput(place, variable) ? 'PARAM' : 'VARIABLE',
      variableCodec.write(untouched(place, variable), place),
    ];
    const attributes = record ? this.attributes(variableCodec, record, place) : usual;
    // A reader makes no record for one that looks untouched.
    return { name, attributes: record && sameJson(attributes, usual) ? { ...usual, [OURS]: '{}' } : attributes };
  }

  #window(holder: SurfaceObject, place: Context, depth: number): Tag {
    const attributes = this.attributes(windowCodec, holder, { ...place, id: objectId(++this.#objects) });
    const inside = { holder, path: isSeeThrough(holder) ? place.path : [...place.path, holder.name], order: 0 };
    const members = this.members(this.tree.membersOf(holder.id), this.tree.allOwnedBy(holder.id), inside, depth + 1);
    return { name: 'WINDOW', attributes, children: [...members, ...keptTags(holder)] };
  }

  #check(record: DocRecord, context: Context): void {
    const note = (what: Text): void => {
      if (!this.#onlyOurs.has(what)) this.#onlyOurs.set(what, []);
      this.#onlyOurs.get(what)!.push(excerpt([...context.path, record.name].join('.'), 60));
    };
    if (isVariable(record) && record.wires.some(({ send }) => send) && !fitsLemur(record, context))
      note(ONLY_OURS.wires);
    if (isScript(record) && record.language === 'lua') note(ONLY_OURS.lua);
    if (!isObject(record)) return;
    const { widget, original } = record;
    if (original) note(ONLY_OURS.aliases);
    if (classFor(widget.kind).kind !== widget.kind && kindOf(widget) !== placeholderWidget) note(ONLY_OURS.widgets);
  }
}

const fileOf = (children: readonly Tag[], attributes: Attributes = {}): Uint8Array =>
  new TextEncoder().encode(markupOf({ name: 'JZML', attributes, children }));

export function writeProject({ records, title, extra }: DocumentData, warn: Warn): Uint8Array {
  const tree = new SurfaceTree(records);
  const writer = new LemurWriter(tree);
  const project = writer.attributes(projectCodec, tree.surface, TOP);
  const members = writer.members(tree.membersOf(ROOT), tree.allOwnedBy(ROOT), TOP, 0);
  // An import makes its own report.
  const unknown = JSON.stringify({ ...extra, importReport: undefined });
  const attributes = {
    ...project,
    title,
    [OUR_RECORDS]: JSON.stringify(records.filter(({ id }) => !writer.written.has(id))),
    ...(unknown !== '{}' && { [OUR_EXTRA]: unknown }),
  };
  writer.warn(warn);
  const bytes = fileOf([{ name: 'PROJECT', attributes }, ...members, ...keptTags(tree.surface)]);
  if (bytes.length > MAX_SURFACE_BYTES || records.filter(isObject).length > MAX_OBJECTS) warn(tooLarge);
  return bytes;
}

/** A `.jzlib` file of these objects, variables and scripts, with all that lies in them. */
export function writeModule(tree: SurfaceTree, ids: readonly string[], warn: Warn = () => undefined): Uint8Array {
  const chosen = new Set(ids);
  const isTopmost = (holder: string): boolean => !tree.lineTo(holder).some(({ id }) => chosen.has(id));
  const records = [...chosen].flatMap((id) => tree.get(id) ?? []);
  const objects = records.filter(isObject).filter(({ parent }) => isTopmost(parent));
  const owned = records.filter(isOwned).filter(({ owner }) => isTopmost(owner));
  const writer = new LemurWriter(tree);
  const members = writer.members(objects.sort(byOrder), owned.sort(byOrder), TOP, 0);
  const written = [...writer.written].flatMap((id) => tree.allOwnedBy(id));
  const loose = written.filter(({ id }) => !writer.written.has(id));
  writer.warn(warn);
  return fileOf(members, loose.length > 0 ? { [OUR_RECORDS]: JSON.stringify(loose) } : {});
}

/** A whole surface as its pages, or as what it was if it came from a module. */
export function writeAsModule({ records }: DocumentData, warn: Warn): Uint8Array {
  const tree = new SurfaceTree(records);
  const top = tree.pages.length === 1 && tree.object(MODULE_PAGE) ? [ROOT, MODULE_PAGE] : [ROOT];
  const ids = top.flatMap((id) => [...tree.membersOf(id), ...tree.allOwnedBy(id)]).map(({ id }) => id);
  return writeModule(
    tree,
    ids.filter((id) => !top.includes(id)),
    warn,
  );
}
