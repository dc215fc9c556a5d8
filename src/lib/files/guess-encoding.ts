import { memo } from '../base/memo';
import { decodeAs, detectUtf16 } from './decode-text';

/** By their labels in the Encoding Standard. */
export const ENCODING_NAMES: Readonly<Record<string, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  shift_jis: 'Shift-JIS',
  'euc-jp': 'EUC-JP',
  gb18030: 'GBK (GB 18030)',
  big5: 'Big5',
  'euc-kr': 'CP949 (EUC-KR)',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  'windows-1253': 'Windows-1253',
  'windows-1254': 'Windows-1254',
  'windows-874': 'Windows-874',
  macintosh: 'Mac Roman',
};

export interface Guess {
  readonly encoding: string;
  /** Others that fit nearly as well, the best first. Empty if even this one fits badly, and undefined if there is no doubt. */
  readonly rivals?: readonly string[];
}

/** Some letters, and the chance that a given one of them comes next in a text. */
type Tier = readonly [letters: RegExp, chance: number];

const [WINDOWS, WINDOW_BYTES] = [16, 512];
/** The chances of an ASCII character, of a letter that is in no tier, and of bytes that are no letter. */
const [PLAIN, ODD, BROKEN] = [0.03, 1e-6, 1e-10];
/** A reading is doubtful unless it is so many times likelier than the next, and this share of its letters is in a tier. */
const [LEAD, LIKELY_SHARE] = [15, 0.6];

/** Each East Asian standard keeps its everyday characters together, between two lead bytes. */
function everyday(encoding: string, first: number, last: number, firstTrail = 0xa1): RegExp {
  const bytes: number[] = [];
  for (let lead = first; lead <= last; lead++)
    for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  const letters = decodeAs(Uint8Array.from(bytes), encoding).replace(/[^\u4e00-\ud7a3]/g, '');
  // Misread Western letters turn into lone characters inside a word.
  return new RegExp(`(?<![A-Za-z])[${letters}](?![A-Za-z])`, 'g');
}

const KANA = /[ぁ-んァ-ー]/g;
const WIDE_SIGNS: Tier = [/[\u3000-\u301f\uff01-\uff5e]/g, 5e-4];
const RARE_HAN: Tier = [/(?<![A-Za-z])[\u4e00-\u9fff](?![A-Za-z])/g, 5e-6];
const QUOTES: Tier = [/[–—…“”„‘’«»\xa0]/g, 1e-3];

/** A letter counts in the first tier that has it. */
const TIERS = {
  western: (): Tier[] => [
    [/(?<=[a-z][À-ÿ]?)[À-ÿœšž’´]|[À-ÿœšž](?=[À-ÿ]?[a-z])/gi, 0.03],
    [/(?<![^\0-\x7f])[àéèå€£°–—…“”„‘’«»¿¡\xa0](?![^\0-\x7f])|[„“‘«¿¡](?=[a-z])|(?<=[a-z.!?])[“”»…]/gi, 0.02],
  ],
  japanese: (): Tier[] => [[KANA, 4e-3], WIDE_SIGNS, [everyday('euc-jp', 0xb0, 0xcf), 1.7e-4], RARE_HAN],
  simplified: (): Tier[] => [
    [/[的一是不了人我在有他这中大来上个国到说们为子和你地出道也时年得就那要下以生会学好天水家]/g, 5e-3],
    [/[āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜü]/g, 2e-3],
    WIDE_SIGNS,
    [everyday('gb18030', 0xb0, 0xd7), 1.7e-4],
    [KANA, 1e-4],
    RARE_HAN,
  ],
  traditional: (): Tier[] => [
    [/[的一是不了人我在有他這中大來上個國到說們為子和你地出道也時年得就那要下以生會學好天水家]/g, 5e-3],
    WIDE_SIGNS,
    [everyday('big5', 0xa4, 0xc6, 0x40), 1.3e-4],
    RARE_HAN,
  ],
  korean: (): Tier[] => [
    [/[이다는의에을하가고지기사리한로서도자어아대시나인수요구교학생물화장정전부상일무오우마바라주소개안세]/g, 8e-3],
    [everyday('euc-kr', 0xb0, 0xc8), 2e-4],
    [KANA, 1e-3],
    WIDE_SIGNS,
    [RARE_HAN[0], 2e-5],
  ],
  cyrillic: (): Tier[] => [
    [/(?<![A-Za-z])[оеаинтсрвлкмдпу](?![A-Za-zА-Я])/g, 0.05],
    [/(?<![A-Za-z])[а-яёієї](?![A-Za-zА-Я])|(?<![A-Za-zА-я])[А-Я](?=[а-я])/g, 0.008],
    QUOTES,
  ],
  greek: (): Tier[] => [
    [/(?<![A-Za-z])[αοιετσνηυρπκμλςάέίό](?![A-Za-zΑ-Ω])/g, 0.04],
    [/(?<![A-Za-z])[ά-ώ](?![A-Za-zΑ-Ω])|(?<![A-Za-zΑ-ώ])[Ά-Ω](?=[ά-ώ])/g, 0.008],
    QUOTES,
  ],
  /* eslint-disable no-misleading-character-class -- Vowel signs and tone marks are counted one by one. */
  thai: (): Tier[] => [
    [
      /(?<![A-Za-z])[นรอกเงมยลวดทสตปบคหแพขจ](?![A-Za-z])|(?<=[ก-ฮ])[าะ\u0e31\u0e34\u0e35]|(?<=[ก-ู])[\u0e48\u0e49]/g,
      0.028,
    ],
    [/(?<![A-Za-z])[ก-ฮโใไ](?![A-Za-z])|(?<=[ก-ฮ\u0e48\u0e49])[ะ-\u0e4c]/g, 0.003],
  ],
};
/* eslint-enable no-misleading-character-class */
const tiersOf = memo((script: keyof typeof TIERS) => TIERS[script]());

