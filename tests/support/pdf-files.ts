import {
  degrees,
  PDFDocument,
  PDFHexString,
  type PDFPage,
  type PDFRef,
  PDFString,
  StandardFonts,
} from '@cantoo/pdf-lib';
import { range } from '../../src/lib/base/numbers';

/** With y up, from the corner of the media box. */
export type Words = readonly [text: string, x: number, y: number];

export interface Sheet {
  readonly words?: readonly Words[];
  readonly size?: [width: number, height: number];
  readonly crop?: readonly [x: number, y: number, width: number, height: number];
  readonly rotation?: number;
  /** Each leads to an address, or to a page from 1 and a height on it. */
  readonly links?: readonly { rect: readonly number[]; to: string | readonly [page: number, y: number] }[];
}

export type Chapter = readonly [title: string, page: number, sections?: readonly Chapter[]];

export function addOutline(pdf: PDFDocument, pages: readonly PDFPage[], chapters: readonly Chapter[]): void {
  const { context } = pdf;
  const add = (list: readonly Chapter[], Parent: PDFRef): object => {
    const refs = list.map(() => context.nextRef());
    for (const [at, [title, page, sections]] of list.entries()) {
      const own = { Title: PDFHexString.fromText(title), Dest: [pages[page - 1]!.ref, 'Fit'] };
      const below = sections && { ...add(sections, refs[at]!), Count: -sections.length };
      context.assign(refs[at]!, context.obj({ ...own, ...below, Parent, Prev: refs[at - 1], Next: refs[at + 1] }));
    }
    return { First: refs[0], Last: refs.at(-1) };
  };
  const root = context.nextRef();
  context.assign(root, context.obj({ Type: 'Outlines', ...add(chapters, root) }));
  pdf.catalog.set(context.obj('Outlines'), root);
}

/** In Times of 12 points, on pages of 400 by 600 unless told otherwise. */
export async function pdfOf(
  sheets: readonly Sheet[],
  { chapters, password }: { chapters?: readonly Chapter[]; password?: string } = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.TimesRoman);
  const pages = sheets.map(({ size = [400, 600] }) => pdf.addPage(size));
  for (const [at, { words = [], crop, rotation = 0, links = [] }] of sheets.entries()) {
    const page = pages[at]!;
    page.setFont(font);
    for (const [text, x, y] of words) page.drawText(text, { x, y, size: 12 });
    if (crop) page.setCropBox(...crop);
    page.setRotation(degrees(rotation));
    for (const { rect, to } of links) {
      const target =
        typeof to === 'string'
          ? { A: { S: 'URI', URI: PDFString.of(to) } }
          : { Dest: [pages[to[0] - 1]!.ref, 'XYZ', null, to[1], null] };
      const link = pdf.context.obj({ Type: 'Annot', Subtype: 'Link', Rect: [...rect], Border: [0, 0, 0], ...target });
      page.node.addAnnot(pdf.context.register(link));
    }
  }
  if (chapters) addOutline(pdf, pages, chapters);
  if (password) pdf.encrypt({ userPassword: password, ownerPassword: `${password} of the owner` });
  return new Uint8Array(await pdf.save({ objectsPerTick: Infinity }));
}

/** Each has its number on it. */
export const numberedSheets = (count: number): Sheet[] =>
  range(count, 1).map((number) => ({ words: [[`Sheet ${number}`, 50, 550]] }));
