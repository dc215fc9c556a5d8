import { memo } from '../../base/memo';
import type { Font } from '../../canvas/display-list';
import type { TextObject } from '../records';

/** As shares of the size: from the top of a line to its baseline, and to the next line. */
export interface Spacing {
  readonly ascent: number;
  readonly lineHeight: number;
}

/** What `Sans`, `Serif` and `Monospace` stand for where most notes are written, then the likest of other systems. */
export const USUAL_FAMILIES = {
  sans: '"DejaVu Sans", Verdana, sans-serif',
  serif: '"DejaVu Serif", Georgia, serif',
  mono: '"DejaVu Sans Mono", Menlo, Consolas, monospace',
};
const USUAL_SPACING: Spacing = { ascent: 0.928, lineHeight: 1.164 };
/** By name rather than measured, so that lines lie in the same place on every computer. */
const SPACINGS: readonly (readonly [RegExp, Spacing])[] = [
  [/^(arial|helvetica|liberation sans|arimo)/i, { ascent: 0.905, lineHeight: 1.149 }],
  [/^(times|liberation serif|tinos)/i, { ascent: 0.891, lineHeight: 1.149 }],
  [/^(courier|liberation mono|cousine)/i, { ascent: 0.833, lineHeight: 1.133 }],
  [/^(noto|open sans)/i, { ascent: 1.069, lineHeight: 1.362 }],
  [/^segoe/i, { ascent: 1.079, lineHeight: 1.33 }],
];

const BOLD = /^((semi|demi|ultra|extra)-?)?(bold|heavy|black)$/i;
const ITALIC = /^(italic|oblique)$/i;
const OTHER_STYLE =
  /^(((semi|demi|ultra|extra)-?)?(light|condensed|expanded)|thin|book|regular|normal|medium|small-caps|[\d.]+(px)?)$/i;

/** A name is families, separated by commas, then words for the style. */
const readName = memo((name: string) => {
  const words = name.trim().split(/\s+/);
  const styles = words.splice(
    words.findLastIndex((word) => ![BOLD, ITALIC, OTHER_STYLE].some((is) => is.test(word))) + 1,
  );
  const given = words.join(' ').replaceAll(/[^\p{L}\p{N} ,._-]/gu, '');
  const kind = /mono|courier|consol|code|typewriter/i.test(given)
    ? 'mono'
    : /(?<!sans[ -])serif|times|georgia|garamond|palatino|cambria|roman|schoolbook/i.test(given)
      ? 'serif'
      : 'sans';
  const named = given
    .split(',')
    .map((each) => each.trim())
    .filter((each) => !/^(sans([ -]serif)?|serif|mono(space)?|)$/i.test(each));
  return {
    family: [...named.map((each) => `"${each}"`), USUAL_FAMILIES[kind]].join(', '),
    plainName: [...words, ...styles.filter((word) => !BOLD.test(word) && !ITALIC.test(word))].join(' '),
    bold: styles.some((word) => BOLD.test(word)),
    italic: styles.some((word) => ITALIC.test(word)),
    spacing: SPACINGS.find(([pattern]) => pattern.test(given))?.[1] ?? USUAL_SPACING,
  };
});

/** From a name such as `Serif Bold Italic`. A family that the computer lacks gives way to one of its kind. */
export function fontOf({ font, size }: Pick<TextObject, 'font' | 'size'>): Font {
  const { family, bold, italic } = readName(font);
  return { family, size, bold, italic };
}

export const spacingOf = ({ font }: Pick<TextObject, 'font'>): Spacing => readName(font).spacing;

/** The name without its words for bold and italic. */
export const plainNameOf = (font: string): string => readName(font).plainName;
