import type { AnyValues, Kind } from '../../base/fields';
import { type DocRecord, isObject, sameJson } from '../../base/records';
import { fieldProblem } from '../../base/validate';

/** What a file said that no field holds. A record carries it as `xournal`, so that saving gives it back. */
export interface Kept {
  readonly attributes?: Readonly<Record<string, string>>;
  /** Unknown elements as they were written, each after the `order` of the known one before it. */
  readonly elements?: readonly (readonly [after: number, xml: string])[];
  /** A page's: the attributes of its background, and the picture that its path led to if that was not attached. */
  readonly background?: Readonly<Record<string, string>>;
  readonly linked?: string;
  /** The notebook's. The preview is of a first page with that many objects. */
  readonly title?: string;
  readonly preview?: readonly [objects: number, base64: string];
}

/** Nothing else checks it, so each part is checked where it is used. */
export const keptOf = ({ xournal }: DocRecord): Kept => (isObject(xournal) ? xournal : {});

/** The attribute for what Xournal has no form for, as JSON. Other programs pass over it. */
export const OURS = 'tactus';
/** The attribute with a picture's own bytes, where the element holds a stand-in. */
export const ORIGINAL = 'tactus-picture';

/** They refer to other records, which only the reader may do. */
const REFERENCES = new Set(['order', 'page', 'layer', 'recording', 'picture', 'pdf', 'blob']);

/** The fields that differ from their defaults, but for those that the element has `said`. */
export function oursOf({ fields }: Kind, record: AnyValues, said: readonly string[], more = {}): string | undefined {
  const rest = Object.keys(fields).filter(
    (name) => !REFERENCES.has(name) && !said.includes(name) && !sameJson(record[name], fields[name]!.default),
  );
  const json = JSON.stringify({ ...Object.fromEntries(rest.map((name) => [name, record[name]])), ...more });
  return json === '{}' ? undefined : json;
}

export function parseOurs(json: string | undefined): AnyValues {
  try {
    const values: unknown = json && JSON.parse(json);
    return isObject(values) ? values : {};
  } catch {
    return {};
  }
}

/** Those of `values` that a record of this kind can take. */
export const fitting = ({ fields }: Kind, values: AnyValues): AnyValues =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([name, value]) => Object.hasOwn(fields, name) && !REFERENCES.has(name) && !fieldProblem(fields[name]!, value),
    ),
  );
