import { graphemesOf } from '../base/graphemes';
import { text, type Text } from '../base/text';

const [SHORTEST, LONGEST] = [6, 30];
/** scrypt's N as a power of two. It takes 32 MiB. */
export const COST = 15;

/** All that is kept of a password. */
export interface Hashed {
  readonly salt: string;
  readonly cost: number;
  readonly hash: string;
}

export const PASSWORD_RULES = text(
  'A password has 6 to 30 characters with a letter, a digit and a symbol, and is no part of the profile’s name.',
  'Ein Passwort hat 6 bis 30 Zeichen mit Buchstabe, Ziffer und Sonderzeichen und ist kein Teil des Profilnamens.',
);

/** The first rule that it breaks. Characters are counted as they are seen, not as they are encoded. */
export function passwordProblem(password: string, name: string): Text | undefined {
  const fold = (words: string): string => words.normalize('NFKC').toLowerCase();
  const { length } = graphemesOf(password.slice(0, 1000));
  if (length < SHORTEST || length > LONGEST)
    return text('The password needs 6 to 30 characters.', 'Das Passwort braucht 6 bis 30 Zeichen.');
  if (!/\p{L}/u.test(password)) return text('The password needs a letter.', 'Das Passwort braucht einen Buchstaben.');
  if (!/\p{Nd}/u.test(password)) return text('The password needs a digit.', 'Das Passwort braucht eine Ziffer.');
  if (!/[\p{P}\p{S}]/u.test(password))
    return text('The password needs a symbol.', 'Das Passwort braucht ein Sonderzeichen.');
  return fold(name).includes(fold(password))
    ? text('The password may be no part of the name.', 'Das Passwort darf kein Teil des Namens sein.')
    : undefined;
}

export type Hasher = (password: string, salt: string, cost: number) => string | Promise<string>;
