import type { PDFDocumentProxy } from 'pdfjs-dist';
import { Problem } from '../../base/text';
import type { Size } from '../geometry';
import { pdfFaults } from './faults';

type PdfJs = typeof import('pdfjs-dist');

/** Readers look for a file's end mark this far from its end, in bytes. */
const TAIL = 1024;

let loading: Promise<PdfJs> | undefined;

/** In Node it is optional, and stays out of the bundle. */
const NATIVE_CANVAS = '@napi-rs/canvas';

async function load(): Promise<PdfJs> {
  const { warn } = console;
  const lacksCanvas =
    !('DOMMatrix' in globalThis) && !(await import(/* @vite-ignore */ NATIVE_CANVAS).catch(() => undefined));
  // As it loads, pdf.js complains of that, and makes a matrix. Only drawing needs either.
  if (lacksCanvas) {
    Object.assign(globalThis, { DOMMatrix: Object });
    console.warn = () => undefined;
  }
  const [pdfJs] = await Promise.all([
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    // @ts-expect-error It has no types, and only has to be there.
    import('pdfjs-dist/legacy/build/pdf.worker.mjs'),
  ]).finally(() => (console.warn = warn));
  return pdfJs;
}

export const loadPdfJs = (): Promise<PdfJs> => (loading ??= load());

/**
 * Both halves of pdf.js run in the calling thread, and take the bytes away from the caller. The file's scripts and forms are
 * left alone. `options` are those of pdf.js.
 */
export async function openPdf(bytes: Uint8Array, options: object = {}): Promise<PDFDocumentProxy> {
  const isWhole = new TextDecoder().decode(bytes.subarray(-TAIL)).includes('%%EOF');
  const task = (await loadPdfJs()).getDocument({
    data: bytes,
    useWorkerFetch: false,
    disableFontFace: true,
    isEvalSupported: false,
    verbosity: 0,
    ...options,
  });
  return task.promise.catch(async (error: Error) => {
    await task.destroy();
    throw new Problem(pdfFaults[error.name === 'PasswordException' ? 'locked' : isWhole ? 'damaged' : 'cutOff']);
  });
}

/** In points, as a reader shows them: cropped and turned. A page that cannot be read has none. */
export async function pageSizes(pdf: PDFDocumentProxy): Promise<(Size | undefined)[]> {
  const sizes: (Size | undefined)[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const view = (await pdf.getPage(number).catch(() => undefined))?.getViewport({ scale: 1 });
    sizes.push(view && { width: view.width, height: view.height });
  }
  return sizes;
}
