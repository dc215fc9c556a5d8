import { describe, expect, it } from 'vitest';
import { testDeck, wordDeck } from '../../../../tests/support/study';
import type { Kind } from '../../base/fields';
import { createRecord } from '../../base/record-kinds';
import { learner } from '../../store/profiles';
import { newCard } from '../cards';
import { Deck } from '../deck';
import { standardType } from '../new-deck';
import { scheduleRecord, sessionRecord } from '../records/options';
import { agendaOf } from '../scheduling/agenda';
import { DAY, MINUTE } from '../scheduling/days';
import { cardMatcher } from '../search';
import { withFieldAt } from '../skills';
import type { Learn } from './learn';
import type { Match } from './match';

const WORDS = [
  ['a|ah|one|first', 'b|bee|two', 'c||three'],
  ['d||four', 'e||five'],
];
const options = (kind: Kind, values: object) => createRecord(kind, kind.kind, values);

async function studying(...more: Parameters<typeof testDeck>[1][]) {
  const study = await testDeck(wordDeck(WORDS, 'ja'), ...more);
  const session = () => study.open.session.value!;
  const keys = async (...shortcuts: string[]) => {
    for (const shortcut of shortcuts) await study.press(shortcut);
  };
  const shown = () =>
    session()
      .steps.slice(0, session().showing.value?.step)
      .flat()
      .map((at) => session().card?.note.values[at])
      .join(' ');
  return {
    ...study,
    session,
    keys,
    shown,
    columns: () =>
      [...'abcde'].map((id) => study.deck.scheduler.columnOf(study.deck.progressOf(study.card(id)))).join(''),
  };
}

