import { type AnyValues, field, type Values } from '../../base/fields';
import { text } from '../../base/text';
import { colorField, isColor } from '../../canvas/color-field';
import type { DisplayList, Font, Stroke } from '../../canvas/display-list';
import { type Box, box, centreOf, translation, widthOf } from '../../canvas/geometry';
import { LINE_FAMILY } from '../../canvas/line-font';
import { layOutText, type Measure } from '../../canvas/text-layout';

export const NONE = 'none';
export const INK = '#1e1e24';
const INKS = [INK, '#d9363e', '#e8830c', '#2b9348', '#2068d6', '#8a3ffc'];
const TINTS = [NONE, '#ffffff', '#ffd9d9', '#fff0b3', '#d3f2d9', '#d6e7ff'];
const FAMILIES = { sans: 'system-ui, sans-serif', serif: 'Georgia, serif', mono: 'ui-monospace, monospace' };
const DASHES = { solid: undefined, dashed: [3, 3], dotted: [0.01, 2.2] };
/** Far beyond anything that a view can reach, and far below where numbers overflow. */
export const FARTHEST = 1e30;
export const MAX_POINTS = 100_000;

/** Undefined where nothing is painted. */
export const paintOf = (color: string): string | undefined =>
  color === NONE ? undefined : isColor(color) ? color : INK;

export const color = colorField(text('Colour', 'Farbe'), INK, INKS);
export const fill = colorField(text('Fill', 'Füllung'), NONE, TINTS);

export const penFields = {
  color,
  penWidth: field.number(text('Pen width', 'Strichbreite'), 2, {
    min: 0,
    max: FARTHEST,
    help: text('0 stays one pixel at any zoom.', '0 bleibt bei jedem Zoom ein Pixel.'),
  }),
  dash: field.choice(text('Line', 'Linie'), 'solid', {
    solid: text('Solid', 'Durchgezogen'),
    dashed: text('Dashed', 'Gestrichelt'),
    dotted: text('Dotted', 'Gepunktet'),
  }),
};

export const heads = field.choice(text('Heads', 'Spitzen'), 'last', {
  none: text('None', 'Keine'),
  first: text('At the start', 'Am Anfang'),
  last: text('At the end', 'Am Ende'),
  both: text('Both', 'Beide'),
});

export const join = field.choice(text('Corners', 'Ecken'), 'round', {
  round: text('Round', 'Rund'),
  miter: text('Pointed', 'Spitz'),
  bevel: text('Cut off', 'Abgeschrägt'),
});

export function strokeOf({ color: given, penWidth, dash }: Values<typeof penFields>): Stroke | undefined {
  const paint = paintOf(given);
  return paint === undefined ? undefined : { color: paint, width: penWidth, dash: DASHES[dash] };
}

const hasText = (values: AnyValues): boolean => values.text !== '';
export const typeFields = {
  text: field.string(text('Text', 'Text'), '', { multiline: true }),
  font: field.choice(
    text('Font', 'Schrift'),
    'sans',
    { sans: text('Sans', 'Serifenlos'), serif: text('Serif', 'Serifen'), mono: text('Monospaced', 'Feste Breite') },
    { shown: (values) => hasText(values) && !values.face },
  ),
  face: field.string(text('Typeface', 'Schriftart'), '', { shown: (values) => hasText(values) && values.face !== '' }),
  fontSize: field.number(text('Font size', 'Schriftgröße'), 20, { min: 1e-6, max: FARTHEST, shown: hasText }),
  bold: field.flag(text('Bold', 'Fett'), false, { shown: hasText, half: true }),
  italic: field.flag(text('Italic', 'Kursiv'), false, { shown: hasText, half: true }),
};

/** The font's fields, for a kind that offers them whether or not it has text. */
export function shownTypeFields(size: number): Omit<typeof typeFields, 'text'> {
  const { font, face, fontSize, bold, italic } = typeFields;
  return {
    font: { ...font, shown: (values) => !values.face },
    face: { ...face, shown: (values) => values.face !== '' },
    fontSize: { ...fontSize, default: size, shown: undefined },
    bold: { ...bold, shown: undefined },
    italic: { ...italic, shown: undefined },
  };
}

export type TypeValues = Values<typeof typeFields> & { readonly color: string };

/** Without the signs that would mean something to CSS. */
export const plainFace = (face: string): string => face.replaceAll(/[^\p{L}\p{N} _]/gu, '');

/** A typeface that is missing gives way to one of its sort. */
function familyOf(face: string): string {
  if (face.toLowerCase() === 'line') return LINE_FAMILY;
  const sort = /courier|mono|fixed|typewriter/i.test(face)
    ? 'monospace'
    : /helvetica|arial|sans/i.test(face)
      ? 'sans-serif'
      : 'serif';
  return `"${plainFace(face)}", ${sort}`;
}

export const fontOf = ({
  font,
  face,
  fontSize,
  bold,
  italic,
}: Pick<TypeValues, 'font' | 'fontSize' | 'bold'> & Partial<TypeValues>): Font => ({
  family: face ? familyOf(face) : FAMILIES[font],
  size: fontSize,
  bold,
  italic,
});

/** Wrapped to a box's width, and in its middle. */
export function label(values: TypeValues, within: Box, measure: Measure): DisplayList {
  if (values.text === '') return [];
  const width = Math.max(values.fontSize, widthOf(within) - values.fontSize / 2);
  const { ops, height } = layOutText(
    values.text,
    { font: fontOf(values), color: paintOf(values.color) ?? INK, width, align: 'center' },
    measure,
  );
  const { x, y } = centreOf(within);
  return [{ op: 'group', ops, matrix: translation(x - width / 2, y - height / 2) }];
}

export const sizeFields = {
  width: field.number(text('Width', 'Breite'), 160, { min: 0, max: FARTHEST, half: true }),
  height: field.number(text('Height', 'Höhe'), 100, { min: 0, max: FARTHEST, half: true }),
};

type Sized = Values<typeof sizeFields>;
export const bodyOf = ({ width, height }: Sized): Box => box(0, 0, width, height);
/** For a kind that is a box from its origin. */
export const boxed = {
  body: bodyOf,
  stretch: ({ width, height }: Sized, by: Sized): Sized => ({ width: width * by.width, height: height * by.height }),
};

export const pointsField = field.numbers(text('Points', 'Punkte'), [], { group: 2, maxGroups: MAX_POINTS });
