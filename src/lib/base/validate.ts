import { type AnyValues, type Field, type Fields, type Part, type Registry, withDefaults } from './fields';
import { isObject } from './records';
import { excerpt, joinTexts, text, type Text } from './text';

export interface Finding {
  readonly level: 'info' | 'warning';
  readonly where: string;
  readonly message: Text;
  /** Part of the file did not arrive, so nothing may be saved over it. */
  readonly isLoss?: boolean;
}

export const MAX_STRING_LENGTH = 100_000;

function expectNumber(value: unknown, min = -Infinity, max = Infinity, integer = false): Text | undefined {
  const whole = !integer || Number.isInteger(value);
  if (typeof value === 'number' && Number.isFinite(value) && whole && value >= min && value <= max) return undefined;
  const what = integer ? text('a whole number', 'eine ganze Zahl') : text('a number', 'eine Zahl');
  return Number.isFinite(min + max) ? joinTexts([what, text(`from ${min} to ${max}`, `von ${min} bis ${max}`)]) : what;
}

const isPart = (value: unknown): value is Part => isObject(value) && typeof value.kind === 'string';
const unless = (fits: boolean, en: string, de: string): Text | undefined => (fits ? undefined : text(en, de));

/** What `field` expects, if `value` is of another type or out of range. */
export function mismatch(field: Field, value: unknown): Text | undefined {
  switch (field.type) {
    case 'flag':
      return unless(typeof value === 'boolean', 'true or false', 'true oder false');
    case 'number':
      return expectNumber(value, field.min, field.max, field.integer);
    case 'string':
      return unless(
        typeof value === 'string' && value.length <= MAX_STRING_LENGTH,
        `text of up to ${MAX_STRING_LENGTH} characters`,
        `Text mit bis zu ${MAX_STRING_LENGTH} Zeichen`,
      );
    case 'choice': {
      const options = Object.keys(field.options).join(', ');
      return unless(
        typeof value === 'string' && Object.hasOwn(field.options, value),
        `one of ${options}`,
        `eines von ${options}`,
      );
    }
    case 'names':
      return unless(
        Array.isArray(value) && value.every((name) => typeof name === 'string'),
        'a list of names',
        'eine Liste von Namen',
      );
    case 'slot':
      if (typeof value === 'string' && Object.hasOwn(field.modes, value.split(' ')[0]!)) return undefined;
      return expectNumber(value, field.min, field.max, true);
    case 'numbers': {
      const { group, maxGroups, minGroups = 0 } = field;
      const groups = Array.isArray(value) && value.every(Number.isFinite) ? value.length / group : NaN;
      return unless(
        Number.isInteger(groups) && groups >= minGroups && groups <= maxGroups,
        `a list of ${minGroups} to ${maxGroups} times ${group} numbers`,
        `eine Liste von ${minGroups} bis ${maxGroups} mal ${group} Zahlen`,
      );
    }
    case 'part':
      return unless(isPart(value), 'an object with a "kind"', 'ein Objekt mit „kind“');
    case 'parts':
      return unless(
        Array.isArray(value) && value.every(isPart),
        'a list of objects with a "kind"',
        'eine Liste von Objekten mit „kind“',
      );
  }
}

/** Why `value` cannot be used in `field`, for showing beside it. */
export function fieldProblem(field: Field, value: unknown): Text | undefined {
  const expected = mismatch(field, value);
  if (expected) return text(`Expected ${expected.en}.`, `Erwartet wird ${expected.de}.`);
  return 'check' in field && typeof value === 'string' ? field.check?.(value) : undefined;
}

export function firstProblem(fields: Fields, values: AnyValues): Text | undefined {
  for (const [name, field] of Object.entries(fields)) {
    const problem = field.shown?.(values) === false ? undefined : fieldProblem(field, values[name]);
    if (problem) return joinTexts([field.label, problem], ': ');
  }
  return undefined;
}

/** The known name that `given` spells but for letter case and surrounding space, or else `given` itself. */
export function respell(given: string, known: Iterable<string>): string {
  const fold = (name: string): string => name.normalize('NFKC').trim().toLowerCase();
  const names = [...known];
  return names.includes(given) ? given : (names.find((name) => fold(name) === fold(given)) ?? given);
}

export interface Repaired {
  readonly values: AnyValues;
  /** Whether a value had to be replaced, so that the result may not do what its author meant. */
  readonly replaced: boolean;
}

/** Fills in defaults, replaces values that cannot be used, and reports both those and unknown kinds. */
export function repair(fields: Fields, given: AnyValues, where: string, report: Finding[]): Repaired {
  const values: Record<string, unknown> = withDefaults(fields, given);
  let replaced = false;
  const warn = (place: string, message: Text): void => void report.push({ level: 'warning', where: place, message });
  const repairPart = (kinds: Registry, part: Part, place: string): AnyValues => {
    const kind = kinds.get(part.kind) ?? kinds.get(respell(part.kind, kinds.keys()));
    if (!kind) {
      const name = excerpt(part.kind);
      warn(
        place,
        text(
          `The kind "${name}" is unknown here. It is kept and does nothing.`,
          `Die Art „${name}“ ist hier unbekannt. Sie bleibt erhalten und tut nichts.`,
        ),
      );
      return part;
    }
    const result = repair(kind.fields, { ...part, kind: kind.kind }, place, report);
    replaced ||= result.replaced;
    return result.values;
  };

  for (const [name, field] of Object.entries(fields)) {
    const place = `${where}.${name}`;
    const given = values[name];
    if (field.type === 'choice' && typeof given === 'string') values[name] = respell(given, Object.keys(field.options));
    const expected = mismatch(field, values[name]);
    if (expected) {
      const [found, used] = [excerpt(JSON.stringify(values[name]), 200), JSON.stringify(field.default)];
      warn(
        place,
        text(
          `Expected ${expected.en} but found ${found}. Using ${used}.`,
          `Erwartet wird ${expected.de}, gefunden wurde ${found}. Verwendet wird ${used}.`,
        ),
      );
      values[name] = field.default;
      replaced = true;
    } else if (field.type === 'part') {
      values[name] = repairPart(field.kinds, values[name] as Part, place);
    } else if (field.type === 'parts') {
      values[name] = (values[name] as Part[]).map((part, index) => repairPart(field.kinds, part, `${place}[${index}]`));
    } else if (field.shown?.(values) !== false) {
      const problem = fieldProblem(field, values[name]);
      if (problem) warn(place, problem);
    }
  }
  return { values, replaced };
}
