import type { Text } from './text';

/** Loosely typed field values, as generic code (validation, the inspector) sees them. */
export type AnyValues = Readonly<Record<string, unknown>>;

interface Common<T> {
  readonly label: Text;
  readonly help?: Text;
  readonly default: T;
  /** Takes half a line, to stand beside its partner. */
  readonly half?: boolean;
  /** False where the field means nothing, given the other values. */
  readonly shown?: ((values: AnyValues) => boolean) | undefined;
}

export type NumberNames = 'note' | 'controller' | 'plain';

export interface FlagField extends Common<boolean> {
  readonly type: 'flag';
}

export interface NumberField extends Common<number> {
  readonly type: 'number';
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** Picked from a list of these names instead of typed. */
  readonly names?: NumberNames;
  /** Stored from 0 to 1 and shown in the units of the mapping's target. */
  readonly inTargetUnits?: boolean;
}

export interface Diagnostic {
  /** From 1. */
  readonly line: number;
  /** The characters to mark, from 0, in place of the whole line. */
  readonly from?: number;
  readonly to?: number;
  readonly level: 'error' | 'warning';
  readonly message: Text;
}

/** A name that a code editor offers while one types. */
export interface Completion {
  readonly name: string;
  /** As they are written, for a function. */
  readonly parameters?: string;
  readonly help: Text;
}

/** JavaScript for the sandbox, which is also what checks it. */
export interface JavaScriptSyntax {
  readonly javascript: 'program' | 'function';
  readonly completions: readonly Completion[];
}

/** What a code editor needs to know of a small language. */
export interface Syntax {
  /** The first pattern that matches colours the text at that place. */
  readonly tokens: readonly (readonly [RegExp, 'comment' | 'string' | 'keyword' | 'number' | 'variableName'])[];
  /** `known` has the names that are defined outside the text. */
  diagnose(source: string, known: readonly string[]): Diagnostic[];
  /** The names that can follow `before`, which is the text up to the word being typed. */
  complete?(before: string): readonly Completion[];
}

export interface StringField extends Common<string> {
  readonly type: 'string';
  /** Picked from a list that the editor supplies. */
  readonly list?: string;
  readonly placeholder?: Text;
  /** Makes it a colour, which is picked from these or mixed freely. */
  readonly swatches?: readonly string[];
  /** Prose of several lines. */
  readonly multiline?: boolean;
  /** Makes it code, which gets an editor of several lines. */
  readonly syntax?: Syntax | JavaScriptSyntax;
  /** Words that the editor offers to append. */
  readonly hints?: readonly string[];
  /** A failing value is kept and flagged, never replaced: it may be half typed. */
  readonly check?: (value: string) => Text | undefined;
}

export interface ChoiceField<Option extends string = string> extends Common<Option> {
  readonly type: 'choice';
  readonly options: Readonly<Record<Option, Text>>;
}

export interface NamesField extends Common<readonly string[]> {
  readonly type: 'names';
  readonly list: string;
  /** What an empty list means. */
  readonly placeholder?: Text;
}

/** A whole number, or one of `modes`: a word, followed by a variable's name where the mode takes one. */
export interface SlotField extends Common<number | string> {
  readonly type: 'slot';
  readonly min: number;
  readonly max: number;
  readonly modes: Readonly<Record<string, { readonly label: Text; readonly variable?: boolean }>>;
  readonly check: (value: string) => Text | undefined;
}

/** Such as points or a matrix. It is edited on a canvas, and not in a form. */
export interface NumbersField extends Common<readonly number[]> {
  readonly type: 'numbers';
  /** They come in groups of this many. */
  readonly group: number;
  readonly maxGroups: number;
  readonly minGroups?: number;
}

export interface PartField extends Common<Part> {
  readonly type: 'part';
  readonly kinds: Registry;
}

export interface PartsField extends Common<readonly Part[]> {
  readonly type: 'parts';
  readonly kinds: Registry;
}

export type Field =
  FlagField | NumberField | StringField | ChoiceField | NamesField | SlotField | NumbersField | PartField | PartsField;
export type Fields = Readonly<Record<string, Field>>;
export type Values<F extends Fields> = { readonly [Name in keyof F]: F[Name]['default'] };

/** One descriptor, from which validation, the inspector, the schema and the reference are derived. */
export interface Kind<F extends Fields = Fields> {
  readonly kind: string;
  readonly label: Text;
  readonly help: Text;
  /** Made by importers only, so no picker offers it. */
  readonly unlisted?: boolean;
  readonly fields: F;
}

export type Registry<K extends Kind = Kind> = ReadonlyMap<string, K>;

/** A stored instance of a kind. */
export interface Part extends AnyValues {
  readonly kind: string;
}

type Options<F extends Field> = Omit<F, 'type' | 'label' | 'default'>;

export const field = {
  flag: (label: Text, initial: boolean, options: Options<FlagField> = {}): FlagField => ({
    type: 'flag',
    label,
    default: initial,
    ...options,
  }),
  number: (label: Text, initial: number, options: Options<NumberField> = {}): NumberField => ({
    type: 'number',
    label,
    default: initial,
    ...options,
  }),
  integer: (
    label: Text,
    initial: number,
    min: number,
    max: number,
    options: Options<NumberField> = {},
  ): NumberField => ({ type: 'number', label, default: initial, min, max, integer: true, ...options }),
  string: (label: Text, initial: string, options: Options<StringField> = {}): StringField => ({
    type: 'string',
    label,
    default: initial,
    ...options,
  }),
  choice: <Option extends string>(
    label: Text,
    initial: NoInfer<Option>,
    options: Record<Option, Text>,
    more: Pick<Common<Option>, 'help' | 'shown'> = {},
  ): ChoiceField<Option> => ({ type: 'choice', label, default: initial, options, ...more }),
  names: (label: Text, options: Options<NamesField>, initial: readonly string[] = []): NamesField => ({
    type: 'names',
    label,
    default: initial,
    ...options,
  }),
  slot: (label: Text, initial: number | string, options: Options<SlotField>): SlotField => ({
    type: 'slot',
    label,
    default: initial,
    ...options,
  }),
  numbers: (label: Text, initial: readonly number[], options: Options<NumbersField>): NumbersField => ({
    type: 'numbers',
    label,
    default: initial,
    ...options,
  }),
  part: (label: Text, initial: Part, kinds: Registry): PartField => ({ type: 'part', label, default: initial, kinds }),
  parts: (label: Text, kinds: Registry): PartsField => ({ type: 'parts', label, default: [], kinds }),
};

export function registry<K extends Kind>(kinds: readonly K[]): Registry<K> {
  return new Map(kinds.map((kind) => [kind.kind, kind]));
}

/** `given`, with defaults for what it lacks. Unknown fields are kept. */
export function withDefaults<F extends Fields>(fields: F, given: AnyValues = {}): Values<F> {
  const values: Record<string, unknown> = { ...given };
  for (const name in fields) values[name] ??= fields[name]!.default;
  return values as Values<F>;
}

export function createPart(kind: Kind, given: AnyValues = {}): Part {
  return { ...withDefaults(kind.fields, given), kind: kind.kind };
}
