import type { Work } from '../../../base/slices';
import { canonicalTag } from '../../languages/languages';
import { CHINESE, chineseSense } from '../built-in';
import { isEdictHeader, parseEdictLine } from '../edict';
import type { Sense, SourceKind } from '../model';
import { cellsOf, rawCellsOf, rowsOf, unquoted } from './cells';
import { columnsOf } from './detect';

/** What a reader makes of a file. */
export interface Read {
  readonly kind: SourceKind;
  readonly languages: readonly string[];
  readonly senses: readonly Sense[];
  readonly entries: number;
  /** The numbers of the lines, or entries, that could not be read. */
  readonly skipped: readonly number[];
  readonly title?: string | undefined;
  readonly about?: string | undefined;
}

type Lines = Pick<Read, 'senses' | 'entries' | 'skipped' | 'about'>;

const tidy = (words: readonly string[]): string[] => words.map((word) => word.trim()).filter(Boolean);

/** Cuts at each `mark` that is not inside brackets. */
export function parted(words: string, marks: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of words) {
    depth = Math.max(0, depth + Number('([<'.includes(letter)) - Number(')]>'.includes(letter)));
    if (depth === 0 && marks.includes(letter)) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return tidy(parts);
}

/** `senseOf` gives null for a line that is fine but holds no sense. Comments tell of the file. */
function* eachLine(source: string, senseOf: (line: string, at: number) => Sense | null | undefined): Work<Lines> {
  const [senses, skipped, comments] = [[] as Sense[], [] as number[], [] as string[]];
  let count = 0;
  for (const [at, line] of rowsOf(source.split(/\r\n?|\n/))) {
    if (count++ % 256 === 0) yield;
    if (/^#(\s|!|$)/.test(line)) comments.push(line.replace(/^#!?\s*/, ''));
    else if (line.trim()) {
      // Bytes that were no letters would be taught as a word.
      const sense = line.includes('\ufffd') ? undefined : senseOf(line, at);
      if (sense) senses.push(sense);
      else if (sense === undefined) skipped.push(at + 1);
    }
  }
  return { senses, skipped, entries: senses.length, about: comments.join('\n') };
}

export function* readEdict(source: string): Work<Read> {
  let about = '';
  const read = yield* eachLine(source, (line) => {
    if (isEdictHeader(line)) about = tidy(line.split('/').slice(1)).join('\n');
    const entry = parseEdictLine(line.trim());
    if (!entry) return isEdictHeader(line) ? null : undefined;
    const { word, reading, variants, meanings, parts, isCommon } = entry;
    return {
      words: { ja: [word], en: meanings },
      also: { ja: tidy([reading, ...variants]) },
      reading,
      parts,
      isCommon,
    };
  });
  const senses = read.senses.toSorted((a, b) => Number(b.isCommon) - Number(a.isCommon));
  return { ...read, senses, about, kind: 'words', languages: ['ja', 'en'] };
}

export function* readCedict(source: string): Work<Read> {
  const read = yield* eachLine(source, (line) => {
    const [, traditional, simplified, pinyin, meanings] = /^(\S+) (\S+) \[([^\]]*)\] \/(.*)\/$/.exec(line.trim()) ?? [];
    return meanings ? chineseSense([[simplified!, traditional!], [pinyin!], parted(meanings, '/;')]) : undefined;
  });
  return { ...read, kind: 'words', languages: CHINESE };
}

/** A column for each language, and bars or line breaks between the words of a cell. Without `given`, a heading names them. */
export function* readTable(source: string, given?: readonly string[]): Work<Read> {
  let columns = given;
  const read = yield* eachLine(source, (line) => {
    if (!columns) return (columns = columnsOf(line)?.map((tag) => canonicalTag(tag) ?? '')) && null;
    const cells = cellsOf(line);
    if (cells.length > columns.length) return undefined;
    const named = columns.flatMap((tag, at) => (tag ? [[tag, tidy(cells[at]?.split(/[|\n]/) ?? [])] as const] : []));
    const filled = named.filter(([, words]) => words.length > 0).length;
    return filled > 1 || named[0]![1].length > 0 ? { words: Object.fromEntries(named) } : undefined;
  });
  return { ...read, kind: 'words', languages: tidy(columns ?? []) };
}

/** A sentence and its translation, perhaps each after its number, as Tatoeba gives them. */
export function* readSentences(source: string, languages: readonly string[]): Work<Read> {
  const read = yield* eachLine(source, (line) => {
    // Quotes round one cell alone are speech, unless a spreadsheet had a reason to put them there.
    const cells = tidy(rawCellsOf(line));
    const areAllQuoted = cells.every((cell) => cell.startsWith('"'));
    const [sentence, translation] = cells
      .map((cell) => (areAllQuoted || /""|\n/.test(cell) ? unquoted(cell).replaceAll('\n', ' ') : cell))
      .filter((cell) => !/^\d+$/.test(cell));
    return translation ? { words: { [languages[0]!]: [sentence!], [languages[1]!]: [translation] } } : undefined;
  });
  return { ...read, kind: 'sentences', languages };
}

/** The Tanaka corpus: a sentence on each A line, and its words as the dictionary lists them on the B line after it. */
export function* readTanaka(source: string): Work<Read> {
  let listed: string[] = [];
  const read = yield* eachLine(source, (line) => {
    if (line.startsWith('B: ')) {
      for (const word of tidy(line.slice(3).split(' '))) listed.push(word.replace(/[([{~|].*/, ''));
      return null;
    }
    const [, sentence, translation] = /^A: ([^\t]+)\t(.+?)(#ID=.*)?$/.exec(line) ?? [];
    return translation ? { words: { ja: [sentence!], en: [translation] }, also: { ja: (listed = []) } } : undefined;
  });
  return { ...read, kind: 'sentences', languages: ['ja', 'en'] };
}

/** A word, a tab, and its sounds between slashes. */
export function* readIpa(source: string, language: string): Work<Read> {
  const read = yield* eachLine(source, (line) => {
    const [word, sounds = ''] = cellsOf(line);
    const reading = /^\/?([^/]+)/.exec(sounds)?.[1];
    return word && reading ? { words: { [language]: [word] }, reading } : undefined;
  });
  return { ...read, kind: 'ipa', languages: [language] };
}
