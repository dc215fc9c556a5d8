import type { Kind } from '../../../base/fields';
import { type DocRecord, isObject as isMap } from '../../../base/records';
import { isName } from '../../../files/markup';
import type { SurfaceObject } from '../../records';
import type { SurfaceTree } from '../../tree';
import { type Attributes, Given } from '../reading';

// Neither side can say all that the other can. So a record holds, in `kept`, the attributes that writing it would not
// give again, and an element holds, in `tactus`, the fields that reading it would not give again.

export const [OURS, OUR_RECORDS, OUR_EXTRA] = ['tactus', 'tactus_records', 'tactus_extra'];
export const isOurs = (name: string): boolean => name === OURS || name === OUR_RECORDS || name === OUR_EXTRA;

/** Where an element stands. */
export interface Context {
  /** Undefined at the top. */
  readonly holder: SurfaceObject | undefined;
  /** The names that come before its own in an OSC address. */
  readonly path: readonly string[];
  /** Among its like in the file. */
  readonly order: number;
  /** For an object. */
  readonly id?: string;
  /** Once all is read. */
  readonly tree?: SurfaceTree;
}

/** One kind of record as an element. */
export interface Codec<R extends DocRecord = DocRecord> {
  readonly kind: Kind;
  read(given: Given, context: Context): R;
  write(record: R, context: Context): Attributes;
}

/** The fields that follow from where an element stands, or that travel by other means. */
const UNPATCHED = ['type', 'parent', 'owner', 'kept', 'keptElements'];

/** Whatever the order of their fields. */
function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => same(item, b[at]));
  return isMap(a) && isMap(b) && [a, b].every((each) => Object.keys(each).every((name) => same(a[name], b[name])));
}

function differences(wanted: object, found: object): Record<string, unknown> {
  const others = new Map(Object.entries(found));
  return Object.fromEntries(Object.entries(wanted).filter(([name, value]) => !same(value, others.get(name))));
}

const patchable = (values: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !UNPATCHED.includes(name)));

/** What turns `read` into `record`. A widget of the same kind has only what differs. */
export function patchFor(record: DocRecord, read: DocRecord): Record<string, unknown> {
  const [patch, { widget }] = [patchable(differences(record, read)), record];
  if (!patch.widget || !isMap(widget) || !isMap(read.widget) || widget.kind !== read.widget.kind) return patch;
  const changed = differences(widget, read.widget);
  return { ...patch, widget: Object.keys(changed).length > 0 ? changed : undefined };
}

export function patched(read: DocRecord, patch: Record<string, unknown>): DocRecord {
  const { widget, id } = patch;
  return {
    ...read,
    ...patchable(patch),
    ...(isMap(widget) && !widget.kind && { widget: { ...(read.widget as object), ...widget } }),
    id: typeof id === 'string' && id ? id : read.id,
  };
}

const UNWRITABLE = /[\0\p{Surrogate}]/gu;

/** Text that is no Unicode cannot be written, and travels in the patch. */
const writable = (attributes: Attributes): Attributes =>
  Object.values(attributes).some((value) => value.search(UNWRITABLE) >= 0)
    ? Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, value.replace(UNWRITABLE, '\ufffd')]))
    : attributes;

/** Of an element that has become this record. */
export function keptOf(codec: Codec, record: DocRecord, attributes: Attributes, context: Context): Attributes {
  const foreign = Object.entries(differences(attributes, writable(codec.write(record, context))));
  return Object.fromEntries(foreign.filter(([name]) => isName(name) && !isOurs(name))) as Attributes;
}

/** With all that it has kept, but for what an edit has overtaken. */
export function attributesFor(codec: Codec, record: DocRecord, context: Context): Attributes {
  const written = writable(codec.write(record, context));
  const kept = Object.entries(isMap(record.kept) ? record.kept : {}).filter(
    (entry): entry is [string, string] => isName(entry[0]) && !isOurs(entry[0]) && typeof entry[1] === 'string',
  );
  if (kept.length === 0) return written;
  const meaning = codec.read(new Given(written), context);
  const holds = (entries: [string, string][]): boolean =>
    same(codec.read(new Given({ ...written, ...Object.fromEntries(entries) }), context), meaning);
  if (holds(kept)) return writable({ ...written, ...Object.fromEntries(kept) });
  const standing = kept.filter((entry) => !Object.hasOwn(written, entry[0]) || holds([entry]));
  return writable({ ...written, ...Object.fromEntries(standing) });
}

export const decimals = (numbers: readonly number[]): string => numbers.map((each) => each.toFixed(6)).join(',');
export const addressOf = ({ path }: Context, name: string): string => `/${[...path, name].join('/')}`;
export const ownerOf = ({ holder }: Context): string => holder?.id ?? '';
