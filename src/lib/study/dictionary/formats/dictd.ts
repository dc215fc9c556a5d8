import type { Work } from '../../../base/slices';
import { Problem, text } from '../../../base/text';
import type { Sense } from '../model';
import { parted, type Read } from './lines';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const MAX_ARTICLE = 1 << 20;
/** Examples, notes and cross-references. */
const ASIDE = /^\s*("|(see|see also|note|synonyms?|antonyms?):)|^\s{4,}/i;

const numberOf = (digits: string): number => [...digits].reduce((sum, digit) => sum * 64 + DIGITS.indexOf(digit), 0);

/** A headline with sounds and part of speech, then a line for each sense. */
function sensesOf(article: string, [own, other]: readonly string[]): Sense[] {
  const [headline = '', ...rest] = article.trim().split('\n');
  const words = parted(headline.replace(/\s(\/[^/]*\/|<[^<>]*>)/g, ''), ',');
  const [reading, parts] = [/\s\/([^/]+)\//.exec(headline)?.[1], /<([^<>]+)>/.exec(headline)?.[1]?.split(/,\s*/) ?? []];
  const lines = rest.filter((line) => line.trim());
  const plain = lines.filter((line) => !ASIDE.test(line));
  return (plain.length > 0 ? plain : lines.slice(0, 1))
    .map((line) => parted(line.replace(/^\s*\d+\.\s*|<[^<>]*>|\[[^[\]]*\]/g, ''), ',;'))
    .filter((translations) => translations.length > 0 && words.length > 0)
    .map((translations) => ({ words: { [own!]: words, [other!]: translations }, reading, parts }));
}

/** `index` names where in `articles` each headword's text lies. */
export function* readDictd(index: string, articles: Uint8Array, languages: readonly string[]): Work<Read> {
  const [senses, skipped, seen, decoder] = [[] as Sense[], [] as number[], new Set<number>(), new TextDecoder()];
  const facts = new Map<string, string>();
  // Some files hold each article several times.
  const known = new Set<string>();
  let [entries, read] = [0, 0];
  for (const [at, line] of index.split(/\r\n?|\n/).entries()) {
    if (at % 256 === 0) yield;
    const [headword = '', offset = '', size = ''] = line.trimEnd().split('\t');
    const [start, length] = [numberOf(offset), numberOf(size)];
    if (!line.trim() || seen.has(start)) continue;
    seen.add(start);
    // Articles do not overlap, so together they are no longer than the file.
    if (start < 0 || start + length > articles.length || length > MAX_ARTICLE || (read += length) > 2 * articles.length)
      throw new Problem(
        text(
          `Line ${at + 1} of the index does not fit the articles. The two files do not belong together, or one is cut off.`,
          `Zeile ${at + 1} des Index passt nicht zu den Artikeln. Die beiden Dateien gehören nicht zusammen, oder eine ist abgeschnitten.`,
        ),
      );
    const article = decoder.decode(articles.subarray(start, start + length));
    if (known.size === known.add(article).size) continue;
    const fact = /^00-?database-?(\w+)/.exec(headword)?.[1];
    const found = fact ? [] : sensesOf(article, languages);
    if (fact) facts.set(fact, article.replace(/^\s*00-?database\S*/, '').trim());
    else if (found.length === 0) skipped.push(at + 1);
    else entries++;
    for (const sense of found) senses.push(sense);
  }
  return { kind: 'words', languages, senses, entries, skipped, title: facts.get('short'), about: facts.get('info') };
}
