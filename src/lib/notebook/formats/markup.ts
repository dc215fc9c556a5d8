import { type Dialect, type Element, isName, type Markup, scanMarkup } from '../../files/markup';

export { type Element, isName, type Markup };

const TIMES = /<time\s*=([^<>/]*)\/?>/y;
/** An element ends any open one of its own depth or deeper, so that one lost end tag does not swallow the rest. */
const DEPTHS = new Map(
  Object.entries({ xournal: 0, MrWriter: 0, page: 1, layer: 2, stroke: 3, text: 3, link: 3, image: 3, teximage: 3 }),
);
const OBJECT_DEPTH = 3;

/** Old files have no root, and `<time = 1 2/>` is no element. */
const XOURNAL: Dialect = {
  isKnown: (name) => DEPTHS.has(name),
  endedBy(starting, open) {
    const depth = DEPTHS.get(starting) ?? Infinity;
    // Only an object may lie within an element that is unknown.
    const unknown = depth < OBJECT_DEPTH ? depth : -1;
    return open.findIndex(({ name }, at) => at > 0 && (DEPTHS.get(name) ?? unknown) >= depth);
  },
  oddElement(name, source, start) {
    TIMES.lastIndex = start;
    const times = name === 'time' && TIMES.exec(source);
    return times ? { text: times[1]!, end: TIMES.lastIndex } : undefined;
  },
};

export const scan = (source: string): Markup => scanMarkup(source, XOURNAL);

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
