import { apply, type Box, box, compose, invert, type Matrix, type Point, transformBox } from '../../canvas/geometry';
import { hullOf, transformPoints } from '../../canvas/path';

/** Words that were set in one go. */
export interface Run {
  readonly text: string;
  /** From its own units, in which its baseline runs to the right from the origin and y is down. It only turns and moves. */
  readonly frame: Matrix;
  readonly size: number;
  /** Where each code unit of the text begins and ends, by turns. */
  readonly edges: readonly number[];
}

export interface Line extends Pick<Run, 'frame' | 'edges'> {
  /** Its place in the page's text. */
  readonly start: number;
  readonly end: number;
  readonly top: number;
  readonly bottom: number;
}

/** Text that knows where each of its characters is. */
export interface PlacedText {
  /** The lines, with a line break between each two. */
  readonly text: string;
  readonly lines: readonly Line[];
}

export type Span = readonly [start: number, end: number];

/** The part of a line that a span covers: `box` in the units of `frame`. */
export interface Mark {
  readonly frame: Matrix;
  readonly box: Box;
}

/** In font sizes. A line reaches this far above and below its baseline. */
export const [ABOVE, BELOW] = [0.9, 0.25];
/** In font sizes. A gap wider than `space` parts words, and one wider than `column` parts lines. */
const GAP = { space: 0.14, column: 2.5, back: -1.5, baseline: 0.6 };

/** The edges of characters that share `width` as their own widths say. */
export function edgesOf(widths: readonly number[], width: number): number[] {
  const scale = width / widths.reduce((sum, each) => sum + each, 0) || 0;
  let x = 0;
  return widths.flatMap((each) => [x, (x += each * scale)]);
}

/** Keeps the runs in their order, and joins those that follow one another on one baseline. */
export function placeRuns(runs: readonly Run[]): PlacedText {
  const lines: { frame: Matrix; edges: number[]; start: number; end: number; top: number; bottom: number }[] = [];
  let [text, left, right, lastSize] = ['', 0, 0, 0];
  for (const run of runs) {
    if (run.text.trim() === '') continue;
    let line = lines.at(-1);
    const [along, , , , shift, drop] = compose(invert(line?.frame ?? run.frame), run.frame);
    const [from, to] = [Math.min(run.edges[0]!, run.edges.at(-1)!), Math.max(run.edges[0]!, run.edges.at(-1)!)];
    const size = Math.max(run.size, lastSize);
    const gap = (shift + to <= left + GAP.space * size ? left - shift - to : shift + from - right) / size;
    const follows = along > 0.99 && Math.abs(drop) < GAP.baseline * size && gap > GAP.back && gap < GAP.column;
    const [x, y] = line && follows ? [shift, drop] : [0, 0];
    if (!line || !follows) {
      if (line) text += '\n';
      lines.push((line = { frame: run.frame, edges: [], start: text.length, end: 0, top: 0, bottom: 0 }));
      [left, right, lastSize] = [from, to, 0];
    } else if (gap > GAP.space && !text.endsWith(' ') && !run.text.startsWith(' ')) {
      text += ' ';
      line.edges.push(line.edges.at(-1)!, x + run.edges[0]!);
    }
    text += run.text;
    for (const edge of run.edges) line.edges.push(x + edge);
    line.end = text.length;
    line.top = Math.min(line.top, y - ABOVE * run.size);
    line.bottom = Math.max(line.bottom, y + BELOW * run.size);
    [left, right, lastSize] = [Math.min(left, x + from), Math.max(right, x + to), Math.max(lastSize, run.size)];
  }
  return { text, lines };
}

function boxIn({ start, edges, top, bottom }: Line, [from, to]: Span): Box {
  let [left, right] = [Infinity, -Infinity];
  for (let at = 2 * Math.max(0, from - start); at < Math.min(edges.length, 2 * (to - start)); at++)
    [left, right] = [Math.min(left, edges[at]!), Math.max(right, edges[at]!)];
  return box(left, top, right, bottom);
}

export const spanOfLine = ({ start, end }: Line): Span => [start, end];

/** `matrix` takes the text's units to those of the marks. */
export function marksOf({ lines }: PlacedText, span: Span, matrix: Matrix): Mark[] {
  let [first, beyond] = [0, lines.length];
  while (first < beyond) {
    const middle = (first + beyond) >> 1;
    if (lines[middle]!.end > span[0]) beyond = middle;
    else first = middle + 1;
  }
  while ((lines[beyond]?.start ?? Infinity) < span[1]) beyond++;
  return lines.slice(first, beyond).map((line) => ({ frame: compose(matrix, line.frame), box: boxIn(line, span) }));
}

export const cornersOf = ({ frame, box: { minX, minY, maxX, maxY } }: Mark): number[] =>
  transformPoints(frame, [minX, minY, maxX, minY, maxX, maxY, minX, maxY]);

export const boxAround = (marks: readonly Mark[]): Box | undefined => hullOf(marks.flatMap(cornersOf));

/** The line nearest to a point, and how far off that is. Being beside a line counts for less than being above or below. */
export function lineNear({ lines }: PlacedText, point: Point): { line: Line; gap: number } | undefined {
  let nearest: { line: Line; gap: number } | undefined;
  for (const line of lines) {
    const [{ x, y }, { minX, minY, maxX, maxY }] = [apply(invert(line.frame), point), boxIn(line, spanOfLine(line))];
    const gap = Math.max(0, minX - x, x - maxX) / 8 + Math.max(0, minY - y, y - maxY);
    if (!nearest || gap < nearest.gap) nearest = { line, gap };
  }
  return nearest;
}

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The place between two characters that is nearest to a point. */
export function caretAt(placed: PlacedText, point: Point): number {
  const line = lineNear(placed, point)?.line;
  if (!line) return 0;
  const { x } = apply(invert(line.frame), point);
  let best = 0;
  for (const [at, edge] of line.edges.entries()) if (Math.abs(edge - x) < Math.abs(line.edges[best]! - x)) best = at;
  const caret = line.start + Math.ceil(best / 2);
  return isLowSurrogate(placed.text, caret) ? caret + 1 : caret;
}

/** Of each line, the characters whose middles lie in a box. */
export function spansIn({ text, lines }: PlacedText, within: Box): Span[] {
  return lines.flatMap((line): Span[] => {
    const inside: number[] = [];
    for (let at = line.start; at < line.end; at++) {
      const { minX, minY, maxX, maxY } = transformBox(line.frame, boxIn(line, [at, at + 1]));
      const [x, y] = [(minX + maxX) / 2, (minY + maxY) / 2];
      if (x >= within.minX && x <= within.maxX && y >= within.minY && y <= within.maxY && text[at] !== ' ')
        inside.push(at);
    }
    const [first, last] = [inside[0], inside.at(-1)];
    if (first === undefined || last === undefined) return [];
    return [[first - Number(isLowSurrogate(text, first)), last + 1 + Number(isLowSurrogate(text, last + 1))]];
  });
}
