import { Gunzip } from 'fflate';
import type { Work } from '../../../base/slices';
import { Problem, text, type Text, verbatim } from '../../../base/text';
import type { Finding } from '../../../base/validate';
import { guessEncoding } from '../../../files/guess-encoding';
import { checkSize, MAX_RECORDS } from '../../../files/limits';
import { baseOf, canonicalTag, isKnownTag } from '../../languages/languages';
import { decodeList } from '../../lists/encodings';
import { unfenced } from '../../lists/fences';
import type { Content, SourceKind } from '../model';
import { formatOf, headOf, isGzip } from './detect';
import { readDictd } from './dictd';
import { type Read, readCedict, readEdict, readIpa, readSentences, readTable, readTanaka } from './lines';
import { readTei } from './tei';

const MAX_ABOUT = 100_000;
const SAVE_AGAIN = text(
  'If letters look wrong, save it as UTF-8 and add it again.',
  'Falls Buchstaben falsch aussehen, speichere sie als UTF-8 und füge sie erneut hinzu.',
);

export interface Given {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What the user says of a file that does not say it itself. */
export interface Answers {
  readonly languages: readonly string[];
  readonly kind: SourceKind;
}

export type Reading =
  | { readonly content: Content; readonly skipped: readonly number[]; readonly warnings: readonly Text[] }
  /** The best guess, and the kinds that it could be. */
  | { readonly asks: Answers; readonly kinds: readonly SourceKind[] }
  /** The ending of the other of dictd's two files. */
  | { readonly waitsFor: string };

export const stemOf = (name: string): string => name.replace(/(\.(gz|dz|dict|index|tei|xml|tsv|txt|utf|u8))+$/i, '');

function* inflated(bytes: Uint8Array): Work<Uint8Array> {
  if (!isGzip(bytes)) return bytes;
  const [pieces, step] = [[] as Uint8Array[], 1 << 15];
  let size = 0;
  const gunzip = new Gunzip((piece) => checkSize((size += pieces[pieces.push(piece) - 1]!.length)));
  try {
    for (let at = 0; at < bytes.length; at += step)
      yield gunzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  } catch (error) {
    if (error instanceof Problem) throw error;
    throw new Problem(text('The archive is damaged or cut off.', 'Das Archiv ist beschädigt oder abgeschnitten.'));
  }
  const whole = new Uint8Array(size);
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** A guess at the encoding is reported, unless it is the `usual` one of the format. */
function textOf(bytes: Uint8Array, report: Finding[], usual?: string): string {
  const { encoding, rivals } = guessEncoding(bytes);
  const chosen = encoding === usual && !rivals ? usual : undefined;
  return unfenced(decodeList(bytes, report, chosen, SAVE_AGAIN).text);
}

/** As in `ces-eng`, `freedict-epo-eng` or `en_US`. */
function languagesIn(name: string, count: number): string[] | undefined {
  const pattern =
    count === 1 ? /^([a-z]{2,3})(?:[-_][A-Za-z]+)?$/ : /(?:^|[-_ ])([a-z]{2,3})[-_]([a-z]{2,3})(?:[-_ ][\d(].*)?$/;
  const tags = pattern.exec(stemOf(name))?.slice(1);
  return tags?.every(isKnownTag) ? tags.map((tag) => baseOf(canonicalTag(tag)!)) : undefined;
}

function* readOne(
  files: readonly Given[],
  answers: Answers | undefined,
  report: Finding[],
): Work<Read | Exclude<Reading, { content: Content }>> {
  const found = new Map<string | undefined, Uint8Array>();
  for (const { name, bytes } of files) {
    const plain = yield* inflated(bytes);
    found.set(formatOf(headOf(plain), name), plain);
  }
  const [format, bytes] = [...found][0]!;
  if (!format && bytes.length === 0) throw new Problem(text('It is empty.', 'Sie ist leer.'));
  if (!format)
    throw new Problem(
      text(
        'It is no dictionary that Tactus reads: EDICT, CC-CEDICT, FreeDict’s TEI or dictd, or a table with tabs.',
        'Das ist kein Wörterbuch, das Tactus liest: EDICT, CC-CEDICT, TEI oder dictd von FreeDict oder eine Tabelle mit Tabulatoren.',
      ),
    );
  if (format === 'edict') return yield* readEdict(textOf(bytes, report, 'euc-jp'));
  if (format === 'tanaka') return yield* readTanaka(textOf(bytes, report, 'euc-jp'));
  if (format === 'cedict') return yield* readCedict(textOf(bytes, report));
  if (format === 'table') return yield* readTable(textOf(bytes, report));
  const [index, articles] = [found.get('dictd-index'), found.get('dictd')];
  if (!index !== !articles) return { waitsFor: index ? '.dict.dz' : '.index' };

  const count = format === 'ipa' ? 1 : 2;
  const languages = answers?.languages ?? languagesIn(files[0]!.name, count);
  if (!languages || (format === 'pairs' && !answers)) {
    const kinds: SourceKind[] = format === 'pairs' ? ['sentences', 'words'] : [format === 'ipa' ? 'ipa' : 'words'];
    return { asks: { languages: languages ?? ['', 'en'].slice(0, count), kind: kinds[0]! }, kinds };
  }
  if (new Set(languages.filter(Boolean)).size < count)
    throw new Problem(text('Choose a different language for each side.', 'Wähle für jede Seite eine andere Sprache.'));
  if (index && articles) return yield* readDictd(textOf(index, []), articles, languages);
  const source = textOf(bytes, report);
  if (format === 'tei') return yield* readTei(source, languages);
  if (format === 'ipa') return yield* readIpa(source, languages[0]!);
  return yield* (answers!.kind === 'words' ? readTable : readSentences)(source, languages);
}

/** One file, or the two of a dictd dictionary. */
export function* readDictionary(files: readonly Given[], answers?: Answers): Work<Reading> {
  const report: Finding[] = [];
  const read = yield* readOne(files, answers, report);
  if (!('senses' in read)) return read;
  const { skipped, title, about = '', ...rest } = read;
  if (read.senses.length === 0) throw new Problem(text('It has no entries.', 'Sie enthält keine Einträge.'));
  if (read.entries > MAX_RECORDS)
    throw new Problem(text(`It has more than ${MAX_RECORDS} entries.`, `Sie hat mehr als ${MAX_RECORDS} Einträge.`));
  return {
    content: { ...rest, title: verbatim(title || stemOf(files[0]!.name)), about: about.slice(0, MAX_ABOUT) },
    skipped,
    warnings: report.map(({ message }) => message),
  };
}
