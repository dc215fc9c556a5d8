import { expose } from 'comlink';
import { explain, type Text, within } from '../../lib/base/text';
import { CATALOGUE } from '../../lib/catalogue';
import type { DocumentFile } from '../../lib/files/document';
import { type Opened, openFile, saveFile } from '../../lib/files/door';
import { checkSize } from '../../lib/files/limits';

const service = {
  /** A failure is returned, since a thrown one would reach the page without its translation. */
  async open(file: File): Promise<Opened | { problem: Text }> {
    try {
      within(file.name, () => checkSize(file.size));
      return openFile(CATALOGUE, file.name, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      return { problem: explain(error) };
    }
  },
  save: (name: string, file: DocumentFile): Blob => new Blob([saveFile(CATALOGUE, name, file) as BlobPart]),
};

export type FileService = typeof service;
expose(service);
