// Thai and Lao, syllable by syllable. Irregular words that are not listed come out as they are spelled.

import { respelled } from './thai-spelling';

type Sounds = readonly [latin: string, ipa: string];

/** Letters, then their Latin and IPA sounds at the start of a syllable. */
const INITIALS = new Map(
  'ก:k:k ขฃคฅฆ:kh:kʰ ง:ng:ŋ จ:ch:tɕ ฉชฌ:ch:tɕʰ ซศษส:s:s ญย:y:j ฎด:d:d ฏต:t:t ฐฑฒถทธ:th:tʰ ณน:n:n บ:b:b ป:p:p ผพภ:ph:pʰ ฝฟ:f:f ม:m:m ร:r:r ลฬ:l:l ว:w:w หฮ:h:h อ::ʔ'
    .split(' ')
    .map((each) => each.split(':') as [string, string, string])
    .flatMap(([letters, ...sounds]) => [...letters].map((letter): [string, Sounds] => [letter, sounds])),
);
const LAO_INITIALS: Readonly<Record<string, Sounds>> = { ช: ['x', 's'], ญ: ['gn', 'ɲ'], ว: ['v', 'ʋ'] };
/** Lao's vowels take the French spellings that its maps use. */
const LAO_VOWELS: Readonly<Record<string, string>> = { u: 'ou', ua: 'oua', ue: 'u', uea: 'ua', ae: 'e', oe: 'eu' };
const FINALS: readonly (readonly [string, ...Sounds])[] = [
  ['กขคฆ', 'k', 'k'],
  ['จชซฌฎฏฐฑฒดตถทธศษส', 't', 't'],
  ['บปพฟภ', 'p', 'p'],
  ['ง', 'ng', 'ŋ'],
  ['ญณนรลฬ', 'n', 'n'],
  ['ม', 'm', 'm'],
  ['ย', 'i', 'j'],
  ['ว', 'o', 'w'],
];
/** What stands before the consonant, a dash, and what stands after it; then the sounds. Longer ones first. */
const VOWELS = (
  'เ-ียะ:ia:ia เ-ือะ:uea:ɯa เ-ีย:ia:iːa เ-ือ:uea:ɯːa เ-าะ:o:ɔ เ-อะ:oe:ɤ เ-า:ao:aw เ-อ:oe:ɤː เ-ิ:oe:ɤː เ-ี:oe:ɤː เ-ะ:e:e เ-็:e:e เ-ั:e:e เ-:e:eː ' +
  'แ-ะ:ae:ɛ แ-็:ae:ɛ แ-ั:ae:ɛ แ-:ae:ɛː โ-ะ:o:o โ-:o:oː ใ-:ai:aj ไ-:ai:aj -ัวะ:ua:ua -ัว:ua:uːa -ือ:ue:ɯː -็อ:o:ɔ -็:o:ɔ ' +
  '-ะ:a:a -ั:a:a -า:a:aː -ำ:am:am -ิ:i:i -ี:i:iː -ึ:ue:ɯ -ื:ue:ɯː -ุ:u:u -ู:u:uː -ຽ:ia:iːa -ํ:o:ɔː -ົ:o:o'
)
  .split(' ')
  .map((each) => each.split(/[-:]/) as [string, string, string, string]);

const CLUSTER = /^(?:[กขค][รลว]|[ปพบฟ][รล]|ผล|[ตด]ร|ห[งญนมยรลว]|อย(?=า|ู))/;
const SIGN = /^[ะ-ู็ํົຽ]/;
const [MIDDLE, HIGH, SONORANTS] = ['กจฎฏดตบปอ', 'ขฃฉฐถผฝศษสห', 'งญณนมยรลว'];
const [MID, LOW, FALLING, RAISED, RISING] = ['', '\u0300', '\u0302', '\u0301', '\u030c'];

/** Lao's letters lie where Thai's do, 128 further on, but for a few. */
function asThai(lao: string): string {
  const plain = lao
    .replaceAll('ໜ', 'ຫນ')
    .replaceAll('ໝ', 'ຫມ')
    .replaceAll('ຼ', 'ລ')
    .replace(/(ເ[ກ-ຮ]{1,2})ັ?([່-໋]?)ຍ(?![ະ-ູົໍ])/g, '$1ີ$2ຢ')
    .replace(/ົ([່-໋]?)ວ/g, 'ັ$1ວ')
    .replace(/ົ([່-໋]?)າ/g, '$1າ');
  return plain.replace(/[^ົຽ]/g, (letter) => (letter === 'ຍ' ? 'ญ' : String.fromCharCode(letter.charCodeAt(0) - 0x80)));
}

function toneOf(first: string, mark: string | undefined, isDead: boolean, isLong: boolean): string {
  const isLow = !MIDDLE.includes(first) && !HIGH.includes(first);
  if (mark) return { '่': isLow ? FALLING : LOW, '้': isLow ? RAISED : FALLING, '๊': RAISED }[mark] ?? RISING;
  if (isDead) return !isLow ? LOW : isLong ? FALLING : RAISED;
  return HIGH.includes(first) ? RISING : MID;
}

/** Whether the consonant at the start of `rest` begins the next syllable, and so cannot end this one. */
const beginsSyllable = (rest: string, hasOwnVowel: boolean): boolean =>
  SIGN.test(rest.slice(1)) ||
  (CLUSTER.test(rest) && SIGN.test(rest.slice(2))) ||
  /^.อ(?![ะ-ู])/.test(rest) ||
  (hasOwnVowel && /^[ก-ฮ]{2}$/.test(rest));

