import type { StoredDocument } from '../../store/stored-document';
import type { PdfFile } from './file';
import type { Answer, Question } from './reading';

/** What the PDF files of notebooks need of the browser. */
export interface PdfReader {
  /** Reads a file, and stages it as a blob of the document with this id. With a password, it stages an unlocked copy. */
  stage(file: Blob, documentId: string, password?: string): Promise<Omit<PdfFile, 'name'>>;
  ask<Q extends Question>(stored: StoredDocument, blob: string, question: Q, page?: number): Promise<Answer<Q>>;
  /** Undefined if the user cancels. */
  pick(): Promise<File | undefined>;
  copyText(words: string): Promise<void>;
}
