import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { packs } from '../../../../tests/support/dictionaries';
import { testDeck, wordDeck } from '../../../../tests/support/study';
import { createDeck } from '../commands/decks';
import { characterFacts } from '../characters/facts';
import { keyOf, selectionOf } from '../stacks/selection';
import { dictionaryOf } from './dictionary';
import { ANY_KANJI, pickKanji } from './pick-kanji';

describe('beside a deck', () => {
  it('takes the deck’s language, as new decks do [STZ-16]', async () => {
    const { workspace } = await testDeck(wordDeck([['好']], 'zh-TW'));
    const dictionary = workspace.part(dictionaryOf);
    expect([dictionary.language.value, dictionary.pair.from]).toEqual(['zh-Hant', 'zh-Hant']);
    expect(dictionary.pair.to).toBe('en');
    await workspace.create(wordDeck([['chat']], 'fr'));
    await createDeck(workspace);
    expect([dictionary.pair.from, workspace.current.value!.deck.about.language]).toEqual(['fr', 'fr']);
  });

  it('adds a result to the one selected stack, and to no other selection [STZ-18]', async () => {
    const { workspace, open, deck, run, notices } = await testDeck(wordDeck([['猫'], ['犬']], 'ja'));
    Object.assign(workspace.stage, { packs });
    selectionOf(open).set([keyOf('L1', 1), keyOf('L2', 4)]);
    await run('dictionary-to-stack', 'megami');
    expect([deck.notes.length, notices().join()]).toEqual([2, expect.stringContaining('exactly one stack')]);
    selectionOf(open).set([keyOf('L2', 4)]);
    await run('dictionary-to-stack', 'megami');
    const card = [...deck.cards.values()].find(({ note }) => note.values[0] === '女神')!;
    expect(card.note).toMatchObject({ lesson: 'L2', values: ['女神', 'めがみ', 'goddess; female deity', ''] });
    expect(deck.scheduler.columnOf(deck.progressOf(card))).toBe(4);
  });

  it('offers kanji for kana or English, picks kanji, and keeps a text pad [STZ-17] [STZ-18]', async () => {
    const { workspace, run } = await testDeck(wordDeck([['猫']], 'ja'));
    Object.assign(workspace.stage, { packs });
    const dictionary = workspace.part(dictionaryOf);
    expect((await dictionary.candidates('ja', 'めがみ'))[0]!.word).toBe('女神');
    expect((await dictionary.candidates('ja', 'summer')).map(({ word }) => word)).toContain('夏');
    const all = await workspace.part(characterFacts).allFacts();
    expect(pickKanji(all, { ...ANY_KANJI, typed: 'natsu', strokes: 10, grade: 2 })).toMatchObject([
      { character: '夏' },
    ]);
    for (const words of ['夏', '冬']) await run('dictionary-pad', words);
    expect(dictionary.book.pad).toBe('夏\n冬');
  });
});
