import { Problem, text } from '../../../base/text';
import { blobId } from '../../../files/blob-id';
import { blobIdsOf } from '../../../files/document';
import { pictureRecord } from '../../../canvas/picture-record';
import { pageRecord } from '../../records';
import { base64Of } from '../files/commands';
import { MAX_FILE_BYTES } from '../files/files';
import type { Pad } from '../pad';

const tooMuch = text(
  `Pictures and pages can be copied only while the board’s come to at most ${MAX_FILE_BYTES >> 20} MiB.`,
  `Bilder und Seiten lassen sich nur kopieren, solange die des Boards höchstens ${MAX_FILE_BYTES >> 20} MiB umfassen.`,
);

/** The data of pictures and pages for `write`, which must answer at once. It holds no more than could be written. */
export class Blobs {
  readonly #bytes = new Map<string, Uint8Array>();

  constructor(private readonly pad: Pad) {}

  async load(): Promise<void> {
    const { board } = this.pad;
    const ids = [pageRecord, pictureRecord].flatMap(({ kind }) => [...board.index.having('type', kind)]);
    const wanted = new Set(blobIdsOf(ids.flatMap((id) => board.get(id) ?? [])));
    let total = 0;
    for (const blob of wanted) {
      const bytes = total > MAX_FILE_BYTES ? undefined : await this.read(blob);
      if (bytes) total += this.#bytes.set(blob, bytes).get(blob)!.length;
      else this.#bytes.delete(blob);
    }
    for (const blob of this.#bytes.keys()) if (!wanted.has(blob)) this.#bytes.delete(blob);
  }

  async read(blob: string): Promise<Uint8Array | undefined> {
    return this.#bytes.get(blob) ?? this.pad.board.stored.log.readBlob(blob);
  }

  /** It is stored with the next edit. Returns its id. */
  add(bytes: Uint8Array, blob = blobId(bytes)): string {
    this.#bytes.set(blob, bytes);
    this.pad.board.stored.addBlobs({ blobs: new Map([[blob, bytes]]) });
    return blob;
  }

  base64(blob: string): string {
    const bytes = this.#bytes.get(blob);
    if (!bytes) throw new Problem(tooMuch);
    return base64Of(bytes) || '{}';
  }
}

export const blobsOf = (pad: Pad): Blobs => new Blobs(pad);
