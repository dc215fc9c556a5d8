import { isObject } from '../../base/records';
import { excerpt, type Language, Problem, text } from '../../base/text';
import { portableValue, type Settings } from '../../store/settings';

export const INPUT_METHODS = {
  letters: text('Script, marks and digraphs', 'Schrift, Zeichen und Digraphen'),
  kana: text('Romaji to kana', 'Romaji zu Kana'),
  pinyin: text('Pinyin from tone digits', 'Pinyin aus Tonziffern'),
  system: text('Only the system’s', 'Nur die des Systems'),
};
export type InputMethod = keyof typeof INPUT_METHODS;

export interface StudyLanguage {
  /** Such as ja or zh-Hant. */
  readonly tag: string;
  /** Families, parted by commas. Without, the browser chooses by the tag. */
  readonly font: string;
  readonly input: InputMethod;
}

export const BUILT_IN = ['en', 'ja', 'zh', 'zh-Hant', 'ko'];
const USUAL = ['de', 'fr', 'es', 'it', 'ru'];
/** They write traditional characters, though their tags do not say so. */
const TRADITIONAL = ['zh-TW', 'zh-HK', 'zh-MO'];
const METHODS: Readonly<Record<string, InputMethod>> = { ja: 'kana', zh: 'pinyin', ko: 'system' };

/** The usual form of a tag, so that ces and CS are both cs. Undefined for what is no tag. */
export function canonicalTag(tag: string): string | undefined {
  try {
    return /^[a-z]{2,3}([-_]|$)/i.test(tag) ? Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}

export const baseOf = (tag: string): string => tag.split('-')[0]!.toLowerCase();

const namers = new Map<Language, Intl.DisplayNames>();

/** The tag itself where it has no name. */
export function languageName(tag: string, words: Language): string {
  if (!namers.has(words)) namers.set(words, new Intl.DisplayNames(words, { type: 'language', fallback: 'none' }));
  const usual = canonicalTag(tag);
  return (usual && namers.get(words)!.of(usual)) ?? tag;
}

export const isKnownTag = (tag: string): boolean => languageName(tag, 'en') !== tag;

const usualLanguage = (tag: string): StudyLanguage => ({ tag, font: '', input: METHODS[baseOf(tag)] ?? 'letters' });

const isLanguage = (value: unknown): boolean =>
  isObject(value) &&
  typeof value.tag === 'string' &&
  canonicalTag(value.tag) === value.tag &&
  typeof value.font === 'string' &&
  Object.hasOwn(INPUT_METHODS, String(value.input));

export const languageList = portableValue<readonly StudyLanguage[]>(
  'study.languages',
  [...BUILT_IN, ...USUAL].map(usualLanguage),
  (value) => Array.isArray(value) && value.every(isLanguage),
);

/** For ja-JP that of ja, and for zh-TW that of zh-Hant. One that is not listed has the usual input method. */
export function languageOf(settings: Settings, tag: string): StudyLanguage {
  const all = settings.get(languageList);
  const wider = TRADITIONAL.includes(tag) || tag.startsWith('zh-Hant') ? 'zh-Hant' : baseOf(tag);
  return all.find((each) => each.tag === tag) ?? all.find((each) => each.tag === wider) ?? usualLanguage(tag);
}

export function addLanguage(settings: Settings, given: string): void {
  const [tag, all] = [canonicalTag(given.trim()), settings.get(languageList)];
  if (!tag)
    throw new Problem(
      text(
        `“${excerpt(given)}” is no language tag, as nl and pt-BR are.`,
        `„${excerpt(given)}“ ist kein Sprachkürzel wie nl oder pt-BR.`,
      ),
    );
  if (!all.some((each) => each.tag === tag)) settings.set(languageList, [...all, usualLanguage(tag)]);
}

export function changeLanguage(settings: Settings, tag: string, change: Partial<Omit<StudyLanguage, 'tag'>>): void {
  settings.set(
    languageList,
    settings.get(languageList).map((each) => (each.tag === tag ? { ...each, ...change } : each)),
  );
}

export function removeLanguage(settings: Settings, tag: string): void {
  if (BUILT_IN.includes(tag))
    throw new Problem(text('A built-in language stays.', 'Eine eingebaute Sprache lässt sich nicht entfernen.'));
  settings.set(
    languageList,
    settings.get(languageList).filter((each) => each.tag !== tag),
  );
}

/** A value for CSS, in which the user's text can be nothing but names. */
export function fontFamily(font: string): string {
  const names = font.split(',').map((name) => name.replace(/[^\p{L}\p{N} ._+-]/gu, '').trim());
  const quoted = (name: string): string => (/^(serif|sans-serif|monospace|cursive)$/.test(name) ? name : `"${name}"`);
  return [...names.filter(Boolean).map(quoted), 'system-ui', 'sans-serif'].join(', ');
}

/** A style sheet that gives each language its font, wherever an element names that language. */
export function fontRules(languages: readonly StudyLanguage[]): string {
  const lacksFont = (tag: string): boolean => !languages.some((each) => each.tag === tag && each.font.trim());
  return languages
    .filter(({ font }) => font.trim())
    .sort((a, b) => a.tag.length - b.tag.length)
    .flatMap(({ tag, font }) =>
      [tag, ...(tag === 'zh-Hant' ? TRADITIONAL.filter(lacksFont) : [])].map((each) => ({ tag: each, font })),
    )
    .map(({ tag, font }) => `body [lang]:lang(${tag}) { font-family: ${fontFamily(font)} !important; }`)
    .join('\n');
}