describe('Review', () => {
  it('keeps to the day’s limits, brings cards back within minutes, and stores each answer first [STU-2] [NAT-6]', async () => {
    const { keys, shown, clock, deck, session, run } = await studying(
      options(scheduleRecord, { newPerDay: 2, reviewsPerDay: 1, fuzz: false }),
    );
    await keys('Enter', '3');
    expect(shown()).toBe('a first');
    await keys('Space');
    expect(shown()).toBe('a first ah one');
    const storing = run('again');
    expect([session().card!.note.id, deck.stored.log.isSaved]).toEqual(['a', false]);
    await storing;
    expect([shown(), deck.stored.log.isSaved]).toEqual(['b', true]);
    await keys('Space', '4', 'Space', 'Space');
    clock.time += 10 * MINUTE;
    await keys('Space', '3');
    expect([session().phase, session().tally.value, agendaOf(deck).fresh]).toEqual([
      'done',
      { known: 3, unknown: 1 },
      [],
    ]);
    expect(deck.historyOf({ id: 'a:0' }).map(({ grade, kind }) => `${grade} ${kind}`)).toEqual([
      '1 learn',
      '3 learn',
      '3 learn',
    ]);
    clock.time += 30 * DAY;
    const { due, fresh } = agendaOf(deck);
    expect([...due, ...fresh].map(({ note }) => note.id)).toEqual(['a', 'c', 'd']);
  });

  it('buries until tomorrow and suspends for good, and both are found and taken back [STU-2]', async () => {
    const { keys, shown, clock, deck } = await studying();
    const find = (query: string) =>
      [...deck.cards.values()]
        .filter(cardMatcher(deck, query))
        .map(({ note }) => note.id)
        .sort()
        .join('');
    deck.stored.edit((draft) => draft.update(deck.notes[4]!, { tags: ['Verbs::odd'] }));
    await keys('Enter', 'B', 'S', 'S', 'U');
    expect([
      shown(),
      find('is:buried'),
      find('is:suspended'),
      find('tag:verbs'),
      find('tag:verb'),
      find('F -"fou" lesson:l2'),
      find('ＴＷＯ'),
    ]).toEqual(['c', 'a', 'b', 'e', '', 'e', 'b']);
    const fresh = () =>
      agendaOf(deck)
        .fresh.map(({ note }) => note.id)
        .join('');
    expect([fresh(), ((clock.time += DAY), fresh())]).toEqual(['cde', 'acde']);
  });

  it('gives a reverse card its own schedule, and burns a card after a run [NAT-6]', async () => {
    const type = standardType('ja');
    const both = { ...type, cards: [...type.cards, newCard({ ord: 1, skill: 'writing' })] };
    const { keys, run, deck, card, shown, session, notices } = await studying(
      both,
      options(scheduleRecord, { burnAfter: 2 }),
    );
    deck.answer(card('a'), 3);
    expect([deck.cards.size, deck.progressOf(card('a:1')).answered]).toEqual([10, 0]);
    await keys('T');
    await run('burn');
    expect(notices()).toEqual(['Burn: Not at this moment.']);
    await keys('Escape');
    deck.answer(card('a'), 3);
    await keys('T');
    await run('burn');
    await keys('ArrowUp', 'ArrowUp');
    expect([shown(), agendaOf(deck).next]).toEqual(['ah one', undefined]);
    await run('review-burned');
    expect([shown(), session().left]).toEqual(['a first', 1]);
    await keys('Space', '1');
    expect(deck.progressOf(card('a')).burned).toBe(false);
  });

  it('takes the grade that an answer proposes, unless it is overruled [STU-13]', async () => {
    const { keys, session, deck } = await studying();
    await keys('Enter');
    for (const [verdict, key] of [
      ['right', 'Enter'],
      ['retried', 'Enter'],
      ['wrong', 'Enter'],
      ['wrong', '4'],
    ] as const) {
      session().propose(verdict);
      await keys(key);
    }
    expect([...'abcd'].map((id) => deck.historyOf({ id: `${id}:0` })[0]!.grade)).toEqual([3, 2, 1, 4]);
  });

  it('ignores a controller while another workspace is in front [STU-10]', async () => {
    const { send, keys, shell, clock, deck, card } = await studying();
    await keys('Enter', 'Space');
    shell.front.value = undefined;
    await send('next');
    expect(deck.historyOf(card('a'))).toEqual([]);
    [shell.front.value, clock.time] = [deck.stored, clock.time + 300];
    await send('next');
    expect(deck.historyOf(card('a'))).toHaveLength(1);
  });

  it('leaves out cards that have been answered elsewhere since it began [STU-2]', async () => {
    const { keys, deck, card, session } = await studying();
    await keys('Enter', 'Space', '1');
    for (const id of 'acd') deck.answer(card(id), 4);
    await keys('Space', '4');
    expect(session().card!.id).toBe('e:0');
    await keys('Space', '4');
    expect(session().phase).toBe('done');
  });

  it('reports its end last, though an answer is still being stored or the deck is closed [STU-10]', async () => {
    const { keys, press, run, announced } = await studying();
    await keys('Enter', 'Space');
    await Promise.all([press('3'), run('end')]);
    expect(announced.at(-1)).toBe('/study/phase 2');
    await keys('Enter');
    await run('close');
    expect(announced.at(-1)).toBe('/study/phase 2');
  });

  it('hears a controller only on a press, after the reveal and once, and reports to it [STU-10]', async () => {
    const { send, clock, session, announced, notices, deck } = await studying();
    const later = async (ms: number, name: string, ...args: number[]) => ((clock.time += ms), send(name, ...args));
    await send('next');
    await send('review');
    await later(300, 'grade', 3);
    await later(300, 'next', 0);
    expect(session().phase).toBe('question');
    for (const value of [70, 100, 127, 127]) await later(200, 'next', value);
    expect([session().phase, deck.historyOf({ id: 'a:0' })]).toEqual(['answer', []]);
    await later(300, 'next', 1);
    await later(300, 'reveal');
    await later(300, 'unknown');
    await later(300, 'undo');
    await later(300, 'grade', 2);
    expect(announced.join().replaceAll('/study/', '')).toBe(
      'phase 0,due 5,phase 1,result 3,phase 0,phase 1,result 1,phase 0,phase 1,result 2,phase 0',
    );
    expect(notices()).toEqual([]);
    await later(300, 'grade', 9);
    expect(notices()).toEqual(['/study/grade takes 1, 2, 3 or 4.']);
  });
});

