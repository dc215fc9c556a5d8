import type { DocRecord } from '../base/records';
import type { DocumentFile } from '../files/document';
import type { Draft } from '../store/draft';
import { type Card, cardsOf } from './cards';
import type { Deck } from './deck';
import type { Note } from './records/notes';
import { type Progress, progressRecord, reviewsRecord } from './records/progress';

export const isProgress = ({ type }: DocRecord): boolean => type === progressRecord.kind || type === reviewsRecord.kind;

/** As one step of undo. A few cards are changed on return. */
export async function changeCards(
  deck: Deck,
  cards: Iterable<Card>,
  change: (progress: Progress) => Progress,
): Promise<void> {
  await deck.stored.editInSlices([...cards], (draft, card) => deck.changeProgress(draft, card, change));
}

/** Adds a note, and puts its cards on a stack. Without a column they start where new cards do. */
export function addNote(deck: Deck, draft: Draft, note: Note, column?: number): void {
  draft.put(note);
  if (column !== undefined)
    for (const card of cardsOf(note, deck.typeOf(note)))
      deck.changeProgress(draft, card, (progress) => deck.scheduler.moved(progress, column));
}

/** With every profile's progress on them. */
export function removeNotes(deck: Deck, draft: Draft, notes: readonly Note[]): void {
  const cards = new Set(notes.flatMap(({ id }) => deck.cardsOfNote(id).map((card) => card.id)));
  for (const { id } of notes) draft.remove(id);
  for (const record of deck.stored.all())
    if (isProgress(record) && cards.has(String(record.card))) draft.remove(record.id);
}

/** This profile's alone. */
export function resetProgress(deck: Deck, draft: Draft): void {
  for (const record of deck.stored.all())
    if (isProgress(record) && record.profile === deck.profile) draft.remove(record.id);
}

export const withoutProgress = (file: DocumentFile): DocumentFile => ({
  ...file,
  records: file.records.filter((record) => !isProgress(record)),
});
