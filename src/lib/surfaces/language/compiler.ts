import { excerpt, text, type Text } from '../../base/text';
import { type Item, itemsOf, type Value } from '../values';
import { builtInFunction, VARIABLES } from './functions';
import type { Frame } from './machine';
import {
  checkedSize,
  isTrue,
  itemwise,
  type Operator,
  OPERATORS,
  packed,
  picked,
  sizeOf,
  withItems,
} from './operators';
import { type Form, parse } from './parser';
import type { Scope, VariableName } from './scope';
import { type Expression, type Reference, type Span, type Statement, SyntaxProblem } from './syntax-tree';
import { isName } from './tokens';

/** A text to compile. */
export interface Piece {
  readonly form: Form;
  readonly source: string;
  readonly parameters?: readonly string[];
}

export interface Flaw extends Span {
  /** Code with an error does not run. */
  readonly level: 'error' | 'warning';
  readonly message: Text;
  /** The name of a function that does not exist. */
  readonly unknownFunction?: string;
}

export interface Program {
  /** Leaves what it returns in `frame.result`. */
  readonly run: Action;
  /** How many local variables it has. Its parameters come first. */
  readonly slots: number;
  readonly parameters: number;
  readonly flaws: readonly Flaw[];
}

type Code = (frame: Frame) => Value;
/** Gives the reason for which the statements after it are skipped. */
type Action = (frame: Frame) => 'break' | 'continue' | 'return' | undefined;
interface Place {
  readonly get: Code;
  readonly set: (frame: Frame, value: Value) => void;
}

const MAX_FLAWS = 50;
/** Copying so many items costs one step. */
const COPIED_PER_STEP = 16;
const NOWHERE: Place = { get: () => 0, set: () => undefined };

export const parametersOf = (list: string): string[] => list.split(',').flatMap((name) => name.trim() || []);

export function parametersProblem(list: string): Text | undefined {
  const wrong = parametersOf(list).find((name, at, all) => !isName(name) || all.indexOf(name) < at);
  return wrong === undefined
    ? undefined
    : text(`${excerpt(wrong)} cannot be an argument’s name.`, `${excerpt(wrong)} kann kein Name eines Arguments sein.`);
}

/** Looks the operator up once, and not each time that it runs. */
function operation(operator: Operator): (frame: Frame, a: Value, b: Value) => Value {
  const combine = OPERATORS[operator];
  return ({ machine }, a, b) =>
    typeof a === 'number' && typeof b === 'number' ? combine(a, b) : machine.paid(itemwise([a, b], combine));
}

/** Turns a syntax tree into closures. It needs no running surface, so the editor and importers check with it too. */
class Compiler {
  readonly flaws: Flaw[] = [];
  readonly locals: string[];
  /** The nodes compiled since the last statement began, which is what that costs in steps. */
  #nodes = 0;

  constructor(
    private readonly scope: Scope,
    parameters: readonly string[],
  ) {
    this.locals = [...parameters];
  }

