import { isObject as isMap } from '../../../base/records';
import { type Element, isName } from '../../../files/markup';
import { type Attributes, attributesOf } from '../reading';

/** An element as JSON, as a record keeps one that means nothing here. */
export interface Tag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children?: readonly Tag[];
  readonly text?: string;
}

export function tagOf(element: Element): Tag {
  const [children, words] = [element.children.map(tagOf), element.text.trim()];
  const attributes = Object.fromEntries(Object.entries(attributesOf(element)).filter(([name]) => isName(name)));
  return { name: element.name, attributes, ...(children.length > 0 && { children }), ...(words && { text: words }) };
}

/** Nothing else checks what a record keeps. */
export const isTag = (tag: unknown): tag is Tag =>
  isMap(tag) &&
  typeof tag.name === 'string' &&
  isName(tag.name) &&
  isMap(tag.attributes) &&
  Object.entries(tag.attributes).every(([name, value]) => isName(name) && typeof value === 'string') &&
  typeof (tag.text ?? '') === 'string' &&
  (tag.children === undefined || (Array.isArray(tag.children) && tag.children.every(isTag)));

/** Lemur's files have `<`, `&` and line breaks as they are, so only what would be misread is escaped. */
const escaped = (value: string): string =>
  value
    .replace(/&(?=#?\w{1,9};)/g, '&amp;')
    .replaceAll('"', '&quot;')
    .replaceAll('\r', '&#13;');

export function markupOf({ name, attributes, children, text }: Tag): string {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escaped(value)}"`)].join(' ');
  if (!children && !text) return `<${start}/>\n`;
  const words = escaped(text ?? '').replaceAll('<', '&lt;');
  return `<${start}>${words}\n${(children ?? []).map(markupOf).join('')}</${name}>\n`;
}
