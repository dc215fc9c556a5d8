import { graphemesOf } from '../base/graphemes';
import { ASCENT, type Font, type TextOp } from './display-list';

/** The width of some words, in the units of the font's size. */
export type Measure = (words: string, font: Font) => number;

export const LINE_HEIGHT = 1.25;
export const TAB_SPACES = 4;

/** For where there are no fonts to ask. Surfaces fit each line to its width, so the layout still holds. */
export const estimateWidth: Measure = (words, { size, family }) => {
  const shareOf = (letter: string): number =>
    letter >= '\u2e80'
      ? 1
      : /mono|courier/i.test(family)
        ? 0.6
        : /[ .,:;!|'ijlft()]/.test(letter)
          ? 0.3
          : /[A-Zmw]/.test(letter)
            ? 0.7
            : 0.53;
  return size * [...words].reduce((sum, letter) => sum + shareOf(letter), 0);
};

export interface TextStyle {
  readonly font: Font;
  readonly color: string;
  /** Lines break to fit this. Without, only at line ends. */
  readonly width?: number | undefined;
  readonly align?: 'left' | 'center' | 'right' | undefined;
}

export interface TextLayout {
  /** With the top left corner at the origin. */
  readonly ops: readonly TextOp[];
  readonly width: number;
  readonly height: number;
}

/** Breaks after spaces and hyphens, and between the characters of a word that is too long or of a script without spaces. */
export function wrap(paragraph: string, width: number, widthOf: (words: string) => number): string[] {
  const lines = [''];
  let used = 0;
  for (const word of paragraph.match(/[^\s\u2e80-\u9fff-]+-*\s*|[^]\s*/gu) ?? []) {
    const pieces = widthOf(word.trimEnd()) > width ? graphemesOf(word) : [word];
    for (const piece of pieces) {
      if (used > 0 && piece.trim() !== '' && used + widthOf(piece.trimEnd()) > width * (1 + 1e-9)) {
        lines.push('');
        used = 0;
      }
      lines[lines.length - 1] += piece;
      used += widthOf(piece);
    }
  }
  return lines.map((line) => line.trimEnd());
}

export function expandTabs(line: string): string {
  return line.split('\t').reduce((done, part) => done + ' '.repeat(TAB_SPACES - (done.length % TAB_SPACES)) + part);
}

export function layOutText(
  words: string,
  { font, color, width: limit, align = 'left' }: TextStyle,
  measure: Measure,
): TextLayout {
  const widthOf = (piece: string): number => measure(piece, font);
  const paragraphs = words.split(/\r\n?|\n/).map(expandTabs);
  const lines = (limit === undefined ? paragraphs : paragraphs.flatMap((each) => wrap(each, limit, widthOf))).map(
    (text) => ({ text, width: widthOf(text) }),
  );
  const width = limit ?? lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const share = { left: 0, center: 0.5, right: 1 }[align];
  const ops = lines.flatMap((line, row): TextOp[] =>
    line.text === ''
      ? []
      : [
          {
            op: 'text',
            ...line,
            font,
            color,
            x: share * (width - line.width),
            y: font.size * (row * LINE_HEIGHT + ASCENT),
          },
        ],
  );
  return { ops, width, height: lines.length * LINE_HEIGHT * font.size };
}
