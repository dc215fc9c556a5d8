import type { PdfReader } from '../../../lib/notebook/pdf/reader';
import type { Answer, Question } from '../../../lib/notebook/pdf/reading';
import type { StoredDocument } from '../../../lib/store/stored-document';
import { pickFile } from '../../../lib/ui/browser-files';
import { copyText } from '../../../lib/ui/leaving';
import { inMediaWorker } from '../../media/media-queue';
import { storedPdf } from '../../media/pictures';

/** In seconds, for what concerns all of a file, which may be a scanned book on a slow disk. */
const WHOLE_FILE = { patience: 180 };

export const pdfReader: PdfReader = {
  stage: (file, documentId, password) =>
    inMediaWorker((service) => service.stagePdf(file, documentId, password), WHOLE_FILE),
  ask: <Q extends Question>(stored: StoredDocument, blob: string, question: Q, page = 0) =>
    inMediaWorker((service) => service.askPdf(storedPdf(stored, blob), question, page), {
      ...(page === 0 && WHOLE_FILE),
      isIdle: question !== 'text',
    }) as Promise<Answer<Q>>,
  pick: () => pickFile('.pdf,application/pdf'),
  copyText,
};
