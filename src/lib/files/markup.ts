import { Problem, text } from '../base/text';
import { MAX_NESTING, MAX_RECORDS } from './limits';

// For files that are only like XML, and for damaged ones that must still give what they have. Values may hold any
// mark, and keep their line breaks.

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

export interface Dialect {
  isKnown(name: string): boolean;
  /** Which of the open elements has ended, though its end tag is lost, when one of this name starts. The top is 0. */
  endedBy?(name: string, open: readonly Element[]): number;
  /** For a tag that is no XML. */
  oddElement?(name: string, source: string, start: number): Pick<Element, 'text' | 'end'> | undefined;
  /** A quote ends a value only before another attribute or the end of the tag. */
  readonly hasRawQuotes?: boolean;
}

const MAX_FAULTS = 1000;
export const MAX_ELEMENTS = 2 * MAX_RECORDS;
const NAME = /[\p{L}_][\p{L}\d_:.-]*/uy;
const PLAIN_NAME = /[a-z]+(?=[ >])/y;
const ATTRIBUTE = /\s*([^\s=<>/"']+)\s*=\s*(["'])/y;
const TAG_END = /\s*(\/?)>/y;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const AFTER_VALUE = /\s*(?:\/?>|[A-Za-z_][\w:.-]*\s*=\s*["'])/y;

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
  /** By quote: from here on, none ends a value. */
  readonly #endless = new Map<string, number>();

  constructor(
    private readonly source: string,
    private readonly dialect: Dialect,
  ) {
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
    const odd = this.dialect.oddElement?.(name, this.source, start);
    if (odd) return this.#add({ name, attributes, children: [], start, ...odd });
    let [at, lastValue] = [start + 1 + name.length, start + 1];
    for (let found; (found = this.#match(ATTRIBUTE, at));) {
      lastValue = ATTRIBUTE.lastIndex;
      at = this.#valueEnd(found[2]!, lastValue);
      if (at === this.source.length) break;
      attributes.set(found[1]!, unescape(this.source.slice(lastValue, at++)));
    }
    const tail = this.#match(TAG_END, at);
    if (!tail) return this.#skip(start, lastValue);
    const end = TAG_END.lastIndex;
    this.#add({ name, attributes, children: [], text: '', start, end: tail[1] ? end : 0 });
    return end;
  }

  #valueEnd(quote: string, from: number): number {
    const { length } = this.source;
    if (from >= (this.#endless.get(quote) ?? length)) return length;
    let at = this.#find(quote, from);
    while (this.dialect.hasRawQuotes && at < length && !this.#match(AFTER_VALUE, at + 1))
      at = this.#find(quote, at + 1);
    if (at === length) this.#endless.set(quote, from);
    return at;
  }

  /** An unknown element that never ended gives up what it took in. */
  #closeFrom(depth: number): void {
    while (this.#open.length > depth) {
      const { name, end, children } = this.#open.pop()!;
      if (!end && !this.dialect.isKnown(name))
        for (const child of children.splice(0)) this.#current.children.push(child);
    }
  }

  #add(element: Element): number {
    const ended = this.dialect.endedBy?.(element.name, this.#open) ?? -1;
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

export const scanMarkup = (source: string, dialect: Dialect): Markup => new Scanner(source, dialect);

export const isName = (name: string): boolean => /^[\p{L}_][\p{L}\d_:.-]*$/u.test(name);
