import type { Deck } from '../deck';
import { removeNotes } from '../edits';
import type { Note } from '../records/notes';
import type { Progress } from '../records/progress';
import type { Place } from '../stacks/selection';
import { withOrds } from '../templates/ords';

/** Each of these is one step of undo. */
type Edit = Promise<unknown>;

const changeNotes = (deck: Deck, notes: readonly Note[], change: (note: Note) => Partial<Note>): Edit =>
  deck.stored.editInSlices(notes, (draft, note) =>
    draft.update(note, withOrds({ ...note, ...change(note), modified: deck.calendar.now() }, deck.typeOf(note))),
  );

export function deleteNotes(deck: Deck, notes: readonly Note[]): Edit {
  const whole = deck.stored.draft();
  removeNotes(deck, whole, notes);
  return deck.stored.commitInSlices(whole);
}

/** Notes that lack one of the two stay as they are. */
export const swapFields = (deck: Deck, notes: readonly Note[], a: number, b: number): Edit =>
  changeNotes(
    deck,
    notes.filter((note) => [a, b].every((at) => deck.typeOf(note).fields[at])),
    (note) => ({
      values: deck.typeOf(note).fields.map((_, at) => note.values[at === a ? b : at === b ? a : at] ?? ''),
    }),
  );

export const changeTags = (
  deck: Deck,
  notes: readonly Note[],
  added: readonly string[],
  removed: readonly string[],
): Edit =>
  changeNotes(deck, notes, ({ tags }) => ({
    tags: [...new Set([...tags, ...added])].filter((tag) => !removed.includes(tag)),
  }));

export const setSuspended = (deck: Deck, notes: readonly Note[], suspended: boolean): Edit =>
  deck.stored.editInSlices(notes, (draft, { id }) => {
    const change = (progress: Progress): Progress =>
      progress.suspended === suspended ? progress : { ...progress, suspended };
    for (const card of deck.cardsOfNote(id)) deck.changeProgress(draft, card, change);
  });

export const isSuspended = (deck: Deck, id: string): boolean =>
  deck.cardsOfNote(id).some((card) => deck.progressOf(card).suspended);

/** Notes from other lessons go to its end. A column of 0 leaves each card in its own. */
export const moveNotes = (deck: Deck, notes: readonly Note[], { lesson, column }: Place): Edit =>
  deck.stored.editInSlices(notes, (draft, note) => {
    draft.update(note, { lesson, lessons: [], order: note.lesson === lesson ? note.order : deck.nextOrder() });
    for (const card of column ? deck.cardsOfNote(note.id) : [])
      deck.changeProgress(draft, card, (progress) => deck.scheduler.moved(progress, column));
  });

/** They trade places among themselves within each lesson, so notes that do not show keep theirs. */
export function defineOrder(deck: Deck, notes: readonly Note[]): Edit {
  const lessons = new Map<string, Note[]>();
  for (const note of notes) (lessons.get(note.lesson) ?? lessons.set(note.lesson, []).get(note.lesson)!).push(note);
  const changes = [...lessons.values()].flatMap((own) => {
    const orders = Float64Array.from(own, ({ order }) => order).sort();
    const hasTies = orders.some((order, at) => order === orders[at - 1]);
    return own.map((note, at) => ({ note, order: hasTies ? deck.nextOrder() : orders[at]! }));
  });
  const changed = changes.filter(({ note, order }) => note.order !== order);
  return deck.stored.editInSlices(changed, (draft, { note, order }) => draft.update(note, { order }));
}

/** Each chosen note passes its neighbour among `shown`, but stays in its lesson. */
export function shiftNotes(deck: Deck, shown: readonly Note[], chosen: ReadonlySet<string>, by: 1 | -1): Edit {
  const notes = by < 0 ? [...shown] : shown.toReversed();
  for (const [at, note] of notes.entries()) {
    const other = notes[at - 1];
    if (chosen.has(note.id) && other?.lesson === note.lesson && !chosen.has(other.id))
      [notes[at - 1], notes[at]] = [note, other];
  }
  return defineOrder(deck, by < 0 ? notes : notes.reverse());
}
