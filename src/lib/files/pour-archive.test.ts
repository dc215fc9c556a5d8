import { expect, it } from 'vitest';
import { blobId } from './blob-id';
import { joinBytes } from './source';
import { pourArchive, tactusFormat } from './tactus-format';

it('writes each attachment of a .tactus file before it reads the next [STU-15]', async () => {
  const blobs = new Map(
    [1, 2, 3].map((fill) => new Uint8Array(1000).fill(fill)).map((bytes) => [blobId(bytes), bytes]),
  );
  const records = [...blobs.keys()].map((blob, at) => ({ id: `m${at}`, type: 'media', blob }));
  const data = { formatVersion: 1, kind: 'deck', title: 'Sounds', records, extra: { future: 1 } };
  const [pieces, events] = [[] as Uint8Array[], [] as string[]];
  await pourArchive(data, {
    readBlob: async (id) => (events.push('read'), blobs.get(id)),
    write: (piece) => (events.push('write'), pieces.push(piece)),
  });
  expect(events.join(' ')).toMatch(/^(write )+(read( write)+ ?){3}$/);
  expect(tactusFormat.read(joinBytes(pieces), [])).toEqual({ ...data, blobs });
});
