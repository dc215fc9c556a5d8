import type { Text } from '../../base/text';
import { pictureRecord, type PictureRecord } from '../../canvas/picture-record';
import type { DocumentFile, Writing } from '../../files/document';
import { Contents } from '../contents';
import { measureWithoutFonts } from '../looks/measure';
import { type ExportJob, pixelsFor } from './job';
import { USUAL_OPTIONS } from './options';
import { sheetsOf, suffixOf } from './sheets';
import { svgOf } from './svg';

/** An export of a file rather than of an open notebook, with no fonts to ask. */
export function jobOf(
  file: DocumentFile,
  warn: (warning: Text) => void,
  { choices, toPng }: Partial<Writing>,
): ExportJob {
  const contents = new Contents(file.records);
  return {
    title: file.title,
    contents,
    options: { ...USUAL_OPTIONS, ...choices },
    measure: measureWithoutFonts,
    warn,
    async pictureOf(picture, types, side) {
      // One record can stand for all pages of its file.
      const record = contents.get(picture) ?? contents.get(picture.replace(/#\d+$/, ''));
      if (record?.type !== pictureRecord.kind) return undefined;
      const { blob, mediaType } = record as PictureRecord;
      const bytes = file.blobs.get(blob);
      if (!bytes || types.includes(mediaType)) return bytes && { bytes, mediaType };
      const png = await toPng?.({ picture, bytes, mediaType, side: pixelsFor(side) }).catch(() => undefined);
      return png && { bytes: png, mediaType: 'image/png' };
    },
  };
}

/** `suffix` goes between the file's name and its extension. */
export async function svgFilesOf(job: ExportJob): Promise<{ suffix: string; bytes: Uint8Array }[]> {
  const sheets = sheetsOf(job.contents, job.options, job.measure);
  const files = [];
  for (const sheet of sheets)
    files.push({ suffix: suffixOf(sheet, sheets), bytes: new TextEncoder().encode(await svgOf(sheet, job)) });
  return files;
}
