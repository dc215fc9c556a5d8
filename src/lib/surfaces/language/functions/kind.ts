import type { Text } from '../../../base/text';
import type { Value } from '../../values';
import type { Frame } from '../machine';

/** One descriptor feeds the compiler, completion and the reference. */
export interface BuiltIn {
  readonly name: string;
  /** One that ends in ? can be left out. For one called `object`, a name means an object even if a variable has it too. */
  readonly parameters: readonly string[];
  readonly help: Text;
  /** What a call costs, beyond the size of its values. */
  readonly steps: number;
  /** Nothing counts as 0. */
  run(frame: Frame, ...args: Value[]): Value | undefined;
}

/** `usage` is such as `clamp(a, min, max)`. */
export function builtIn(usage: string, help: Text, run: BuiltIn['run'], steps = 4): BuiltIn {
  const [name, ...parameters] = usage.match(/[\w?]+/g)!;
  return { name, parameters, help, run, steps };
}
