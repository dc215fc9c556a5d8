import { memo } from '../../base/memo';
import type { Span } from '../pdf/lines';

export const MAX_QUERY = 200;

/** Accents, also the loose ones that TeX sets beside their letters, and marks that do not show. */
const IGNORED = /[\u00a8\u00af\u00b4\u00b8\u02c6-\u02dd\u200b-\u200d\ufeff]|[\u0300-\u036f]/g;
const SPACELESS = /[\u0e00-\u0eff\u2e80-\u9fff]/;

const foldOne = memo((character: string): string =>
  character
    .replace(IGNORED, '')
    .normalize('NFKD')
    .replace(IGNORED, '')
    // By way of capitals, so that ß is ss and a final sigma is a sigma.
    .toUpperCase()
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]/, '-')
    .replace(/[\u2018\u2019]/, "'")
    .replace(/[\u201c-\u201e]/, '"'),
);

const fold = (words: string): string => words.replace(/[^\0-\x7f]/gu, foldOne).toLowerCase();

/**
 * Finds the query in a text whatever its case, accents and ligatures, also across the end of a line and a hyphen there.
 * Undefined if there is nothing to look for.
 */
export function patternOf(query: string): RegExp | undefined {
  const characters = [...fold(query.slice(0, MAX_QUERY)).replaceAll('\u00ad', '').trim().replace(/\s+/g, ' ')];
  const pieces = characters.map((character, at) => {
    if (character === ' ') return '\\s+';
    const escaped = character.replace(/[$()*+./?[\\\]^{|}]/, '\\$&');
    if ((characters[at + 1] ?? ' ') === ' ') return escaped;
    return escaped + (character === '-' || SPACELESS.test(character) ? '\\n?' : '(?:-\\n|\u00ad\\n?)?');
  });
  return pieces.length > 0 ? new RegExp(pieces.join(''), 'gu') : undefined;
}

export function spansOf(pattern: RegExp, words: string): Span[] {
  const matches = [...fold(words).matchAll(pattern)];
  if (matches.length === 0) return [];
  // For each code unit of the folded text, the character that it came from.
  const [starts, ends] = [[] as number[], [] as number[]];
  let at = 0;
  for (const character of words) {
    for (let left = character < '\x80' ? 1 : foldOne(character).length; left > 0; left--) {
      starts.push(at);
      ends.push(at + character.length);
    }
    at += character.length;
  }
  return matches.map(({ index, 0: found }) => [starts[index]!, ends[index + found.length - 1]!]);
}
