import type { Field } from '../../base/fields';
import type { DocRecord } from '../../base/records';
import { excerpt, Problem, text, type Text } from '../../base/text';
import { MAX_STRING_LENGTH } from '../../base/validate';
import type { Findings } from '../../files/findings';
import type { Element } from '../../files/markup';
import { fieldValue } from '../attributes';
import { MAX_NAME, MAX_SIDE } from '../records';
import { MAX_DEPTH } from '../tree';
import { clamp } from '../../base/numbers';

export const MAX_OBJECTS = 20_000;
export const MAX_SURFACE_RECORDS = 300_000;

export type Attributes = Readonly<Record<string, string>>;
export type Note = (message: Text) => void;

export const tooMany = (): Problem =>
  new Problem(
    text(
      `It has more than ${MAX_OBJECTS} objects, or more than ${MAX_SURFACE_RECORDS} objects, variables and scripts together.`,
      `Sie hat mehr als ${MAX_OBJECTS} Objekte oder zusammen mehr als ${MAX_SURFACE_RECORDS} Objekte, Variablen und Skripte.`,
    ),
  );

export function checkDepth(depth: number): void {
  if (depth >= MAX_DEPTH)
    throw new Problem(
      text(
        `Its objects are nested more than ${MAX_DEPTH} deep.`,
        `Ihre Objekte sind tiefer als ${MAX_DEPTH} verschachtelt.`,
      ),
    );
}

export const unknownClass = (name: string): Text =>
  text(
    `Tactus has no object of the class "${excerpt(name)}". A placeholder keeps it.`,
    `Tactus hat kein Objekt der Klasse „${excerpt(name)}“. Ein Platzhalter bewahrt es.`,
  );

export const unusable = (name: string, value: string): Text =>
  text(
    `${excerpt(name)} cannot be "${excerpt(value)}". Its default is used.`,
    `${excerpt(name)} kann nicht „${excerpt(value)}“ sein. Die Vorgabe wird verwendet.`,
  );

/** NaN for anything but a finite number, which may be in hex. */
export function numberIn(words: string | undefined): number {
  const number = words?.trim() ? Number(words) + 0 : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** The attributes of an element, with a note of each that is not what it should be. */
export class Given {
  constructor(
    readonly all: Attributes,
    readonly note: Note = () => undefined,
  ) {}

  get(name: string): string | undefined {
    return Object.hasOwn(this.all, name) ? this.all[name] : undefined;
  }

  text(name: string, longest = MAX_STRING_LENGTH): string {
    return this.cut(this.get(name) ?? '', longest);
  }

  cut(words: string, longest = MAX_NAME): string {
    if (words.length > longest)
      this.note(
        text(
          `"${excerpt(words)}" is cut to ${longest} characters.`,
          `„${excerpt(words)}“ wird auf ${longest} Zeichen gekürzt.`,
        ),
      );
    return words.slice(0, longest);
  }

  /** Separated by commas. None where one of them is no number. */
  numbers(name: string): number[] {
    const words = this.get(name)?.trim();
    const numbers = words ? words.split(',').map(numberIn) : [];
    return numbers.some(Number.isNaN) ? this.#refuse(name, []) : numbers;
  }

  number(name: string, otherwise = 0): number {
    const words = this.get(name)?.trim();
    const number = words ? numberIn(words.replace(',', '.')) : otherwise;
    return Number.isNaN(number) ? this.#refuse(name, otherwise) : number;
  }

  flag(name: string, otherwise = false): boolean {
    const words = this.get(name)?.trim().toLowerCase();
    return words === 'true' || (words !== 'false' && this.number(name, Number(otherwise)) !== 0);
  }

  /** Of the attributes with these names. */
  rect(...names: string[]): number[] {
    return names.map((name, at) => clamp(this.number(name, at < 2 ? 0 : 100), at < 2 ? -MAX_SIDE : 0, MAX_SIDE));
  }

  #refuse<T>(name: string, otherwise: T): T {
    this.note(unusable(name, this.get(name)!));
    return otherwise;
  }
}

export const attributesOf = (element: Element): Attributes => Object.fromEntries(element.attributes);

/** A number as a field takes it: within its range, or as the choice in that place. */
export const fitted = <F extends Field>(field: F, number: number): F['default'] =>
  (fieldValue(field, number) as F['default'] | undefined) ?? field.default;

/** What the reader of a format fills. */
export class Reading {
  readonly records = new Map<string, DocRecord>();
  title = '';
  /** Top-level fields of the document. */
  extra: Record<string, unknown> = {};
  #objects = 0;

  constructor(readonly findings: Findings) {}

  /** The id for the next object of the file. */
  nextId(): string {
    return objectId(++this.#objects);
  }

  /** Gives it as it is stored, with another id if its own is taken. */
  add<R extends DocRecord>(record: R): R {
    if (this.records.size >= MAX_SURFACE_RECORDS) throw tooMany();
    let { id } = record;
    for (let at = this.records.size; this.records.has(id); at++) id = `${record.id} ${at}`;
    const stored = { ...record, id };
    this.records.set(id, stored);
    return stored;
  }

  noteFor(path: readonly string[]): Note {
    return (message) => this.findings.note(excerpt(path.join('.'), 120) || 'file', message);
  }
}

export const objectId = (count: number): string => `object ${count}`;
