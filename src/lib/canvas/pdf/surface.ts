import type { PDFName, PDFPage, PDFRef } from '@cantoo/pdf-lib';
import { zlibSync } from 'fflate';
import { type Blend, type Font, MITER_LIMIT, type Stroke } from '../display-list';
import {
  type Box,
  compose,
  heightOf,
  type Matrix,
  scaleOf,
  scaling,
  type Size,
  translation,
  widthOf,
} from '../geometry';
import { type Surface, TEXT_SIZE } from '../paint';
import type { Path } from '../path';
import type { Fonts } from './fonts';
import { FLIP, ontoPage, type Pictures, type Pixels } from './pictures';
import { decimal, hundredths, numbersOf, pathOperators, readColor } from './syntax';

const CAPS = { butt: 0, round: 1, square: 2 };
/** In pixels. No reader magnifies enough to show less, and some stop at a matrix that has been rounded to nothing. */
const LEAST_SIZE = 0.01;
/** Higher levels take twice as long over a page of ink, and save a twentieth. */
const COMPRESSION = { level: 2 } as const;
const JOINS = { miter: 0, round: 1, bevel: 2 };

/** Draws a line of text with the computer's own fonts, given as a `Surface` gets it. `box` is where the pixels lie. */
export type Lettering = (words: string, font: Font, color: string, width: number) => Pixels & { readonly box: Box };

/** Draws over whatever a page already has. The view's pixels fill the page as a reader shows it. */
export class PdfSurface implements Surface {
  readonly #lines: string[];
  readonly #names = new Map<PDFRef | string, PDFName>();

  constructor(
    private readonly page: PDFPage,
    size: Size,
    private readonly fonts: Fonts,
    private readonly pictures: Pictures,
    private readonly lettering: Lettering | undefined,
  ) {
    this.#lines = [`q ${numbersOf(ontoPage(page, size))} cm ${MITER_LIMIT} M`];
  }

  path(path: Path, fill: string | undefined, stroke: Stroke | undefined, opacity: number, blend?: Blend): void {
    const [x, y] = [path.points[0], path.points[1]];
    if (x === undefined) return;
    // A dot is a line of next to no length, which only its caps show.
    const shape = pathOperators(path.points.length === 2 ? { points: [x, y!, x + 0.01, y!] } : path);
    const start = blend ? `q ${this.#named(blend, () => this.#state({ BM: 'Multiply' }))} gs` : 'q';
    // Apart, since a stroke that is painted with its fill would knock that out where both are translucent.
    if (fill !== undefined) this.#lines.push(`${start} ${this.#paint(fill, 'rg', opacity)}\n${shape}f Q`);
    if (!stroke) return;
    const { color, width, cap = 'round', join = 'round', dash = [] } = stroke;
    const dashes = dash.some((length) => length > 0.001) ? dash.map((length) => decimal(length)).join(' ') : '';
    const pen = `${decimal(width, 6)} w ${CAPS[cap]} J ${JOINS[join]} j [${dashes}] 0 d`;
    this.#lines.push(`${start} ${this.#paint(color, 'RG', opacity)} ${pen}\n${shape}S Q`);
  }

  segments(points: readonly number[], widths: readonly number[], { color, cap = 'round' }: Stroke): void {
    const pointAt = (at: number): string => `${hundredths(points[2 * at]!)} ${hundredths(points[2 * at + 1]!)}`;
    let [written, width, from] = ['', '', pointAt(0)];
    for (let at = 0; at < widths.length; at++) {
      const [own, to] = [hundredths(widths[at]!), pointAt(at + 1)];
      written += own === width ? `${to} l ` : `${at > 0 ? 'S\n' : ''}${own} w ${from} m ${to} l `;
      width = own;
      from = to;
    }
    if (written) this.#lines.push(`q ${this.#paint(color, 'RG', 1)} ${CAPS[cap]} J ${JOINS.round} j\n${written}S Q`);
  }

  /** A line that the standard fonts cannot show is a picture, with its text unseen on top. */
  text(words: string, font: Font, color: string, width: number, matrix: Matrix, opacity: number): void {
    if (TEXT_SIZE * scaleOf(matrix) < LEAST_SIZE) return;
    const glyphs = this.fonts.glyphsOf(words, font);
    const natural = TEXT_SIZE * glyphs.reduce((sum, glyph) => sum + glyph.width, 0);
    if (!(natural > 0 && width > 0)) return;
    const drawn = glyphs.some(({ isSpare }) => isSpare) ? this.lettering?.(words, font, color, width) : undefined;
    if (drawn) {
      const { box } = drawn;
      const place = compose(matrix, translation(box.minX, box.minY), scaling(widthOf(box), heightOf(box)), FLIP);
      this.#place(this.pictures.ofPixels(drawn), place, opacity);
    }
    const runs = glyphs.map(({ font: ref, code }, at) => {
      const name = this.#named(ref, () => this.page.node.newFontDictionary('Font', ref));
      const start = ref === glyphs[at - 1]?.font ? '' : `${name} ${TEXT_SIZE} Tf <`;
      return `${start}${code}${ref === glyphs[at + 1]?.font ? '' : '> Tj '}`;
    });
    const fitted = numbersOf(compose(matrix, scaling(width / natural, -1)));
    this.#lines.push(`q ${this.#paint(color, 'rg', opacity)} BT ${drawn ? 3 : 0} Tr ${fitted} Tm ${runs.join('')}ET Q`);
  }

  image(picture: string, matrix: Matrix, opacity: number): void {
    if (scaleOf(matrix) >= LEAST_SIZE) this.#place(this.pictures.refOf(picture), matrix, opacity);
  }

  pushClip(path: Path): void {
    this.#lines.push(`q ${pathOperators(path) || '0 0 0 0 re '}W n`);
  }

  popClip(): void {
    this.#lines.push('Q');
  }

  /** Adds what has been drawn to the page. */
  close(): void {
    const { node, doc } = this.page;
    const packed = zlibSync(new TextEncoder().encode(`${this.#lines.join('\n')}\nQ`), COMPRESSION);
    node.addContentStream(doc.context.register(doc.context.stream(packed, { Filter: 'FlateDecode' })));
  }

  #place(ref: PDFRef, matrix: Matrix, opacity: number): void {
    const name = this.#named(ref, () => this.page.node.newXObject('Picture', ref));
    this.#lines.push(`q ${this.#fade(opacity)}${numbersOf(matrix)} cm ${name} Do Q`);
  }

  #paint(color: string, operator: 'rg' | 'RG', opacity: number): string {
    const { rgb, alpha } = readColor(color);
    return `${this.#fade(alpha * opacity)}${rgb} ${operator}`;
  }

  #fade(opacity: number): string {
    const share = decimal(opacity, 2);
    const add = (): PDFName => this.#state({ ca: +share, CA: +share });
    return share === '1' ? '' : `${this.#named(share, add)} gs `;
  }

  #state(entries: Record<string, string | number>): PDFName {
    return this.page.node.newExtGState('State', this.page.doc.context.obj(entries));
  }

  #named(key: PDFRef | string, add: () => PDFName): PDFName {
    if (!this.#names.has(key)) this.#names.set(key, add());
    return this.#names.get(key)!;
  }
}
