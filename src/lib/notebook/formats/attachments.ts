import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { PDF, SVG } from '../../canvas/picture-files';
import { scalableId } from '../../canvas/picture-pieces';
import { pictureRecord, type PictureRecord } from '../../canvas/picture-record';
import { fastBlobId } from '../../files/blob-id';
import { PCX, pictureTypeOf, PNG, PNM, soundOf } from './media-types';

/** Bytes that have been found to be what a notebook wants. */
export interface Attachment {
  readonly bytes: Uint8Array;
  readonly blob: string;
  readonly mediaType: string;
}

export type Wanted = 'picture' | 'pdf' | 'sound';

/** Undefined for anything else, so that a path in a notebook cannot bring in any file that it likes. */
export async function attachmentOf(given: Uint8Array | undefined, wanted: Wanted): Promise<Attachment | undefined> {
  const mediaType = given && (wanted === 'sound' ? soundOf(given)?.mediaType : pictureTypeOf(given));
  if (!given || !mediaType || (wanted === 'pdf' && mediaType !== PDF)) return undefined;
  if (mediaType !== PCX && mediaType !== PNM) return { bytes: given, mediaType, blob: await fastBlobId(given) };
  const { oldPictureAsPng } = await import('./old-pictures');
  try {
    return await attachmentOf(oldPictureAsPng(given, mediaType), wanted);
  } catch {
    return undefined;
  }
}

export function pictureRecordOf({ bytes, blob, mediaType }: Attachment): PictureRecord & DocRecord {
  const header = mediaType === PNG && bytes.length >= 24 && new DataView(bytes.buffer, bytes.byteOffset);
  const size = header ? { width: header.getUint32(16), height: header.getUint32(20) } : {};
  return createRecord(pictureRecord, blob, { blob, mediaType, ...size });
}

/** What an object or a page names to show it. */
export const pictureIdOf = ({ blob, mediaType }: Attachment): string =>
  mediaType === PDF || mediaType === SVG ? scalableId(blob, 1) : blob;
