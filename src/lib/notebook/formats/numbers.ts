import { parseDecimal } from '../../base/numbers';

/** Up to this many digits make an exact whole number, so that one division gives the nearest fraction. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const [SPACE, COMMA, MINUS, POINT, ZERO, NINE] = [32, 44, 45, 46, 48, 57];

const isSpace = (code: number): boolean => code <= SPACE || (code > 127 && /\s/.test(String.fromCharCode(code)));

/** Reused, since growing a new list for each stroke leaves much garbage. */
const scratch = [0.5];
const MAX_SCRATCH = 1 << 16;

/** Any white space parts them, and a comma is a decimal point. A word that is no number gives NaN. */
export function readNumbers(words: string): number[] {
  const { length } = words;
  let count = 0;
  for (let at = 0; at < length; at++) {
    const start = at;
    let whole = 0;
    let digits = 0;
    let point = -1;
    let isPlain = true;
    for (; at < length; at++) {
      const code = words.charCodeAt(at);
      if (code >= ZERO && code <= NINE) {
        whole = whole * 10 + (code - ZERO);
        digits++;
      } else if ((code === POINT || code === COMMA) && point < 0) point = digits;
      else if (isSpace(code)) break;
      else if (code !== MINUS || at > start) isPlain = false;
    }
    if (at === start) continue;
    if (isPlain && digits > 0 && digits <= EXACT_DIGITS) {
      const size = point < 0 ? whole : whole / POWERS[digits - point]!;
      scratch[count++] = words.charCodeAt(start) === MINUS ? 0 - size : size;
    } else scratch[count++] = parseDecimal(words.slice(start, at)) + 0;
  }
  const numbers = scratch.slice(0, count);
  scratch.length = Math.min(scratch.length, MAX_SCRATCH);
  return numbers;
}

/** It ignores what follows the number, since some releases wrote `1ll`. */
export const readNumber = (words = ''): number => parseFloat(words.replace(',', '.'));

/** To eight places, the most that any release has written. */
export const precise = (value: number): string => String(Math.round(value * 1e8) / 1e8);

export const hundredths = (value: number): string => (Math.round(value * 100) / 100 || 0).toFixed(2);
