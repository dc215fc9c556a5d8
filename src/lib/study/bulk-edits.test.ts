import { expect, it } from 'vitest';
import { testDeck, wordDeck } from '../../../tests/support/study';
import { range } from '../base/numbers';
import { changeCards } from './edits';
import { keysOf, selectionOf } from './stacks/selection';

it.each([
  'reset-deck',
  'reset-counters',
  'date-today',
  'revert-to-last-test',
  'remove-lesson',
  'copy-stacks',
  'cut-stacks',
])(
  '%s goes through a large deck in slices, shows its progress, and is undone and redone likewise, as one step [NAT-13]',
  async (name) => {
    const { deck, open, run, clock } = await testDeck(wordDeck([range(600).map((at) => `w${at}|r|m`), ['other']]));
    await changeCards(deck, deck.cards.values(), (progress) => deck.scheduler.answer(progress, 4));
    clock.time += 1e9;
    const contents = () => new Map(deck.stored.all().map((record) => [record.id, record]));
    const [before, progress, shown] = [contents(), deck.stored.progress, [] as (number | undefined)[]];
    progress.watch((share) => shown.push(share));

    selectionOf(open).set(keysOf(['L1']));
    await run(name);
    if (name.endsWith('-stacks')) {
      selectionOf(open).set(keysOf(['L2']));
      await run('paste-stacks');
    }
    expect(shown.filter((share) => share! > 0 && share! < 1).length).toBeGreaterThan(1);
    expect(progress.value).toBeUndefined();
    expect(contents()).not.toEqual(before);
    const after = contents();
    for (const [turn, expected] of [
      ['undo', before],
      ['redo', after],
    ] as const) {
      shown.length = 0;
      deck.stored[turn]();
      await deck.stored.settled();
      expect(shown.filter((share) => share! > 0 && share! < 1).length).toBeGreaterThan(1);
      expect(contents()).toEqual(expected);
    }
  },
);
