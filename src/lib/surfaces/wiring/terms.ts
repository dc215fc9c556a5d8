import { memo, memoWeak } from '../../base/memo';
import { excerpt, Problem, text } from '../../base/text';
import type { SurfaceObject } from '../records';
import type { SurfaceTree } from '../tree';
import type { Item } from '../values';

/** What is known of a variable without playing it. */
const PLACE_WORDS = ['name', 'number', 'index', 'path', 'page', 'variable', 'item', 'row', 'column'] as const;
type PlaceWord = (typeof PLACE_WORDS)[number];

/**
 * One piece of an address, an argument list, a MIDI message or a link, written `[type:][parent.]source[[n]][+n|(low..high)]`:
 * `value`, `i:$y(0..127)`, `@rect[2]`, `parent.index+1`, `"text"` or `3`.
 */
export interface Term {
  /** OSC's float, integer, string or boolean. Empty for whatever the value is. */
  readonly type: '' | 'f' | 'i' | 's' | 'T';
  /** `value` is the wire's own variable, `$` another by its name and `@` an attribute. */
  readonly source: PlaceWord | 'value' | '$' | '@' | 'constant';
  /** The name of the variable or attribute, or the constant. */
  readonly key: Item;
  /** How many parents up. */
  readonly up: number;
  /** One item of a vector. */
  readonly at: number | undefined;
  /** What 0 and 1 become. */
  readonly scale: readonly [number, number] | undefined;
}

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const TERM = new RegExp(
  String.raw`^(?:([fisT]):)?(?:(${NUMBER}|${QUOTED})|((?:parent\.)*)([$@]?)(\w+)(?:\[(\d+)\])?(?:([+-]\d+)|\((${NUMBER})\.\.(${NUMBER})\))?)$`,
);
const WORD = new RegExp(String.raw`(?:${QUOTED}|\S)+`, 'g');

const noTerm = (written: string): Problem =>
  new Problem(
    text(
      `"${excerpt(written)}" is not understood. Write value, $y, @color, name, parent.index+1, i:value(0..127), "text" or a number.`,
      `„${excerpt(written)}“ ist unverständlich. Schreibe value, $y, @color, name, parent.index+1, i:value(0..127), "Text" oder eine Zahl.`,
    ),
  );

function constantOf(written: string): Item {
  try {
    return written.startsWith('"') ? (JSON.parse(written) as string) : Number(written);
  } catch {
    throw noTerm(written);
  }
}

export const parseTerm = memo((written: string): Term => {
  const [isTerm, given = '', constant, parents = '', sigil, word, at, offset, low, high] =
    TERM.exec(written === 'parent' ? 'parent.name' : written) ?? [];
  const source = constant === undefined ? sigil || word : 'constant';
  if (!isTerm || !(constant || sigil || word === 'value' || PLACE_WORDS.includes(word as PlaceWord)))
    throw noTerm(written);
  return {
    type: given as Term['type'],
    source: source as Term['source'],
    key: constant === undefined ? word! : constantOf(constant),
    up: parents.length / 'parent.'.length,
    at: at === undefined ? undefined : Number(at),
    scale: offset ? [Number(offset), Number(offset) + 1] : low ? [Number(low), Number(high)] : undefined,
  };
});

/** The reverse, for importers. */
export function formatTerm({ type, source = 'value', key = '', up = 0, at, scale }: Partial<Term>): string {
  const prefix = type ? `${type}:` : '';
  if (source === 'constant') return prefix + JSON.stringify(key);
  const [low, high] = scale ?? [0, 1];
  const isOffset = high === low + 1 && Number.isSafeInteger(low);
  const scaling = !isOffset ? `(${low}..${high})` : low === 0 ? '' : low > 0 ? `+${low}` : String(low);
  const name = source === '$' || source === '@' ? source + key : source;
  return `${prefix}${'parent.'.repeat(up)}${name}${at === undefined ? '' : `[${at}]`}${scaling}`;
}

/** With spaces between them. */
export const parseTerms = (written: string): Term[] => (written.match(WORD) ?? []).map((word) => parseTerm(word));

/** Text with terms in braces. `{{` is a brace. */
export function parseTemplate(template: string): (string | Term)[] {
  return [...template.matchAll(/\{\{|\{([^{}]*)\}|[^{]+|\{/g)].map(([piece, term]) => {
    if (piece === '{') throw new Problem(text('A "{" is not closed.', 'Eine „{“ wird nicht geschlossen.'));
    return term === undefined ? piece.replace('{{', '{') : parseTerm(term.trim());
  });
}

/** As a template that stands for just this text. */
export const literally = (words: string): string => words.replaceAll('{', '{{');

/** Whether it changes with playing, and can be set. */
export const isPlayed = ({ source }: Term): boolean => source === 'value' || source === '$' || source === '@';
export const isOfItem = ({ source }: Term): boolean => source === 'item' || source === 'row' || source === 'column';

export const scaled = ({ scale }: Pick<Term, 'scale'>, item: Item): Item =>
  scale && typeof item === 'number' ? scale[0] + item * (scale[1] - scale[0]) : item;

/** Where both ends are the same, nothing tells values apart but whether they are 0. */
export function unscaled({ scale }: Pick<Term, 'scale'>, item: Item): Item {
  if (!scale || typeof item !== 'number') return item;
  return scale[0] === scale[1] ? Number(item !== 0) : (item - scale[0]) / (scale[1] - scale[0]) || 0;
}

/** A variable among the records. */
export interface Place {
  readonly tree: SurfaceTree;
  readonly owner: string;
  readonly name: string;
}

const indexesOf = memoWeak((members: readonly SurfaceObject[]) => new Map(members.map(({ id }, at) => [id, at])));

/** The names down to an object's own, without those of its page and tabs. */
export const pathOf = (tree: SurfaceTree, id: string): string[] =>
  tree.lineTo(id).flatMap(({ name, widget }) => (widget.kind === 'page' || widget.kind === 'tab' ? [] : name));

/** Of a term that is not played. */
export function placeValue(term: Term, { tree, owner, name }: Place, item: number): Item {
  if (term.source === 'constant') return term.key;
  let object = tree.object(owner);
  for (let up = term.up; up > 0 && object; up--) object = tree.object(object.parent);
  const [at, columns] = [Math.max(item, 0), Number(object?.widget.column) || 1];
  switch (term.source) {
    case 'item':
      return scaled(term, at);
    case 'row':
      return scaled(term, Math.floor(at / columns));
    case 'column':
      return scaled(term, at % columns);
    case 'index':
      return scaled(term, (object && indexesOf(tree.membersOf(object.parent)).get(object.id)) ?? 0);
    case 'number':
      return scaled(term, Number(/\d+$/.exec(object?.name ?? '')?.[0] ?? 1));
    case 'path':
      return pathOf(tree, object?.id ?? '').join('/');
    case 'page':
      return tree.lineTo(owner)[0]?.name ?? '';
    case 'variable':
      return name;
    default:
      return object?.name ?? '';
  }
}