it('tests field by field, by arrows or keypad, and undoes all the way [STZ-8]', async () => {
  const { keys, shown, columns, deck, session } = await studying(options(scheduleRecord, { algorithm: 'classic' }));
  const before = deck.stored.all();
  await keys('T', 'Space');
  expect(shown()).toBe('a first ah');
  await keys('5', 'ArrowRight', 'Space', '4', 'ArrowUp', '5', '6', '8');
  expect([columns(), session().phase]).toEqual(['42343', 'done']);
  await keys('U', 'U');
  expect([columns(), shown(), session().tally.value]).toEqual(['42333', 'd four', { known: 1, unknown: 1 }]);
  deck.stored.undo();
  expect(shown()).toBe('b bee');
  await keys('U');
  expect([deck.stored.all(), session().canUndo, session().left]).toEqual([before, false, 5]);
});

it('orders fields by a skill, which is switched midway, edited, and set apart for Learn [STZ-11]', async () => {
  const { keys, deck, session } = await studying();
  const order = () =>
    session()
      .steps.map((step) => step.map((at) => 'ERTC'[at]).join('+'))
      .join(' ');
  await keys('T');
  const all = deck.skills.map(({ id }) => (deck.setOptions(sessionRecord, { testSkill: id }), `${id} ${order()}`));
  expect(all).toEqual([
    'standard E+C R T',
    'uncommented E R T',
    'familiarise E R+T+C',
    'meaning E T',
    'reading E R',
    'writing R+T E',
    'speaking T R',
    'comprehension R T',
  ]);
  deck.stored.edit((draft) => draft.put(withFieldAt(withFieldAt(deck.skills[7]!, 3, 2), 1, 1)));
  expect(order()).toBe('R+T C');
  await keys('Escape', 'L');
  expect(order()).toBe('E R+T+C');
  expect((await testDeck(wordDeck(WORDS, 'fr'))).deck.skills.length).toBe(3);
});

describe('Learn', () => {
  const local = (session: unknown) => (session as Learn).state.value.local.map(({ card }) => card[0]).join('');

  it('goes round a small stack that grows on request, and counts only a first showing as known [STZ-9]', async () => {
    const { keys, session, columns, shown } = await studying(
      options(sessionRecord, { localSize: 2 }),
      options(scheduleRecord, { algorithm: 'leitner' }),
    );
    await keys('L', 'ArrowDown', 'ArrowDown');
    expect([local(session()), shown()]).toEqual(['ab', 'b']);
    await keys('Space', 'Space', 'Space', 'ArrowRight');
    expect([shown(), columns()]).toEqual(['a ah one first', '11111']);
    await keys('ArrowUp', 'Space', 'ArrowRight');
    expect([local(session()), columns()]).toEqual(['bd', '11211']);
    await keys('U');
    expect([local(session()), columns()]).toEqual(['bc', '11111']);
  });

  it('passes over a card that has been deleted [STZ-9]', async () => {
    const { keys, deck, session } = await studying(options(sessionRecord, { fillsAtOnce: true, localSize: 2 }));
    await keys('L');
    deck.stored.edit((draft) => draft.remove('b'));
    await keys('Space', 'Space');
    expect(session().card?.id).toBe('a:0');
  });

  it('can fill at once, and shrink [STZ-9]', async () => {
    const { keys, session } = await studying(
      options(sessionRecord, { localSize: 3, fillsAtOnce: true, replaces: false }),
    );
    await keys('L', 'ArrowUp');
    expect(local(session())).toBe('bc');
  });
});

