// Also read by the build, so it imports nothing.

export type HelpNode =
  | string
  | { readonly tag: string; readonly href?: string; readonly anchor?: string; readonly children: readonly HelpNode[] };

/** One file of `docs`. */
export interface HelpPage {
  readonly name: string;
  readonly title: string;
  readonly blocks: readonly HelpNode[];
}

export interface BuildFacts {
  /** As 2024-02-09. */
  readonly day: string;
  readonly commit: string;
  readonly contributors: readonly string[];
  readonly licence: string;
  /** Those that package.json names. */
  readonly website?: string | undefined;
  readonly source?: string | undefined;
}

/** What stands under one heading. */
export interface Passage {
  readonly href: string;
  readonly title: string;
  readonly words: string;
}

const wordsOf = (node: HelpNode): string =>
  typeof node === 'string' ? node : node.children.map(wordsOf).join(/^(t[rahb]|[uo]l)/.test(node.tag) ? ' ' : '');

export function passagesOf({ name, title, blocks }: HelpPage): Passage[] {
  const passages = [{ href: `#/help/${name}`, title, words: '' }];
  for (const block of blocks) {
    if (typeof block === 'string' || !block.anchor) passages.at(-1)!.words += `${wordsOf(block)} `;
    else if (block.tag !== 'h1')
      passages.push({ href: `#/help/${name}:${block.anchor}`, title: `${title} › ${wordsOf(block)}`, words: '' });
  }
  return passages;
}
