import { createRecord } from '../../../base/record-kinds';
import { within } from '../../../base/text';
import { readPieceId, scalableId } from '../../../canvas/picture-pieces';
import { BLOB_PREFIX } from '../../../files/document';
import { checkSize } from '../../../files/limits';
import { checkPixels, MAX_PAGES, MAX_PICTURE_BYTES, PDF, SVG } from '../../../canvas/picture-files';
import { pictureRecord, type PictureRecord } from '../../../canvas/picture-record';
import type { Argument, Arguments } from '../arguments';
import type { Writing } from '../feature';
import { bytesOfBase64 } from '../files/commands';
import { filesOf } from '../files/files';
import type { Pad } from '../pad';
import { stringOf } from '../words';
import { blobsOf } from './blobs';
import { readHeader } from './header';

const TOKEN_DIGITS = 10;

/** What commands call it. The same data has the same token on every board. */
export function tokenOf({ id }: { readonly id: string }): string {
  const page = readPieceId(id)?.page ?? 1;
  return `image-${id.replace(BLOB_PREFIX, '').slice(0, TOKEN_DIGITS)}${page > 1 ? `-${page}` : ''}`;
}

export function pictureOf({ board }: Pad, id: unknown): PictureRecord | undefined {
  const record = board.get(String(id));
  return record?.type === pictureRecord.kind ? (record as PictureRecord) : undefined;
}

export const picturesOf = (pad: Pad): PictureRecord[] =>
  [...pad.board.index.having('type', pictureRecord.kind)].flatMap((id) => pictureOf(pad, id) ?? []);

export function pictureNamed(pad: Pad, token: Argument): PictureRecord {
  const wanted = token.string();
  return (
    picturesOf(pad).find((picture) => tokenOf(picture) === wanted) ??
    token.expected('a token of image alloc', 'ein Zeichen von image alloc')
  );
}

function keep(pad: Pad, id: string, values: Partial<PictureRecord>): PictureRecord {
  const known = pictureOf(pad, id);
  const record = createRecord(pictureRecord, id, { ...values, name: known?.name || (values.name ?? '') });
  if (!known || known.isFreed || known.name !== record.name) pad.put(record);
  return record;
}

export function allocateFile(pad: Pad, file: Argument): PictureRecord {
  const { bytes, record } = pad.part(filesOf).read(file);
  const header = within(record.name, () => readHeader(bytes));
  const blob = pad.part(blobsOf).add(bytes, record.blob);
  return keep(pad, blob, { ...header, blob, name: file.string() });
}

/** With its type and size given, it may be of any format that a board shows. It is checked when it is drawn. */
export function allocateData(pad: Pad, data: Argument, args: Arguments): PictureRecord {
  const given = new Map(args.options(['-dimensions', '-name', '-page', '-type']));
  const [bytes, type] = [bytesOfBase64(data), given.get('-type')];
  checkSize(bytes.length, MAX_PICTURE_BYTES);
  if (type && !/^image\/[\w.+-]+$/.test(type.string()) && type.string() !== PDF)
    type.expected('the media type of a picture', 'der Medientyp eines Bilds');
  const [width = 0, height = 0] = given.get('-dimensions')?.numbers(2) ?? [];
  const header = type ? { mediaType: type.string(), width, height } : within(data.name, () => readHeader(bytes));
  within('-dimensions', () => checkPixels(header));
  const blob = pad.part(blobsOf).add(bytes);
  const id = [PDF, SVG].includes(header.mediaType)
    ? scalableId(blob, given.get('-page')?.integer(1, MAX_PAGES) ?? 1)
    : blob;
  return keep(pad, id, { ...header, blob, name: given.get('-name')?.string() ?? '' });
}

/** For `write`. A picture that is no longer what its file holds is copied in any case. */
export function pictureSource(pad: Pad, picture: PictureRecord, writing: Writing, isReference = false): string {
  const { id, blob, name, mediaType, width, height } = picture;
  if (isReference && pad.part(filesOf).find(name)?.record.blob === blob)
    return writing.shared(`file ${id}`, () => stringOf(['image', 'alloc', writing.pathOf(name)]));
  const page = readPieceId(id)?.page ?? 1;
  const details = [
    ...['-type', mediaType, '-dimensions', [width || 1, height || 1]],
    ...(name ? ['-name', name] : []),
    ...(page > 1 ? ['-page', page] : []),
  ];
  return writing.shared(id, () => `image alloc -data ${pad.part(blobsOf).base64(blob)} ${stringOf(details)}`);
}
