import { memo } from '../../base/memo';
import { parseDecimal } from '../../base/numbers';
import { excerpt, Problem, text } from '../../base/text';
import { formatValue } from '../../protocols/osc/text';
import { splitWords, type Word } from '../../protocols/words';
import { variableIndex } from '../variables';
import type { Typed } from './variable';

export type Token = { readonly cast: string | undefined } & (
  | { readonly from: 'constant'; readonly typed: Typed }
  | { readonly from: 'arg' | 'var' | 'variable'; readonly index: number }
  | { readonly from: 'all' | 'value' }
);

const KEYWORDS = new Map<string, Typed>([
  ['true', { tag: 'T', value: true }],
  ['false', { tag: 'F', value: false }],
  ['nil', { tag: 'N', value: null }],
  ['impulse', { tag: 'I', value: Infinity }],
]);

function parseToken(word: Word): Token {
  if (word.quoted)
    return { cast: undefined, from: 'constant', typed: { tag: 's', value: word.text.replaceAll('\0', '') } };
  const [, cast, body = ''] = /^(?:([ifdhsST]):)?(.*)$/s.exec(word.text) ?? [];
  if (body === 'all' || body === 'value') return { cast, from: body };
  const [, from, index] = /^(arg|var)\[(\d{1,3})\]$/.exec(body) ?? [];
  if (from) return { cast, from: from as 'arg' | 'var', index: Number(index) };
  const variable = variableIndex(body);
  if (variable !== undefined) return { cast, from: 'variable', index: variable };
  const number = body.includes(',') ? NaN : parseDecimal(body);
  const isInteger = /^[-+]?\d+$/.test(body) && number === (number | 0);
  const typed =
    KEYWORDS.get(body) ?? (Number.isFinite(number) ? { tag: isInteger ? 'i' : 'f', value: number } : undefined);
  if (typed) return { cast, from: 'constant', typed };
  const shown = excerpt(word.text);
  throw new Problem(
    text(
      `"${shown}" is not a token. Use all, value, arg[0], var[0], a number, or text in double quotes, with spaces between.`,
      `„${shown}“ ist kein Baustein. Verwende all, value, arg[0], var[0], eine Zahl oder Text in Anführungszeichen, getrennt durch Leerzeichen.`,
    ),
  );
}

export const parseTokens = memo((source: string): readonly Token[] => splitWords(source).map(parseToken));

/** Converts to the type that a token asks for; `T` means true or false. Undefined where the value has no such form. */
export function castTo(tag: string, from: Typed): Typed | undefined {
  const { value } = from;
  if (tag === from.tag && tag !== 'T') return from;
  if (tag === 's' || tag === 'S')
    return { tag, value: typeof value === 'string' ? value : formatValue(from.tag, value) };
  const number =
    typeof value === 'string'
      ? parseDecimal(value)
      : value instanceof Uint8Array || value === null
        ? NaN
        : Number(value);
  if (!Number.isFinite(number)) return undefined;
  if (tag === 'T') return number > 0.5 ? { tag, value: true } : { tag: 'F', value: false };
  if (tag === 'h') return { tag, value: BigInt.asIntN(64, BigInt(Math.round(number))) };
  return { tag, value: tag === 'i' ? Math.round(number) | 0 : number };
}
