import type { DisplayList, PathOp, TextOp } from '../../canvas/display-list';
import { type Measure, type TextLayout, wrap } from '../../canvas/text-layout';
import type { TextObject } from '../records';
import { fontOf, spacingOf } from './fonts';

export { fontOf, spacingOf };

/** In spaces. */
export const TAB_STOP = 8;
/** As shares of the size. */
const UNDERLINE = { depth: 0.12, width: 0.05 };

/** Some words, and where they lie in their line. */
type Piece = Pick<TextOp, 'text' | 'x' | 'width'>;
type WidthOf = (words: string) => number;

function tabbed(line: string, widthOf: WidthOf): Piece[] {
  const stop = line.includes('\t') ? TAB_STOP * widthOf(' ') : 0;
  let end = 0;
  return line.split('\t').map((text, at) => {
    const piece = { text, x: at > 0 ? (Math.floor(end / stop) + 1) * stop : 0, width: widthOf(text) };
    end = piece.x + piece.width;
    return piece;
  });
}

function justified(line: string, limit: number, widthOf: WidthOf): Piece[] {
  const words = line.split(/(?<=\S\s+)(?=\S)/).map((text) => ({ text, width: widthOf(text) }));
  const gap = (limit - words.reduce((sum, { width }) => sum + width, 0)) / Math.max(1, words.length - 1);
  let next = 0;
  return words.map((word) => {
    const x = next;
    next += word.width + gap;
    return { ...word, x };
  });
}

/** In the text's own units. */
export function textLayout(object: TextObject, measure: Measure): TextLayout {
  const { text, color, wrap: limit, align, justify, size } = object;
  const [font, { ascent, lineHeight }] = [fontOf(object), spacingOf(object)];
  const widthOf: WidthOf = (words) => measure(words, font);
  const lines = text.split(/\r\n?|\n/).flatMap((paragraph) => {
    const broken = limit > 0 ? wrap(paragraph, limit, widthOf) : [paragraph];
    return broken.map((line, at) =>
      justify && at < broken.length - 1 ? justified(line, limit, widthOf) : tabbed(line, widthOf),
    );
  });
  const endOf = (line: readonly Piece[]): number => line.at(-1)!.x + line.at(-1)!.width;
  const width = limit || lines.reduce((widest, line) => Math.max(widest, endOf(line)), 0);
  const share = { left: 0, center: 0.5, right: 1 }[align];
  const ops = lines.flatMap((line, row) =>
    line
      .filter((piece) => piece.text !== '')
      .map((piece): TextOp => {
        const place = { x: piece.x + share * (width - endOf(line)), y: size * (row * lineHeight + ascent) };
        return { op: 'text', ...piece, ...place, font, color };
      }),
  );
  return { ops, width, height: lines.length * lineHeight * size };
}

/** A link is underlined. */
export function textLook(object: TextObject, measure: Measure): DisplayList {
  const { ops } = textLayout(object, measure);
  if (object.url === '') return ops;
  const underlines = ops.map(({ x, y, width, color, font: { size } }): PathOp => {
    const level = y + UNDERLINE.depth * size;
    const stroke = { color, width: UNDERLINE.width * size, cap: 'butt' } as const;
    return { op: 'path', path: { points: [x, level, x + width, level] }, stroke };
  });
  return [...ops, ...underlines];
}
