import { Problem, text } from '../../base/text';
import { MAX_NESTING, MAX_RECORDS } from '../../files/limits';

// Xournal's files are only like XML: old ones have no root, `<time = 1 2/>` is no element, and a damaged one must still
// give what it has. So they have a scanner of their own, which also skips over long lists of numbers at once.

export interface Element {
  readonly name: string;
  readonly attributes: Map<string, string>;
  readonly children: Element[];
  /** Its own text, without that of its children. */
  text: string;
  /** Offsets into the source. `end` is 0 if its end tag never came. */
  readonly start: number;
  end: number;
}

export interface Markup {
  /** It has no name, and holds what is at the top. */
  readonly top: Element;
  /** The offsets of what had to be skipped. */
  readonly faults: readonly number[];
}

const MAX_FAULTS = 1000;
const MAX_ELEMENTS = 2 * MAX_RECORDS;
const NAME = /[\p{L}_][\p{L}\d_:.-]*/uy;
const PLAIN_NAME = /[a-z]+(?=[ >])/y;
const ATTRIBUTE = /\s*([^\s=<>/"']+)\s*=\s*(["'])/y;
const TAG_END = /\s*(\/?)>/y;
const TIMES = /<time\s*=([^<>/]*)\/?>/y;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
/** An element ends any open one of its own depth or deeper, so that one lost end tag does not swallow the rest. */
const DEPTHS = new Map(
  Object.entries({ xournal: 0, MrWriter: 0, page: 1, layer: 2, stroke: 3, text: 3, link: 3, image: 3, teximage: 3 }),
);
const OBJECT_DEPTH = 3;

function unescape(raw: string): string {
  const words = raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw;
  if (!words.includes('&')) return words;
  return words.replace(/&(#x?)?(\w{1,8});/g, (whole, mark: string | undefined, name: string) => {
    if (!mark) return ENTITIES.get(name) ?? whole;
    const code = Number(mark === '#x' ? `0x${name}` : name);
    return Number.isInteger(code) && code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

class Scanner implements Markup {
  readonly top: Element = { name: '', attributes: new Map(), children: [], text: '', start: 0, end: 0 };
  readonly faults: number[] = [];
  readonly #open = [this.top];
  #count = 0;

  constructor(private readonly source: string) {
    for (let at = 0; at < source.length;) {
      const next = this.#find('<', at);
      if (next > at) this.#current.text += unescape(source.slice(at, next));
      at = next < source.length ? this.#tag(next) : next;
    }
    this.#closeFrom(1);
  }

  get #current(): Element {
    return this.#open[this.#open.length - 1]!;
  }

  #find(what: string, from: number): number {
    const at = this.source.indexOf(what, from);
    return at < 0 ? this.source.length : at;
  }

  #match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.source);
  }

  /** Each of these gives the offset at which to go on. */
  #skip(start: number, from = start + 1): number {
    if (this.faults.length < MAX_FAULTS) this.faults.push(start);
    return this.#find('<', from);
  }

  #tag(start: number): number {
    const { source } = this;
    const mark = source[start + 1];
    if (mark === '/') return this.#endTag(start);
    if (mark !== '!' && mark !== '?') return this.#startTag(start);
    const isData = source.startsWith('<![CDATA[', start);
    const closer = isData ? ']]>' : source.startsWith('<!--', start) ? '-->' : '>';
    const end = this.#find(closer, start);
    if (isData) this.#current.text += source.slice(start + '<![CDATA['.length, end);
    return end < source.length ? end + closer.length : this.#skip(start, end);
  }

  #endTag(start: number): number {
    const name = (this.#match(PLAIN_NAME, start + 2) ?? this.#match(NAME, start + 2))?.[0];
    const depth = name ? this.#open.findLastIndex((element) => element.name === name) : -1;
    if (depth < 0 || !this.#match(TAG_END, start + 2 + name!.length)) return this.#skip(start);
    this.#open[depth]!.end = TAG_END.lastIndex;
    this.#closeFrom(depth);
    return TAG_END.lastIndex;
  }

  #startTag(start: number): number {
    const name = (this.#match(PLAIN_NAME, start + 1) ?? this.#match(NAME, start + 1))?.[0];
    if (!name) return this.#skip(start);
    const attributes = new Map<string, string>();
    const times = name === 'time' && this.#match(TIMES, start);
    if (times) return this.#add({ name, attributes, children: [], text: times[1]!, start, end: TIMES.lastIndex });
    let [at, lastValue] = [start + 1 + name.length, start + 1];
    for (let found; (found = this.#match(ATTRIBUTE, at));) {
      lastValue = ATTRIBUTE.lastIndex;
      at = this.#find(found[2]!, lastValue);
      attributes.set(found[1]!, unescape(this.source.slice(lastValue, at++)));
    }
    const tail = this.#match(TAG_END, at);
    if (!tail) return this.#skip(start, lastValue);
    const end = TAG_END.lastIndex;
    this.#add({ name, attributes, children: [], text: '', start, end: tail[1] ? end : 0 });
    return end;
  }

  /** An unknown element that never ended gives up what it took in. */
  #closeFrom(depth: number): void {
    while (this.#open.length > depth) {
      const { name, end, children } = this.#open.pop()!;
      if (!end && !DEPTHS.has(name)) for (const child of children.splice(0)) this.#current.children.push(child);
    }
  }

  #add(element: Element): number {
    const depth = DEPTHS.get(element.name) ?? Infinity;
    // Only an object may lie within an element that is unknown.
    const unknown = depth < OBJECT_DEPTH ? depth : -1;
    const ended = this.#open.findIndex(({ name }, at) => at > 0 && (DEPTHS.get(name) ?? unknown) >= depth);
    if (ended > 0) this.#closeFrom(ended);
    this.#current.children.push(element);
    if (!element.end) this.#open.push(element);
    if (this.#open.length > MAX_NESTING || ++this.#count > MAX_ELEMENTS)
      throw new Problem(
        text(
          `Its XML is nested more than ${MAX_NESTING} deep, or has more than ${MAX_ELEMENTS} elements.`,
          `Das XML ist tiefer als ${MAX_NESTING} verschachtelt oder hat mehr als ${MAX_ELEMENTS} Elemente.`,
        ),
      );
    return element.end;
  }
}

export const scan = (source: string): Markup => new Scanner(source);

export const isName = (name: string): boolean => /^[\p{L}_][\p{L}\d_:.-]*$/u.test(name);

/** Whether it is one whole element that any XML reader would take. */
export function isWellFormed(xml: string): boolean {
  const isWhole = ({ end, attributes, children }: Element): boolean =>
    end > 0 && [...attributes.keys()].every(isName) && children.every(isWhole);
  const { top, faults } = scan(xml);
  const hasStrayMarks = /&(?!(amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);)|<time\s*=/i.test(xml);
  return faults.length === 0 && !hasStrayMarks && top.children.length === 1 && isWhole(top.children[0]!);
}

/** One that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

const REFERENCES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const reference = (mark: string): string => REFERENCES[mark] ?? `&#${mark.charCodeAt(0)};`;
// eslint-disable-next-line no-control-regex -- XML has no way to hold them.
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

export const escapeText = (words: string): string => words.replace(FORBIDDEN, '\ufffd').replace(/[&<>\r]/g, reference);

/** `content` is markup. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) start += ` ${key}="${escapeText(String(value)).replace(/["\n\t]/g, reference)}"`;
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}
