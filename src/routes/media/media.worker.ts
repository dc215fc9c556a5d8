import { expose, transfer } from 'comlink';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { explain, type Text } from '../../lib/base/text';
import { detectPicture, MAX_SVG_BYTES, PDF, type PictureFile, SVG, TIFF } from '../../lib/canvas/picture-files';
import type { Piece } from '../../lib/canvas/picture-pieces';
import { blobId } from '../../lib/files/blob-id';
import { checkSize } from '../../lib/files/limits';
import { drawPage, openPdf, pageSizes } from './pdf-pages';

/** A failure is returned, since a thrown one would reach the page without its translation. */
export type Outcome<T> = { value: T } | { problem: Text };

/** pdf.js keeps the decoded images of each page that it has drawn, so it tidies up after this many. */
const MAX_DRAWN_PAGES = 6;
const MAX_OPEN_FILES = 4;

// Both libraries expect a window. Timers, since a hidden tab has no frames.
Object.assign(globalThis, {
  window: {
    requestAnimationFrame: (work: () => void) => setTimeout(work),
    cancelAnimationFrame: (timer: number) => clearTimeout(timer),
  },
});

const opened = new Map<string, { readonly pdf: PDFDocumentProxy; readonly drawn: Set<number> }>();

const outcomeOf = <T>(work: () => Promise<T>): Promise<Outcome<T>> =>
  work().then(
    (value) => ({ value }),
    (error: unknown) => ({ problem: explain(error) }),
  );

async function keepOpen(blob: string, bytes: Uint8Array): Promise<PDFDocumentProxy> {
  if (!opened.has(blob)) opened.set(blob, { pdf: await openPdf(bytes), drawn: new Set() });
  for (const [oldest, { pdf }] of [...opened].slice(0, -MAX_OPEN_FILES)) if (opened.delete(oldest)) await pdf.destroy();
  return opened.get(blob)!.pdf;
}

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
  return { bytes, blob, mediaType, sizes: mediaType === PDF ? await pageSizes(await keepOpen(blob, bytes)) : [] };
}

/** Reads what others have made, where it can be stopped if it never ends. */
const service = {
  /** It has sizes only for a PDF file. A TIFF file comes back as PNG. */
  read: (file: Blob) => outcomeOf(() => read(file)),
  isOpen: (blob: string): boolean => opened.has(blob),
  /** `bytes` are needed unless the file is open. */
  async drawPage(blob: string, bytes: Uint8Array | undefined, page: number, piece: Piece, side: number) {
    const outcome = await outcomeOf(async () => {
      if (bytes) await keepOpen(blob, bytes);
      const { pdf, drawn } = opened.get(blob)!;
      for (const old of [...drawn.add(page)].slice(0, -MAX_DRAWN_PAGES))
        if (old !== page && drawn.delete(old)) (await pdf.getPage(old)).cleanup();
      return drawPage(pdf, page, piece, side);
    });
    return 'value' in outcome ? transfer(outcome, [outcome.value]) : outcome;
  },
};

export type MediaService = typeof service;
expose(service);
