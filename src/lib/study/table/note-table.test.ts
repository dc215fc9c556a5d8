import { describe, expect, it } from 'vitest';
import { testDeck, wordDeck } from '../../../../tests/support/study';
import { range } from '../../base/numbers';
import { notesToExport } from '../commands/notes';
import { shownWizard, Wizard } from '../lists/wizard';
import { keyOf, selectionOf } from '../stacks/selection';
import { copiedText, pasteInto } from './clipboard';
import { tableOf } from './note-table';
import { cellText } from './rows';

async function testTable(...lessons: string[][]) {
  const study = await testDeck(wordDeck(lessons));
  const table = tableOf(study.open);
  study.open.page.value = 'notes';
  table.show();
  await table.settled;
  const rows = (...columns: Parameters<typeof cellText>[2][]) =>
    table.ids
      .map((id) => columns.map((column) => cellText(study.deck, table.noteOf(id)!, column)).join(' '))
      .join(', ');
  const type = (...values: string[]) =>
    values.forEach((value, at) => {
      if (at > 0) table.editNext(1);
      table.typed.value = value;
    });
  return { ...study, table, rows, type };
}

describe('the table of notes', () => {
  it('adds a note after asking for its stack, and then keeps to the default [STZ-12]', async () => {
    const { table, deck, press, rows, type } = await testTable(['a'], ['b']);
    await press('Insert');
    type('x', 'y', 'z');
    table.confirm();
    expect([table.question.value, deck.cards.size]).toEqual(['place', 2]);
    table.place(undefined);
    expect(table.typed.value).toBe('z');
    table.confirm();
    table.place({ lesson: 'L1', column: 3 }, true);
    await press('Insert');
    type('p');
    table.confirm();
    await press('Insert');
    table.confirm();
    expect(rows(0, 2, 'lesson', 'stack')).toBe('a  L1 1, x z L1 3, p  L1 3, b  L2 1');
    deck.stored.undo();
    expect(rows(0)).toBe('a, x, b');
  });

  it('shows and exports the selected stack, which also gets new and imported notes [STZ-12] [STZ-14]', async () => {
    const { table, open, workspace, run, rows, type } = await testTable(['a'], ['b']);
    selectionOf(open).set([keyOf('L2', 2)]);
    await run('insert-note');
    type('x');
    table.confirm();
    expect(rows(0, 'lesson', 'stack')).toBe('x L2 2');
    expect(notesToExport(open).map(({ values }) => values[0])).toEqual(['x']);
    expect(new Wizard(workspace).choices.value).toMatchObject({ target: 'lesson', lesson: 'L2', column: 2 });
    table.look({ followsStacks: false });
    expect(rows(0)).toBe('a, b, x');
  });

  it('edits in place, holds the row still meanwhile, and drops a cancelled edit [STZ-12]', async () => {
    const { table, press, rows, type } = await testTable(['a', 'b']);
    table.sortBy(0);
    await press('F2');
    type('z', 'two\nlines');
    expect(rows(0)).toBe('z, b');
    table.confirm();
    await press('F2');
    type('no');
    table.cancel();
    expect(rows(0, 1)).toBe('b , z two\nlines');
  });

  it('cycles through five orders, and adopts or rearranges the defined one [STZ-12]', async () => {
    const { table, run, rows, notices } = await testTable(['cc', 'Ébbb', 'a10', 'a9', '𠮟']);
    const orders = range(5).map(() => (table.sortBy(0), rows(0)));
    expect(orders).toEqual([
      'a9, a10, cc, Ébbb, 𠮟',
      '𠮟, Ébbb, cc, a10, a9',
      '𠮟, cc, a9, a10, Ébbb',
      'Ébbb, a10, cc, a9, 𠮟',
      'cc, Ébbb, a10, a9, 𠮟',
    ]);
    table.sortBy(0);
    await run('notes-up');
    expect(notices().join()).toContain('Show the defined order first');
    await run('adopt-order');
    expect([table.isInDefinedOrder, rows(0)]).toEqual([true, orders[0]]);
    table.point('cc', 0);
    table.step(1, 0, 'extend');
    for (let times = 3; times > 0; times--) await run('notes-up');
    expect(rows(0)).toBe('cc, Ébbb, a9, a10, 𠮟');
    await run('notes-down');
    expect(rows(0)).toBe('a9, cc, Ébbb, a10, 𠮟');
  });

  it('searches, and lifts the duplicates of a column [STZ-12]', async () => {
    const { table, run, rows, notices } = await testTable(['a||x', 'b||é', 'c||', 'd||y'], ['e||e\u0301', 'f||']);
    await run('lift-duplicates');
    expect(notices()).toEqual(['This column has no duplicates.']);
    table.point('a', 2);
    await run('lift-duplicates');
    expect([rows(0), table.rows.value.lifted]).toEqual(['b, e, a, c, d, f', 2]);
    await run('find-notes', 'lesson:L2 -f');
    expect(rows(0)).toBe('e');
  });

  it('swaps, tags, suspends, moves and deletes the selected notes [STZ-12] [STU-2]', async () => {
    const { table, deck, run, press, rows, card } = await testTable(['a||1', 'b||2', 'c||3'], ['d||4']);
    table.point('c', 0, 'toggle');
    await run('swap-fields', 1, 3);
    await run('tag-notes', 'x', 'y');
    await run('untag-notes', 'x');
    await run('suspend-notes');
    await run('move-notes', 'L2', 5);
    expect(rows(0, 2, 'tags', 'lesson', 'stack')).toBe('b 2  L1 1, d 4  L2 1, 1 a y L2 5, 3 c y L2 5');
    expect(['a', 'b'].map((id) => deck.progressOf(card(id)).suspended)).toEqual([true, false]);
    await run('suspend-notes');
    expect(deck.progressOf(card('a')).suspended).toBe(false);
    await press('Delete');
    expect([rows(0), table.cursor.value.id]).toEqual(['b, d', 'd']);
    deck.stored.undo();
    expect(rows('stack')).toBe('1, 1, 5, 5');
  });

  it('copies and pastes rows, and hands loose lines to the wizard [STZ-12]', async () => {
    const { table, workspace, deck, run } = await testTable(['-ing|a\nb|"c"']);
    await run('tag-notes', 'x');
    table.usualPlace.value = { lesson: 'L1', column: 0 };
    pasteInto(workspace, table, copiedText(table));
    pasteInto(workspace, table, '#1\tone\r\n');
    pasteInto(workspace, table, 'uno');
    expect(deck.notes.slice(1)).toMatchObject([
      { values: ['-ing', 'a\nb', '"c"', ''], tags: ['x'] },
      { values: ['uno', '', 'one', ''] },
    ]);
    pasteInto(workspace, table, 'a,b\nc,d');
    expect(workspace.part(shownWizard).value!.choices.value).toMatchObject({ source: 'a,b\nc,d', lesson: 'L1' });
  });

  it('cuts nothing without a clipboard, and pastes what it has cut [STZ-12]', async () => {
    const { table, workspace, run, rows } = await testTable(['a||1'], ['b||2']);
    await run('cut-notes');
    expect(rows(0)).toBe('a, b');
    let held = '';
    const clipboard = {
      readText: () => Promise.resolve(held),
      writeText: (words: string) => Promise.resolve(void (held = words)),
    };
    Object.assign(workspace.stage, { clipboard });
    await run('cut-notes');
    await run('paste-notes');
    table.place({ lesson: 'L2', column: 0 });
    expect(rows(0, 2, 'lesson')).toBe('b 2 L2, a 1 L2');
  });

  it('works on many notes in slices, showing the latest view and undoing in one step [STZ-12]', async () => {
    const { table, deck, run } = await testTable(range(1300).map((at) => `w${(at * 7) % 1300}`));
    table.look({ query: 'w12' });
    table.look({ query: '' });
    table.sortBy(0);
    await table.settled;
    expect(table.ids).toEqual(range(1300).map((at) => `w${at}`));
    await run('select-notes');
    await run('delete-notes');
    expect(deck.cards.size).toBe(0);
    deck.stored.undo();
    await deck.stored.settled();
    expect(deck.cards.size).toBe(1300);
  });
});
