import { memo } from '../../lib/base/memo';
import { isObject } from '../../lib/base/records';
import { excerpt, Problem, text } from '../../lib/base/text';
import { localValue, portableValue } from '../../lib/store/settings';

export const MAX_PACK_BYTES = 4 << 20;
const MAX_TEXTS = 20_000;
const GAP = /\{(\d+)\}/;
/** Where `joinTexts` puts texts together: after a label, between sentences and between the items of a list. */
const JOINT = /(: | · |, |\n\s*|(?<=[.!?…]) )/;
/** Each run of parts is looked up, so the cost grows with the square of their number. */
const MAX_PARTS = 16;

export interface LanguagePack {
  /** A BCP 47 tag. */
  readonly language: string;
  readonly name: string;
  /** By their English. `{0}`, `{1}` and so on stand for names and numbers. */
  readonly texts: Readonly<Record<string, string>>;
}

export const languagePacks = localValue<readonly LanguagePack[]>('languagePacks', []);
/** The tag of the one in use. */
export const languagePack = portableValue('languagePack', '', (tag) => typeof tag === 'string');

const words = {
  noTexts: text(
    `A language pack has "texts": an object of up to ${MAX_TEXTS} translations.`,
    `Ein Sprachpaket hat „texts“: ein Objekt mit bis zu ${MAX_TEXTS} Übersetzungen.`,
  ),
  noTag: text('"language" must be a tag such as fr or pt-BR.', '„language“ muss ein Kürzel wie fr oder pt-BR sein.'),
  misfit: (english: string) =>
    text(
      `The translation of "${english}" is no text, or has a gap that the English lacks.`,
      `Die Übersetzung von „${english}“ ist kein Text oder hat eine Lücke, die dem Englischen fehlt.`,
    ),
};

function tagOf(given: unknown): string {
  try {
    return new Intl.Locale(given as string).toString();
  } catch {
    throw new Problem(words.noTag);
  }
}

/** Texts that are left empty are dropped. */
export function readLanguagePack(json: unknown): LanguagePack {
  if (!isObject(json) || !isObject(json.texts) || Object.keys(json.texts).length > MAX_TEXTS)
    throw new Problem(words.noTexts);
  const language = tagOf(json.language);
  const entries = Object.entries(json.texts).filter(([, translated]) => translated !== '');
  for (const [english, translated] of entries)
    if (typeof translated !== 'string' || translated.match(/\{\d+\}/g)?.some((gap) => !english.includes(gap)))
      throw new Problem(words.misfit(excerpt(english)));
  const name = excerpt(typeof json.name === 'string' && json.name ? json.name : language);
  return { language, name, texts: Object.fromEntries(entries) as LanguagePack['texts'] };
}

/** Every text of the app, with what `begun` has for it. */
export function templateOf(english: readonly string[], begun?: LanguagePack): LanguagePack {
  const known = new Map(Object.entries(begun?.texts ?? {}));
  const texts = Object.fromEntries(english.map((each) => [each, known.get(each) ?? '']));
  return { language: begun?.language ?? '', name: begun?.name ?? '', texts };
}

/** What fills each gap, by its number. `parts` are fixed text and a gap's number in turn. */
function fillingsOf(parts: readonly string[], words: string): Map<string, string> | undefined {
  const [first, last] = [parts[0]!, parts.at(-1)!];
  if (!words.startsWith(first) || !words.endsWith(last)) return undefined;
  const fillings = new Map<string, string>();
  for (let [at, from] = [1, first.length]; at < parts.length; at += 2) {
    const to = at + 2 < parts.length ? words.indexOf(parts[at + 1]!, from) : words.length - last.length;
    if (to < from) return undefined;
    fillings.set(parts[at]!, words.slice(from, to));
    from = to + parts[at + 1]!.length;
  }
  return fillings;
}

/** Translates the longest runs of parts that are known, and leaves the others as they are. */
function byParts(english: string, translate: (part: string) => string | undefined): string | undefined {
  // Parts and joints in turn.
  const pieces = english.split(JOINT);
  if (pieces.length < 3 || pieces.length > 2 * MAX_PARTS) return undefined;
  let translated = '';
  for (let start = 0; start < pieces.length;) {
    let [end, found] = [pieces.length + 2, undefined as string | undefined];
    while (found === undefined && end > start + 1) found = translate(pieces.slice(start, (end -= 2)).join(''));
    translated += (found ?? pieces[start]!) + (pieces[end] ?? '');
    start = end + 1;
  }
  return translated === english ? undefined : translated;
}

/** It gives undefined for what the pack lacks. */
export function translatorOf({ texts }: LanguagePack): (english: string) => string | undefined {
  const exact = new Map(Object.entries(texts));
  const patterns = [...exact]
    .filter(([english]) => GAP.test(english))
    .sort(([a], [b]) => b.length - a.length)
    .map(([english, translated]) => ({ parts: english.split(GAP), translated }));
  const whole = (english: string): string | undefined => {
    if (exact.has(english)) return exact.get(english);
    for (const { parts, translated } of patterns) {
      const fillings = fillingsOf(parts, english);
      if (fillings) return translated.replace(/\{(\d+)\}/g, (_, gap: string) => fillings.get(gap)!);
    }
    // As `counted` puts them together.
    const [, count, noun = ''] = /^(\d+) (.+)$/.exec(english) ?? [];
    return exact.has(noun) ? `${count} ${exact.get(noun)}` : undefined;
  };
  return memo((english) => whole(english) ?? byParts(english, whole));
}
