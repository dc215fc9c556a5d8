import { graphemesOf } from '../../base/graphemes';
import { memo, memoWeak } from '../../base/memo';
import type { Font, Op, TextOp } from '../../canvas/display-list';
import { about, type Box, box, centreOf, heightOf, rotation, widthOf } from '../../canvas/geometry';
import { expandTabs, type Measure, wrap } from '../../canvas/text-layout';
import { itemsOf, type Value } from '../values';

export const FAMILIES = { sans: 'system-ui, sans-serif', mono: 'ui-monospace, Menlo, Consolas, monospace' } as const;
export const ALIGNMENTS = [
  'topLeft',
  'top',
  'topRight',
  'left',
  'center',
  'right',
  'bottomLeft',
  'bottom',
  'bottomRight',
] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

/** Text that does not fit shrinks to this share of its size, and is then cut short. */
const LEAST_SHARE = 0.55;
const LEAST_SIZE = 4;
const LINE_HEIGHT = 1.18;
/** Of the size: from the middle of a line of capitals down to its baseline. */
const HALF_CAP = 0.35;
/** Of the size: no letter is narrower, so more than a box can hold of such need no layout. */
const NARROWEST = 0.2;
const [MAX_LETTERS, MAX_LINE] = [4000, 400];

export interface LabelStyle {
  readonly color: string;
  /** At most. 13 unless given. */
  readonly size?: number;
  readonly align?: Alignment;
  readonly bold?: boolean;
  readonly family?: keyof typeof FAMILIES;
  /** Lines also break between words. */
  readonly wraps?: boolean;
  /** Clockwise. */
  readonly quarterTurns?: number;
}

/** Widths at size 1. Labels are drawn far more often than they change. */
const widthsBy = memoWeak((measure: Measure) =>
  memo((style: string) => {
    const [family, bold] = style.split(' ') as [keyof typeof FAMILIES, string];
    return memo(
      (words: string) => measure(words, { family: FAMILIES[family], size: 100, bold: bold === 'true' }) / 100,
    );
  }),
);

function shortened(line: string, fits: (words: string) => boolean): string {
  if (fits(line)) return line;
  const letters = graphemesOf(line.slice(0, MAX_LINE));
  const cut = (count: number): string => `${letters.slice(0, count).join('').trimEnd()}…`;
  let [low, high] = [0, letters.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(cut(middle))) low = middle;
    else high = middle;
  }
  return low > 0 ? cut(low) : '';
}

/** Text that never leaves its box. */
export function label(words: string, within: Box, style: LabelStyle, measure: Measure): Op[] {
  const { color, size: wanted = 13, align = 'center', bold = false, family = 'sans', wraps, quarterTurns = 0 } = style;
  const [width, height] = [widthOf(within), heightOf(within)];
  if (words === '' || Math.min(width, height) < LEAST_SIZE) return [];
  if (quarterTurns !== 0) {
    const middle = centreOf(within);
    const { x, y } = middle;
    const upright = quarterTurns % 2 ? box(x - height / 2, y - width / 2, x + height / 2, y + width / 2) : within;
    const ops = label(words, upright, { ...style, quarterTurns: 0 }, measure);
    return [{ op: 'group', matrix: about(middle, rotation((quarterTurns * Math.PI) / 2)), ops }];
  }
  const unit = widthsBy(measure)(`${family} ${bold}`);
  let size = Math.min(wanted, height);
  const least = Math.min(size, Math.max(LEAST_SIZE, Math.min(size * LEAST_SHARE, 9)));
  const most = wraps ? Math.min(MAX_LETTERS, (width * height) / (NARROWEST * least ** 2)) : MAX_LETTERS;
  const paragraphs = words
    .slice(0, most)
    .split(/\r\n?|\n/)
    .map(expandTabs);
  const linesAt = (size: number): string[] =>
    wraps ? paragraphs.flatMap((each) => wrap(each, width / size, unit)) : paragraphs;
  const rowsAt = (size: number): number => 1 + Math.floor((height / size - 1) / LINE_HEIGHT + 1e-9);
  // Unbroken, a word reads better small than large in pieces.
  const pieces = wraps ? paragraphs.flatMap((each) => each.split(' ')) : paragraphs;
  size = Math.max(least, Math.min(size, width / Math.max(...pieces.map(unit))));
  let lines = linesAt(size);
  while (lines.length > rowsAt(size) && size > least) lines = linesAt((size = Math.max(least, size * 0.9)));
  const shown = lines.slice(0, rowsAt(size));
  if (shown.length < lines.length) shown.push(`${shown.pop() ?? ''}…`);
  const place = ALIGNMENTS.indexOf(align);
  const top = within.minY + (Math.floor(place / 3) / 2) * (height - size * (1 + (shown.length - 1) * LINE_HEIGHT));
  const font: Font = { family: FAMILIES[family], size, bold };
  return shown.flatMap((line, row): TextOp[] => {
    const text = shortened(line, (each) => unit(each) * size <= width + 1e-6);
    const length = unit(text) * size;
    const [x, y] = [
      within.minX + ((place % 3) / 2) * (width - length),
      top + size * (0.5 + HALF_CAP + row * LINE_HEIGHT),
    ];
    return text.trim() === '' ? [] : [{ op: 'text', text, font, color, width: length, x, y }];
  });
}

/** A precision of 0 shows the whole part. A vector's items stand side by side. */
export function valueText(value: Value, precision: number, unit = ''): string {
  const items = itemsOf(value).map((item) =>
    typeof item === 'string'
      ? item
      : (precision > 0 ? item : Math.trunc(item + Math.sign(item) * 1e-9))
          .toFixed(precision)
          .replace(/^-(?=[0.]+$)/, ''),
  );
  return [items.join(', '), unit].filter(Boolean).join(' ');
}
