const SEGMENTED_AT_ONCE = 200;

const segmenter = new Intl.Segmenter();

/** The signs of a text, as a reader would count them. */
export function graphemesOf(words: string): string[] {
  const signs: string[] = [];
  // A little at a time, since some engines copy the whole text for each sign that they find in it.
  for (let at = 0; at < words.length;) {
    const end = at + SEGMENTED_AT_ONCE;
    const some = Array.from(segmenter.segment(words.slice(at, end)), ({ segment }) => segment);
    // The last may be cut short, and its stump may belong to the one before.
    for (const sign of end < words.length && some.length > 2 ? some.slice(0, -2) : some) {
      signs.push(sign);
      at += sign.length;
    }
  }
  return signs;
}

/** Where the sign at an offset begins and ends. Undefined outside the text. */
export function graphemeAt(words: string, at: number): [start: number, end: number] | undefined {
  const found = segmenter.segment(words).containing(at);
  return found && [found.index, found.index + found.segment.length];
}
