import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as Y from 'yjs';
import { range } from '../base/numbers';
import { newId } from '../base/records';
import { finishNow } from '../base/slices';
import { openStore, type Store } from '.';
import { Decoder, Encoder } from './coding';
import { Content } from './content';
import { openDatabase } from './database';
import type { GoesOn, StoredDocument } from './stored-document';
import { undoOfLast } from './undoing';

const COUNT = 600;
const stores: Store[] = [];
const item = (id: string, value: unknown) => ({ id, type: 'item', value });
const values = (records: readonly Record<string, unknown>[]) =>
  Object.fromEntries(records.map(({ id, value }) => [id, value]));
const BEFORE = values(range(COUNT).map((at) => item(`r${at}`, 'old')));
/** The first hundred have gone, and as many have come. */
const AFTER = values(range(COUNT, 100).map((at) => item(`r${at}`, 'new')));
const FILE = {
  formatVersion: 1,
  kind: 'test',
  title: 'Test',
  records: Object.entries(BEFORE).map(([id, value]) => item(id, value)),
  extra: {},
  blobs: new Map(),
};

const set = (document: StoredDocument, id: string, value: unknown) =>
  document.edit((draft) => draft.put(item(id, value)));
const editAll = (document: StoredDocument, goesOn?: GoesOn) =>
  document.editInSlices(
    range(COUNT + 100),
    (draft, at) => (at < 100 ? draft.remove(`r${at}`) : draft.put(item(`r${at}`, 'new'))),
    goesOn,
  );

async function start() {
  const name = newId();
  const tab = async () => stores[stores.push(await openStore(name)) - 1]!;
  const { library } = await tab();
  const document = await library.create(FILE);
  /** What a tab that was killed would find, after each of the transactions so far. */
  const leftovers = async () => {
    const database = await openDatabase(name);
    const updates = (await database.getAll('updates')).map(({ update }) => update);
    database.close();
    return ends.map((end) => {
      const content = new Content();
      finishNow(content.load(updates.slice(0, end)));
      return values(content.data.records);
    });
  };
  const [ends, add] = [[] as number[], IDBObjectStore.prototype.add];
  let [rows, last] = [1 + COUNT / 100, undefined as IDBTransaction | undefined];
  const adding = vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (this: IDBObjectStore, row) {
    ends[ends.length - Number(this.transaction === last)] = ++rows;
    last = this.transaction;
    return add.call(this, row);
  });
  const open = async () => (await tab()).library.open(document.id);
  return { library, document, leftovers, open, adding, add };
}

afterEach(async () => {
  for (const store of stores.splice(0)) {
    for (const document of store.library.opened.value) await document.settled();
    store.close();
  }
  vi.restoreAllMocks();
});

