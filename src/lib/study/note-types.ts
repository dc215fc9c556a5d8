import { createRecord } from '../base/record-kinds';
import { type DocRecord, newId, nextOrder } from '../base/records';
import { excerpt, type Language, Problem, text } from '../base/text';
import { cardId, newCard, newField } from './cards';
import type { Deck } from './deck';
import { isProgress } from './edits';
import { standardType } from './new-deck';
import { type CardPart, type FieldPart, type Note, type NoteType, type Skill, skillRecord } from './records/notes';
import { fieldsOfStep } from './skills';
import { withOrds } from './templates/ords';

/** Each of these is one step of undo. */
type Edit = Promise<unknown>;

const REVERSE = text('Reverse', 'Rückwärts');
/** A tag of a template, up to the name of its field, and that name. */
const TAG = /(\{\{\s*[#^/]?(?:[^{}:]*:)*\s*)([^{}:]*?)\s*\}\}/g;

export function notesOfType(deck: Deck, { id }: NoteType): Note[] {
  return [...new Set(Array.from(deck.cards.values(), ({ note }) => note))].filter(({ noteType }) => noteType === id);
}

function unusedName(base: string, parts: readonly { name: string }[], first = parts.length + 1): string {
  return parts.some(({ name }) => name === `${base} ${first}`)
    ? unusedName(base, parts, first + 1)
    : `${base} ${first}`;
}

/** Stores a type and `more`, with its notes as `change` leaves them and the cards that they then yield. */
function store(
  deck: Deck,
  type: NoteType,
  more: readonly (DocRecord | string)[] = [],
  change?: (note: Note) => Note,
): Edit {
  const before = type.style === 'plain' && !change ? [] : notesOfType(deck, type);
  const items = [type, ...more, ...before.map((note) => () => withOrds(change?.(note) ?? note, type))];
  return deck.stored.editInSlices(items, (draft, item) =>
    typeof item === 'string' ? draft.remove(item) : draft.put(typeof item === 'function' ? item() : item),
  );
}

export function addType(deck: Deck, words: Language): NoteType {
  const { noteTypes } = deck;
  const usual = standardType(deck.about.language, words);
  const type = { ...usual, id: newId(), name: unusedName(usual.name, noteTypes), order: nextOrder(noteTypes) };
  deck.stored.edit((draft) => draft.put(type));
  return type;
}

export function removeType(deck: Deck, type: NoteType): void {
  const { length } = notesOfType(deck, type);
  if (length > 0)
    throw new Problem(
      text(
        `“${excerpt(type.name)}” still has notes (${length}). Delete them first.`,
        `„${excerpt(type.name)}“ hat noch Notizen (${length}). Lösche sie zuerst.`,
      ),
    );
  deck.stored.edit((draft) => draft.remove(type.id));
}

export function addField(deck: Deck, type: NoteType, words: Language): void {
  const field = newField({ name: unusedName(text('Field', 'Feld')[words], type.fields) });
  deck.stored.edit((draft) => draft.put({ ...type, fields: [...type.fields, field] }));
}

/** Templates and answers follow a field that is renamed. */
export function changeField(deck: Deck, type: NoteType, at: number, change: Partial<FieldPart>): void {
  const [before, name] = [type.fields[at]!, (change.name ?? type.fields[at]!.name).trim()];
  if (name !== before.name && (!name || type.fields.some((other) => other.name === name)))
    throw new Problem(text('Each field needs a name of its own.', 'Jedes Feld braucht einen eigenen Namen.'));
  if (name !== before.name && type.style !== 'plain' && /[:{}]|^[#^/]/.test(name))
    throw new Problem(
      text(
        'A template cannot name a field that has : { or } in it, or begins with # ^ or /.',
        'Eine Vorlage kann kein Feld nennen, das : { oder } enthält oder mit # ^ oder / beginnt.',
      ),
    );
  const renamed = (template: string): string =>
    template.replace(TAG, (tag, start: string, field: string) => (field === before.name ? `${start}${name}}}` : tag));
  const cards = type.cards.map((card) => ({
    ...card,
    front: renamed(card.front),
    back: renamed(card.back),
    answerField: card.answerField === before.name ? name : card.answerField,
  }));
  deck.stored.edit((draft) =>
    draft.put({ ...type, cards, fields: type.fields.with(at, { ...before, ...change, name }) }),
  );
}

/** With what each note has in it. The skills close up, unless another type counts on them. */
export function removeField(deck: Deck, type: NoteType, at: number): Edit {
  const { name } = type.fields[at]!;
  const naming = type.cards.find(({ front, back }) => [...(front + back).matchAll(TAG)].some((tag) => tag[2] === name));
  if (naming)
    throw new Problem(
      text(
        `The card “${excerpt(naming.name)}” shows this field. Take it out of that first.`,
        `Die Karte „${excerpt(naming.name)}“ zeigt dieses Feld. Nimm es dort zuerst heraus.`,
      ),
    );
  const closedUp = (skill: Skill): Skill => ({
    ...skill,
    steps: skill.steps
      .map((step) =>
        fieldsOfStep(step)
          .flatMap((field) => (field === at ? [] : field - Number(field > at)))
          .join('+'),
      )
      .filter(Boolean),
  });
  const ownsSkills = deck.noteTypes.every(({ id, style }) => (id === type.id) === (style === 'plain'));
  const cards = type.cards.map((card) => (card.answerField === name ? { ...card, answerField: '' } : card));
  return store(
    deck,
    { ...type, cards, fields: type.fields.toSpliced(at, 1) },
    ownsSkills ? deck.skills.map(closedUp) : [],
    (note) => ({
      ...note,
      values: note.values.toSpliced(at, 1),
      modified: deck.calendar.now(),
    }),
  );
}

const nextOrd = ({ cards }: NoteType): number => Math.max(-1, ...cards.map(({ ord }) => ord)) + 1;

/** It begins as a copy of the first. */
export function addCard(deck: Deck, type: NoteType, words: Language): Edit {
  const card = newCard({
    ...type.cards[0],
    name: unusedName(text('Card', 'Karte')[words], type.cards),
    ord: nextOrd(type),
  });
  return store(deck, { ...type, cards: [...type.cards, card] });
}

/** A card that shows the meaning and asks for the entry. */
export function addReverseCard(deck: Deck, type: NoteType, words: Language): Edit {
  const placeOf = (wanted: string, usual: number): number =>
    [type.fields.findIndex(({ role }) => role === wanted), usual].find((at) => at >= 0)!;
  const [entry, meaning] = [placeOf('entry', 0), placeOf('meaning', 1)];
  const [asked, shown] = [type.fields[entry]!.name, type.fields[meaning]!.name];
  const steps = [String(meaning), type.fields.flatMap((_, at) => (at === meaning ? [] : at)).join('+')];
  const { skills } = deck;
  const skill =
    skills.find((each) => each.steps.join() === steps.join()) ??
    createRecord(skillRecord, newId(), { name: REVERSE[words], order: nextOrder(skills), steps });
  const isPlain = type.style === 'plain';
  const face = isPlain
    ? { skill: skill.id }
    : { front: `{{${shown}}}`, back: `{{FrontSide}}\n<hr id="answer">\n{{${asked}}}` };
  const card = newCard({ name: REVERSE[words], ord: nextOrd(type), answerField: asked, ...face });
  // A type with no cards of its own yields one all the same, which must stay.
  const cards = type.cards.length > 0 ? [...type.cards, card] : [newCard(), { ...card, ord: 1 }];
  return store(deck, { ...type, cards }, isPlain ? [...skills, skill] : []);
}

/** What can be set for each of its cards. */
export const cardOptionsOf = ({ style }: NoteType): string[] =>
  style === 'plain'
    ? ['name', 'skill', 'answer', 'answerField', 'prompt']
    : ['name', 'answer', 'answerField', 'prompt', 'front', 'back'];

export function changeCard(deck: Deck, type: NoteType, at: number, change: Partial<CardPart>): Edit | void {
  const changed = { ...type, cards: type.cards.with(at, { ...type.cards[at]!, ...change }) };
  if (change.front !== undefined) return store(deck, changed);
  deck.stored.edit((draft) => draft.put(changed), { merge: `${type.id} card ${at} ${Object.keys(change)}` });
}

/** With every profile's progress on it. */
export function removeCard(deck: Deck, type: NoteType, at: number): Edit {
  const gone = new Set(notesOfType(deck, type).map(({ id }) => cardId(id, type.cards[at]!.ord)));
  const progress = deck.stored.all().filter((record) => isProgress(record) && gone.has(String(record.card)));
  return store(
    deck,
    { ...type, cards: type.cards.toSpliced(at, 1) },
    progress.map(({ id }) => id),
  );
}
