import { memo } from '../../base/memo';
import { rgbaOf } from '../css-color';
import type { Matrix } from '../geometry';
import { type Path, verbsOf } from '../path';

const OPERATORS = { M: [2, 'm'], L: [2, 'l'], C: [6, 'c'], Z: [0, 'h'] } as const;

/** PDF has no exponents. */
export const decimal = (value: number, places = 3): string =>
  Math.abs(value) < 1e15 ? value.toFixed(places).replace(/\.?0+$/, '') : '0';

const FRACTIONS = Array.from({ length: 100 }, (_, part) => decimal(part / 100).slice(1));

/** Many times as fast as `decimal`, for the points of ink. */
export function hundredths(value: number): string {
  const count = Math.round(Math.abs(value) * 100);
  return `${value < 0 && count > 0 ? '-' : ''}${Math.floor(count / 100)}${FRACTIONS[count % 100]}`;
}

export const numbersOf = (matrix: Matrix): string => matrix.map((value) => decimal(value, 9)).join(' ');

export function pathOperators(path: Path): string {
  let [at, written] = [0, ''];
  for (const verb of verbsOf(path)) {
    const [count, operator] = OPERATORS[verb as 'M'];
    for (const end = at + count; at < end; at++) written += `${decimal(path.points[at]!)} `;
    written += `${operator}\n`;
  }
  return written;
}

export const readColor = memo((color: string): { readonly rgb: string; readonly alpha: number } => {
  const [red, green, blue, alpha] = rgbaOf(color);
  return { rgb: [red, green, blue].map((part) => decimal(part, 4)).join(' '), alpha };
});