  statement(node: Statement): Action {
    switch (node.is) {
      case 'expression': {
        const code = this.#metered(node.expression, node);
        return (frame) => void code(frame);
      }
      case 'decl':
        return sequence(node.names.map(([name, initial]) => this.#declaration(name, initial, node)));
      case 'block':
        return sequence(node.body.flatMap((each) => (isEmpty(each) ? [] : this.statement(each))));
      case 'if': {
        const branches = node.branches.map(
          ([test, body]) => [test && this.#metered(test), this.statement(body)] as const,
        );
        return (frame) => branches.find(([test]) => !test || isTrue(test(frame)))?.[1](frame);
      }
      case 'loop':
        return this.#loop(node);
      case 'return': {
        const value = this.#metered(node.value, node);
        return (frame) => {
          frame.result = value(frame);
          return 'return';
        };
      }
      default:
        return () => node.is;
    }
  }

  #declaration(name: string, initial: Expression | undefined, span: Span): Action {
    const value = this.#metered(initial, span);
    const slot = this.locals.includes(name) ? this.locals.indexOf(name) : this.locals.push(name) - 1;
    return (frame) => void (frame.slots[slot] = value(frame));
  }

  #loop(node: Extract<Statement, { is: 'loop' }>): Action {
    const start = node.start && this.statement(node.start);
    const test = this.#metered(node.test ?? { ...node, is: 'literal', value: 1 }, node);
    const [step, body] = [node.step && this.#metered(node.step, node), this.statement(node.body)];
    return (frame) => {
      start?.(frame);
      for (let isFree = node.testsLast; isFree || isTrue(test(frame)); isFree = false) {
        const leaving = body(frame);
        if (leaving === 'break') break;
        if (leaving === 'return') return leaving;
        step?.(frame);
      }
      return undefined;
    };
  }

  #metered(node: Expression | undefined, span: Span = node!): Code {
    this.#nodes = 1;
    const code = node ? this.#expression(node) : NOWHERE.get;
    const steps = this.#nodes;
    return (frame) => {
      frame.at = span;
      frame.machine.spend(steps);
      return code(frame);
    };
  }

  #expression(node: Expression): Code {
    this.#nodes++;
    switch (node.is) {
      case 'literal':
        return () => node.value;
      case 'name':
      case 'member':
        return this.#reading(node);
      case 'vector':
        return this.#vector(node.items.map((item) => this.#expression(item)));
      case 'index': {
        const [of, index] = [this.#expression(node.of), this.#expression(node.index)];
        return (frame) => frame.machine.paid(picked(of(frame), index(frame)));
      }
      case 'not': {
        const operand = this.#expression(node.operand);
        return (frame) => frame.machine.paid(itemwise([operand(frame)], (item) => Number(!item)));
      }
      case 'binary':
        return this.#binary(node.operator, this.#expression(node.left), this.#expression(node.right));
      case 'choice': {
        const [test, yes, no] = [this.#expression(node.test), this.#expression(node.yes), this.#expression(node.no)];
        return (frame) => {
          const which = test(frame);
          if (typeof which !== 'object') return which ? yes(frame) : no(frame);
          return frame.machine.paid(itemwise([which, yes(frame), no(frame)], (each, a, b) => (each ? a : b)));
        };
      }
      case 'call':
        return this.#call(node.callee, node.args);
      case 'assignment':
        return this.#assignment(node);
    }
  }

  #vector(parts: readonly Code[]): Code {
    return (frame) => {
      const items: Item[] = [];
      for (const part of parts) checkedSize(items.push(...itemsOf(part(frame))));
      return frame.machine.paid(packed(items));
    };
  }

  #binary(operator: Operator, left: Code, right: Code): Code {
    const combined = operation(operator);
    if (operator !== '&&' && operator !== '||') return (frame) => combined(frame, left(frame), right(frame));
    const deciding = operator === '||';
    return (frame) => {
      const first = left(frame);
      const isDecided = typeof first !== 'object' && Boolean(first) === deciding;
      return isDecided ? Number(deciding) : combined(frame, first, right(frame));
    };
  }

  #assignment({ target, operator, value, givesOld }: Extract<Expression, { is: 'assignment' }>): Code {
    const { get, set } = this.#assignable(target.is === 'index' ? target.of : target);
    const [index, given] = [target.is === 'index' && this.#expression(target.index), this.#expression(value)];
    const combined = operator && operation(operator);
    return (frame) => {
      const places = index ? index(frame) : undefined;
      const old = !operator ? 0 : places === undefined ? get(frame) : picked(get(frame), places);
      const now = combined ? combined(frame, old, given(frame)) : given(frame);
      const whole = places === undefined ? now : withItems(get(frame), places, now);
      if (places !== undefined) frame.machine.spend(sizeOf(places) + sizeOf(whole) / COPIED_PER_STEP);
      set(frame, whole);
      return givesOld ? old : now;
    };
  }

  #assignable(node: Expression): Place {
    const isReference = node.is === 'name' || node.is === 'member';
    const place = isReference && this.#place(node);
    if (place) return place;
    if (isReference && !this.#constant(node)) this.#unknown(node);
    else this.#error(node, text('Only a variable can be set.', 'Nur eine Variable lässt sich setzen.'));
    return NOWHERE;
  }

