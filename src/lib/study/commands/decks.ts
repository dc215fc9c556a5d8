import { text, type Text } from '../../base/text';
import { undoOfLast } from '../../store/undoing';
import type { Card } from '../cards';
import type { Deck } from '../deck';
import { isProgress, resetProgress, withoutProgress } from '../edits';
import { emptyDeck } from '../new-deck';
import type { OpenDeck } from '../open-deck';
import { aboutRecord } from '../records/options';
import { inDefinedOrder } from '../scheduling/agenda';
import { Learn } from '../sessions/learn';
import { Match } from '../sessions/match';
import { Review } from '../sessions/review';
import type { Session } from '../sessions/session';
import { Test } from '../sessions/testing';
import { DECKS, type StudyWorkspace } from '../workspace';
import { onDeck, type StudyCommand } from './spec';

const noCards = text('The deck has no cards yet.', 'Das Deck hat noch keine Karten.');
const hasCards = ({ deck }: OpenDeck): Text | undefined => (deck.cards.size > 0 ? undefined : noCards);
const isIdle = ({ session }: OpenDeck): boolean => !session.value;

const tool = (
  name: string,
  title: Text,
  help: Text,
  shortcuts: readonly string[],
  make: (deck: Deck, set: () => readonly Card[]) => Session,
): StudyCommand =>
  onDeck(name, title, {
    help,
    shortcuts,
    onStage: true,
    needs: hasCards,
    claims: isIdle,
    run: (open, _, workspace) => void workspace.start(open, (deck) => make(deck, open.studySet)),
  });

/** In the language of the deck that was last in use, and open at its table of notes. */
export async function createDeck(workspace: StudyWorkspace): Promise<void> {
  const words = workspace.stage.language();
  const language = (workspace.current.value ?? workspace.decks.value.at(-1))?.deck.about.language ?? '';
  const open = await workspace.create(emptyDeck(text('Untitled deck', 'Unbenanntes Deck')[words], language, words));
  open.page.value = 'notes';
}

/** A deck that another profile has progress in stays for them, and is only hidden from this one. */
async function deleteDeck(workspace: StudyWorkspace, open: OpenDeck): Promise<void> {
  const { deck } = open;
  const { library, notices } = workspace.shell;
  const { id, title } = deck.stored;
  const done = text(`Deleted “${title}”`, `„${title}“ gelöscht`);
  const isShared = deck.stored.all().some((record) => isProgress(record) && record.profile !== deck.profile);
  if (isShared) {
    const draft = deck.stored.draft();
    resetProgress(deck, draft);
    draft.put({ ...deck.options(aboutRecord), hiddenFor: [...deck.about.hiddenFor, deck.profile] });
    await deck.stored.commitInSlices(draft);
  } else await library.setTrashed(id, true);
  workspace.close(open);
  notices.info(done, isShared ? undoOfLast(deck.stored) : () => library.setTrashed(id, false));
}

export const deckCommands: readonly StudyCommand[] = [
  tool(
    'review',
    text('Review', 'Wiederholen'),
    text('What is due today, and some new cards.', 'Was heute fällig ist, und einige neue Karten.'),
    ['Enter'],
    (deck) => new Review(deck),
  ),
  tool(
    'test',
    text('Test', 'Test'),
    text('Each card of the selection once, field by field.', 'Jede Karte der Auswahl einmal, Feld für Feld.'),
    ['T'],
    (deck, set) => new Test(deck, set()),
  ),
  tool(
    'learn',
    text('Learn cards', 'Einprägen'),
    text('A few cards of the selection, over and over.', 'Einige Karten der Auswahl, immer wieder.'),
    ['L'],
    (deck, set) => new Learn(deck, set()),
  ),
  tool(
    'match',
    text('Match', 'Zuordnen'),
    text('Put shuffled fields together again.', 'Gemischte Felder wieder zusammenfügen.'),
    ['M'],
    (deck, set) => new Match(deck, set()),
  ),
  tool(
    'review-burned',
    text('Review burned cards', 'Gemeisterte Karten wiederholen'),
    text('One that is not known goes back into the schedule.', 'Eine nicht gewusste kommt wieder in den Zeitplan.'),
    [],
    (deck) =>
      new Review(
        deck,
        inDefinedOrder(
          deck,
          [...deck.cards.values()].filter((card) => deck.progressOf(card).burned),
        ),
      ),
  ),
  { address: '/study/decks', title: text('All decks', 'Alle Decks'), run: (workspace) => workspace.show(DECKS) },
  onDeck('close', text('Close deck', 'Deck schließen'), { run: (open, _, workspace) => workspace.close(open) }),
  onDeck('duplicate-deck', text('Duplicate the deck', 'Deck duplizieren'), {
    help: text('The copy has no progress.', 'Die Kopie hat keinen Fortschritt.'),
    async run({ deck: { stored } }, _, workspace) {
      const title = text(`${stored.title} (copy)`, `${stored.title} (Kopie)`)[workspace.stage.language()];
      const { deck } = await workspace.create({ ...withoutProgress(await stored.toFile()), title });
      if (deck.about.hiddenFor.length > 0) deck.setOptions(aboutRecord, { hiddenFor: [] }, false);
    },
  }),
  onDeck('reset-deck', text('Reset my progress', 'Meinen Fortschritt zurücksetzen'), {
    async run({ deck }, _, { shell }) {
      const [before, draft] = [deck.stored.revision.value, deck.stored.draft()];
      resetProgress(deck, draft);
      await deck.stored.commitInSlices(draft);
      if (deck.stored.revision.value !== before)
        shell.notices.info(text('All cards are new again', 'Alle Karten sind wieder neu'), undoOfLast(deck.stored));
    },
  }),
  onDeck('delete-deck', text('Delete the deck', 'Deck löschen'), {
    run: (open, _, workspace) => deleteDeck(workspace, open),
  }),
];
