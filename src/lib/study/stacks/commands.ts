import { counted, joinTexts, Problem, text, type Text } from '../../base/text';
import { undoOfLast } from '../../store/undoing';
import type { Card } from '../cards';
import { onDeck, type StudyCommand } from '../commands/spec';
import type { OpenDeck } from '../open-deck';
import { COLUMNS } from '../records/progress';
import { spanOf } from '../scheduling/wording';
import { tableOf } from '../table/note-table';
import type { StudyWorkspace } from '../workspace';
import { modeOf, NO_MASK } from './band';
import { datesOf, resetCounters, revertToLastTest, setDates } from './dates';
import { deskOf, showsBoardInTest, STACKS } from './desk';
import { addLesson, moveLessons, removeLessons } from './lessons';
import { MODES } from './modes';
import { MODE_NAMES, type ModeId } from './options';
import { checkPrintable, listsOf, sheetsOf } from './paper';
import { paste, type Target } from './pasting';
import { keysOf, newSeed, selectedCards, selectedStacks, selectionOf } from './selection';
import { prepare, TASKS } from './tasks';

const noCards = text('The selection has no unmasked cards.', 'Die Auswahl hat keine unmaskierten Karten.');
const noSuccess = text('No card has been known yet.', 'Es wurde noch keine Karte gewusst.');
const noTarget = text('Select one stack or one lesson to paste to.', 'Wähle einen Stapel oder eine Lektion als Ziel.');
const noClip = text('Cut or copy some stacks first.', 'Schneide zuerst Stapel aus oder kopiere sie.');

const cardCount = (count: number): Text => counted(count, text('card', 'Karte'), text('cards', 'Karten'));
const allKeys = ({ deck }: OpenDeck): string[] => keysOf([...deck.lessons.map(({ id }) => id), '']);
const selectedLessons = (open: OpenDeck): Set<string> =>
  new Set(selectedStacks(open).flatMap(({ lesson }) => lesson || []));
const needsStacks = (open: OpenDeck): Text | undefined =>
  selectedStacks(open).length > 0 ? undefined : text('Select some stacks first.', 'Wähle zuerst Stapel aus.');
const needsLessons = (open: OpenDeck): Text | undefined =>
  selectedLessons(open).size > 0 ? undefined : text('Select a lesson first.', 'Wähle zuerst eine Lektion aus.');

function targetOf(open: OpenDeck): Target | undefined {
  const [places, [lesson, other]] = [selectedStacks(open), selectedLessons(open)];
  if (lesson === undefined || other !== undefined) return undefined;
  return places.length === 1 ? places[0] : places.length === COLUMNS ? { lesson } : undefined;
}

/** A command on the selected cards. */
const onCards = (
  name: string,
  title: Text,
  run: (cards: Card[], open: OpenDeck, workspace: StudyWorkspace) => unknown,
  more: { help?: Text; needs?: typeof needsStacks } = {},
): StudyCommand =>
  onDeck(name, title, {
    ...more,
    run(open, _, workspace) {
      const cards = selectedCards(open);
      if (cards.length === 0) throw new Problem(noCards);
      return run(cards, open, workspace);
    },
  });

/** Tells what `change` has done, and offers to undo it if that was anything. */
async function report(
  { deck: { stored } }: OpenDeck,
  { shell }: StudyWorkspace,
  change: () => Promise<Text>,
): Promise<void> {
  const before = stored.revision.value;
  const said = await change();
  shell.notices.info(said, stored.revision.value === before ? undefined : undoOfLast(stored));
}

const changing = (
  name: string,
  title: Text,
  done: Text,
  change: (open: OpenDeck, cards: Card[]) => Promise<void>,
): StudyCommand =>
  onCards(
    name,
    title,
    (cards, open, workspace) =>
      report(open, workspace, async () => {
        await change(open, cards);
        return joinTexts([done, cardCount(cards.length)], ': ');
      }),
    { needs: needsStacks },
  );

const clipping = (name: string, title: Text, isCut: boolean, hint: Text): StudyCommand =>
  onCards(
    name,
    title,
    (cards, { deck }, workspace) => {
      deskOf(workspace).clip.value = { deck: deck.stored.id, cards: cards.map(({ id }) => id), isCut };
      workspace.shell.notices.info(joinTexts([cardCount(cards.length), hint]));
    },
    { needs: needsStacks },
  );

