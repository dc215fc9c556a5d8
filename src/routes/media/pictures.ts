import { Problem } from '../../lib/base/text';
import {
  checkPixels,
  MAX_PICTURE_BYTES,
  PDF,
  pictureFaults,
  type PictureFile,
  SVG,
  TIFF,
} from '../../lib/canvas/picture-files';
import { pictureRecord, type PictureRecord } from '../../lib/canvas/picture-record';
import { type Piece, PIECE_SIDE, readPieceId, scalableId } from '../../lib/canvas/picture-pieces';
import { checkSize } from '../../lib/files/limits';
import type { StoredDocument } from '../../lib/store/stored-document';
import { inMediaWorker } from './media-queue';
import type { StoredPdf } from './pdf-shelf';

/** A bitmap is decoded no larger than this. */
const LONGEST_SIDE = 8192;
const MAX_PARSED = 16;
const WHOLE: Piece = { level: 0, column: 0, row: 0 };

/** The SVG files that were drawn last, by blob. Each has many pieces. */
const parsed = new Map<string, Promise<HTMLImageElement>>();
/** The pictures that could not be drawn. Trying each of their pieces would hold up all others. */
const failed = new Set<string>();

export function dataUrlOf(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((resolve) => (reader.onloadend = () => resolve(String(reader.result))));
}

/** As an image, an SVG file runs no script and loads nothing. A bitmap's size is known before its pixels are decoded. */
async function loadImage(blob: Blob): Promise<HTMLImageElement> {
  // From a `blob:` address, an SVG file with HTML in it would keep its canvas from being read.
  const src = blob.type === SVG ? await dataUrlOf(blob) : URL.createObjectURL(blob);
  const image = Object.assign(new Image(), { src });
  const isLoaded = await new Promise(
    (resolve) => ([image.onload, image.onerror] = [() => resolve(true), () => resolve(false)]),
  );
  URL.revokeObjectURL(src);
  if (!isLoaded || image.width * image.height === 0) throw new Problem(pictureFaults.broken);
  if (blob.type !== SVG) checkPixels(image);
  return image;
}

const blobOf = (bytes: Uint8Array, type: string): Blob => new Blob([bytes as BlobPart], { type });

/** Reads a picture of any format, or a PDF file, and throws if it is broken or beyond the limits. */
export async function readPicture(file: Blob): Promise<PictureFile> {
  checkSize(file.size, MAX_PICTURE_BYTES);
  const read = await inMediaWorker((service) => service.read(file));
  if (read.mediaType === PDF) return read;
  const { width, height } = await loadImage(blobOf(read.bytes, read.mediaType));
  return { ...read, sizes: [{ width, height }] };
}

async function drawSvg(image: HTMLImageElement, { level, column, row }: Piece, side: number): Promise<ImageBitmap> {
  const scale = side / Math.max(image.width, image.height);
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d')!;
  // Each piece in a task of its own.
  await new Promise((resolve) => setTimeout(resolve));
  context.setTransform(2 ** level, 0, 0, 2 ** level, -column * width, -row * height);
  context.drawImage(image, 0, 0, width, height);
  return canvas.transferToImageBitmap();
}

/** The record of a picture, or of the picture that a piece belongs to. */
export function pictureIn(stored: StoredDocument, id: string): PictureRecord | undefined {
  const picture = readPieceId(id)?.picture ?? id;
  // One record can stand for all pages of its file.
  const record = stored.get(picture) ?? stored.get(picture.replace(/#\d+$/, ''));
  return record?.type === pictureRecord.kind ? (record as PictureRecord) : undefined;
}

export const storedPdf = ({ id, log }: StoredDocument, blob: string): StoredPdf => ({
  documentId: id,
  blob,
  unsaved: log.unsavedBlob(blob),
});

/** A notebook's other PDF files are its formulas, which lie on the paper and hide none of it. */
const isClear = (stored: StoredDocument, blob: string): boolean =>
  stored.kind === 'notebook' && stored.get('notebook')?.pdf !== blob;

/** A document's picture, or a piece of one. `fullSide` is the longer side at which a scalable one is drawn. */
export async function decodePicture(
  stored: StoredDocument,
  id: string,
  fullSide = PIECE_SIDE,
): Promise<ImageBitmap | undefined> {
  const [record, asked] = [pictureIn(stored, id), readPieceId(id) ?? { ...WHOLE, page: 1 }];
  if (!record) return undefined;
  const [piece, side] = [{ ...asked, level: Math.max(0, asked.level) }, fullSide * 2 ** Math.min(0, asked.level)];
  const { blob, mediaType } = record;
  const bytes = async (): Promise<Uint8Array> => (await stored.log.readBlob(blob)) ?? new Uint8Array();
  if (mediaType === PDF)
    return inMediaWorker(async (service) => {
      const page = scalableId(blob, piece.page);
      if (failed.has(page)) return { problem: pictureFaults.broken };
      failed.add(page);
      const outcome = await service.drawPage(storedPdf(stored, blob), piece.page, piece, side, isClear(stored, blob));
      if ('value' in outcome) failed.delete(page);
      return outcome;
    });
  if (mediaType === SVG) {
    // It is checked again, since it may have come in a board's file.
    const parse = async (): Promise<HTMLImageElement> => {
      const file = blobOf(await bytes(), SVG);
      await inMediaWorker((service) => service.read(file));
      return loadImage(file);
    };
    const image = parsed.get(blob) ?? parse();
    for (const old of [...parsed.set(blob, image).keys()].slice(0, -MAX_PARSED)) parsed.delete(old);
    return drawSvg(await image, piece, side);
  }
  const original = blobOf(await bytes(), mediaType);
  const converted = mediaType === TIFF ? await inMediaWorker((service) => service.read(original)) : undefined;
  const file = converted ? blobOf(converted.bytes, converted.mediaType) : original;
  const image = await loadImage(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  return createImageBitmap(file, {
    resizeWidth: Math.ceil(image.width * scale),
    resizeHeight: Math.ceil(image.height * scale),
    resizeQuality: 'high',
  });
}
