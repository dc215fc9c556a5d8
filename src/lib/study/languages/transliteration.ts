import { toRomaji } from 'wanakana';
import { text } from '../../base/text';
import { baseOf } from './languages';
import { spellTai } from './tai';

export const SPELLINGS = {
  latin: text('Latin letters', 'Lateinische Buchstaben'),
  ipa: text('IPA', 'IPA'),
  pinyin: text('Pinyin', 'Pinyin'),
  kunrei: text('Kunrei', 'Kunrei'),
  hepburn: text('Hepburn', 'Hepburn'),
};
export type Spelling = keyof typeof SPELLINGS;

/** Each is a letter, then its Latin ones. */
const table = (pairs: string): Map<string, string> =>
  new Map(pairs.split(' ').map((each) => [each[0]!, each.slice(1)]));

const CYRILLIC = 'аa бb вv гg дd еe зz иi кk лl мm нn оo пp рr сs тt уu фf';
const SERBIAN = table(`${CYRILLIC} ђđ жž јj љlj њnj ћć хh цc чč џdž шš`);
const LETTERS: Readonly<Record<string, ReadonlyMap<string, string>>> = {
  el: table('αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo'),
  ga: table('ḃbh ċch ḋdh ḟfh ġgh ṁmh ṗph ṡsh ṫth ẛsh ꝺd ꝼf ᵹg ꞃr ꞅs ꞇt ıi ⁊agus'),
  ru: table(`${CYRILLIC} ёyo жzh йy хkh цts чch шsh щshch ъʺ ыy ьʹ эe юyu яya`),
  sr: SERBIAN,
  bs: SERBIAN,
};
const KUNREI = { sh: 'sy', ch: 'ty', j: 'zy', shi: 'si', chi: 'ti', ji: 'zi', tsu: 'tu', fu: 'hu' };

export function spellingsOf(tag: string): Spelling[] {
  const language = baseOf(tag);
  if (language === 'ja') return ['hepburn', 'kunrei'];
  if (language === 'zh') return ['pinyin'];
  if (language === 'th' || language === 'lo') return ['latin', 'ipa'];
  return language in LETTERS ? ['latin'] : ['ipa'];
}

/** The pairs that ELOT 743 does not write letter by letter. Accents stay as marks after their letters. */
const greekPairs = (word: string): string =>
  word
    .normalize('NFD')
    .replace(/ΟΥ(?!\u0308)/g, 'ΟU')
    .replace(/([ΑΕΗ])Υ(?=[ΘΚΞΠΣΤΦΧΨ]|$|\s)/g, '$1F')
    .replace(/([ΑΕΗ])Υ(?!\u0308)/g, '$1V')
    .replace(/Γ(?=[ΓΞΧ])/g, 'N')
    .replace(/([οΟ])υ(?!\u0308)/g, '$1u')
    .replace(/([αεηΑΕΗ])υ(?!\u0308)(\u0301?)(?=[θκξπστφχψς]|\P{L}|$)(?!\p{M})/gu, '$1$2f')
    .replace(/([αεηΑΕΗ])υ(?!\u0308)(\u0301?)/g, '$1$2v')
    .replace(/γ(?=[γξχ])/g, 'n');

/** By rule. Undefined where there is none. */
export function transliterate(word: string, tag: string, spelling: 'latin' | 'ipa'): string | undefined {
  const language = baseOf(tag);
  if (language === 'th' || language === 'lo') return spellTai(word, spelling);
  const letters = spelling === 'latin' ? LETTERS[language] : undefined;
  const isShouted = word.length > 1 && word === word.toUpperCase();
  const latin = (letter: string): string => {
    const small = letters!.get(letter.toLowerCase());
    if (!small || letters!.has(letter)) return small ?? letter;
    return isShouted ? small.toUpperCase() : small[0]!.toUpperCase() + small.slice(1);
  };
  return (
    letters && [...(language === 'el' ? greekPairs(word) : word.normalize('NFC'))].map(latin).join('').normalize('NFC')
  );
}

const LOANS = {
  ふぁ: 'fa',
  ふぃ: 'fi',
  ふぇ: 'fe',
  ふぉ: 'fo',
  てぃ: 'ti',
  でぃ: 'di',
  うぃ: 'wi',
  うぇ: 'we',
  うぉ: 'wo',
};

export function romaji(kana: string, isKunrei: boolean): string {
  return kana.replace(/[ぁ-ヺー]+/g, (run) => {
    const hepburn = toRomaji(run, { customRomajiMapping: LOANS });
    return isKunrei
      ? hepburn.replace(/shi|chi|ji|tsu|fu|sh|ch|j/g, (sound) => KUNREI[sound as keyof typeof KUNREI])
      : hepburn;
  });
}
