import { expect, it } from 'vitest';
import { testDeck, wordDeck } from '../../../../tests/support/study';
import { newCard } from '../cards';
import { standardType } from '../new-deck';
import { addToDeck } from './into-deck';

it('gives a known note the other type of its row, and keeps progress by the number of each card [NAT-5]', async () => {
  const both = { ...standardType(''), cards: [newCard(), newCard({ ord: 1 })] };
  const short = { ...standardType(''), id: 'short', fields: both.fields.slice(0, 2) };
  const { deck, card } = await testDeck(wordDeck([['a||old']], '', [both]));
  for (const id of ['a:0', 'a:1']) deck.answer(card(id), 3);
  const row = { ...card('a').note, id: 'row', guid: 'a' };
  const cards = () => [...deck.cards.values()].map((each) => [each.note.noteType, deck.progressOf(each).successes]);
  await addToDeck(deck, [short, { ...row, noteType: short.id, values: ['a', 'new'] }]);
  expect(cards()).toEqual([[short.id, 1]]);
  await addToDeck(deck, [row]);
  expect(cards()).toEqual([
    [both.id, 1],
    [both.id, 1],
  ]);
});
