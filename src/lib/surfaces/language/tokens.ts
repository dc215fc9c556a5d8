import { text } from '../../base/text';
import { type Span, SyntaxProblem } from './syntax-tree';

export const KEYWORDS = ['decl', 'if', 'else', 'for', 'while', 'do', 'break', 'continue', 'return'];
export const NAME = /[\p{L}_][\p{L}\p{N}_]*/u;
export const NUMBER = /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;

export interface Token extends Span {
  /** Keywords are signs. */
  readonly is: 'number' | 'string' | 'name' | 'sign' | 'end';
  readonly words: string;
}

const sticky = ({ source }: RegExp): RegExp => new RegExp(source, 'uy');
const PATTERNS = [
  [undefined, sticky(/\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/)],
  ['number', sticky(NUMBER)],
  ['name', sticky(NAME)],
  ['string', sticky(/'[^'\n]*'|"[^"\n]*"/)],
  ['sign', sticky(/\+\+|--|&&|\|\||<<|>>|[-+*/%<>=!&|]=?|[?:;,.(){}[\]]/)],
] as const;

function unreadable(source: string, from: number): SyntaxProblem {
  const character = String.fromCodePoint(source.codePointAt(from)!);
  const message = `'"`.includes(character)
    ? text(`This text lacks its closing ${character}.`, `Diesem Text fehlt das schließende ${character}.`)
    : text(`${character} means nothing here.`, `${character} hat hier keine Bedeutung.`);
  return new SyntaxProblem(message, { from, to: from + character.length });
}

/** The last one is always the end. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  for (let from = 0; from < source.length;) {
    const found = PATTERNS.find(([, pattern]) => {
      pattern.lastIndex = from;
      return pattern.test(source);
    });
    if (!found) throw unreadable(source, from);
    const [is, { lastIndex: to }] = found;
    const words = source.slice(from, to);
    if (is) tokens.push({ is: KEYWORDS.includes(words) ? 'sign' : is, words, from, to });
    from = to;
  }
  return [...tokens, { is: 'end', words: '', from: source.length, to: source.length }];
}

const WHOLE_NAME = new RegExp(`^${NAME.source}$`, 'u');
export const isName = (words: string): boolean => WHOLE_NAME.test(words) && !KEYWORDS.includes(words);
