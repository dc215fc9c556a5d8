import 'fake-indexeddb/auto';
import { expect, it, onTestFinished, vi } from 'vitest';
import type { DocumentData } from '../files/document';
import { openStore } from '.';

// A version 2, in which the field `size` has become `width`.
vi.mock(import('../files/migrations'), async (original) => {
  const real = await original();
  const rename = (older: DocumentData): DocumentData => ({
    ...older,
    records: older.records.map(({ size, ...record }) => ({ ...record, width: size })),
  });
  return { ...real, migrate: (document: DocumentData) => real.migrate(document, [rename]) };
});

it('migrates a stored document once, outside undo, and keeps the old state as a version', async () => {
  const tab = async () => {
    const store = await openStore('migration');
    onTestFinished(store.close);
    return store.library;
  };
  await (
    await tab()
  ).create(
    {
      formatVersion: 1,
      kind: 'test',
      title: 'Old',
      records: [{ id: 'a', type: 'box', size: 3 }],
      extra: {},
      blobs: new Map(),
    },
    'old',
  );
  const first = await (await tab()).open('old');
  await first.log.settled();
  const second = await (await tab()).open('old');
  expect(await second.toFile()).toMatchObject({ formatVersion: 2, records: [{ id: 'a', type: 'box', width: 3 }] });
  expect([first.history.value.canUndo, (await second.versions.list()).length]).toEqual([false, 1]);
});
