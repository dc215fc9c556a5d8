import { graphemesOf } from '../../base/graphemes';

export interface Leniency {
  readonly ignoresCase?: boolean;
  readonly ignoresAccents?: boolean;
  /** Decides what the small form of I is. */
  readonly language?: string;
}

/** Graphemes that fared alike. In what was typed, `missing` is a place where something is left out. */
export interface Run {
  readonly text: string;
  readonly mark: 'right' | 'wrong' | 'missing';
}

export interface Comparison {
  readonly isRight: boolean;
  readonly typed: readonly Run[];
  readonly expected: readonly Run[];
}

/** Pairs of graphemes. Past this, all between the first and the last difference is marked. */
const MAX_PAIRS = 250_000;

/** Without spaces that cannot be seen. A non-breaking one becomes ordinary. */
export const tidy = (words: string): string =>
  words
    .replaceAll(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replaceAll(/\s+/g, ' ')
    .trim();

/** In most scripts a mark is a vowel or a tone, and so is no accent. Cyrillic й is a letter too. */
function withoutAccents(grapheme: string): string {
  const parts = grapheme.normalize('NFD');
  if (/^\p{sc=Cyrillic}/u.test(parts)) return parts.replaceAll(/[\u0300\u0301\u0308]/g, '');
  return /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}]/u.test(parts) ? parts.replaceAll(/\p{M}/gu, '') : parts;
}

/** For comparing only, since NFC merges some distinct kanji. */
function keyOf(grapheme: string, { ignoresCase, ignoresAccents, language = '' }: Leniency): string {
  const small = ignoresCase
    ? grapheme.toLocaleLowerCase(/^(tr|az)\b/.test(language) ? 'tr' : 'en').replace('ς', 'σ')
    : grapheme;
  return (ignoresAccents ? withoutAccents(small) : small).normalize('NFC');
}

/** The places in each of a longest common subsequence, and last their ends. */
function commonPlaces(a: readonly string[], b: readonly string[]): [number, number][] {
  let [head, tail] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const [rows, columns] = [a.length - head - tail, b.length - head - tail];
  const places = Array.from({ length: head }, (_, at): [number, number] => [at, at]);
  if (rows * columns <= MAX_PAIRS) {
    const lengths = new Uint16Array((rows + 1) * (columns + 1));
    const from = (i: number, j: number): number => lengths[i * (columns + 1) + j]!;
    for (let i = rows - 1; i >= 0; i--)
      for (let j = columns - 1; j >= 0; j--)
        lengths[i * (columns + 1) + j] =
          a[head + i] === b[head + j] ? from(i + 1, j + 1) + 1 : Math.max(from(i + 1, j), from(i, j + 1));
    for (let [i, j] = [0, 0]; i < rows && j < columns;) {
      if (a[head + i] === b[head + j]) places.push([head + i++, head + j++]);
      else if (from(i + 1, j) >= from(i, j + 1)) i++;
      else j++;
    }
  }
  for (let left = tail; left >= 0; left--) places.push([a.length - left, b.length - left]);
  return places;
}

function extend(runs: Run[], text: string, mark: Run['mark']): void {
  if (runs.at(-1)?.mark === mark) runs.push({ text: runs.pop()!.text + text, mark });
  else if (text) runs.push({ text, mark });
}

export function compare(typedWords: string, expectedWords: string, leniency: Leniency = {}): Comparison {
  const [a, b] = [typedWords, expectedWords].map((words) => graphemesOf(tidy(words))) as [string[], string[]];
  const keys = (graphemes: string[]): string[] => graphemes.map((each) => keyOf(each, leniency));
  const [typed, expected]: [Run[], Run[]] = [[], []];
  let [i, j] = [0, 0];
  for (const [nextI, nextJ] of commonPlaces(keys(a), keys(b))) {
    if (nextI > i) extend(typed, a.slice(i, nextI).join(''), 'wrong');
    else if (nextJ > j) extend(typed, '-'.repeat(nextJ - j), 'missing');
    if (nextJ > j) extend(expected, b.slice(j, nextJ).join(''), 'missing');
    extend(typed, a[nextI] ?? '', 'right');
    extend(expected, b[nextJ] ?? '', 'right');
    [i, j] = [nextI + 1, nextJ + 1];
  }
  return { isRight: typed.every(({ mark }) => mark === 'right'), typed, expected };
}

/** With the answer that it comes nearest to. */
export function compareWithAny(typed: string, answers: readonly string[], leniency?: Leniency): Comparison {
  const distance = ({ typed: own, expected }: Comparison): number =>
    [...own, ...expected].reduce((sum, { text, mark }) => sum + (mark === 'right' ? 0 : text.length), 0);
  return answers.map((each) => compare(typed, each, leniency)).reduce((a, b) => (distance(b) < distance(a) ? b : a));
}
