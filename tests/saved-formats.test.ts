// The fixtures are frozen: they are what users of that version have. Add a folder for a new version; never edit one.
import 'fake-indexeddb/auto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDB } from 'idb';
import { describe, expect, it, onTestFinished } from 'vitest';
import { finishNow } from '../src/lib/base/slices';
import { CATALOGUE } from '../src/lib/catalogue';
import { Replay } from '../src/lib/engine/replay';
import type { DocumentData } from '../src/lib/files/document';
import { openFile } from '../src/lib/files/door';
import { FORMAT_VERSION } from '../src/lib/files/migrations';
import { Approvals } from '../src/lib/mapping/approvals';
import { formatEventLine, readEventLines } from '../src/lib/protocols/event-lines';
import { openStore } from '../src/lib/store';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const GM_ON = [0xf0, 0x7e, 0x7f, 0x09, 0x01, 0xf7];
const versions = readdirSync(FIXTURES).filter((name) => name.startsWith('format-'));

interface StoreDump {
  keyPath: string | null;
  autoIncrement: boolean;
  indexes: string[];
  rows: [IDBValidKey, unknown][];
}

it('has a fixture for every format version', () => {
  expect(versions).toHaveLength(FORMAT_VERSION);
});

describe.each(versions)('%s', (folder) => {
  const read = (name: string) => readFileSync(join(FIXTURES, folder, name));

  function expectToPlayAsItDid({ records }: DocumentData): void {
    let output = '';
    const replay = new Replay(records, {
      output: (event) => (output += `${formatEventLine(event)}\n`),
      notice: () => expect.unreachable(),
    });
    for (const event of finishNow(readEventLines(read('input.events').toString()))) replay.feed(event);
    expect(output).toBe(read('output.events').toString());
  }

  it.each([
    ['plain.tactus', []],
    ['zipped.tactus', [GM_ON]],
  ])('opens %s whole', (name, blobs) => {
    const { file, report } = openFile(CATALOGUE, name, read(name));
    expect([file.title, report, [...file.blobs.values()].map((blob) => [...blob])]).toEqual(['Every kind', [], blobs]);
    expectToPlayAsItDid(file);
  });

  it('opens its IndexedDB whole', async () => {
    const dump = JSON.parse(read('indexeddb.json').toString(), (_, value) =>
      value?.base64 ? new Uint8Array(Buffer.from(value.base64, 'base64')) : value,
    );
    const upgrade = (database: Awaited<ReturnType<typeof openDB>>) => {
      for (const [name, { keyPath, autoIncrement, indexes, rows }] of Object.entries<StoreDump>(dump.stores)) {
        const store = database.createObjectStore(name, { keyPath, autoIncrement });
        for (const index of indexes) store.createIndex(index, index);
        for (const [key, value] of rows) void store.put(value, keyPath ? undefined : key);
      }
    };
    (await openDB(folder, dump.version, { upgrade })).close();

    const { library, settings, close } = await openStore(folder);
    onTestFinished(close);
    const document = await library.open('gig');
    const file = await document.toFile();
    const [version] = await document.versions.list();
    expectToPlayAsItDid(file);
    expect([file.title, [...file.blobs.values()].map((blob) => [...blob])]).toEqual(['Every kind', [GM_ON]]);
    expect([version!.name, (await document.versions.read(version!.id)).title]).toEqual(['Premiere', 'Before']);
    expect([library.entries.value.length, library.find('deleted'), new Approvals(settings, 'gig').keys]).toEqual([
      2,
      undefined,
      ['keys:ArrowRight'],
    ]);
  });
});