/** Whether `rest` begins with two consonants that make a syllable by themselves, as in ขนม. */
const isBareSyllable = (rest: string): boolean =>
  /^[นมลง][ก-ฮ](?:$|[เ-ไ]|[ก-ฮ][ะ-ู])/.test(rest) && !CLUSTER.test(rest.slice(1));

function syllablesOf(run: string, isLao: boolean): Sounds[] {
  // Tone marks are taken out, and kept by their place. A letter under the silencer is not spoken.
  const marks = new Map<number, string>();
  let letters = '';
  for (const letter of run
    .replace(/[ก-ฮ][ิุ]?์/g, '')
    .replaceAll('ฤ', 'รึ')
    .replaceAll('ํา', 'ำ'))
    if (/[่-๋]/.test(letter)) marks.set(letters.length - 1, letter);
    else letters += letter;
  const syllables: Sounds[] = [];
  /** A high or middle consonant without a written vowel passes its tone class on. */
  let leader = '';
  for (let at = 0; at < letters.length;) {
    const start = at;
    const lead = /[เ-ไ]/.test(letters[at]!) ? letters[at++]! : '';
    const pair = CLUSTER.exec(letters.slice(at))?.[0];
    const isCluster =
      pair &&
      !marks.has(at) &&
      (at + 2 < letters.length || (lead && (/[ใไ]/.test(lead) || pair[0] === 'ห' || marks.has(at + 1))));
    const onset = isCluster && !/^[กขคห]ว[ก-ฮ]/.test(lead + letters.slice(at)) ? pair : (letters[at] ?? '');
    at += onset.length;
    if (!INITIALS.has(onset[0]!)) {
      if (onset === 'ๆ' && syllables.length > 0) syllables.push(syllables.at(-1)!);
      leader = '';
      continue;
    }
    const isFree = (skip: number): boolean => !SIGN.test(letters.slice(at + skip));
    const written = VOWELS.find(
      ([before, after]) =>
        before === lead && letters.startsWith(after, at) && (!/[อยว]$/.test(after) || isFree(after.length)),
    );
    const medial =
      !written &&
      isFree(1) &&
      (letters[at] === 'อ' ? (['o', 'ɔː'] as const) : /^ว[ก-ฮ]/.test(letters.slice(at)) && (['ua', 'uːa'] as const));
    at += written ? written[1].length : Number(Boolean(medial));
    const rest = letters.slice(at);
    const isClosed =
      written &&
      (/[ะำ]$/.test(written[1]) || (lead === 'เ' && written[1] === 'า') || (/[ใไ]/.test(lead) && !/^ย$/.test(rest)));
    const needsFinal = written && /[ั็ົ]$/.test(written[1]);
    const next = isLao && rest[0] === 'ญ' ? 'ย' : rest[0];
    const isBare = !written && !medial;
    const leads = isBare && (MIDDLE + HIGH).includes(onset);
    const mayEnd = next && !isClosed && !(leads && isBareSyllable(rest)) && (needsFinal || !beginsSyllable(rest, true));
    const final = mayEnd ? FINALS.find(([each]) => each.includes(next)) : undefined;
    at += Number(Boolean(final));
    const isOe = lead === 'เ' && written?.[1] === '' && final?.[0] === 'ย';
    const vowel: Sounds = isOe
      ? ['oe', 'ɤː']
      : written
        ? [written[2], written[3]]
        : medial || (final ? ['o', 'o'] : ['a', 'a']);
    const [, ...ending] = /[ใไ]/.test(lead) || !final ? ['', '', ''] : final;
    const spoken = [...(onset.length > 1 && 'หอ'.includes(onset[0]!) ? onset.slice(1) : onset)].map(
      (letter, place) =>
        (isLao && (place === 0 ? LAO_INITIALS[letter] : letter === 'ว' && (['ou', 'w'] as const))) ||
        INITIALS.get(letter)!,
    );
    const isLong = vowel[1].includes('ː');
    const isDead = final ? /^[ktp]$/.test(final[1]) : !isLong && !/[jwm]$/.test(vowel[1]);
    const mark = Array.from({ length: at - start }, (_, step) => marks.get(start + step)).find(Boolean);
    const ruling = (SONORANTS.includes(onset) && leader) || onset[0]!;
    leader = leads && !final ? onset : '';
    const toned = vowel[1][0] + (isLao ? '' : toneOf(ruling, mark, isDead, isLong)) + vowel[1].slice(1);
    syllables.push([
      spoken.map(([latin]) => latin).join('') + ((isLao && LAO_VOWELS[vowel[0]]) || vowel[0]) + ending[0],
      spoken.map(([, ipa]) => ipa).join('') + toned + ending[1],
    ]);
  }
  return syllables;
}

/** Latin letters follow the Royal Thai system, and for Lao BGN/PCGN without its accents. IPA has the tones for Thai; those of Lao differ by region, and are left out. */
export function spellTai(words: string, spelling: 'latin' | 'ipa'): string {
  return words
    .replace(/[ก-ฺเ-๎]+|[ກ-ໍໜໝ]+/g, (run) => {
      const isLao = run >= '\u0e80';
      const syllables = syllablesOf(isLao ? asThai(run) : respelled(run), isLao);
      return spelling === 'latin'
        ? syllables.map(([latin]) => latin).join('')
        : syllables.map(([, ipa]) => ipa).join('.');
    })
    .replace(/[๐-๙໐-໙]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .normalize('NFC');
}
