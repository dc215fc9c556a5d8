import { readFileSync } from 'node:fs';
import { expect, vi } from 'vitest';
import {
  ankiCard,
  ankiNote,
  apkg,
  BASIC,
  CREATED,
  manyNotes,
  opened,
  packagePath,
} from '../../../../tests/support/anki';
import { testStudy } from '../../../../tests/support/study';
import { it, skipWithout } from '../../../../tests/support/vitest';
import { verbatim } from '../../base/text';
import type { Files } from '../../shell';
import { openDatabase } from '../../store/database';
import { StagedBlobs } from '../../store/staged-blobs';
import { newField } from '../cards';
import { GOOD } from '../records/progress';
import { DAY } from '../scheduling/days';
import type { LogRow } from './collection';
import { importPackage, Job } from './transfer';

const database = await openDatabase();

/** The door and the storage, as the worker joins them. */
const load: Files['load'] = async (file, { choices, tell, staging, signal }) => {
  const staged = await StagedBlobs.open(staging);
  const keepBlob = (id: string, bytes: Uint8Array) => staged.add(id, bytes).then(() => signal.throwIfAborted());
  return opened(new Uint8Array(await file.arrayBuffer()), { choices, tell, keepBlob }).finally(() => staged.close());
};

function importer() {
  const { workspace, shell } = testStudy();
  Object.assign(shell, { files: { load } });
  const job = new Job();
  const take = (bytes: Uint8Array, into?: string) =>
    job.run((running) =>
      importPackage(workspace, new File([bytes as BlobPart], 'deck.apkg'), { into, history: true }, running),
    );
  const start = async (bytes: Uint8Array) => (await workspace.open((await take(bytes))!.deck)).deck;
  return { job, take, start };
}

it.for([
  ['update-1.apkg', 'update-2.apkg', { updated: 1 }],
  ['update-2.apkg', 'update-1.apkg', { unchanged: 1 }],
] as const)('has one note, "goodbye", after %s and %s [STU-4]', async ([first, second, tally], { skip }) => {
  skipWithout(skip, 'corpus');
  const { take, start } = importer();
  const deck = await start(readFileSync(packagePath(first)));
  expect((await take(readFileSync(packagePath(second)), deck.stored.id))!.merged).toMatchObject({ added: 0, ...tally });
  expect([deck.notes.map(({ values }) => values[0]), deck.noteTypes.length, deck.lessons.length]).toEqual([
    ['goodbye'],
    1,
    1,
  ]);
});

it('only adds and updates, keeps later answers, and is one step of undo [STU-4]', async () => {
  const { take, start } = importer();
  const cloze = { ...BASIC, isCloze: true };
  const deck = await start(
    await apkg({ models: [cloze], notes: [ankiNote(1, '{{c1::a}}|'), ankiNote(2, '{{c1::mine}}|')] }),
  );
  deck.answer(deck.cards.get('1:0')!, GOOD);
  const [before, { due }] = [deck.stored.all(), deck.progressOf({ id: '1:0' })];

  const log: LogRow[] = [[CREATED, 1, 3, 1, 0, 2500, 900, 0]];
  const update = await apkg({
    models: [{ ...cloze, modified: 200, css: 'b {}' }],
    notes: [ankiNote(1, '{{c1::a}} {{c2::b}}|', { modified: 200 }), ...manyNotes(300)],
    cards: [
      ankiCard(1, { type: 2, queue: 2, due: 5 }),
      ankiCard(3, { note: 1, ord: 1 }),
      ...manyNotes(300).map(({ id }) => ankiCard(id)),
    ],
    log,
  });
  expect((await take(update, deck.stored.id))!.merged).toMatchObject({ added: 300, updated: 1 });
  expect([
    deck.cards.size,
    deck.noteTypes[0]!.css,
    deck.progressOf({ id: '1:0' }).due,
    deck.historyOf({ id: '1:0' }).length,
  ]).toEqual([303, 'b {}', due, 2]);
  expect((await take(update, deck.stored.id))!.merged).toMatchObject({ put: [], unchanged: 301 });
  deck.stored.undo();
  await deck.stored.settled();
  expect(deck.stored.all()).toEqual(before);
});

