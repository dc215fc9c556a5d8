import { expose } from 'comlink';
import type { DocRecord } from '../../../lib/base/records';
import { text, type Text } from '../../../lib/base/text';
import { CanvasSurface } from '../../../lib/canvas/browser/canvas-surface';
import { lettering } from '../../../lib/canvas/browser/lettering';
import { measureText } from '../../../lib/canvas/browser/measure';
import { boxOfSize, type Size } from '../../../lib/canvas/geometry';
import { MAX_PIXELS, PDF, SVG } from '../../../lib/canvas/picture-files';
import { readPieceId } from '../../../lib/canvas/picture-pieces';
import { Contents } from '../../../lib/notebook/contents';
import type { ExportJob } from '../../../lib/notebook/export/job';
import type { ExportOptions } from '../../../lib/notebook/export/options';
import {
  FOR_PRINT,
  inkOf,
  paintOn,
  picturesIn,
  type Sheet,
  sheetsOf,
  suffixOf,
  WHOLE,
} from '../../../lib/notebook/export/sheets';
import { svgOf } from '../../../lib/notebook/export/svg';
import { attempt } from '../../shell/worker-calls';

/** In pixels. No browser's canvas is longer. */
const LONGEST_SIDE = 32_000;

export interface MadeFile {
  /** Its number, if any, and its extension. */
  readonly ending: string;
  readonly content: Blob;
  /** In points, for a file that is one page. */
  readonly size?: Size;
}

/** What only the page can do. */
export interface Host extends Pick<ExportJob, 'pictureOf'> {
  bitmapOf(id: string, pixels: number): Promise<ImageBitmap | undefined>;
  tell(share: number): void;
}

const records: DocRecord[] = [];

async function pngOf(sheet: Sheet, job: ExportJob, host: Host): Promise<Blob> {
  const { width, height, number } = sheet;
  const wanted = job.options.dpi / 72;
  const ratio = Math.min(wanted, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  const dpi = Math.floor(72 * ratio);
  if (ratio < wanted)
    job.warn(
      text(
        `Page ${number} is so large that it has only ${dpi} pixels per inch.`,
        `Seite ${number} ist so groß, dass sie nur ${dpi} Pixel pro Zoll hat.`,
      ),
    );
  const [look, bitmaps] = [
    [...sheet.background, ...inkOf(sheet, job.measure)],
    new Map<string, ImageBitmap | undefined>(),
  ];
  for (const [id, side] of picturesIn(look)) bitmaps.set(id, await host.bitmapOf(id, side * ratio));
  if ([...bitmaps.values()].includes(undefined))
    job.warn(
      text(`A picture on page ${number} could not be read.`, `Ein Bild auf Seite ${number} ließ sich nicht lesen.`),
    );
  // Each is whole and fine enough, so none of its pieces is at hand.
  const wholeOf = (id: string): ImageBitmap | undefined => {
    const { level = 0, picture = id } = readPieceId(id) ?? {};
    return level > 0 ? undefined : bitmaps.get(picture);
  };
  const canvas = new OffscreenCanvas(Math.max(1, Math.round(width * ratio)), Math.max(1, Math.round(height * ratio)));
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  paintOn(new CanvasSurface(context, boxOfSize(sheet), ratio, wholeOf), sheet, look);
  for (const bitmap of bitmaps.values()) bitmap?.close();
  return canvas.convertToBlob();
}

async function filesOf(job: ExportJob, host: Host, isForPrint: boolean): Promise<MadeFile[]> {
  const { format } = job.options;
  if (format === 'pdf') {
    const bytes = await (await import('../../../lib/notebook/export/pdf')).pdfOf(job, lettering);
    return [{ ending: '.pdf', content: new Blob([bytes as BlobPart], { type: PDF }) }];
  }
  const [sheets, files] = [
    sheetsOf(job.contents, job.options, job.measure, isForPrint ? FOR_PRINT : WHOLE),
    [] as MadeFile[],
  ];
  for (const sheet of sheets) {
    const content =
      format === 'png' ? await pngOf(sheet, job, host) : new Blob([await svgOf(sheet, job)], { type: SVG });
    files.push({
      ending: `${suffixOf(sheet, sheets)}.${format}`,
      content,
      size: { width: sheet.width, height: sheet.height },
    });
    job.tell?.(files.length / sheets.length);
  }
  return files;
}

/** Makes one export from a copy of the records. */
const service = {
  give: (json: string): void => void records.push(...(JSON.parse(json) as DocRecord[])),
  make: (title: string, options: ExportOptions, isForPrint: boolean, host: Host) =>
    attempt(async () => {
      const warnings: Text[] = [];
      const job: ExportJob = {
        title,
        options,
        contents: new Contents(records),
        measure: measureText,
        pictureOf: (id, types, side) => host.pictureOf(id, types, side),
        warn: (warning) => void warnings.push(warning),
        tell: (share) => void host.tell(share),
      };
      return { files: await filesOf(job, host, isForPrint), warnings };
    }),
};

export type ExportService = typeof service;
expose(service);
