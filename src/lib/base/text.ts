export const LANGUAGES = ['en', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words in every language. Plain data, so it crosses threads and is resolved only where it is shown. */
export type Text = Readonly<Record<Language, string>>;

export function text(en: string, de: string): Text {
  return { en, de };
}

/** Names, addresses and numbers, which read the same in every language. */
export function verbatim(words: string): Text {
  return { en: words, de: words };
}

export function joinTexts(parts: readonly (Text | string)[], separator = ' '): Text {
  const join = (language: Language): string =>
    parts.map((part) => (typeof part === 'string' ? part : part[language])).join(separator);
  return { en: join('en'), de: join('de') };
}

/** "1 row", "3 rows". */
export function counted(count: number, one: Text, many: Text): Text {
  return joinTexts([String(count), count === 1 ? one : many]);
}

/** Keeps a quoted piece of someone's input to a readable length. */
export function excerpt(words: string, length = 40): string {
  return words.length > length ? `${words.slice(0, length)}…` : words;
}

/** An expected failure whose message is fit to show to the user as it is. */
export class Problem extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

export function explain(error: unknown): Text {
  if (error instanceof Problem) return error.text;
  return verbatim(error instanceof Error ? error.message || error.name : String(error));
}

/** Why `work` fails, or undefined if it does not. */
export function failureOf(work: () => unknown): Text | undefined {
  try {
    return void work();
  } catch (error) {
    return explain(error);
  }
}

/** Runs `work`, putting `place` (a file name, a line) in front of any failure's message. */
export function within<T>(place: Text | string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Problem(joinTexts([place, explain(error)], ': '));
  }
}