  #reading(node: Reference): Code {
    const code = this.#place(node)?.get ?? this.#constant(node);
    if (!code) this.#unknown(node);
    return code ?? NOWHERE.get;
  }

  /** An object or a built-in variable. */
  #constant(node: Reference): Code | undefined {
    const builtIn = node.is === 'name' ? VARIABLES.get(node.name) : undefined;
    return this.#object(node) ?? (builtIn && (({ machine }) => builtIn.read(machine)));
  }

  #object(node: Expression): Code | undefined {
    const path = this.#pathOf(node);
    const id = path && this.scope.objectAt(path);
    return id ? ({ machine }) => machine.handleOf(id) : undefined;
  }

  /** Undefined for what is not a chain of names, or begins with a local variable. */
  #pathOf(node: Expression): string[] | undefined {
    if (node.is === 'name') return this.locals.includes(node.name) ? undefined : [node.name];
    const start = node.is === 'member' && this.#pathOf(node.of);
    return start ? [...start, node.name] : undefined;
  }

  /** What `find` finds under a name that stands alone, or in the object before its dot. */
  #lookUp<T>(node: Reference, find: (holder: string) => T | undefined): T | undefined {
    if (node.is === 'name') return this.scope.nearest(find);
    const path = this.#pathOf(node.of);
    const holder = path && this.scope.objectAt(path);
    return holder ? find(holder) : undefined;
  }

  #place(node: Reference): Place | undefined {
    const slot = node.is === 'name' ? this.locals.indexOf(node.name) : -1;
    if (slot >= 0) return { get: ({ slots }) => slots[slot]!, set: ({ slots }, value) => (slots[slot] = value) };
    const found = this.#lookUp(node, (holder) => this.scope.variableIn(holder, node.name));
    if (found) return variablePlace(() => found);
    if (node.is === 'name' || this.#object(node.of)) return undefined;
    // The object is known only as it runs, as in `each.x`.
    const isNamed = node.of.is === 'name' || node.of.is === 'member';
    const holder = isNamed ? this.#place(node.of as Reference)?.get : this.#expression(node.of);
    return (
      holder &&
      variablePlace((frame) => {
        const object = frame.machine.objectOf(holder(frame));
        return object && { owner: object.original.id, name: node.name };
      })
    );
  }

  #call(callee: Reference, given: readonly Expression[]): Code {
    const { name } = callee;
    const routine = this.#lookUp(callee, (holder) => this.scope.routineIn(holder, name));
    const builtIn = routine || callee.is === 'member' ? undefined : builtInFunction(name);
    if (!routine && !builtIn)
      this.#error(callee, text(`There is no function ${name}.`, `Es gibt keine Funktion ${name}.`), name);
    const parameters = routine ? parametersOf(routine.parameters) : builtIn?.parameters;
    const least = builtIn?.parameters.filter((each) => !each.endsWith('?')).length ?? 0;
    if (parameters && (given.length < least || given.length > parameters.length)) {
      const usage = `${name}(${parameters.join(', ')})`;
      this.#error(callee, text(`It is called as ${usage}.`, `Der Aufruf lautet ${usage}.`));
    }
    // An object is meant even where a variable of the same name is nearer.
    const args = given.map(
      (each, at) => (builtIn?.parameters[at] === 'object' && this.#object(each)) || this.#expression(each),
    );
    if (routine)
      return (frame) =>
        frame.machine.call(
          routine.id,
          args.map((each) => each(frame)),
        );
    if (!builtIn) return NOWHERE.get;
    return (frame) => {
      const values = args.map((each) => frame.machine.paid(each(frame)));
      frame.machine.spend(builtIn.steps);
      return frame.machine.paid(packed(builtIn.run(frame, ...values) ?? 0));
    };
  }

  #unknown(node: Reference): void {
    const name = this.#pathOf(node)?.join('.') ?? node.name;
    this.#error(node, text(`Nothing here is called ${name}.`, `Hier heißt nichts ${name}.`));
  }

  #error({ from, to }: Span, message: Text, unknownFunction?: string): void {
    if (this.flaws.length < MAX_FLAWS)
      this.flaws.push({ level: 'error', message, from, to, ...(unknownFunction && { unknownFunction }) });
  }
}

const isEmpty = (node: Statement): boolean => node.is === 'block' && node.body.every(isEmpty);

function sequence(actions: readonly Action[]): Action {
  if (actions.length === 1) return actions[0]!;
  return (frame) => {
    for (const action of actions) {
      const leaving = action(frame);
      if (leaving) return leaving;
    }
    return undefined;
  };
}

const variablePlace = (which: (frame: Frame) => VariableName | undefined): Place => ({
  get: (frame) => frame.machine.get(which(frame)),
  set: (frame, value) => frame.machine.set(which(frame), value),
});

export function compile({ form, source, parameters = [] }: Piece, scope: Scope): Program {
  const compiler = new Compiler(scope, parameters);
  try {
    const run = compiler.statement(parse(form, source));
    return { run, slots: compiler.locals.length, parameters: parameters.length, flaws: compiler.flaws };
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    const { from, to } = error.span;
    return {
      run: () => undefined,
      slots: 0,
      parameters: 0,
      flaws: [{ level: 'error', message: error.text, from, to }],
    };
  }
}
