import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { clamp } from '../../base/numbers';
import type { Size } from '../../canvas/geometry';
import { PDF } from '../../canvas/picture-files';
import { pictureRecord } from '../../canvas/picture-record';
import { MAX_HELD_BYTES } from '../../files/limits';
import { baseName, type Source } from '../../files/source';
import { newPage } from '../document-kind';
import { A4, type Layer, MAX_LENGTH, NOTEBOOK_ID, notebookRecord, type Page } from '../records';

export const MAX_PDF_BYTES = MAX_HELD_BYTES;
export const MAX_PDF_PAGES = 10_000;
/** Readers look for a file's header this far in, in bytes. */
const HEAD = 1024;

/** A PDF file that has been read and found sound. */
export interface PdfFile {
  readonly name: string;
  readonly blob: string;
  /** In points. A page that cannot be read has none. */
  readonly sizes: readonly (Size | undefined)[];
}

/** Some servers and mail programs leave a few lines before the header. An archive that holds a PDF file is none. */
export async function isPdf(source: Source): Promise<boolean> {
  const head = new TextDecoder().decode(await source.read(0, HEAD));
  return /^(\s*|[\s -~]*\n)%PDF-\d/.test(head);
}

export const titleOfPdf = (path: string): string => baseName(path).replace(/\.pdf$/i, '');

export const pictureOfPdf = ({ name, blob }: PdfFile): DocRecord =>
  createRecord(pictureRecord, blob, { blob, mediaType: PDF, name: baseName(name) });

/** A page and its layer for each page of the file after the first `skipped`, in an order from `order` up. */
export function pagesOfPdf({ sizes }: Pick<PdfFile, 'sizes'>, skipped = 0, order = 1): (Page | Layer)[] {
  const usual = sizes.find(Boolean) ?? A4;
  return sizes.slice(skipped).flatMap(({ width, height } = usual, at) =>
    newPage({
      order: order + at,
      width: clamp(width, 1, MAX_LENGTH),
      height: clamp(height, 1, MAX_LENGTH),
      background: 'pdf',
      pdfPage: skipped + at + 1,
    }),
  );
}

export const recordsOfPdf = (file: PdfFile, isPdfAttached = false): DocRecord[] => [
  createRecord(notebookRecord, NOTEBOOK_ID, { pdf: file.blob, pdfPath: file.name, isPdfAttached }),
  pictureOfPdf(file),
  ...pagesOfPdf(file),
];
