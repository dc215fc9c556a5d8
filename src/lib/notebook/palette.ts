import { excerpt, Problem, text, type Text } from '../base/text';
import { INKS } from './records';

/** In the order of `INKS`. */
const NAMES = {
  black: text('Black', 'Schwarz'),
  blue: text('Blue', 'Blau'),
  red: text('Red', 'Rot'),
  green: text('Green', 'Grün'),
  gray: text('Grey', 'Grau'),
  lightblue: text('Light blue', 'Hellblau'),
  lightgreen: text('Light green', 'Hellgrün'),
  magenta: text('Magenta', 'Magenta'),
  orange: text('Orange', 'Orange'),
  yellow: text('Yellow', 'Gelb'),
  white: text('White', 'Weiß'),
};

export const PALETTE: readonly { readonly name: string; readonly label: Text; readonly color: string }[] =
  Object.entries(NAMES).map(([name, label], at) => ({ name, label, color: INKS[at]! }));

/** As `#rrggbb`, from a name of the palette in either language, its number from 1, `#rgb` or `#rrggbb`. */
export function inkNamed(given: string): string {
  const word = given.replaceAll(' ', '').toLowerCase();
  if (/^#[\da-f]{6}$/.test(word)) return word;
  if (/^#[\da-f]{3}$/.test(word)) return word.replace(/\w/g, '$&$&');
  const found = PALETTE.find(({ name, label }, at) =>
    [name, label.en, label.de, String(at + 1)].some((each) => each.replaceAll(' ', '').toLowerCase() === word),
  );
  if (found) return found.color;
  throw new Problem(
    text(
      `“${excerpt(given)}” is no colour. Give a name such as red, a number from 1 to ${PALETTE.length}, or a code such as #ff8000.`,
      `„${excerpt(given)}“ ist keine Farbe. Gib einen Namen wie Rot, eine Zahl von 1 bis ${PALETTE.length} oder einen Code wie #ff8000 an.`,
    ),
  );
}
