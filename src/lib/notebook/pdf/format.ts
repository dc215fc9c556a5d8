import { text } from '../../base/text';
import { fastBlobId } from '../../files/blob-id';
import type { Format, Taker } from '../../files/document';
import { checkSize } from '../../files/limits';
import { sourceOfFile } from '../../files/source';
import { notebookFile } from '../document-kind';
import { isPdf, MAX_PDF_BYTES, recordsOfPdf, titleOfPdf } from './file';

const unreadablePage = text('This page of the PDF file is damaged.', 'Diese Seite der PDF-Datei ist beschädigt.');

/** A PDF file as a notebook with one page for each of its own. */
export const pdfFormat: Format = {
  name: 'pdf',
  extension: '.pdf',
  claims: isPdf,
  async load(source, report, { keepBlob }) {
    checkSize(source.size, MAX_PDF_BYTES);
    const [{ openPdf }, { sizesOf }] = await Promise.all([import('../../canvas/pdf/opening'), import('./reading')]);
    const bytes = await source.read(0, source.size);
    const pdf = await openPdf(bytes.slice());
    const sizes = await sizesOf(pdf).finally(() => pdf.destroy());
    const blob = await fastBlobId(bytes);
    await keepBlob(blob, bytes);
    for (const [at, size] of sizes.entries())
      if (!size) report.push({ level: 'warning', where: `page ${at + 1}`, message: unreadablePage });
    return notebookFile(titleOfPdf(source.name), recordsOfPdf({ name: source.name, blob, sizes }));
  },
};

/** In the app the workspace reads them, since it may have to ask for a password, and keeps the file open to draw it. */
export const pdfTaker: Taker = { name: 'pdf', workspace: 'notebooks', claims: (file) => isPdf(sourceOfFile(file)) };
