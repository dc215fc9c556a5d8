import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { newId } from '../base/records';
import { text } from '../base/text';
import type { DocumentFile } from '../files/document';
import { openStore, type Store } from '.';
import { openDatabase } from './database';
import { localValue } from './settings';
import type { StoredDocument } from './stored-document';
import { MAX_AUTOMATIC_VERSIONS, VERSION_INTERVAL_MS } from './versions';

const stores: Store[] = [];
const item = (id: string, value: unknown = 0) => ({ id, type: 'item', value });
const fileOf = (records = [item('a')], more: Partial<DocumentFile> = {}): DocumentFile => ({
  formatVersion: 1,
  kind: 'test',
  title: 'Test',
  records,
  extra: {},
  blobs: new Map(),
  ...more,
});
const values = (document: StoredDocument) => Object.fromEntries(document.all().map(({ id, value }) => [id, value]));
const set = (document: StoredDocument, id: string, value: unknown, options = {}) =>
  document.edit((draft) => draft.put(item(id, value)), options);

async function tab(name: string) {
  stores.push(await openStore(name));
  return stores.at(-1)!;
}

async function start(file = fileOf()) {
  const name = newId();
  const store = await tab(name);
  const document = await store.library.create(file);
  const reopen = async () => {
    await document.log.settled();
    return (await tab(name)).library.open(document.id);
  };
  return { ...store, name, document, reopen };
}

afterEach(async () => {
  vi.restoreAllMocks();
  for (const store of stores.splice(0)) {
    for (const document of store.library.opened.value) await document.log.settled();
    await new Promise((resolve) => setTimeout(resolve, 5));
    store.close();
  }
});

describe('an edit', () => {
  it('is stored at once, with the title, unknown fields and blobs', async () => {
    const { document, reopen } = await start(fileOf([], { extra: { future: [1] } }));
    document.log.addBlob('sha256:1', Uint8Array.of(7));
    document.edit((draft) => draft.put({ ...item('b'), blob: 'sha256:1' }));
    document.rename('Renamed');
    expect(await (await reopen()).toFile()).toEqual(
      fileOf([{ ...item('b'), blob: 'sha256:1' }], {
        title: 'Renamed',
        extra: { future: [1] },
        blobs: new Map([['sha256:1', Uint8Array.of(7)]]),
      }),
    );
  });

  it('is committed whole or not at all', async () => {
    const { document } = await start();
    const failing = () =>
      document.edit((draft) => {
        draft.remove('a');
        throw new Error('halfway');
      });
    expect(failing).toThrow('halfway');
    expect(values(document)).toEqual({ a: 0 });
  });

  it('shows in its draft only, until a gesture commits it as one step', async () => {
    const { document } = await start();
    const draft = document.draft();
    for (const value of [1, 2, 3]) draft.update(item('a'), { value });
    expect([draft.get('a')!.value, document.get('a')!.value]).toEqual([3, 0]);
    document.commit(draft);
    document.undo();
    expect([values(document), document.history.value]).toEqual([{ a: 0 }, { canUndo: false, canRedo: true }]);
  });
});

describe('undo', () => {
  it('walks back through any edits, and redo forward again', async () => {
    const { library } = await start();
    const edit = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.option(fc.nat(3))), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(fc.array(edit), async (edits) => {
        const document = await library.create(fileOf());
        const states = [values(document)];
        for (const changes of edits) {
          const revision = document.revision.value;
          document.edit((draft) =>
            changes.forEach(([id, value]) => (value === null ? draft.remove(id) : draft.put(item(id, value)))),
          );
          if (document.revision.value > revision) states.push(values(document));
        }
        const walk = (step: () => void) => states.slice(1).map(() => (step(), values(document)));
        expect(walk(() => document.undo())).toEqual(states.slice(0, -1).reverse());
        expect(walk(() => document.redo())).toEqual(states.slice(1));
      }),
      { numRuns: 40 },
    );
  });

  it('knows what the next undo and redo are called', async () => {
    const [{ document }, action] = [await start(), text('Erase', 'Radieren')];
    set(document, 'a', 1, { action });
    expect(document.history.value.undoes).toBe(action);
    document.undo();
    expect(document.history.value).toEqual({ canUndo: false, canRedo: true, redoes: action });
  });

  it('takes typing as one step, and skips what the user did not do', async () => {
    const { document } = await start();
    for (const typed of ['h', 'hi']) set(document, 'a', typed, { merge: 'a' });
    set(document, 'auto', 1, { undoable: false });
    document.undo();
    expect(values(document)).toEqual({ a: 0, auto: 1 });
  });
});

