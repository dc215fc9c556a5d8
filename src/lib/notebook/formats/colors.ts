import { INKS, PAPERS } from '../records';

/** Names with their colours. Four names mean one colour as ink and another as paper. */
export type Palette = ReadonlyMap<string, string>;

const palette = (names: string, colors: readonly string[]): Palette =>
  new Map(names.split(' ').map((name, at) => [name, colors[at]!]));

export const INK_NAMES = palette('black blue red green gray lightblue lightgreen magenta orange yellow white', INKS);
export const PAPER_NAMES = palette('white yellow pink orange blue green', PAPERS);

/** With its alpha only if that is not full. */
export function readColor(given: string, names: Palette): string | undefined {
  const color = given.trim().toLowerCase();
  if (!/^#([\da-f]{2}){3,4}$/.test(color)) return names.get(color);
  return color.endsWith('ff') ? color.slice(0, 7) : color;
}
