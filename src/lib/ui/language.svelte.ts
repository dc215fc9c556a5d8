import { type Language, LANGUAGES, type Text } from '../base/text';

/** `translate` is a language pack's, which comes before `language` wherever it has the text. */
export const locale = $state<{ language: Language; translate?: (english: string) => string | undefined }>({
  language: 'en',
});

export function systemLanguage(): Language {
  return navigator.languages.flatMap((tag) => LANGUAGES.find((known) => tag.startsWith(known)) ?? [])[0] ?? 'en';
}

/** Text in the user's language. Names and other plain strings pass through. */
export function t(words: Text | string | undefined): string {
  return typeof words === 'object' ? (locale.translate?.(words.en) ?? words[locale.language]) : (words ?? '');
}

export function formatDate(time: number): string {
  return new Intl.DateTimeFormat(locale.language === 'de' ? 'de' : 'en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  }).format(time);
}

export function formatNumber(value: number, digits = 3): string {
  const rounded = String(Number(value.toFixed(digits)));
  return locale.language === 'de' ? rounded.replace('.', ',') : rounded;
}
