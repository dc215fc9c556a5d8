import {
  JpegEmbedder,
  PDFDocument,
  PDFObjectCopier,
  type PDFPage,
  PDFPageEmbedder,
  type PDFRef,
  PngEmbedder,
} from '@cantoo/pdf-lib';
import {
  type Box,
  box,
  compose,
  heightOf,
  IDENTITY,
  intersection,
  invert,
  type Matrix,
  scaling,
  type Size,
  translation,
  widthOf,
} from '../geometry';
import { readPieceId } from '../picture-pieces';
import { numbersOf } from './syntax';

/** PNG, JPEG or PDF. Pages of one PDF file should share their bytes, so that it is read once. */
export interface PictureData {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  /** A page of a PDF file comes without its white sheet. */
  readonly isClear?: boolean | undefined;
}

/** Red, green, blue and alpha, from the top left. */
export interface Pixels extends Size {
  readonly data: ArrayLike<number>;
}

/** PDF draws an image into the unit square with y up. */
export const FLIP: Matrix = [1, 0, 0, -1, 0, 1];
const QUARTER_TURN: Matrix = [0, 1, -1, 0, 1, 0];
/** By Exif's orientation, from 1: what takes the unit square as it is stored to how it is shown. */
const ORIENTATIONS: readonly Matrix[] = [
  IDENTITY,
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  FLIP,
  [0, 1, 1, 0, 0, 0],
  QUARTER_TURN,
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];
const [EXIF_MARKER, EXIF, ORIENTATION_TAG] = [0xffe1, 0x45786966, 0x112];
const MAX_PIXELS = 100e6;

/** Cameras store a photo as the sensor lay, and note how to turn it. */
function orientationOf(view: DataView): Matrix {
  for (let at = 2; at + 20 < view.byteLength && view.getUint16(at) >= 0xffe0; at += 2 + view.getUint16(at + 2)) {
    if (view.getUint16(at) !== EXIF_MARKER || view.getUint32(at + 4) !== EXIF) continue;
    const isLittle = view.getUint8(at + 10) === 0x49;
    const table = at + 10 + view.getUint32(at + 14, isLittle);
    const end =
      table + 2 < view.byteLength ? Math.min(table + 12 * view.getUint16(table, isLittle), view.byteLength - 10) : 0;
    for (let entry = table + 2; entry < end; entry += 12)
      if (view.getUint16(entry, isLittle) === ORIENTATION_TAG)
        return ORIENTATIONS[view.getUint16(entry + 8, isLittle) - 1] ?? IDENTITY;
  }
  return IDENTITY;
}

/** The part of a page that a reader shows, in the page's own units. A file may give any two opposite corners. */
export function shownBox(page: PDFPage): Box {
  const [media, crop] = [page.getMediaBox(), page.getCropBox()].map(({ x, y, width, height }) =>
    box(x, y, x + width, y + height),
  );
  const both = intersection(media!, crop!);
  return both && widthOf(both) * heightOf(both) > 0 ? both : media!;
}

/** Clockwise, from 0 to 3. Readers ignore an angle that is no multiple of a right one. */
export function quarterTurnsOf(page: PDFPage): number {
  const { angle } = page.getRotation();
  return angle % 90 === 0 ? (angle / 90) & 3 : 0;
}

/** From a page's own units to the unit square, y down, as a reader shows it: cropped and turned. */
export function asShown(page: PDFPage): Matrix {
  const shown = shownBox(page);
  const turns = Array<Matrix>(quarterTurnsOf(page)).fill(QUARTER_TURN);
  return compose(
    ...turns,
    FLIP,
    scaling(1 / widthOf(shown), 1 / heightOf(shown)),
    translation(-shown.minX, -shown.minY),
  );
}

/** From a view's pixels to the page that they fill. */
export const ontoPage = (page: PDFPage, { width, height }: Size): Matrix =>
  compose(invert(asShown(page)), scaling(1 / width, 1 / height));

