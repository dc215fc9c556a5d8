import { newId, nextOrder, sameJson } from '../../base/records';
import type { Draft } from '../../store/draft';
import { marked, markMedia, mediaNamedIn } from '../anki/media-names';
import { type Card, cardId } from '../cards';
import type { Deck } from '../deck';
import { isProgress } from '../edits';
import { unusedId } from '../records/ids';
import { type Media, mediaId, mediaRecord, type Note, type NoteType, type Skill } from '../records/notes';
import { progressId, progressRecord } from '../records/progress';
import { deleteNotes } from '../table/bulk-edits';

const MARK_LENGTH = 8;

/** Cards that are cut stay where they are until they are pasted, so none is lost with the clip. */
export interface Clip {
  /** Ids. */
  readonly deck: string;
  readonly cards: readonly string[];
  readonly isCut: boolean;
}

/** Without a column, each card keeps its own. */
export interface Target {
  readonly lesson: string;
  readonly column?: number | undefined;
}

const notesOf = (cards: readonly Card[]): Note[] => [...new Map(cards.map(({ note }) => [note.id, note])).values()];

function putOn(deck: Deck, draft: Draft, card: Pick<Card, 'id'>, { column }: Target): void {
  if (column !== undefined) deck.changeProgress(draft, card, (progress) => deck.scheduler.moved(progress, column));
}

/** A note's other cards stay in their lessons. */
async function move(deck: Deck, cards: readonly Card[], target: Target): Promise<void> {
  const ids = new Set(cards.map(({ id }) => id));
  await deck.stored.editInSlices(notesOf(cards), (draft, note) => {
    const own = deck.cardsOfNote(note.id);
    const lessons = own.map(({ id, lesson }) => (ids.has(id) ? target.lesson : lesson));
    if (own[0]) draft.put({ ...own[0].note, lesson: lessons[0]!, lessons: new Set(lessons).size > 1 ? lessons : [] });
    for (const card of own) if (ids.has(card.id)) putOn(deck, draft, card, target);
  });
}

/** The id of the deck's own skill with the same steps, which is added if there is none. */
function adoptSkill(deck: Deck, draft: Draft, skill: Skill): string {
  const { skills } = deck;
  const alike = skills.filter(({ steps }) => sameJson(steps, skill.steps));
  const same = alike.find(({ id }) => id === skill.id) ?? alike[0];
  if (same) return same.id;
  const id = unusedId(skill.id, (each) => deck.stored.get(each) !== undefined || skills.some((own) => own.id === each));
  // With the usual ones, which a deck shows only while it has none of its own.
  draft.putAll([...skills, { ...skill, id, order: nextOrder(skills) }]);
  return id;
}

/** The id of the deck's own type that is like this one, which is added if there is none. */
function adoptType(from: Deck, to: Deck, draft: Draft, given: NoteType): string {
  if (to.noteTypes.includes(given)) return given.id;
  const asked = given.cards.map((card) => {
    const skill = from.skills.find(({ id }) => id === card.skill);
    return skill ? { ...card, skill: adoptSkill(to, draft, skill) } : card;
  });
  const type = { ...given, cards: asked };
  const essence = ({ style, fields, cards, css }: NoteType): unknown => [style, fields, cards, css];
  const same = to.noteTypes.find((own) => sameJson(essence(own), essence(type)));
  const id = same?.id ?? newId();
  if (!same) draft.put({ ...type, id, ankiId: 0, order: to.noteTypes.length });
  return id;
}

/**
 * Brings the files that the notes and their types name. One whose name the deck uses for a different file gets a mark in
 * its name. Returns those marks, by name.
 */
async function adoptMedia(from: Deck, to: Deck, draft: Draft, notes: readonly Note[]): Promise<Map<string, string>> {
  const marks = new Map<string, string>();
  const lacking = from.all<Media>(mediaRecord).filter(({ id, blob }) => to.stored.get(id)?.blob !== blob);
  if (lacking.length === 0) return marks;
  const inNotes = new Set(notes.flatMap(({ values }) => values.flatMap(mediaNamedIn).flat()));
  const templates = [...new Set(notes.map((note) => from.typeOf(note)))]
    .flatMap(({ css, cards }) => [css, ...cards.flatMap(({ front, back }) => [front, back])])
    .join('\n')
    .normalize('NFC');
  for (const media of lacking) {
    const [name, isTaken] = [media.name.normalize('NFC'), to.stored.get(media.id) !== undefined];
    const isNamed = inNotes.has(name) || (!isTaken && templates.includes(name));
    const bytes = isNamed && (await from.stored.log.readBlob(media.blob));
    if (!bytes) continue;
    if (isTaken) marks.set(name, media.blob.slice(-MARK_LENGTH));
    const own = isTaken ? marked(media.name, marks.get(name)!) : media.name;
    to.stored.log.addBlob(media.blob, bytes);
    draft.put({ ...media, id: mediaId(own), name: own });
  }
  return marks;
}

/** Whole notes. Cut ones bring every profile's progress and answers, and copies this profile's progress alone. */
async function transfer(from: Deck, to: Deck, cards: readonly Card[], isCut: boolean, target: Target): Promise<void> {
  const [draft, notes, types, ids] = [
    to.stored.draft(),
    notesOf(cards),
    new Map<string, string>(),
    new Map<string, string>(),
  ];
  const marks = await adoptMedia(from, to, draft, notes);
  for (const note of notes) {
    const id = newId();
    if (!types.has(note.noteType)) types.set(note.noteType, adoptType(from, to, draft, from.typeOf(note)));
    const place = { noteType: types.get(note.noteType)!, lesson: target.lesson, lessons: [], order: to.nextOrder() };
    const values =
      marks.size > 0 ? note.values.map((value) => markMedia(value, (name) => marks.get(name))) : note.values;
    draft.put({ ...note, ...place, values, ...(!isCut && { guid: id, ankiIds: [] }), id });
    for (const card of from.cardsOfNote(note.id)) ids.set(card.id, cardId(id, card.ord));
  }
  for (const record of from.stored.all()) {
    const [card, isState] = [isProgress(record) && ids.get(String(record.card)), record.type === progressRecord.kind];
    if (card && (isCut || (isState && record.profile === from.profile)))
      draft.put({ ...record, card, id: isState ? progressId(String(record.profile), card) : newId() });
  }
  for (const { id } of cards) putOn(to, draft, { id: ids.get(id)! }, target);
  await to.stored.commitInSlices(draft);
  // They leave their deck only once the other has them in storage.
  await to.stored.log.settled();
  if (isCut && !to.stored.log.failure.value) await deleteNotes(from, notes);
}

/** `from` is the clip's deck. Returns how many of its cards still existed. */
export async function paste(clip: Clip, from: Deck, to: Deck, target: Target): Promise<number> {
  const cards = clip.cards.flatMap((id) => from.cards.get(id) ?? []);
  if (clip.isCut && from === to) await move(to, cards, target);
  else await transfer(from, to, cards, clip.isCut, target);
  return cards.length;
}
