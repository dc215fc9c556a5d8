import { excerpt, text, type Text } from '../../base/text';
import type { Operator } from './operators';
import { type Expression, type Span, type Statement, SyntaxProblem } from './syntax-tree';
import { type Token, tokensOf } from './tokens';

export const MAX_SOURCE = 100_000;
/** Of brackets, blocks and chains of operators. It keeps the compiler and what it makes within the stack. */
const MAX_NESTING = 256;

/** From the loosest, as in C. */
const LEVELS = ['||', '&&', '|', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((signs, level) => signs.split(' ').map((sign) => [sign, level] as const)));
const ASSIGNMENTS = ['=', '+=', '-=', '*=', '/=', '%=', '&=', '|='];

class Parser {
  readonly #tokens: readonly Token[];
  #at = 0;
  #depth = 0;
  #loops = 0;

  constructor(source: string) {
    if (source.length > MAX_SOURCE)
      throw new SyntaxProblem(
        text(`Code has up to ${MAX_SOURCE} characters.`, `Code hat bis zu ${MAX_SOURCE} Zeichen.`),
        { from: 0, to: 1 },
      );
    this.#tokens = tokensOf(source);
  }

  script(): Statement {
    const body: Statement[] = [];
    while (this.#next.is !== 'end') body.push(this.#statement());
    return { is: 'block', body, from: 0, to: this.#next.to };
  }

  /** As a script that returns it. */
  formula(): Statement {
    const value = this.#tokens.length > 1 ? this.#expression() : undefined;
    this.#take(';');
    if (this.#next.is !== 'end') throw this.#unexpected();
    return { is: 'return', value, from: 0, to: this.#next.to };
  }

  get #next(): Token {
    return this.#tokens[this.#at]!;
  }

  get #last(): Token {
    return this.#tokens[Math.max(0, this.#at - 1)]!;
  }

  #since({ from }: Span): Span {
    return { from, to: this.#last.to };
  }

  #sees(sign: string): boolean {
    return this.#next.is === 'sign' && this.#next.words === sign;
  }

  #take(...signs: string[]): string | undefined {
    return signs.some((sign) => this.#sees(sign)) ? this.#tokens[this.#at++]!.words : undefined;
  }

  #missing(what: Text): SyntaxProblem {
    const after = excerpt(this.#last.words);
    return new SyntaxProblem(
      text(`${what.en} is missing after ${after}`, `Nach ${after} fehlt ${what.de}`),
      this.#last,
    );
  }

  #unexpected(): SyntaxProblem {
    if (this.#next.is === 'end') return this.#missing(text('A value', 'ein Wert'));
    const words = excerpt(this.#next.words);
    return new SyntaxProblem(text(`${words} cannot stand here.`, `${words} kann hier nicht stehen.`), this.#next);
  }

  #expect(sign: string): void {
    if (!this.#take(sign)) throw this.#missing(text(`“${sign}”`, `„${sign}“`));
  }

  #name(): string {
    if (this.#next.is !== 'name') throw this.#missing(text('A name', 'ein Name'));
    return this.#tokens[this.#at++]!.words;
  }

  #descend(): void {
    if (++this.#depth > MAX_NESTING)
      throw new SyntaxProblem(text('This is nested too deeply.', 'Das ist zu tief verschachtelt.'), this.#last);
  }

  #nested<T>(parse: () => T): T {
    const depth = this.#depth;
    this.#descend();
    const result = parse();
    this.#depth = depth;
    return result;
  }

  #statement(): Statement {
    return this.#nested((): Statement => {
      const first = this.#next;
      if (this.#take(';')) return { is: 'block', body: [], ...this.#since(first) };
      if (this.#take('{')) return this.#block(first);
      if (this.#take('if')) return this.#branches(first);
      const loop = this.#take('while', 'for');
      if (loop) return loop === 'for' ? this.#forLoop(first) : this.#whileLoop(first);
      const statement = this.#simpleStatement(first);
      this.#expect(';');
      return statement;
    });
  }

  #simpleStatement(first: Token): Statement {
    const keyword = this.#take('decl', 'do', 'break', 'continue', 'return');
    switch (keyword) {
      case 'decl': {
        const names: [string, Expression | undefined][] = [];
        do names.push([this.#name(), this.#take('=') ? this.#expression() : undefined]);
        while (this.#take(','));
        return { is: 'decl', names, ...this.#since(first) };
      }
      case 'do': {
        const body = this.#loopBody();
        this.#expect('while');
        return { is: 'loop', body, test: this.#condition(), testsLast: true, ...this.#since(first) };
      }
      case 'break':
      case 'continue':
        if (this.#loops > 0) return { is: keyword, ...this.#since(first) };
        throw new SyntaxProblem(text(`${keyword} belongs in a loop.`, `${keyword} gehört in eine Schleife.`), first);
      case 'return':
        return { is: 'return', value: this.#unless(';'), ...this.#since(first) };
      default:
        return { is: 'expression', expression: this.#expression(), ...this.#since(first) };
    }
  }

  #block(first: Token): Statement {
    const body: Statement[] = [];
    while (!this.#sees('}') && this.#next.is !== 'end') body.push(this.#statement());
    this.#expect('}');
    return { is: 'block', body, ...this.#since(first) };
  }

  #branches(first: Token): Statement {
    const branches: [Expression | undefined, Statement][] = [];
    for (let hasTest = true; ; hasTest = this.#take('if') !== undefined) {
      branches.push([hasTest ? this.#condition() : undefined, this.#statement()]);
      if (!hasTest || !this.#take('else')) return { is: 'if', branches, ...this.#since(first) };
    }
  }

  #whileLoop(first: Token): Statement {
    return { is: 'loop', test: this.#condition(), ...this.#since(first), body: this.#loopBody() };
  }

  #forLoop(first: Token): Statement {
    this.#expect('(');
    const start = this.#sees(';') ? undefined : this.#simpleStatement(this.#next);
    if (start && start.is !== 'decl' && start.is !== 'expression')
      throw new SyntaxProblem(text('A loop cannot begin with this.', 'Damit kann keine Schleife beginnen.'), start);
    this.#expect(';');
    const test = this.#unless(';');
    this.#expect(';');
    const step = this.#unless(')');
    this.#expect(')');
    return { is: 'loop', start, test, step, ...this.#since(first), body: this.#loopBody() };
  }

  #loopBody(): Statement {
    this.#loops++;
    const body = this.#statement();
    this.#loops--;
    return body;
  }

  #condition(): Expression {
    this.#expect('(');
    const test = this.#expression();
    this.#expect(')');
    return test;
  }

  #unless(sign: string): Expression | undefined {
    return this.#sees(sign) ? undefined : this.#expression();
  }

  #expression(): Expression {
    return this.#nested((): Expression => {
      const left = this.#binary(0);
      if (this.#take('?')) {
        const yes = this.#expression();
        this.#expect(':');
        return { is: 'choice', test: left, yes, no: this.#expression(), ...this.#since(left) };
      }
      const sign = this.#take(...ASSIGNMENTS);
      if (!sign) return left;
      const operator = (sign.slice(0, -1) || undefined) as Operator | undefined;
      return {
        is: 'assignment',
        target: left,
        operator,
        value: this.#expression(),
        givesOld: false,
        ...this.#since(left),
      };
    });
  }

  #binary(lowest: number): Expression {
    const depth = this.#depth;
    let left = this.#unary();
    for (let level; (level = PRECEDENCE.get(this.#next.words) ?? -1) >= lowest;) {
      const operator = this.#tokens[this.#at++]!.words as Operator;
      this.#descend();
      left = { is: 'binary', operator, left, right: this.#binary(level + 1), ...this.#since(left) };
    }
    this.#depth = depth;
    return left;
  }

  #unary(): Expression {
    const first = this.#next;
    const sign = this.#take('-', '+', '!', '++', '--');
    if (!sign) return this.#postfix();
    const operand = this.#nested(() => this.#unary());
    const span = this.#since(first);
    if (sign === '+') return operand;
    if (sign === '!') return { is: 'not', operand, ...span };
    if (sign !== '-') return stepped(operand, sign, false, span);
    return { is: 'binary', operator: '-', left: { is: 'literal', value: 0, ...span }, right: operand, ...span };
  }

  #postfix(): Expression {
    let of = this.#primary();
    const depth = this.#depth;
    for (let sign; (sign = this.#take('.', '[', '++', '--', ...(of.is === 'name' || of.is === 'member' ? '(' : '')));) {
      this.#descend();
      if (sign === '.') of = { is: 'member', of, name: this.#name(), ...this.#since(of) };
      else if (sign === '[') of = { is: 'index', of, index: this.#index(), ...this.#since(of) };
      else if (sign !== '(') of = stepped(of, sign, true, this.#since(of));
      else if (of.is === 'name' || of.is === 'member')
        of = { is: 'call', callee: of, args: this.#list(')'), ...this.#since(of) };
    }
    this.#depth = depth;
    return of;
  }

  #index(): Expression {
    if (this.#sees(']')) throw this.#missing(text('An index', 'ein Index'));
    const items = this.#list(']');
    return items.length === 1 ? items[0]! : { is: 'vector', items, ...this.#since(items[0]!) };
  }

  #list(closing: string): Expression[] {
    const items: Expression[] = [];
    if (this.#take(closing)) return items;
    do items.push(this.#expression());
    while (this.#take(','));
    this.#expect(closing);
    return items;
  }

  #primary(): Expression {
    const first = this.#next;
    if (this.#sees('(')) return this.#condition();
    if (this.#take('{')) return { is: 'vector', items: this.#list('}'), ...this.#since(first) };
    const { is, words, from, to } = first;
    if (is === 'sign' || is === 'end') throw this.#unexpected();
    this.#at++;
    if (is === 'name') return { is, name: words, from, to };
    const value = is === 'string' ? words.slice(1, -1) : Math.min(Number(words), Number.MAX_VALUE);
    return { is: 'literal', value, from, to };
  }
}

function stepped(target: Expression, sign: string, givesOld: boolean, span: Span): Expression {
  const value: Expression = { is: 'literal', value: 1, ...span };
  return { is: 'assignment', target, operator: sign[0] as Operator, value, givesOld, ...span };
}

export type Form = 'expression' | 'script';

/** Throws a `SyntaxProblem`. */
export const parse = (form: Form, source: string): Statement =>
  form === 'script' ? new Parser(source).script() : new Parser(source).formula();
