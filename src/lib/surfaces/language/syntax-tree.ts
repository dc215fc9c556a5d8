import { Problem, type Text } from '../../base/text';
import type { Item } from '../values';
import type { Operator } from './operators';

/** Characters of a text, from 0. `to` is the first one after it. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export class SyntaxProblem extends Problem {
  constructor(
    message: Text,
    readonly span: Span,
  ) {
    super(message);
  }
}

export type Reference = Span &
  (
    | { readonly is: 'name'; readonly name: string }
    | { readonly is: 'member'; readonly of: Expression; readonly name: string }
  );

export type Expression =
  | Reference
  | (Span &
      (
        | { readonly is: 'literal'; readonly value: Item }
        | { readonly is: 'vector'; readonly items: readonly Expression[] }
        | { readonly is: 'index'; readonly of: Expression; readonly index: Expression }
        | { readonly is: 'call'; readonly callee: Reference; readonly args: readonly Expression[] }
        | { readonly is: 'binary'; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
        | { readonly is: 'not'; readonly operand: Expression }
        | { readonly is: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
        | {
            readonly is: 'assignment';
            readonly target: Expression;
            /** The + of += and ++. */
            readonly operator: Operator | undefined;
            readonly value: Expression;
            /** As `i++` does. */
            readonly givesOld: boolean;
          }
      ));

export type Statement = Span &
  (
    | { readonly is: 'expression'; readonly expression: Expression }
    | { readonly is: 'decl'; readonly names: readonly (readonly [string, Expression | undefined])[] }
    | { readonly is: 'block'; readonly body: readonly Statement[] }
    /** With all its `else if`, and an `else` as a branch without a test. */
    | { readonly is: 'if'; readonly branches: readonly (readonly [Expression | undefined, Statement])[] }
    | {
        readonly is: 'loop';
        readonly start?: Statement | undefined;
        readonly test: Expression | undefined;
        readonly step?: Expression | undefined;
        readonly body: Statement;
        readonly testsLast?: boolean;
      }
    | { readonly is: 'break' | 'continue' }
    | { readonly is: 'return'; readonly value: Expression | undefined }
  );
