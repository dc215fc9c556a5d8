import type { Comparison, Operand, Operator, Rule } from './parse';

/** An event may run this many rules. Real ones run a few hundred at most. */
export const MAX_STEPS = 100_000;

export type Ending = 'act' | 'skip' | 'endless';

/** Returns the index of the next rule. */
type Step = () => number;
const SKIP_ACTION = -1;

/** Constants live in arrays too, so that every operation reads its operands in the one way. */
type Place = readonly [Int32Array, number];

function assignment(
  operator: Operator,
  values: Int32Array,
  to: number,
  [a, i]: Place,
  [b, j]: Place,
  next: number,
  onZero: () => void,
): Step {
  // Storing in an Int32Array wraps and truncates, and turns what a division by zero gives into 0.
  const steps: Record<Operator, Step> = {
    '+': () => ((values[to] = a[i]! + b[j]!), next),
    '-': () => ((values[to] = a[i]! - b[j]!), next),
    '*': () => ((values[to] = Math.imul(a[i]!, b[j]!)), next),
    '/': () => (b[j] || onZero(), (values[to] = a[i]! / b[j]!), next),
    '%': () => (b[j] || onZero(), (values[to] = a[i]! % b[j]!), next),
    '&': () => ((values[to] = a[i]! & b[j]!), next),
    '|': () => ((values[to] = a[i]! | b[j]!), next),
    '^': () => ((values[to] = a[i]! ^ b[j]!), next),
    '>>': () => ((values[to] = a[i]! >>> b[j]!), next),
    '<<': () => ((values[to] = a[i]! << b[j]!), next),
  };
  return steps[operator];
}

function conditional(comparison: Comparison, [a, i]: Place, [b, j]: Place, then: Step, next: number): Step {
  const steps: Record<Comparison, Step> = {
    '==': () => (a[i] === b[j] ? then() : next),
    '!=': () => (a[i] !== b[j] ? then() : next),
    '>=': () => (a[i]! >= b[j]! ? then() : next),
    '<=': () => (a[i]! <= b[j]! ? then() : next),
    '>': () => (a[i]! > b[j]! ? then() : next),
    '<': () => (a[i]! < b[j]! ? then() : next),
  };
  return steps[comparison];
}

/** Turns valid rules into a function that runs them on `values`. `onZero` hears of a division by zero, with its line. */
export function compileRules(rules: readonly Rule[], values: Int32Array, onZero: (line: number) => void): () => Ending {
  const labels = new Map(
    rules.flatMap(({ statement }, index) => (statement.type === 'label' ? [[statement.name, index + 1] as const] : [])),
  );
  const constants = new Int32Array(4 * rules.length);
  let used = 0;
  const place = (operand: Operand): Place => {
    if ('variable' in operand) return [values, operand.variable];
    constants[used] = operand.constant;
    return [constants, used++];
  };
  const jump =
    (to: number): Step =>
    () =>
      to;

  const compileStatement = ({ statement, line }: Rule, next: number): Step => {
    switch (statement.type) {
      case 'assign':
        return assignment(
          statement.operator,
          values,
          statement.to,
          place(statement.left),
          place(statement.right),
          next,
          () => onZero(line),
        );
      case 'label':
        return jump(next);
      case 'goto':
        return jump(labels.get(statement.name)!);
      case 'skip':
        return jump(next + statement.count);
      case 'exit':
        return jump(statement.act ? rules.length : SKIP_ACTION);
    }
  };
  const steps = rules.map((rule, index) => {
    const step = compileStatement(rule, index + 1);
    const { condition } = rule;
    return condition
      ? conditional(condition.comparison, place(condition.left), place(condition.right), step, index + 1)
      : step;
  });

  return () => {
    for (let at = 0, budget = MAX_STEPS; at < steps.length; at = steps[at]!()) {
      if (at === SKIP_ACTION) return 'skip';
      if (budget-- === 0) return 'endless';
    }
    return 'act';
  };
}
