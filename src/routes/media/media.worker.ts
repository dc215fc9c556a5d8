import { expose, transfer } from 'comlink';
import { explain, type Text } from '../../lib/base/text';
import { detectPicture, MAX_SVG_BYTES, PDF, type PictureFile, SVG, TIFF } from '../../lib/canvas/picture-files';
import type { Piece } from '../../lib/canvas/picture-pieces';
import { blobId } from '../../lib/files/blob-id';
import { checkSize } from '../../lib/files/limits';
import type { Question } from '../../lib/notebook/pdf/reading';
import { boardSizes, drawPage, IN_WORKER } from './pdf-pages';
import { PdfShelf, type StoredPdf } from './pdf-shelf';

/** A failure is returned, since a thrown one would reach the page without its translation. */
export type Outcome<T> = { value: T } | { problem: Text };

// Both libraries expect a window. Timers, since a hidden tab has no frames.
Object.assign(globalThis, {
  window: {
    requestAnimationFrame: (work: () => void) => setTimeout(work),
    cancelAnimationFrame: (timer: number) => clearTimeout(timer),
  },
});

const shelf = new PdfShelf(IN_WORKER);

const outcomeOf = <T>(work: () => Promise<T>): Promise<Outcome<T>> =>
  work().then(
    (value) => ({ value }),
    (error: unknown) => ({ problem: explain(error) }),
  );

async function tiffAsPng(bytes: Uint8Array): Promise<Blob> {
  const { width, height, pixels } = (await import('../../lib/canvas/tiff')).decodeTiff(bytes);
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  return canvas.convertToBlob();
}

async function read(file: Blob): Promise<PictureFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const mediaType = detectPicture(bytes) ?? file.type;
  if (mediaType === TIFF) return read(await tiffAsPng(bytes));
  if (mediaType === SVG) {
    checkSize(bytes.length, MAX_SVG_BYTES);
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]!];
    (await import('../../lib/canvas/svg-check')).checkSvg(new TextDecoder(encoding).decode(bytes));
  }
  const blob = blobId(bytes);
  return {
    bytes,
    blob,
    mediaType,
    sizes: mediaType === PDF ? await boardSizes(await shelf.add(blob, bytes.slice())) : [],
  };
}

/** Reads what others have made, where it can be stopped if it never ends. */
const service = {
  /** It has sizes only for a PDF file. A TIFF file comes back as PNG. */
  read: (file: Blob) => outcomeOf(() => read(file)),
  stagePdf: (file: Blob, documentId: string, password?: string) =>
    outcomeOf(() => shelf.stage(file, documentId, password)),
  askPdf: (stored: StoredPdf, question: Question, page?: number) =>
    outcomeOf<unknown>(() => shelf.ask(stored, question, page)),
  async drawPage(stored: StoredPdf, page: number, piece: Piece, side: number, isClear: boolean) {
    const outcome = await outcomeOf(async () => drawPage(await shelf.get(stored, page), page, piece, side, isClear));
    return 'value' in outcome ? transfer(outcome, [outcome.value]) : outcome;
  },
};

export type MediaService = typeof service;
expose(service);