it('matches shuffled fields, and counts only a first try as known [STZ-10]', async () => {
  const { keys, session, columns } = await studying(
    options(sessionRecord, { matchSize: 3, matchFields: ['Entry', 'Translation'] }),
    options(scheduleRecord, { algorithm: 'classic' }),
  );
  await keys('M');
  const match = session() as Match;
  const pick = (...ids: string[]) => (
    ids.forEach((id, column) => id && match.pick(column, `${id}:0`)),
    match.isMatched
  );
  const notes = () =>
    match.state.value.columns[1]!.map((id) => id[0])
      .sort()
      .join('');
  expect([match.fields, notes(), pick('a', 'b'), pick('', 'a')]).toEqual([
    ['Entry', 'Translation'],
    'abc',
    false,
    true,
  ]);
  await keys('ArrowRight');
  expect(notes()).toBe('abc');
  await keys('ArrowLeft');
  pick('b', 'b');
  await keys('ArrowRight');
  expect([notes(), columns()]).toEqual(['cde', '24333']);
  const orders = new Set<string>();
  for (let turn = 0; turn < 30; turn++) orders.add((await keys('Space'), match.state.value.columns.join()));
  expect(orders.size).toBeGreaterThan(1);
});

it('counts no match as known that was found by trying, in whichever column [STZ-10]', async () => {
  const { keys, session } = await studying(options(sessionRecord, { matchFields: ['Entry', 'Translation'] }));
  await keys('M');
  const match = session() as Match;
  match.pick(1, 'c:0');
  for (const id of 'abc') match.pick(0, `${id}:0`);
  expect([match.isMatched, match.mayGrade(3)]).toEqual([true, false]);
  await keys('Space');
  for (const column of [0, 1]) match.pick(column, 'a:0');
  expect(match.mayGrade(3)).toBe(true);
});

it('opens levels at 90%, counts for the overview, and keeps each profile’s progress apart [NAT-3] [NAT-10]', async () => {
  const { deck, card, workspace, shell, run, notices } = await studying(options(scheduleRecord, { levels: true }));
  const { id } = deck.stored;
  const summary = async () => (
    await workspace.refresh(),
    workspace.overview.find(({ entry }) => entry.id === id)?.summary
  );
  const become = (profile: string, isGuest = false) => (
    shell.settings.set(learner, { id: profile, isGuest }),
    workspace.open(deck.stored)
  );
  expect(await summary()).toMatchObject({ cards: 5, fresh: 3, due: 0, level: [1, 2] });
  for (const each of 'abc') deck.answer(card(each), 4);
  expect(agendaOf(deck)).toMatchObject({ level: 2, fresh: { length: 2 } });
  const other = (await become('second')).deck;
  other.answer(card('a'), 1);
  await run('duplicate-deck');
  expect(workspace.current.value!.deck.stored.all().filter(({ card: of }) => of)).toEqual([]);
  await become('second');
  await run('reset-deck');
  expect([
    other.progressOf(card('a')).failures,
    deck.stored.all().filter(({ type }) => type === 'progress').length,
  ]).toEqual([0, 3]);
  await run('delete-deck');
  expect(await summary()).toBeUndefined();
  await become('second');
  await run('duplicate-deck');
  expect(workspace.current.value!.deck.about.hiddenFor).toEqual([]);
  await become('second');
  await run('test');
  await expect.poll(summary).toMatchObject({ fresh: 3 });
  await become('guest', true);
  await run('test');
  expect(notices().at(-1)).toContain('A guest can edit');
  await become('');
  expect(await summary()).toMatchObject({ fresh: 2, level: [2, 2] });
});

it.each(['review', 'test', 'learn'])('%s goes on from a card that another tab answers [STU-2]', async (tool) => {
  const { deck, card, run, session } = await studying();
  await run(tool);
  session().revealAll();
  const other = await new Deck(deck.stored, deck.profile, deck.calendar).load();
  other.answer(card('e'), 3);
  expect([session().card!.id, session().phase]).toEqual(['a:0', 'answer']);
  other.answer(card('a'), 3);
  await session().grade(1);
  expect([session().card!.id, session().phase, deck.historyOf(card('a')).length]).toEqual(['b:0', 'question', 1]);
  other.close();
});
