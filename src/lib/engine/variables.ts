import { excerpt, text, type Text } from '../base/text';

export const LOCALS = [...'opqrstuvwx'].map((letter) => letter + letter);
const GLOBALS = [...'ghijklmnyz'].flatMap((first) =>
  [...'abcdefghijklmnopqrstuvwxyz0123456789'].map((second) => first + second),
);
const INDICES = new Map([...LOCALS, ...GLOBALS].map((name, index) => [name, index]));

export function variableIndex(name: string): number | undefined {
  return INDICES.get(name);
}

export function variableProblem(name: string): Text | undefined {
  if (INDICES.has(name)) return undefined;
  const shown = excerpt(name);
  return text(
    `"${shown}" is not a variable. Use oo to xx for one event, or g0, ga, h0 and so on to keep a value.`,
    `„${shown}“ ist keine Variable. Verwende oo bis xx für ein Ereignis oder g0, ga, h0 usw. für bleibende Werte.`,
  );
}

/** A document's signed 32-bit variables: locals, which last for one event, then globals. */
export class Variables {
  readonly values = new Int32Array(INDICES.size);
  #localsUsed = false;

  set(index: number, value: number): void {
    this.values[index] = value;
    this.#localsUsed ||= index < LOCALS.length;
  }

  /** For code that writes to `values` itself. */
  touchLocals(): void {
    this.#localsUsed = true;
  }

  saveLocals(): Int32Array {
    return this.values.slice(0, LOCALS.length);
  }

  restoreLocals(saved: Int32Array): void {
    this.values.set(saved);
    this.touchLocals();
  }

  beginEvent(): void {
    if (this.#localsUsed) this.values.fill(0, 0, LOCALS.length);
    this.#localsUsed = false;
  }
}
