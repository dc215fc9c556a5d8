import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import type { TextItem } from 'pdfjs-dist/types/src/display/api';
import { clamp } from '../../base/numbers';
import { Problem, text } from '../../base/text';
import {
  apply,
  type Box,
  box,
  type Matrix,
  multiply,
  type Point,
  type Size,
  transformBox,
} from '../../canvas/geometry';
import { pdfFaults } from '../../canvas/pdf/faults';
import { loadPdfJs, pageSizes } from '../../canvas/pdf/opening';
import { MAX_PDF_PAGES } from './file';
import { ABOVE, BELOW, edgesOf, type PlacedText, placeRuns, type Run } from './lines';

// Places are in points from the top left of a PDF page as a reader shows it: cropped and turned.

/** A place in the file. Without a point, it is the page as a whole. */
export interface Destination {
  readonly page: number;
  readonly size: Size;
  readonly point: Point | undefined;
}

export interface PageText extends PlacedText {
  readonly size: Size;
}

export interface PageLinks {
  readonly size: Size;
  readonly links: readonly { readonly box: Box; readonly target: Destination | string }[];
}

export interface Heading {
  readonly title: string;
  /** From 0. It belongs to the last one before it that is less deep. */
  readonly depth: number;
  readonly isOpen: boolean;
  readonly target: Destination | string | undefined;
}

interface Pointing {
  readonly url?: string | null;
  readonly dest?: string | unknown[] | null;
  readonly action?: string;
}

/** By font, and then by character, in font sizes. */
type Widths = ReadonlyMap<string, ReadonlyMap<string, number>>;

const USUAL_WIDTH = 0.5;
const SPACE = { least: 0.15, most: 2 };
const UNITS_PER_EM = 1000;

function viewOf(page: PDFPageProxy): { size: Size; matrix: Matrix } {
  const { width, height, transform } = page.getViewport({ scale: 1 });
  return { size: { width, height }, matrix: transform as unknown as Matrix };
}

export async function sizesOf(pdf: PDFDocumentProxy): Promise<(Size | undefined)[]> {
  if (pdf.numPages > MAX_PDF_PAGES)
    throw new Problem(
      text(
        `It has ${pdf.numPages} pages. A notebook takes up to ${MAX_PDF_PAGES}.`,
        `Sie hat ${pdf.numPages} Seiten. Ein Notizbuch nimmt bis zu ${MAX_PDF_PAGES}.`,
      ),
    );
  const sizes = await pageSizes(pdf);
  if (!sizes.some(Boolean)) throw new Problem(pdfFaults.damaged);
  return sizes;
}

/** pdf.js gives only the width of a whole run with its text. Those of single glyphs are in what it draws. */
async function widthsOn(page: PDFPageProxy): Promise<Widths> {
  const [{ OPS }, { fnArray, argsArray }] = await Promise.all([loadPdfJs(), page.getOperatorList()]);
  const [fonts, saved] = [new Map<string, Map<string, number>>(), [] as string[]];
  let font = '';
  for (const [at, op] of fnArray.entries()) {
    if (op === OPS.save || op === OPS.paintFormXObjectBegin) saved.push(font);
    else if (op === OPS.restore || op === OPS.paintFormXObjectEnd) font = saved.pop() ?? font;
    else if (op === OPS.setFont) font = (argsArray[at] as [string])[0];
    else if (op === OPS.showText) {
      const widths = fonts.get(font) ?? fonts.set(font, new Map()).get(font)!;
      for (const glyph of (argsArray[at] as [({ unicode: string; width: number } | number)[]])[0])
        if (typeof glyph === 'object') widths.set(glyph.unicode, glyph.width / UNITS_PER_EM);
    }
  }
  return fonts;
}

function runOf({ str, dir, transform, width, height, fontName }: TextItem, view: Matrix, widths: Widths): Run[] {
  const [a, b, c, d, x, y] = multiply(view, transform as unknown as Matrix);
  const [em, unit] = [Math.hypot(a, b), Math.hypot(view[0], view[1])];
  const size = Math.abs(a * d - b * c) / em;
  if (!(size > 0)) return [];
  const [cos, sin] = [a / em, b / em];
  if (dir === 'ttb') {
    const aside = ((ABOVE - BELOW) / 2) * size;
    const frame: Matrix = [-sin, cos, -cos, -sin, x - aside * cos, y - aside * sin];
    return [{ text: str, frame, size, edges: edgesOf(Array<number>(str.length).fill(1), height * unit) }];
  }
  const [units, length, known] = [str.split(''), width * unit, widths.get(fontName)];
  const own = units.map((each) => (each === ' ' ? 0 : (known?.get(each) ?? USUAL_WIDTH)));
  // Typesetters stretch the spaces, so those take up what the letters leave.
  const left = length / em - own.reduce((sum, each) => sum + each, 0);
  const space = clamp(left / units.filter((each) => each === ' ').length, SPACE.least, SPACE.most);
  const edges = edgesOf(
    own.map((each, at) => (units[at] === ' ' ? space : each)),
    length,
  );
  const frame: Matrix = [cos, sin, -sin, cos, x, y];
  return [{ text: str, frame, size, edges: dir === 'rtl' ? edges.map((edge) => length - edge) : edges }];
}

