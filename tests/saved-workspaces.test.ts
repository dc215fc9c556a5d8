// The fixtures are frozen: they are what users of that version have.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { range } from '../src/lib/base/numbers';
import { stringOf } from '../src/lib/boards/pad/words';
import { CATALOGUE } from '../src/lib/catalogue';
import { openFile } from '../src/lib/files/door';
import { FORMAT_VERSION } from '../src/lib/files/migrations';
import { Contents } from '../src/lib/notebook/contents';
import { testWorkspace } from './support/pads';
import { testDeck } from './support/study';
import { readSurface } from './support/surface-files';
import { playRecords } from './support/surfaces';
import { readXournal } from './support/xournal';

describe.each(range(FORMAT_VERSION, 1))('format %d', (version) => {
  function open(name: string) {
    const bytes = readFileSync(join(import.meta.dirname, `fixtures/format-${version}`, name));
    const { file, report } = openFile(CATALOGUE, name, bytes);
    expect(report).toEqual([]);
    return file;
  }

  it('opens a board whole', async () => {
    const { workspace } = testWorkspace();
    await workspace.open(await workspace.shell.library.create(open('board.tactus')));
    const ask = async (...words: string[]) => stringOf((await workspace.pads.send('front', words)) ?? '');
    expect([
      await ask('find', '-groupmembers', 'all'),
      await ask('bbox', '5'),
      await ask('ic', '4', '-text'),
      await ask('ic', '4', '-sticky'),
      await ask('getview', '6'),
      await ask('ic', '8', '-value'),
      await ask('bind', 'box', '<ButtonPress-1>'),
    ]).toEqual(['5 2 3 6 7 8 4', '-0.5 -0.5 100.5 50.5', 'Grüße', 'z', '0 0 2', '3', 'slide box 5 0']);
  });

  it('opens a notebook whole, also with what it keeps in a .xopp file', async () => {
    const saved = await readXournal(
      readFileSync(join(import.meta.dirname, `fixtures/format-${version}/notebook.xopp`)),
    );
    expect(saved.lost).toEqual([]);
    for (const { records, blobs } of [open('notebook.tactus'), saved.file]) {
      const contents = new Contents(records);
      const pages = contents.pages.value;
      const objects = pages.flatMap(({ id }) => contents.objectsOn(id));
      expect([blobs.size, contents.notebook.extent, objects.length]).toEqual([3, 'roll', 10]);
      expect(pages).toMatchObject([
        { ruling: 'staves' },
        { background: 'picture' },
        {},
        { pdfPage: 2, turns: 1, width: 75 },
      ]);
      expect(objects.slice(0, 8)).toMatchObject([
        { widths: [1, 3], times: [120, 8, 9], recordedAt: 12 },
        { tool: 'highlighter', fill: 9 },
        { text: 'Grüße', matrix: [0.6, 0.8, -0.8, 0.6, 200, 20] },
        { url: 'https://example.org/' },
        { type: 'image' },
        { type: 'image', matrix: [0.6, 0.8, -0.8, 0.6, 200, 80] },
        { source: 'x^2' },
        { source: 'y', width: 40 },
      ]);
    }
  });

  it('opens a surface whole, also with what it keeps in a .jzml file', async () => {
    const saved = await readSurface(readFileSync(join(import.meta.dirname, `fixtures/format-${version}/surface.jzml`)));
    for (const { records } of [open('surface.tactus'), saved.file]) {
      const { surface, tap, sent, value, mirror } = playRecords(records);
      const kinds = new Set([...surface.objects.values()].map(({ kind }) => kind.kind));
      expect([kinds.size, new Set(records.map(({ type }) => type)).size, mirror.faults.value]).toEqual([28, 11, []]);
      expect([value('fader'), surface.tree.object('Twin')!.original]).toEqual([1 / 3, 'fader']);
      tap('fader', 0.5);
      tap('pads', 0.9, 0.1);
      tap('switches', 0.1, 0.9);
      tap('customButton');
      tap('Mute');
      expect([value('knob'), value('monitor', 'value')]).toEqual([0.5, 1]);
      expect(sent()).toEqual([
        'osc 127.0.0.1:9000 /fader/level f 1',
        'midi synth B1 07 40',
        'midi synth 90 33 7F',
        'midi synth 90 33 00',
        'osc 127.0.0.1:9000 /told f 1',
        'midi synth 90 3E 7F',
        'key os down KeyA',
      ]);
    }
  });

  it('opens a deck with its progress and history', async () => {
    const { deck, card } = await testDeck(open('deck.tactus'));
    const progress = deck.progressOf(card('日'));
    expect([deck.lessons.length, deck.cards.size, card('日').note.values]).toEqual([2, 3, ['日', 'ひ', 'day; sun']]);
    expect(progress).toMatchObject({ classic: 5, leitner: 3, stability: 38.90515015 });
    expect(deck.scheduler.dueOf(progress)).toBe(Date.UTC(2026, 1, 14, 12));
    expect(['日', '月', '火'].map((id) => deck.historyOf(card(id)).map(({ grade }) => grade))).toEqual([
      [4, 3],
      [1],
      [],
    ]);
  });
});