/** An encoding, what may be written in it, and how often such a file is met. */
const CANDIDATES = [
  ['windows-1252', 'western', 1],
  ['euc-jp', 'japanese', 1],
  ['shift_jis', 'japanese', 1],
  ['gb18030', 'japanese', 0.05],
  ['gb18030', 'simplified', 0.3],
  ['big5', 'traditional', 0.2],
  ['euc-kr', 'korean', 0.2],
  ['windows-1251', 'cyrillic', 0.3],
  ['windows-1253', 'greek', 0.1],
  ['windows-874', 'thai', 0.05],
] as const;

/** Pieces from all over the file, since a sorted one begins with signs that many encodings share. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let [at, window] = [0, 1]; at < bytes.length && window <= WINDOWS; window++) {
    const found = bytes.subarray(at).findIndex((byte) => byte > 0x7f);
    if (found < 0) break;
    const start = at + Math.max(0, found - 2);
    const piece = bytes.subarray(start, start + WINDOW_BYTES);
    // No byte below the digits is part of a longer character, so a piece may end at one.
    const end = piece.length < WINDOW_BYTES ? 0 : piece.findLastIndex((byte, place) => place > 2 && byte < 0x30) + 1;
    sample.push(...piece.subarray(0, end || undefined), 0x0a);
    const next = Math.max(start + (end || piece.length) - 1, Math.floor((window * bytes.length) / WINDOWS));
    const gap = bytes.subarray(next).findIndex((byte) => byte < 0x30);
    at = gap < 0 ? bytes.length : next + gap + 1;
  }
  return Uint8Array.from(sample);
}

/** The logarithm of the chance that someone wrote these words, and the share of their letters that is in a tier. */
function judge(words: string, tiers: readonly Tier[]): { score: number; share: number } {
  const chances = new Map<number, number>();
  for (const [letters, chance] of tiers)
    for (const { index } of words.matchAll(letters)) if (!chances.has(index)) chances.set(index, chance);
  let [score, letters] = [0, 0];
  for (let at = 0; at < words.length; at++) {
    const isPlain = words[at]! < '\x80';
    score += Math.log(isPlain ? PLAIN : (chances.get(at) ?? (words[at] === '\ufffd' ? BROKEN : ODD)));
    letters += Number(!isPlain);
  }
  return { score, share: chances.size / letters };
}

/** The encoding in which a file reads most like some language. UTF-8 with a few stray bytes is still UTF-8. */
export function guessEncoding(bytes: Uint8Array): Guess {
  const utf16 = detectUtf16(bytes);
  if (utf16) return { encoding: utf16 };
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { encoding: 'utf-8' };
  const sample = sampleOf(bytes);
  const lenient = decodeAs(sample, 'utf-8');
  const [whole, broken] = [/[\u0080-\ufffc]/g, /\ufffd/g].map((pattern) => lenient.match(pattern)?.length ?? 0);
  if (broken === 0 || whole! > 2 * broken!) return { encoding: 'utf-8' };

  const readings = CANDIDATES.map(([encoding, script, frequency]) => {
    const words = decodeAs(sample, encoding);
    const { score, share } = judge(words, tiersOf(script));
    return { encoding, words, share, score: score + Math.log(frequency) };
  }).sort((a, b) => b.score - a.score);
  const { encoding, words, score, share } = readings[0]!;
  const close = readings.filter((other) => other.words !== words && score - other.score < Math.log(LEAD));
  const rivals = [...new Set(close.map((other) => other.encoding))];
  return rivals.length > 0 || share < LIKELY_SHARE ? { encoding, rivals } : { encoding };
}
