import { cardsOf } from '../cards';
import type { Deck } from '../deck';
import { removeNotes } from '../edits';
import { newLesson } from '../new-deck';
import type { Lesson } from '../records/notes';

const numbered = (lessons: readonly Lesson[]): Lesson[] => lessons.map((lesson, at) => ({ ...lesson, order: at + 1 }));

/** Beneath the last of `after`, or beneath all. */
export function addLesson(deck: Deck, name: string, after: ReadonlySet<string>): Lesson {
  const [{ lessons }, lesson] = [deck, newLesson(name, 0)];
  const at = lessons.findLastIndex(({ id }) => after.has(id)) + 1 || lessons.length;
  deck.stored.edit((draft) => draft.putAll(numbered(lessons.toSpliced(at, 0, lesson))));
  return lesson;
}

/** Each by one place, up for -1. Those that meet the end stay. */
export function moveLessons(deck: Deck, ids: ReadonlySet<string>, by: -1 | 1): void {
  const lessons = by < 0 ? deck.lessons : deck.lessons.reverse();
  for (let at = 1; at < lessons.length; at++)
    if (ids.has(lessons[at]!.id) && !ids.has(lessons[at - 1]!.id))
      [lessons[at - 1], lessons[at]] = [lessons[at]!, lessons[at - 1]!];
  deck.stored.edit((draft) => draft.putAll(numbered(by < 0 ? lessons : lessons.reverse())));
}

/** With their notes, whose number it returns. A note that also has a card elsewhere stays, and all its cards go there. */
export async function removeLessons(deck: Deck, ids: ReadonlySet<string>): Promise<number> {
  const draft = deck.stored.draft();
  const gone = deck.notes.filter((note) => {
    const lessons = cardsOf(note, deck.typeOf(note)).map(({ lesson }) => lesson);
    const other = lessons.find((lesson) => !ids.has(lesson));
    const kept = (lesson: string): string => (ids.has(lesson) ? other! : lesson);
    if (other !== undefined && [note.lesson, ...lessons].some((lesson) => ids.has(lesson)))
      draft.put({ ...note, lesson: kept(note.lesson), lessons: note.lessons.map(kept) });
    return other === undefined;
  });
  removeNotes(deck, draft, gone);
  for (const id of ids) draft.remove(id);
  await deck.stored.commitInSlices(draft);
  return gone.length;
}
