import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { compareStrings, isObject } from '../base/records';
import { Problem, text } from '../base/text';
import { MAX_NESTING } from './limits';

function problemAt(source: string, offset: number, en: string, de: string): Problem {
  const lines = source.slice(0, offset).split(/\r\n|\r|\n/);
  const column = lines.at(-1)!.length + 1;
  return new Problem(
    text(`line ${lines.length}, column ${column}: ${en}`, `Zeile ${lines.length}, Spalte ${column}: ${de}`),
  );
}

function checkNesting(source: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < source.length; at++) {
    const character = source[at];
    if (character === '"') inString = !inString;
    else if (inString) {
      if (character === '\\') at++;
      // A quote in a comment must not hide the brackets that follow it.
      else if (character === '\n' || character === '\r') inString = false;
    } else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    else if ((character === '[' || character === '{') && ++depth > MAX_NESTING) {
      throw problemAt(
        source,
        at,
        `It is nested more than ${MAX_NESTING} levels deep.`,
        `Die Verschachtelung ist tiefer als ${MAX_NESTING} Ebenen.`,
      );
    }
  }
}

/** Also takes the comments and trailing commas of a file edited by hand. Errors name line and column. */
export function parseJson(source: string): unknown {
  checkNesting(source);
  try {
    return JSON.parse(source);
  } catch {
    const errors: ParseError[] = [];
    const value: unknown = parse(source, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return value;
    if (
      first.offset + first.length >= source.trimEnd().length &&
      !/[}\]]\s*$/.test(source.slice(first.offset).slice(-80))
    ) {
      throw problemAt(
        source,
        source.length,
        'The file ends too early. It may have been cut off.',
        'Die Datei endet zu früh. Vielleicht wurde sie abgeschnitten.',
      );
    }
    const cause = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw problemAt(
      source,
      first.offset,
      `This is not valid JSON (${cause}).`,
      `Das ist kein gültiges JSON (${cause}).`,
    );
  }
}

/** A copy whose keys are in one fixed order at every level: those in `first`, then the rest by name. */
export function sortKeys(value: unknown, first: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((item) => sortKeys(item, first));
  if (!isObject(value)) return value;
  const rank = (key: string): number => (first.includes(key) ? first.indexOf(key) : first.length);
  const keys = Object.keys(value).sort((a, b) => rank(a) - rank(b) || compareStrings(a, b));
  return Object.fromEntries(keys.map((key) => [key, sortKeys(value[key], first)]));
}
