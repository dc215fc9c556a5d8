import { vi } from 'vitest';
import type { DocRecord } from '../../src/lib/base/records';
import { blobId } from '../../src/lib/files/blob-id';
import { recordsOfPdf } from '../../src/lib/notebook/pdf/file';
import type { PdfReader } from '../../src/lib/notebook/pdf/reader';
import { PdfShelf } from '../../src/routes/media/pdf-shelf';
import { testNotebook } from './notebook-editing';

/** The real reader, in this thread. Only the file dialog and the clipboard are played. */
export function testReader() {
  const shelf = new PdfShelf({ standardFontDataUrl: 'node_modules/pdfjs-dist/standard_fonts/' });
  const ask: PdfReader['ask'] = ({ id, log }, blob, question, page) =>
    shelf.ask({ documentId: id, blob, unsaved: log.unsavedBlob(blob) }, question, page);
  return {
    stage: shelf.stage.bind(shelf),
    ask,
    pick: vi.fn<PdfReader['pick']>(),
    copyText: vi.fn<PdfReader['copyText']>(),
  };
}

/** A notebook on a PDF file. `change` may alter its records first. */
export async function annotated(bytes: Uint8Array<ArrayBuffer>, change = (records: DocRecord[]) => records) {
  const pdf = testReader();
  const file = { ...(await pdf.stage(new Blob([bytes]), 'scratch')), name: 'lecture.pdf' };
  const blobs = new Map([[blobId(bytes), bytes]]);
  return { pdf, ...(await testNotebook(change(recordsOfPdf(file)), { stage: { pdf }, blobs })) };
}
