import type { StoredDocument } from '../../lib/store/stored-document';
import { decodePicture, pictureIn } from './pictures';

export function pngOf(bitmap: ImageBitmap): Promise<Blob> {
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap);
  return canvas.convertToBlob();
}

/** As it is stored if `isTaken` says so, and otherwise as PNG. `side` is the longer one of a scalable picture, in pixels. */
export async function pictureAs(
  stored: StoredDocument,
  id: string,
  isTaken: (type: string) => boolean,
  side: number,
): Promise<Blob | undefined> {
  const record = pictureIn(stored, id);
  const bytes = record && isTaken(record.mediaType) && (await stored.log.readBlob(record.blob));
  if (bytes) return new Blob([bytes as BlobPart], { type: record.mediaType });
  const bitmap = await decodePicture(stored, id, side).catch(() => undefined);
  return bitmap && pngOf(bitmap);
}