const lessonCommands: readonly StudyCommand[] = [
  onDeck('add-lesson', text('Add a lesson', 'Lektion hinzufügen'), {
    run(open, _, workspace) {
      const number = open.deck.lessons.length + 1;
      const name = text(`Lesson ${number}`, `Lektion ${number}`)[workspace.stage.language()];
      const { id } = addLesson(open.deck, name, selectedLessons(open));
      selectionOf(open).set(keysOf([id]));
      open.page.value = STACKS;
      deskOf(workspace).naming.value = id;
    },
  }),
  onDeck('rename-lesson', text('Rename the lesson', 'Lektion umbenennen'), {
    needs: needsLessons,
    run(open, _, workspace) {
      open.page.value = STACKS;
      [deskOf(workspace).naming.value] = selectedLessons(open);
    },
  }),
  onDeck('lesson-up', text('Move the lesson up', 'Lektion nach oben'), {
    needs: needsLessons,
    run: (open) => moveLessons(open.deck, selectedLessons(open), -1),
  }),
  onDeck('lesson-down', text('Move the lesson down', 'Lektion nach unten'), {
    needs: needsLessons,
    run: (open) => moveLessons(open.deck, selectedLessons(open), 1),
  }),
  onDeck('remove-lesson', text('Remove the lesson', 'Lektion entfernen'), {
    help: text('With its notes.', 'Mit ihren Notizen.'),
    needs: needsLessons,
    run: (open, _, workspace) =>
      report(open, workspace, async () => {
        const ids = selectedLessons(open);
        const lessons = counted(ids.size, text('lesson', 'Lektion'), text('lessons', 'Lektionen'));
        const notes = counted(await removeLessons(open.deck, ids), text('note', 'Notiz'), text('notes', 'Notizen'));
        selectionOf(open).set([]);
        return text(`Removed ${lessons.en} with ${notes.en}`, `${lessons.de} mit ${notes.de} entfernt`);
      }),
  }),
];

const colorCommands: readonly StudyCommand[] = [
  ...(Object.keys(MODES) as ModeId[]).map((id) =>
    onDeck(`colors/${id}`, joinTexts([text('Colours', 'Farben'), MODE_NAMES[id]], ': '), {
      help: MODES[id].help,
      onStage: true,
      needs: ({ deck }) =>
        id === 'recall' && deck.scheduler.options.algorithm !== 'fsrs'
          ? text('The deck does not use FSRS.', 'Das Deck verwendet kein FSRS.')
          : undefined,
      checked: ({ deck }) => modeOf(deck) === id,
      run: (open) => selectionOf(open).setMode(id),
    }),
  ),
  onDeck('unmask', text('Unmask all cards', 'Maske aufheben'), {
    onStage: true,
    run: (open) => selectionOf(open).setMask(NO_MASK),
  }),
  onDeck('stack-options', text('Colours and sorting…', 'Farben und Sortierung …'), {
    run: (_, __, workspace) => (deskOf(workspace).showsOptions.value = true),
  }),
  ...TASKS.map((task) =>
    onDeck(`prepare/${task.id}`, joinTexts([text('Prepare', 'Vorbereiten'), task.title], ': '), {
      help: task.help,
      onStage: true,
      run: (open) => prepare(selectionOf(open), task),
    }),
  ),
];

