import { excerpt, Problem, text } from '../base/text';

export interface Word {
  readonly text: string;
  readonly quoted: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
/** Word processors turn straight quotes into these. */
const OPENING_QUOTES = '"“„';
const CLOSING_QUOTES = '”“';

function readQuoted(line: string, start: number): { text: string; end: number } {
  const closers = line[start] === '"' ? '"' : CLOSING_QUOTES;
  let word = '';
  for (let at = start + 1; at < line.length; at++) {
    const character = line[at]!;
    if (closers.includes(character)) return { text: word, end: at + 1 };
    if (character !== '\\') word += character;
    else if (/^u[0-9a-f]{4}/i.test(line.slice(at + 1, at + 6))) {
      word += String.fromCharCode(parseInt(line.slice(at + 2, at + 6), 16));
      at += 5;
    } else word += ESCAPES[line[++at] ?? ''] ?? line[at] ?? '';
  }
  const piece = excerpt(line.slice(start));
  throw new Problem(
    text(`The quote in ${piece} is not closed.`, `Das Anführungszeichen in ${piece} wird nicht geschlossen.`),
  );
}

/** Splits at white space. Double quotes group, with JSON's escapes, and a `#` that begins a word ends the line. */
export function splitWords(line: string): Word[] {
  const words: Word[] = [];
  const next = /\S+/g;
  for (let match = next.exec(line); match && match[0][0] !== '#'; match = next.exec(line)) {
    if (OPENING_QUOTES.includes(match[0][0]!)) {
      const quoted = readQuoted(line, match.index);
      words.push({ text: quoted.text, quoted: true });
      next.lastIndex = quoted.end;
    } else words.push({ text: match[0], quoted: false });
  }
  return words;
}

/** Quotes a word only where `splitWords` needs it, or where it holds control characters. */
export function quoteWord(word: string): string {
  return /^$|^#|[\s"“„\p{Cc}]/u.test(word) ? JSON.stringify(word) : word;
}