it.for([
  ['the same', ['Front', 'Back'], 'new|b', ['new', 'b', 'my mnemonic']],
  ['further', ['Front', 'More', 'Back'], 'new|m|b', ['new', 'm', 'b', 'my mnemonic']],
] as const)('keeps a field of one’s own under an update with %s fields [STU-4]', async ([, fields, given, values]) => {
  const { take, start } = importer();
  const deck = await start(await apkg({ notes: [ankiNote(1, 'old|b')] }));
  const [type, note] = [deck.noteTypes[0]!, deck.notes[0]!];
  deck.stored.edit((draft) =>
    draft.putAll([
      { ...type, fields: [...type.fields, newField({ name: 'Mine' })] },
      { ...note, values: [...note.values, 'my mnemonic'] },
    ]),
  );
  const models = [{ ...BASIC, fields: [...fields] }];
  await take(await apkg({ models, notes: [ankiNote(1, given, { modified: 200 })] }), deck.stored.id);
  expect(deck.notes.map((each) => [each.values, deck.typeOf(each).fields.at(-1)!.name])).toEqual([[values, 'Mine']]);
});

it('does not write one note over another that has its guid [STU-4]', async () => {
  const { take, start } = importer();
  const bytes = await apkg({
    notes: [ankiNote(1, 'a|', { guid: 'g', modified: 200 }), ankiNote(2, 'b|', { guid: 'g' })],
  });
  const deck = await start(bytes);
  await take(bytes, deck.stored.id);
  expect(deck.notes.map(({ values }) => values[0])).toEqual(['a', 'b']);
});

it('takes an update back if it cannot be stored [STU-4]', async () => {
  const { job, take, start } = importer();
  const deck = await start(await apkg({ notes: [ankiNote(1, 'a|b')] }));
  const { log } = deck.stored;
  const settled = log.settled.bind(log);
  vi.spyOn(log, 'settled').mockImplementation(async () => {
    await settled();
    log.failure.value = verbatim('The disk is full.');
  });
  await take(await apkg({ notes: manyNotes(3) }), deck.stored.id);
  expect([job.failure.value?.en, deck.notes.length]).toEqual(['The disk is full.', 1]);
});

it('keeps two different files, and two note types, of one name apart [STU-4]', async () => {
  const { take, start } = importer();
  const deck = await start(
    await apkg({ notes: [ankiNote(1, '<img src="a b.png">|')] }, { media: { 'a b.png': 'cat' } }),
  );
  const models = [{ ...BASIC, fields: ['Front', 'Back', 'More'] }];
  await take(
    await apkg({ models, notes: [ankiNote(2, '<img src="a%20b.png">||')] }, { media: { 'a b.png': 'dog' } }),
    deck.stored.id,
  );
  expect(deck.notes.map((note) => [note.values[0], deck.typeOf(note).fields.length])).toEqual([
    ['<img src="a b.png">', 2],
    ['<img src="a%20b-cd6357ef.png">', 3],
  ]);
  const dog = await deck.stored.log.readBlob(String(deck.stored.get('media a b-cd6357ef.png')!.blob));
  expect(new TextDecoder().decode(dog)).toBe('dog');
});

it('changes nothing when it is cancelled at any step, or fails [STU-4]', async () => {
  const { job, take, start } = importer();
  const deck = await start(await apkg({ notes: [ankiNote(1, 'a|b')] }, { media: { old: 'kept' } }));
  const state = async () => [
    deck.stored.all(),
    await database.getAllKeys('documents'),
    await database.getAllKeys('blobs'),
  ];
  const before = await state();
  const bytes = await apkg({ notes: manyNotes(300) }, { media: { old: 'kept', a: '1', b: '2' } });
  const cancelAt = async (step: RegExp, into?: string): Promise<void> => {
    const stop = job.progress.watch(() => step.test(job.progress.value?.step.en ?? '') && job.cancel());
    expect([await take(bytes, into), job.failure.value]).toEqual([undefined, undefined]);
    stop();
  };
  for (const [step, into] of [[/media/], [/Saving/], [/media/, deck.stored.id], [/Comparing/, deck.stored.id]] as const)
    await cancelAt(step, into);
  const broken = Buffer.from(bytes);
  broken.writeUInt32LE(0, broken.lastIndexOf('PK\x01\x02', broken.lastIndexOf('collection.anki21') - 47) + 16);
  await take(broken, deck.stored.id);
  expect(job.failure.value?.en).toMatch('its file "2" cannot be unpacked');
  expect(await state()).toEqual(before);
  await cancelAt(/Saving/, deck.stored.id);
  expect(deck.stored.all()).toEqual(before[0]);
});

it('clears away the media of an import whose tab died, once that is certain', async () => {
  const staged = await StagedBlobs.open('dead');
  await staged.add('sha256:1', Uint8Array.of(1));
  await StagedBlobs.sweep();
  expect(await staged.read('sha256:1')).toBeDefined();
  await StagedBlobs.sweep(Date.now() + 2 * DAY);
  expect(await staged.read('sha256:1')).toBeUndefined();
});
