import { parseArgs } from 'node:util';

/** A call that cannot be understood: exit status 2. */
export class UsageError extends Error {}

export interface Option {
  /** What its value is called in the help. A switch has none. */
  readonly value?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export interface Subcommand {
  /** Empty for `tactus` by itself. */
  readonly name: string;
  readonly summary: string;
  /** Those in brackets are optional. */
  readonly operands: readonly string[];
  readonly options: Readonly<Record<string, Option>>;
  run(call: Call): Promise<void> | void;
}

export class Call {
  readonly operands: readonly string[];
  readonly #values = new Map<string, string[]>();

  constructor(command: Subcommand, args: string[]) {
    const options = Object.fromEntries(
      Object.entries(command.options).map(([name, { value }]) => [
        name,
        { type: value ? 'string' : 'boolean' } as const,
      ]),
    );
    // Not strict, so that the complaints below can be in plainer words than Node's.
    const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind !== 'option') continue;
      const option = Object.hasOwn(command.options, token.name) ? command.options[token.name] : undefined;
      if (!option) throw new UsageError(`There is no option ${token.rawName}.`);
      if (option.value && token.value === undefined)
        throw new UsageError(`${token.rawName} needs a value (${option.value}).`);
      if (!option.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
      this.#values.set(token.name, [...this.all(token.name), token.value ?? '']);
    }
    const missing = command.operands.slice(positionals.length).find((name) => !name.startsWith('['));
    const surplus = positionals[command.operands.length];
    if (missing) throw new UsageError(`${missing} is missing.`);
    if (surplus !== undefined)
      throw new UsageError(
        command.name ? `"${surplus}" is one argument too many.` : `There is no command "${surplus}".`,
      );
    this.operands = positionals;
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  integer(name: string, min: number, max: number): number | undefined {
    const given = this.all(name).at(-1);
    if (given === undefined) return undefined;
    if (!/^\d+$/.test(given) || Number(given) < min || Number(given) > max)
      throw new UsageError(`--${name} takes a whole number from ${min} to ${max}, not "${given}".`);
    return Number(given);
  }
}

const flagOf = ([name, { value }]: [string, Option]): string => (value ? `--${name} ${value}` : `--${name}`);

export function usageOf({ name, operands, options }: Subcommand): string {
  const flags = Object.entries(options).map((entry) => `[${flagOf(entry)}]${entry[1].repeats ? '...' : ''}`);
  return ['tactus', name, ...operands, ...flags].filter(Boolean).join(' ');
}

export function helpOf(command: Subcommand): string {
  const entries = Object.entries(command.options);
  const width = Math.max(...entries.map((entry) => flagOf(entry).length));
  const options = entries.map((entry) => `  ${flagOf(entry).padEnd(width)}  ${entry[1].help}`);
  return [`Usage: ${usageOf(command)}`, command.summary, options.join('\n')].filter(Boolean).join('\n\n');
}