describe('two tabs', () => {
  it('merge their edits, and each undoes only its own', async () => {
    const { document, reopen } = await start();
    const other = await reopen();
    set(document, 'mine', 1);
    set(other, 'theirs', 2);
    await expect.poll(() => [values(document), values(other)]).toEqual(Array(2).fill({ a: 0, mine: 1, theirs: 2 }));
    document.undo();
    await expect.poll(() => values(other)).toEqual({ a: 0, theirs: 2 });
  });

  it('share the library and the settings', async () => {
    const { name, library, settings, document } = await start();
    const other = await tab(name);
    const colour = localValue('colour', 'red');
    settings.set(colour, 'blue');
    await library.create(fileOf([], { title: 'Second' }));
    await library.setTrashed(document.id, true);
    await expect
      .poll(() => other.library.entries.value.filter(({ id }) => other.library.find(id)).map(({ title }) => title))
      .toEqual(['Second']);
    expect([other.settings.get(colour), (await tab(name)).settings.get(colour)]).toEqual(['blue', 'blue']);
  });
});

describe('earlier versions', () => {
  it('keep the state before an edit every ten minutes, and restore as one undoable step', async () => {
    const { document } = await start();
    const editAndCount = async (value: number, count: number) => {
      set(document, 'a', value);
      await document.log.settled();
      await expect.poll(async () => (await document.versions.list()).length).toBe(count);
    };
    await editAndCount(1, 1);
    await editAndCount(2, 1);
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + VERSION_INTERVAL_MS + 1000);
    await editAndCount(3, 2);
    set(document, 'b', 9);
    const [newer, older] = await document.versions.list();
    expect((await document.versions.read(older!.id)).records).toEqual([item('a', 0)]);
    await document.restore(newer!.id);
    expect(values(document)).toEqual({ a: 2 });
    document.undo();
    expect(values(document)).toEqual({ a: 3, b: 9 });
  });

  it('are kept in pieces, without other documents’ updates, and also open when stored in one [STU-15]', async () => {
    const records = Array.from({ length: 4000 }, (_, at) => item(`r${at}`));
    const { name, library, document, reopen } = await start(fileOf(records));
    await library.create(fileOf([item('foreign')]));
    set(document, 'late', 0, { undoable: false });
    await document.versions.keep('x');
    const [all, [version], database] = [document.all(), await document.versions.list(), await openDatabase(name)];
    const pieces = await database.getAll('versionUpdates');
    await database.put('versionUpdates', pieces.flat(), 'whole');
    database.close();
    expect(pieces.map(({ length }) => length)).toEqual([32, 9, 1]);
    for (const id of [version!.id, 'whole']) expect((await document.versions.read(id)).records).toEqual(all);
    expect((await reopen()).all()).toEqual(all);
  });

  it('drop the oldest automatic ones, but never a named one', async () => {
    const { document } = await start();
    await document.versions.keep('Premiere');
    for (let count = 0; count < MAX_AUTOMATIC_VERSIONS + 3; count++) await document.versions.keep('');
    expect((await document.versions.list()).map(({ name }) => name).sort()).toEqual([
      ...Array(MAX_AUTOMATIC_VERSIONS).fill(''),
      'Premiere',
    ]);
  });
});

it('keeps what could not be written, says why, and writes it once there is room', async () => {
  const { document, reopen } = await start();
  const full = vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  set(document, 'b', 1);
  await document.log.settled();
  expect(document.log.failure.value?.en).toBe('The browser’s storage is full.');
  expect((await document.toFile()).records).toHaveLength(2);
  full.mockRestore();
  set(document, 'c', 2);
  expect(values(await reopen())).toEqual({ a: 0, b: 1, c: 2 });
  expect(document.log.failure.value).toBeUndefined();
});

it.each([1, 2500])('tidies a long log of a document with %i records, and loses nothing', async (size) => {
  const { name, document, reopen } = await start(fileOf(Array.from({ length: size }, (_, index) => item(`r${index}`))));
  for (let edit = 0; edit < 300; edit++) set(document, `r${edit % 7}`, edit);
  await reopen();
  const database = await openDatabase(name);
  expect(await database.count('updates')).toBeLessThan(20);
  database.close();
  expect(values(await reopen())).toEqual(values(document));
});

it('refuses a stored document of a newer format, and leaves it as it is', async () => {
  const { reopen, document } = await start(fileOf(undefined, { formatVersion: 99 }));
  await expect(reopen()).rejects.toThrow('newer Tactus');
  expect((await document.toFile()).formatVersion).toBe(99);
});

it('erases a document with all that belongs to it, and nothing else', async () => {
  const blobs = new Map([['sha256:1', Uint8Array.of(1)]]);
  const { name, library, document } = await start(fileOf([], { blobs }));
  await library.create(fileOf([], { blobs }));
  await document.versions.keep('x');
  await library.erase(document.id);
  const database = await openDatabase(name);
  expect(
    await Promise.all(
      (['documents', 'updates', 'blobs', 'versions', 'versionUpdates'] as const).map((store) => database.count(store)),
    ),
  ).toEqual([1, 1, 1, 0, 0]);
  database.close();
});

it('stores a document whole that is too large to write in one task', async () => {
  const records = Array.from({ length: 450 }, (_, at) => item(`r${at}`, `${at}`.padEnd(4000)));
  const { document, reopen } = await start(fileOf(records));
  expect([document.log.isSaved, (await reopen()).all()]).toEqual([true, records]);
});
