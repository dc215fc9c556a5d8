import type { PDFDocumentProxy } from 'pdfjs-dist';
import { Problem, text } from '../../lib/base/text';
import { loadPdfJs, openPdf } from '../../lib/canvas/pdf/opening';
import { fastBlobId } from '../../lib/files/blob-id';
import type { PdfFile } from '../../lib/notebook/pdf/file';
import { type Answer, type Question, QUESTIONS, sizesOf } from '../../lib/notebook/pdf/reading';
import { StagedBlobs } from '../../lib/store/staged-blobs';

/** Where a file is stored. `unsaved` are its bytes, for as long as they are only in the page's memory. */
export interface StoredPdf {
  readonly documentId: string;
  readonly blob: string;
  readonly unsaved?: Uint8Array | undefined;
}

interface Shelved {
  readonly pdf: PDFDocumentProxy;
  readonly bytes: number;
  /** The pages that were drawn or read last. */
  readonly used: Set<number>;
}

/** pdf.js keeps the decoded images of each page that it has drawn, so it tidies up after this many. */
const MAX_USED_PAGES = 6;
/** Each formula is a small file, and a page full of them must not push out the book behind it. */
const LIMITS = { small: 32, large: 3 };
const SMALL_BYTES = 256 << 10;

const missing = text('The PDF file is missing from storage.', 'Die PDF-Datei fehlt im Speicher.');

async function inStorage<T>(documentId: string, use: (blobs: StagedBlobs) => Promise<T>): Promise<T> {
  const blobs = await StagedBlobs.open(documentId);
  return use(blobs).finally(() => blobs.close());
}

/** The PDF files that are open. It fetches them from storage itself, so that a large one never passes through the page. */
export class PdfShelf {
  /** The one used longest ago is first. */
  readonly #open = new Map<string, Shelved>();

  /** `options` are those of pdf.js. */
  constructor(private readonly options: object = {}) {}

  /** It takes the bytes away. */
  async add(blob: string, bytes: Uint8Array): Promise<PDFDocumentProxy> {
    const { length } = bytes;
    const shelved = this.#open.get(blob) ?? { pdf: await openPdf(bytes, this.options), bytes: length, used: new Set() };
    this.#open.delete(blob);
    this.#open.set(blob, shelved);
    const isSmall = shelved.bytes <= SMALL_BYTES;
    const alike = [...this.#open].filter(([, other]) => other.bytes <= SMALL_BYTES === isSmall);
    for (const [id, { pdf }] of alike.slice(0, -LIMITS[isSmall ? 'small' : 'large']))
      if (this.#open.delete(id)) await pdf.destroy();
    return shelved.pdf;
  }

  /** `page` is the one that is about to be drawn or read. */
  async get({ documentId, blob, unsaved }: StoredPdf, page = 0): Promise<PDFDocumentProxy> {
    const bytes = this.#open.has(blob)
      ? new Uint8Array()
      : (unsaved?.slice() ?? (await inStorage(documentId, (blobs) => blobs.read(blob))));
    if (!bytes) throw new Problem(missing);
    const pdf = await this.add(blob, bytes);
    const { used } = this.#open.get(blob)!;
    used.delete(page);
    if (page > 0 && page <= pdf.numPages) used.add(page);
    for (const old of [...used].slice(0, -MAX_USED_PAGES))
      if (used.delete(old)) (await pdf.getPage(old).catch(() => undefined))?.cleanup();
    return pdf;
  }

  async ask<Q extends Question>(stored: StoredPdf, question: Q, page = 0): Promise<Answer<Q>> {
    const pdf = await this.get(stored, question === 'text' ? page : 0);
    return (await QUESTIONS[question](pdf, page)) as Answer<Q>;
  }

  async stage(file: Blob, documentId: string, password?: string): Promise<Omit<PdfFile, 'name'>> {
    const store = async (): Promise<[string, Uint8Array]> => {
      let bytes: Uint8Array = new Uint8Array(await file.arrayBuffer());
      if (password !== undefined)
        bytes = await (await import('../../lib/canvas/pdf/unlocking')).unlockPdf(bytes, password);
      const blob = await fastBlobId(bytes);
      await inStorage(documentId, (blobs) => blobs.add(blob, bytes));
      return [blob, bytes];
    };
    const [[blob, bytes]] = await Promise.all([store(), loadPdfJs()]);
    return { blob, sizes: await sizesOf(await this.add(blob, bytes)) };
  }
}