describe('a long edit', () => {
  it('is in storage whole or not at all at every moment, and so are its undo and redo [STU-4]', async () => {
    const { document, leftovers } = await start();
    await editAll(document);
    document.undo();
    document.redo();
    await document.settled();
    expect(await leftovers()).toEqual([AFTER, BEFORE, AFTER]);
    expect(values(document.all())).toEqual(AFTER);
  });

  it.each([0, 0.1, 0.4, 0.5, 0.6, 1])(
    'does not hold back or overwrite an answer given at %d of it, which outlasts its undo [STU-4]',
    async (moment) => {
      const { document, leftovers, open } = await start();
      const [other, answers] = [await open(), { r150: 'answer', r550: 'answer', r650: 'answer' }];
      let isGiven = false;
      await editAll(document, (share) => {
        if (share >= moment && !isGiven) {
          isGiven = true;
          document.edit((draft) => draft.putAll(Object.keys(answers).map((id) => item(id, 'answer'))));
        }
        return true;
      });
      const whole = { ...AFTER, ...answers };
      await document.settled();
      expect(values(document.all())).toEqual(whole);
      expect(await leftovers()).toEqual([moment <= 0.5 ? { ...BEFORE, ...answers } : AFTER, whole]);
      await expect.poll(() => values(other.all())).toEqual(whole);
      undoOfLast(document)();
      await document.settled();
      expect(values(document.all())).toEqual({ ...BEFORE, ...answers });
    },
  );

  it.each([0.1, 0.4, 0.8])('leaves only what was done meanwhile when it is cancelled at %d [STU-4]', async (moment) => {
    const { document, open } = await start();
    const editing = editAll(document, (share) => (share >= moment && document.cancel.value!(), true));
    set(document, 'r200', 'answer');
    await expect(editing).rejects.toThrow('Nothing was changed');
    for (const each of [document, await open()]) expect(values(each.all())).toEqual({ ...BEFORE, r200: 'answer' });
    document.undo();
    expect([values(document.all()), document.history.value.canUndo]).toEqual([BEFORE, false]);
  });

  it('changes nothing when it fails half way, or the disk fills up [STU-4]', async () => {
    const { document, open, adding, add } = await start();
    const failing = document.editInSlices(range(COUNT), (draft, at) => {
      if (at === 500) throw new Error('half way');
      draft.remove(`r${at}`);
    });
    await expect(failing).rejects.toThrow('half way');
    let room = 3;
    adding.mockImplementation(function (this: IDBObjectStore, row) {
      if (room-- === 0) throw new DOMException('', 'QuotaExceededError');
      return add.call(this, row);
    });
    await expect(editAll(document)).rejects.toThrow('storage is full');
    for (const each of [document, await open()]) expect(values(each.all())).toEqual(BEFORE);
    expect([document.history.value.canUndo, document.log.isSaved]).toEqual([false, true]);
  });

  it('is undone in its turn among ordinary edits, however fast the keys come [NAT-13]', async () => {
    const { document } = await start();
    set(document, 'r300', 'first');
    await editAll(document);
    set(document, 'r300', 'last');
    range(3).forEach(() => document.undo());
    await document.settled();
    expect(values(document.all())).toEqual(BEFORE);
    range(3).forEach(() => document.redo());
    await document.settled();
    expect(values(document.all())).toEqual({ ...AFTER, r300: 'last' });
  });
});

it.each([0.5, 1])('leaves no new document when its import is stopped at %d [STU-4]', async (moment) => {
  const { library, document } = await start();
  expect(await library.createOrRefuse(FILE, (share) => share < moment)).toBeUndefined();
  expect([library.entries.value.map(({ id }) => id), library.opened.value]).toEqual([[document.id], [document]]);
});

it('lets a notice take back its own edit, past those of the app, but never a later one [NAT-13]', async () => {
  const { document } = await start();
  set(document, 'a', 1);
  const stale = undoOfLast(document);
  set(document, 'b', 2);
  const fresh = undoOfLast(document);
  document.edit((draft) => draft.put(item('c', 3)), { undoable: false });
  expect(stale).toThrow('nothing was taken back');
  fresh();
  expect(fresh).toThrow('nothing was taken back');
  expect(values(document.all())).toEqual({ ...BEFORE, a: 1, c: 3 });
});

it('reads and writes values byte for byte as Yjs does, but reads field names without the browser [STU-15]', () => {
  const rare = fc.oneof(
    fc.double(),
    fc.float(),
    fc.maxSafeInteger(),
    fc.integer(),
    fc.uint8Array(),
    fc.constant(undefined),
  );
  const words = fc.oneof(fc.string({ maxLength: 200, size: 'max' }), fc.string({ unit: 'grapheme' }));
  const read = (update: Uint8Array, decoder: typeof Y.UpdateDecoderV1) => {
    const ydoc = new Y.Doc();
    Y.applyUpdateV2(ydoc, update, undefined, decoder);
    return ydoc.getMap('records').toJSON();
  };
  const updateOf = (value: unknown) => {
    const ydoc = new Y.Doc();
    ydoc.getMap('records').set('id', { value });
    return Y.encodeStateAsUpdate(ydoc);
  };
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.jsonValue(), rare, words)), (value) => {
      const [ours, theirs] = [new Encoder(), new Y.UpdateEncoderV1()];
      for (const encoder of [ours, theirs]) encoder.writeAny(value);
      expect(ours.toUint8Array()).toEqual(theirs.toUint8Array());
      expect(read(updateOf(value), Decoder)).toEqual(read(updateOf(value), Y.UpdateDecoderV1));
    }),
  );
  const [update, decoding] = [updateOf(FILE.records), vi.spyOn(TextDecoder.prototype, 'decode')];
  finishNow(new Content().load([update]));
  expect(decoding).not.toHaveBeenCalled();
});
