import type { Text } from '../../base/text';
import type { Point } from '../../canvas/geometry';
import { itemsOf, numberOf } from '../values';
import type { Seen } from './kind';

/** What the arrow keys, Home and End move. */
export interface AccessRange {
  readonly variable: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** Of one press of an arrow key. */
  readonly step: number;
  /** What a `set` input gives the variable to bring this part to `value`. */
  valueWith(value: number): number | readonly number[];
}

/** One stop for the keyboard and screen readers: a whole object, or one cell, ball or tab of it. */
export interface Access {
  /** As in ARIA. */
  readonly role: 'slider' | 'button' | 'switch' | 'radio' | 'tab' | 'status';
  /** Said after the object's name, where it has several. */
  readonly name?: Text | undefined;
  readonly valueText?: string | undefined;
  /** Pressed, checked or selected. */
  readonly isOn?: boolean | undefined;
  readonly range?: AccessRange | undefined;
  /** Where Space holds a finger for as long as it is down, by a `press` input. */
  readonly press?: Point | undefined;
}

/** From 0 to 1 in hundredths, unless told otherwise. With an `index`, it is that item of a vector. */
export function sliderAccess(
  seen: Pick<Seen, 'get'>,
  variable: string,
  given: Partial<
    Pick<Access, 'name' | 'valueText'> & Pick<AccessRange, 'min' | 'max' | 'step'> & { index: number }
  > = {},
): Access {
  const { name, index, min = 0, max = 1, step = (max - min) / 100 } = given;
  const whole = seen.get(variable);
  const value = numberOf(whole, index);
  const valueWith = (next: number): number | number[] =>
    index === undefined
      ? next
      : Array.from({ length: Math.max(index + 1, itemsOf(whole).length) }, (_, at) =>
          at === index ? next : numberOf(whole, at),
        );
  return {
    role: 'slider',
    name,
    valueText: given.valueText ?? String(Number(value.toFixed(3))),
    range: { variable, value, min, max, step, valueWith },
  };
}
