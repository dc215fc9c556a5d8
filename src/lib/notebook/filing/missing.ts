import type { Contents } from '../contents';
import type { Wanted } from '../formats/attachments';
import { type Recording, recordingRecord } from '../records';

export interface Missing {
  readonly path: string;
  readonly wanted: Wanted;
}

export const recordingsOf = (contents: Contents): Recording[] =>
  contents.all().filter(({ type }) => type === recordingRecord.kind) as Recording[];

/** The files that a notebook names and does not have, each once. */
export function missingFiles(contents: Contents): Missing[] {
  const { pdf, pdfPath } = contents.notebook;
  const pages = contents.pages.value;
  const paths: Record<Wanted, string[]> = {
    pdf: !pdf && pages.some(({ background }) => background === 'pdf') ? [pdfPath] : [],
    picture: pages.flatMap(({ background, picture, picturePath }) =>
      background === 'picture' && !picture ? picturePath : [],
    ),
    sound: recordingsOf(contents).flatMap(({ blob, name, isUnfinished }) => (blob || isUnfinished ? [] : name)),
  };
  return Object.entries(paths).flatMap(([wanted, each]) =>
    [...new Set(each)].filter(Boolean).map((path) => ({ path, wanted: wanted as Wanted })),
  );
}
