import { Problem, text } from '../base/text';
import type { OscValue } from '../protocols/osc/message';

/** The arguments as numbers, by name. It throws, naming the first that is none. */
export function numbersIn<const Names extends readonly string[]>(
  args: readonly OscValue[],
  ...names: Names
): { [At in keyof Names]: number } {
  return names.map((name, at) => {
    const value = typeof args[at] === 'bigint' ? Number(args[at]) : args[at];
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    throw new Problem(
      text(`Argument ${at + 1} (${name}) must be a number.`, `Argument ${at + 1} (${name}) muss eine Zahl sein.`),
    );
  }) as { [At in keyof Names]: number };
}