async function textOn(page: PDFPageProxy, isExact: boolean): Promise<PageText> {
  const [{ items }, { size, matrix }] = [await page.getTextContent(), viewOf(page)];
  const widths: Widths = isExact && items.length > 0 ? await widthsOn(page) : new Map();
  return { size, ...placeRuns(items.flatMap((item) => ('str' in item ? runOf(item, matrix, widths) : []))) };
}

async function destinationOf(pdf: PDFDocumentProxy, [where, how, ...values]: unknown[]): Promise<Destination> {
  const number = 1 + (typeof where === 'number' ? where : await pdf.getPageIndex(where as never));
  const page = await pdf.getPage(number);
  const { size, matrix } = viewOf(page);
  const kinds: Record<string, unknown[]> = {
    XYZ: values,
    FitH: [null, values[0]],
    FitBH: [null, values[0]],
    FitR: [values[0], values[3]],
  };
  const [x, y] = kinds[(how as { name?: string } | undefined)?.name ?? ''] ?? [];
  const point = typeof y === 'number' ? apply(matrix, { x: typeof x === 'number' ? x : page.view[0]!, y }) : undefined;
  return {
    page: number,
    size,
    point: point && { x: clamp(point.x, 0, size.width), y: clamp(point.y, 0, size.height) },
  };
}

/** Undefined for one that leads nowhere, or to something that is not followed, such as a script. */
async function targetOf(
  pdf: PDFDocumentProxy,
  { url, dest, action }: Pointing,
  from = 1,
): Promise<Destination | string | undefined> {
  if (url) return url;
  const named: Record<string, number> = {
    FirstPage: 1,
    PrevPage: from - 1,
    NextPage: from + 1,
    LastPage: pdf.numPages,
  };
  const number = named[action ?? ''];
  try {
    const place = number ? [number - 1] : typeof dest === 'string' ? await pdf.getDestination(dest) : dest;
    return place ? await destinationOf(pdf, place) : undefined;
  } catch {
    return undefined;
  }
}

/** What a notebook may ask of its PDF file. Pages count from 1. */
export const QUESTIONS = {
  count: async (pdf: PDFDocumentProxy) => pdf.numPages,
  sizes: (pdf: PDFDocumentProxy) => sizesOf(pdf),
  /** The same characters as `text` has, at a fraction of the cost. */
  words: async (pdf: PDFDocumentProxy, number: number) => (await textOn(await pdf.getPage(number), false)).text,
  text: async (pdf: PDFDocumentProxy, number: number) => textOn(await pdf.getPage(number), true),

  async links(pdf: PDFDocumentProxy, number: number): Promise<PageLinks> {
    const page = await pdf.getPage(number);
    const { size, matrix } = viewOf(page);
    const links: PageLinks['links'][number][] = [];
    type Annotation = Pointing & { subtype: string; rect: [number, number, number, number] };
    for (const annotation of (await page.getAnnotations()) as Annotation[]) {
      const target = annotation.subtype === 'Link' && (await targetOf(pdf, annotation, number));
      if (target) links.push({ box: transformBox(matrix, box(...annotation.rect)), target });
    }
    return { size, links };
  },

  async outline(pdf: PDFDocumentProxy): Promise<Heading[]> {
    const headings: Heading[] = [];
    const pending = ((await pdf.getOutline()) ?? []).map((item) => ({ item, depth: 0 })).reverse();
    for (let next; (next = pending.pop());) {
      const { item, depth } = next;
      const title = item.title.replace(/\s+/g, ' ').trim();
      headings.push({ title, depth, isOpen: (item.count ?? 0) > 0, target: await targetOf(pdf, item) });
      for (const child of (item.items as (typeof item)[]).toReversed()) pending.push({ item: child, depth: depth + 1 });
    }
    return headings;
  },
} satisfies Record<string, (pdf: PDFDocumentProxy, page: number) => Promise<unknown>>;

export type Question = keyof typeof QUESTIONS;
export type Answer<Q extends Question> = Awaited<ReturnType<(typeof QUESTIONS)[Q]>>;
