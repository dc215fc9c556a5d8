import { text, type Text, verbatim } from '../../base/text';
import type { Size } from '../../canvas/geometry';
import { A4, type Page } from '../records';

const PAPER_FIELDS = [
  'width',
  'height',
  'background',
  'color',
  'ruling',
  'config',
  'picture',
  'picturePath',
  'pdfPage',
  'turns',
] as const;

/** All of a page but its place and its name. */
export type Paper = Pick<Page, (typeof PAPER_FIELDS)[number]>;

export const paperOf = (page: Page): Paper =>
  Object.fromEntries(PAPER_FIELDS.map((name) => [name, page[name]])) as Paper;

/** In points. */
export const UNITS = { cm: 72 / 2.54, mm: 72 / 25.4, in: 72, pt: 1 };
export type Unit = keyof typeof UNITS;

interface Format extends Size {
  readonly label: Text;
}

const format = (label: Text, width: number, height: number, unit: Unit): Format => ({
  label,
  width: width * UNITS[unit],
  height: height * UNITS[unit],
});

/** Upright. */
export const FORMATS: Readonly<Record<string, Format>> = {
  a3: format(verbatim('A3'), 297, 420, 'mm'),
  a4: { label: verbatim('A4'), ...A4 },
  a5: format(verbatim('A5'), 148, 210, 'mm'),
  a6: format(verbatim('A6'), 105, 148, 'mm'),
  b4: format(verbatim('B4'), 250, 353, 'mm'),
  b5: format(verbatim('B5'), 176, 250, 'mm'),
  letter: format(verbatim('US Letter'), 8.5, 11, 'in'),
  legal: format(verbatim('US Legal'), 8.5, 14, 'in'),
  tabloid: format(verbatim('Tabloid'), 11, 17, 'in'),
  concert: format(text('Concert, 9 × 12 in', 'Notenformat, 9 × 12 Zoll'), 9, 12, 'in'),
  wide: format(text('Slide, 16:9', 'Folie, 16:9'), 18, 32, 'cm'),
  slide: format(text('Slide, 4:3', 'Folie, 4:3'), 24, 32, 'cm'),
};

export const isLandscape = ({ width, height }: Size): boolean => width > height;

export function oriented({ width, height }: Size, asLandscape: boolean): Size {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  return asLandscape ? { width: long, height: short } : { width: short, height: long };
}

/** The name of the format that it is within a point, either way up. */
export function formatOf(size: Size): string | undefined {
  const { width, height } = oriented(size, false);
  return Object.keys(FORMATS).find(
    (name) => Math.hypot(FORMATS[name]!.width - width, FORMATS[name]!.height - height) < 1,
  );
}

const SPACING = 'r1=';

/** Of a ruling's lines, in points. 0 stands for the ruling's own. */
export const spacingIn = (config: string): number =>
  Number(
    config
      .split(',')
      .findLast((pair) => pair.startsWith(SPACING))
      ?.slice(SPACING.length),
  ) || 0;

export function withSpacing(config: string, spacing: number): string {
  const others = config.split(',').filter((pair) => pair && !pair.startsWith(SPACING));
  return (spacing > 0 ? [...others, SPACING + Number(spacing.toFixed(4))] : others).join(',');
}
