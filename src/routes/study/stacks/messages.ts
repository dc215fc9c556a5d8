import { joinTexts, text, type Text } from '../../../lib/base/text';
import type { Schedule } from '../../../lib/study/records/options';

// `toLocaleString` would make a format for each number, whenever the language changes from one call to the next.
const [english, german] = [new Intl.NumberFormat('en'), new Intl.NumberFormat('de')];
const number = (count: number): Text => text(english.format(count), german.format(count));
const cards = (count: number): Text =>
  joinTexts([number(count), count === 1 ? text('card', 'Karte') : text('cards', 'Karten')]);

const STABILITIES = [
  text('new, or under a day', 'neu oder unter 1 Tag'),
  text('lasts 1–7 days', 'hält 1–7 Tage'),
  text('lasts 1–3 weeks', 'hält 1–3 Wochen'),
  text('up to 3 months', 'bis 3 Monate'),
  text('3 months and more', '3 Monate und mehr'),
];

export const words = {
  number,
  cards,
  board: text('Stacks', 'Stapel'),
  boardHelp: text(
    'Click or drag to select stacks; Ctrl adds. Arrow keys move, Space adds, Ctrl+X, C and V cut, copy and paste.',
    'Klicke oder ziehe, um Stapel zu wählen; Strg ergänzt. Pfeiltasten bewegen, die Leertaste ergänzt, Strg+X, C und V schneiden aus, kopieren und fügen ein.',
  ),
  all: text('All lessons', 'Alle Lektionen'),
  allShort: text('All', 'Alle'),
  lesson: text('Lesson', 'Lektion'),
  selection: text('Selection', 'Auswahl'),
  noLesson: text('No lesson', 'Ohne Lektion'),
  lessonName: text('Name of the lesson', 'Name der Lektion'),
  columns: [
    text('Unknown', 'Unbekannt'),
    text('Shaky', 'Unsicher'),
    text('Halfway', 'Halbwegs'),
    text('Firm', 'Sicher'),
    text('Known', 'Gewusst'),
  ],
  /** What it means to lie in a column, from 1. */
  meaning: ({ algorithm, intervalBy }: Schedule, column: number): Text | undefined =>
    algorithm === 'fsrs'
      ? STABILITIES[column - 1]
      : intervalBy === 'ratio'
        ? undefined
        : column === 1
          ? text('every day', 'jeden Tag')
          : text(`every ${2 ** (column - 1)} days`, `alle ${2 ** (column - 1)} Tage`),
  masked: (count: number) => text(`${count} masked`, `${count} maskiert`),
  counting: text('Counting the cards…', 'Die Karten werden gezählt …'),
  empty: text('This deck has no cards yet.', 'Dieses Deck hat noch keine Karten.'),
  addNotes: text('Add notes', 'Notizen hinzufügen'),
  studySet: text('Study set', 'Lernmenge'),
  from: (stacks: number) =>
    stacks === 0
      ? text('of the whole deck', 'aus dem ganzen Deck')
      : stacks === 1
        ? text('of 1 stack', 'aus 1 Stapel')
        : text(`of ${stacks} stacks`, `aus ${stacks} Stapeln`),
  mode: text('Colour mode', 'Farbmodus'),
  thumbs: [
    text('Darkest unmasked colour', 'Dunkelste unmaskierte Farbe'),
    text('Lightest unmasked colour', 'Hellste unmaskierte Farbe'),
  ],
  manager: text('Retention Manager', 'Lernplaner'),
  histogram: text('Cards by colour', 'Karten nach Farbe'),
  cardsName: text('Cards', 'Karten'),
  options: text('Colours and sorting', 'Farben und Sortierung'),
  facts: text('Count and dates', 'Anzahl und Daten'),
  newest: text('Newest success', 'Neuester Erfolg'),
  oldest: text('Oldest success', 'Ältester Erfolg'),
};
