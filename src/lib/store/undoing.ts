import { Problem, text } from '../base/text';
import type { StoredDocument } from './stored-document';

const tooLate = text(
  'The document has changed since, so nothing was taken back. Undo in the menu goes back step by step.',
  'Das Dokument hat sich inzwischen geändert, daher wurde nichts zurückgenommen. Rückgängig im Menü geht Schritt für Schritt zurück.',
);

/** For a notice: takes back the edit that each has just had, and never a later or earlier one, such as an answer. */
export function undoOfLast(...documents: readonly StoredDocument[]): () => void {
  const edits = documents.map(({ lastEdit }) => lastEdit);
  return () => {
    if (documents.some(({ lastEdit }, at) => lastEdit !== edits[at])) throw new Problem(tooLate);
    for (const document of documents) document.undoLastEdit();
  };
}
