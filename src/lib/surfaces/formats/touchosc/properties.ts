import { clamp } from '../../../base/numbers';
import { hexOf } from '../../../canvas/colors';
import type { Element } from '../../../files/markup';
import { type Attributes, Given, type Note } from '../reading';

export const childrenOf = (element: Element, list: string): Element[] =>
  element.children.find(({ name }) => name === list)?.children ?? [];

/** The texts of its children, by their names. */
export const textsOf = ({ children }: Element): Attributes =>
  Object.fromEntries(children.map(({ name, text }) => [name, text]));

/** A node's properties. The parts of a frame or a colour are such as `frame.x`. It knows which were never asked for. */
export class Properties extends Given {
  readonly #asked = new Set<string>();

  static of(node: Element, noteFor: (name: string) => Note): Properties {
    const entries = childrenOf(node, 'properties').flatMap((property): (readonly [string, string])[] => {
      const [key, value] = [
        textsOf(property).key?.trim() ?? '',
        property.children.find(({ name }) => name === 'value'),
      ];
      if (!value?.children.length) return [[key, value?.text ?? '']];
      return value.children.map(({ name, text }) => [`${key}.${name}`, text]);
    });
    const all = Object.fromEntries(entries);
    return new Properties(all, noteFor(all.name ?? ''));
  }

  /** Those that are set to something. */
  get unasked(): Attributes {
    return Object.fromEntries(
      Object.entries(this.all).filter(([name, value]) => !this.#asked.has(name) && value !== '' && value !== '0'),
    );
  }

  override get(name: string): string | undefined {
    this.#asked.add(name);
    return super.get(name);
  }

  color(name: string, opacity = 1): string | undefined {
    if (this.get(`${name}.r`) === undefined) return undefined;
    const parts = ['r', 'g', 'b', 'a'].map(
      (part) => 255 * clamp(this.number(`${name}.${part}`, 1), 0, 1) * (part === 'a' ? opacity : 1),
    );
    return hexOf(parts[3] === 255 ? parts.slice(0, 3) : parts);
  }
}
