import { type DocRecord, sameJson } from '../../base/records';
import type { Language } from '../../base/text';
import type { DocumentFile } from '../../files/document';
import type { GoesOn } from '../../store/stored-document';
import { cardsOf } from '../cards';
import type { Deck } from '../deck';
import { deckFile, standardType } from '../new-deck';
import { type Note, noteRecord, type NoteType, noteTypeRecord } from '../records/notes';
import { withOrds } from '../templates/ords';

const shapeOf = ({ style, fields }: NoteType): string[] => [style, ...fields.map(({ name }) => name)];

/** Its language is that of the first field. */
export function deckOf(title: string, records: readonly DocRecord[], words: Language): DocumentFile {
  const first = records.find(({ type }) => type === noteTypeRecord.kind) as NoteType | undefined;
  return deckFile(
    title,
    first?.fields[0]?.language ?? '',
    first ? records : [standardType('', words), ...records],
    words,
  );
}

/**
 * Adds types, lessons and notes, in that order, as one step of undo. A note whose identifier the deck has already is
 * brought up to date, and keeps its place and progress. Without a `column`, cards start where new ones do.
 */
export function addToDeck(
  deck: Deck,
  records: readonly DocRecord[],
  column?: number,
  goesOn?: GoesOn,
): Promise<boolean> {
  const present = new Map<string, Note>();
  for (const { note } of deck.cards.values()) present.set(note.guid || note.id, note);
  return deck.stored.editInSlices(
    records,
    (draft, record) => {
      if (record.type !== noteRecord.kind) return draft.put(record);
      const { noteType, values, tags, modified, guid } = record as Note;
      const [twin, type] = [present.get(guid), draft.get(noteType) as NoteType];
      if (twin) {
        // A list does not say which cards a type has, so among types that it cannot tell apart a note keeps its own.
        const own = deck.typeOf(twin);
        const kept = sameJson(shapeOf(own), shapeOf(type)) ? own : type;
        return draft.put(withOrds({ ...twin, noteType: kept.id, values, tags, modified }, kept));
      }
      const note = { ...(record as Note), order: deck.nextOrder() };
      draft.put(note);
      for (const card of column ? cardsOf(note, type) : [])
        deck.changeProgress(draft, card, (progress) => deck.scheduler.moved(progress, column!));
    },
    goesOn,
  );
}
