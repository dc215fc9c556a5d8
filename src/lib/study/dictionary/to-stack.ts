import { Problem, text, type Text } from '../../base/text';
import { undoOfLast } from '../../store/undoing';
import { addNote } from '../edits';
import { newNote, standardType } from '../new-deck';
import type { OpenDeck } from '../open-deck';
import type { NoteType } from '../records/notes';
import { selectedStack } from '../stacks/selection';
import type { StudyWorkspace } from '../workspace';
import { partName } from './edict';
import type { Entry } from './model';

export function whyNoStack(open: OpenDeck | undefined): Text | undefined {
  if (open && selectedStack(open)) return undefined;
  return text('Select exactly one stack of a deck first.', 'Wähle zuerst genau einen Stapel eines Decks aus.');
}

const holds = ({ fields }: NoteType, role: string): boolean => fields.some((each) => each.role === role);

/** As a note of the deck's first plain type that has a word and its meaning. A deck without one gets the standard type. */
export function addToStack(
  { stage, shell }: StudyWorkspace,
  open: OpenDeck | undefined,
  entry: Pick<Entry, 'word' | 'reading' | 'meanings' | 'parts'>,
): void {
  if (whyNoStack(open)) throw new Problem(whyNoStack(open)!);
  const [{ deck }, { lesson, column }, words] = [open!, selectedStack(open!)!, stage.language()];
  const known = deck.noteTypes.find((type) => type.style === 'plain' && holds(type, 'entry') && holds(type, 'meaning'));
  const type = known ?? { ...standardType(deck.about.language, words), id: 'dictionary-type' };
  const parts = [...new Set(entry.parts.map((code) => partName(code)[words]))].join('; ');
  const byRole: Record<string, string> = {
    entry: entry.word,
    reading: entry.reading,
    meaning: entry.meanings.join('; '),
    [holds(type, 'parts') ? 'parts' : 'comment']: parts,
  };
  const values = type.fields.map(
    ({ role }, at) => (type.fields.findIndex((each) => each.role === role) === at && byRole[role]) || '',
  );
  // The deck has to know the type before it can tell a note's cards.
  if (!known) deck.stored.edit((draft) => draft.put(type));
  const note = newNote({ noteType: type.id, lesson, order: deck.nextOrder(), values });
  deck.stored.edit((draft) => addNote(deck, draft, note, column));
  shell.notices.info(
    text(`Added “${entry.word}” to ${deck.stored.title}`, `„${entry.word}“ zu ${deck.stored.title} hinzugefügt`),
    undoOfLast(deck.stored),
  );
}
