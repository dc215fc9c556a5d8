import type { Language, Text } from '../base/text';

export const locale = $state<{ language: Language }>({ language: 'en' });

/** Text in the user's language. Names and other plain strings pass through. */
export function t(words: Text | string | undefined): string {
  return typeof words === 'string' ? words : (words?.[locale.language] ?? '');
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
