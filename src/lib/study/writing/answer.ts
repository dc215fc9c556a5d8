import { graphemesOf } from '../../base/graphemes';
import { excerpt, explain, text, type Text } from '../../base/text';
import { type Card, newField, partOf, valueNamed, valueWithRole } from '../cards';
import type { Characters } from '../characters/characters';
import { type Form, type Script, scriptOf } from '../characters/facts';
import type { Deck } from '../deck';
import { plainText } from '../plain-text';
import { MAX_CELLS } from './options';

/** What a card wants written. */
export interface WrittenAnswer {
  /** For each character its forms, the chosen one first. None where strokes are missing. */
  readonly models: readonly (readonly Form[])[];
  /** They never keep the card from being reviewed. They name characters, and so are for after the reveal. */
  readonly warnings: readonly Text[];
  /** For before it. */
  readonly caution: readonly Text[];
}

const UNJUDGED = text(
  'Stroke data is missing, so you will have to judge this answer yourself.',
  'Es fehlen Strichdaten, daher musst du diese Antwort selbst beurteilen.',
);
const VARIANT = text('Variant', 'Variante');

export const charactersIn = (words: string): string[] => graphemesOf(words).filter((each) => each.trim() !== '');

export function wordsToWrite(deck: Deck, card: Card): { readonly words: string; readonly script: Script } {
  const type = deck.typeOf(card.note);
  const { answerField } = partOf(card, type);
  const own =
    type.fields.find(({ name }) => name === answerField) ??
    type.fields.find(({ role }) => role === 'entry') ??
    type.fields[0];
  return {
    words: plainText(valueNamed(card.note, type, own?.name ?? ''), type),
    script: scriptOf(own?.language || deck.about.language),
  };
}

/** One for each character, parted by semicolons. An empty one is the usual form. */
const variantsOf = (deck: Deck, { note }: Card): string[] =>
  valueWithRole(note, deck.typeOf(note), 'variant')
    .split(';')
    .map((each) => each.trim());

export async function answerOf(deck: Deck, card: Card, characters: Characters): Promise<WrittenAnswer> {
  const [{ words, script }, variants, warnings] = [
    wordsToWrite(deck, card),
    variantsOf(deck, card),
    new Map<string, Text>(),
  ];
  const warn = (warning: Text): void => void warnings.set(warning.en, warning);
  const all = charactersIn(words.slice(0, 20 * MAX_CELLS));
  if (all.length > MAX_CELLS) {
    warn(
      text(
        `The answer has more than ${MAX_CELLS} characters, so it is not judged.`,
        `Die Antwort hat mehr als ${MAX_CELLS} Zeichen und wird daher nicht beurteilt.`,
      ),
    );
    return { models: [], warnings: [...warnings.values()], caution: [...warnings.values()] };
  }
  const modelOf = async (character: string, at: number): Promise<Form[]> => {
    const [forms, wanted] = [await characters.formsOf(character, script), variants[at] ?? ''];
    if (forms.length === 0)
      warn(
        text(
          `There are no strokes for ${character}. You can draw them under Characters.`,
          `Für ${character} gibt es keine Striche. Du kannst sie unter „Zeichen“ zeichnen.`,
        ),
      );
    else if (wanted && !forms.some(({ variant }) => variant === wanted))
      warn(
        text(
          `${character} has no variant “${excerpt(wanted)}”, so its usual form is shown.`,
          `${character} hat keine Variante „${excerpt(wanted)}“, daher erscheint die übliche Form.`,
        ),
      );
    return forms.toSorted((a, b) => Number(b.variant === wanted) - Number(a.variant === wanted));
  };
  const models = await Promise.all(
    all.map((character, at) => modelOf(character, at).catch((error: unknown) => (warn(explain(error)), []))),
  );
  return {
    models,
    warnings: [...warnings.values()],
    caution: models.some(({ length }) => length === 0) ? [UNJUDGED] : [],
  };
}

/** For the character at a place in the answer. A note type with no field for it gets one. */
export function chooseVariant(deck: Deck, card: Card, at: number, variant: string, language: keyof Text): void {
  const [{ note }, before] = [card, variantsOf(deck, card)];
  const type = deck.typeOf(note);
  const fields = type.fields.some(({ role }) => role === 'variant')
    ? type.fields
    : [...type.fields, newField({ name: VARIANT[language], role: 'variant' })];
  const value = Array.from({ length: Math.max(before.length, at + 1) }, (_, index) =>
    index === at ? variant : (before[index] ?? ''),
  ).join(';');
  const values = fields.map(({ role }, index) =>
    role === 'variant' ? value.replace(/;+$/, '') : (note.values[index] ?? ''),
  );
  deck.stored.edit(
    (draft) =>
      draft.putAll([
        ...(fields === type.fields ? [] : [{ ...type, fields }]),
        { ...note, values, modified: deck.calendar.now() },
      ]),
    { undoable: false },
  );
}