/** The pictures of one PDF file. Each is a form that fills the unit square, y down, and is filled in at the end. */
export class Pictures {
  readonly #refs = new Map<string, PDFRef>();
  readonly #sources = new Map<Uint8Array, { readonly source: PDFDocument; readonly copier: PDFObjectCopier }>();

  constructor(private readonly pdf: PDFDocument) {}

  refOf(picture: string): PDFRef {
    if (!this.#refs.has(picture)) this.#refs.set(picture, this.pdf.context.nextRef());
    return this.#refs.get(picture)!;
  }

  /** An image, with y up. */
  ofPixels({ width, height, data }: Pixels): PDFRef {
    const { context } = this.pdf;
    const [colors, alphas] = [new Uint8Array(3 * width * height), new Uint8Array(width * height)];
    for (let at = 0; at < alphas.length; at++) {
      for (let part = 0; part < 3; part++) colors[3 * at + part] = data[4 * at + part]!;
      alphas[at] = data[4 * at + 3]!;
    }
    const image = { Type: 'XObject', Subtype: 'Image', Width: width, Height: height, BitsPerComponent: 8 };
    const mask = context.register(context.flateStream(alphas, { ...image, ColorSpace: 'DeviceGray' }));
    return context.register(context.flateStream(colors, { ...image, ColorSpace: 'DeviceRGB', SMask: mask }));
  }

  /** Returns those that could not be had. They are grey boxes. */
  async finish(dataOf: (picture: string) => Promise<PictureData | undefined>): Promise<string[]> {
    const { context } = this.pdf;
    const missing: string[] = [];
    for (const [picture, ref] of this.#refs) {
      const data = await dataOf(picture).catch(() => undefined);
      const [inner, matrix] = (data && (await this.#embed(picture, data).catch(() => undefined))) ?? [];
      const isPage = data?.mediaType === 'application/pdf' && !data.isClear;
      if (!inner) missing.push(picture);
      const content = inner
        ? `${isPage ? '1 g 0 0 1 1 re f 0 g 0 G ' : ''}${numbersOf(matrix!)} cm /Inner Do`
        : '0.87 g 0 0 1 1 re f';
      const form = context.stream(content, {
        Type: 'XObject',
        Subtype: 'Form',
        BBox: [0, 0, 1, 1],
        Resources: { XObject: { Inner: inner } },
        // So that it fades as a whole.
        Group: isPage ? { S: 'Transparency' } : undefined,
      });
      context.assign(ref, form);
    }
    return missing;
  }

  async #embed(picture: string, { bytes, mediaType }: PictureData): Promise<[PDFRef, Matrix] | undefined> {
    const { context } = this.pdf;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (mediaType === 'application/pdf') return this.#embedPage(bytes, readPieceId(picture)?.page ?? 1);
    if (mediaType === 'image/jpeg')
      return [await (await JpegEmbedder.for(bytes)).embedIntoContext(context), compose(orientationOf(view), FLIP)];
    if (mediaType !== 'image/png' || view.getUint32(16) * view.getUint32(20) > MAX_PIXELS) return undefined;
    return [await (await PngEmbedder.for(bytes)).embedIntoContext(context), FLIP];
  }

  /** Only what it draws comes along: no scripts, links or other pages. */
  async #embedPage(bytes: Uint8Array, number: number): Promise<[PDFRef, Matrix]> {
    if (!this.#sources.has(bytes)) {
      const source = await PDFDocument.load(bytes, { password: '', updateMetadata: false });
      this.#sources.set(bytes, { source, copier: PDFObjectCopier.for(source.context, this.pdf.context) });
    }
    const { source, copier } = this.#sources.get(bytes)!;
    const page = source.getPage(number - 1);
    const { minX: left, minY: bottom, maxX: right, maxY: top } = shownBox(page);
    // A blank page has no content, and could not be embedded.
    page.node.addContentStream(source.context.register(source.context.stream('')));
    const embedder = await PDFPageEmbedder.for(page.node, { left, bottom, right, top }, [...IDENTITY]);
    return [copier.copy(await embedder.embedIntoContext(source.context)), asShown(page)];
  }
}