export const stackCommands: readonly StudyCommand[] = [
  ...lessonCommands,
  ...colorCommands,
  onDeck('select-stacks', text('Select all stacks', 'Alle Stapel auswählen'), {
    onStage: true,
    run: (open) => selectionOf(open).set(allKeys(open)),
  }),
  onDeck('edit-stacks', text('Edit the notes', 'Notizen bearbeiten'), {
    run(open) {
      tableOf(open).look({ query: '', followsStacks: true });
      open.page.value = 'notes';
    },
  }),
  onDeck('shuffle', text('Shuffle', 'Mischen'), {
    help: text('Until a colour mode is chosen again.', 'Bis wieder ein Farbmodus gewählt wird.'),
    onStage: true,
    run(open) {
      const [{ keys, shuffles }, seed] = [selectionOf(open), newSeed()];
      const chosen = selectedStacks(open).length > 0 ? [...keys.value] : allKeys(open);
      shuffles.value = new Map([...shuffles.value, ...chosen.map((key) => [key, seed] as const)]);
    },
  }),
  clipping(
    'cut-stacks',
    text('Cut the cards', 'Karten ausschneiden'),
    true,
    text('will move to where you paste', 'zum Verschieben: Füge sie am Ziel ein'),
  ),
  clipping('copy-stacks', text('Copy the cards', 'Karten kopieren'), false, text('copied', 'kopiert')),
  onDeck('paste-stacks', text('Paste the cards', 'Karten einfügen'), {
    help: text(
      'Onto a stack, or into a lesson in their own columns.',
      'Auf einen Stapel oder mit ihren Spalten in eine Lektion.',
    ),
    needs: (open) => (targetOf(open) ? undefined : noTarget),
    async run(open, _, workspace) {
      const [{ clip }, target] = [deskOf(workspace), targetOf(open)!];
      const taken = clip.value;
      if (!taken) throw new Problem(noClip);
      if (taken.isCut) clip.value = undefined;
      await workspace.withDeck(taken.deck, async (from) => {
        const before = new Map([open.deck, from].map(({ stored }) => [stored, stored.revision.value]));
        const count = cardCount(await paste(taken, from, open.deck, target));
        const changed = [...before.keys()].filter((stored) => stored.revision.value !== before.get(stored));
        const undo = changed.length > 0 ? undoOfLast(...changed) : undefined;
        workspace.shell.notices.info(text(`Pasted ${count.en}`, `${count.de} eingefügt`), undo);
      });
    },
  }),
  onCards('print-list', text('Print as a list…', 'Als Liste drucken …'), (cards, { deck }, workspace) => {
    checkPrintable(cards);
    deskOf(workspace).printout.value = { title: deck.stored.title, lists: listsOf(deck, cards) };
  }),
  onCards(
    'print-cards',
    text('Print as flashcards…', 'Als Karteikarten drucken …'),
    (cards, { deck }, workspace) => {
      checkPrintable(cards);
      deskOf(workspace).printout.value = { title: deck.stored.title, sheets: sheetsOf(deck, cards) };
    },
    {
      help: text('Print on both sides, turning on the long edge.', 'Drucke beidseitig, über die lange Kante gewendet.'),
    },
  ),
  onCards('stack-facts', text('Count and dates…', 'Anzahl und Daten …'), (cards, { deck }, workspace) => {
    deskOf(workspace).facts.value = { cards: cards.length, dates: datesOf(deck, cards) };
  }),
  changing(
    'reset-counters',
    text('Reset the counters', 'Zähler zurücksetzen'),
    text('Counters reset', 'Zähler zurückgesetzt'),
    ({ deck }, cards) => resetCounters(deck, cards),
  ),
  changing(
    'date-today',
    text('Set dates to today', 'Daten auf heute setzen'),
    text('Dated today', 'Auf heute datiert'),
    ({ deck }, cards) => setDates(deck, cards, deck.calendar.now()),
  ),
  changing(
    'date-oldest',
    text('Set dates to the oldest', 'Daten auf das älteste setzen'),
    text('Given the deck’s oldest date', 'Auf das älteste Datum des Decks gesetzt'),
    ({ deck }, cards) => {
      const dates = datesOf(deck, deck.cards.values());
      if (!dates) throw new Problem(noSuccess);
      return setDates(deck, cards, dates.oldest);
    },
  ),
  onDeck('revert-to-last-test', text('Revert to the last test', 'Zum letzten Test zurückkehren'), {
    help: text(
      'After a pause: moves all dates on, as if the latest success had been just now.',
      'Nach einer Pause: verschiebt alle Daten, als wäre der letzte Erfolg eben gewesen.',
    ),
    run: (open, _, workspace) =>
      report(open, workspace, async () => {
        const pause = await revertToLastTest(open.deck);
        if (pause === undefined) throw new Problem(noSuccess);
        return pause < 60_000
          ? text('The last test was just now', 'Der letzte Test war eben erst')
          : joinTexts([text('All dates moved on by', 'Alle Daten verschoben um'), spanOf(pause)]);
      }),
  }),
  {
    address: '/study/show-stacks',
    title: text('Show the stacks beside a test', 'Stapel neben dem Test zeigen'),
    onStage: true,
    checked: ({ shell }) => shell.settings.get(showsBoardInTest),
    run: ({ shell: { settings } }) => settings.set(showsBoardInTest, !settings.get(showsBoardInTest)),
  },
];
