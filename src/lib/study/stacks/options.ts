import { type AnyValues, field, type Kind, type NumberField, type StringField } from '../../base/fields';
import type { RecordOf } from '../../base/record-kinds';
import { joinTexts, text, type Text } from '../../base/text';
import { isHexColor } from '../../canvas/colors';

export const MODE_NAMES = {
  advisor: text('Repeat advisor', 'Wiederholungsrat'),
  refresh: text('Refresh date', 'Zuletzt gewusst'),
  ratio: text('Success ratio', 'Erfolgsquote'),
  failures: text('Failure count', 'Zahl der Fehler'),
  successes: text('Success count', 'Zahl der Erfolge'),
  order: text('Defined order', 'Festgelegte Reihenfolge'),
  recall: text('Chance of recall', 'Erinnerungschance'),
};
export type ModeId = keyof typeof MODE_NAMES;

const ROLES = {
  Worst: text('Colour of the worst', 'Farbe der schlechtesten'),
  Best: text('Colour of the best', 'Farbe der besten'),
  Highlight: text('Highlight colour', 'Farbe der Hervorhebung'),
};
export type Role = keyof typeof ROLES;

const SWATCHES: Record<Role, readonly string[]> = {
  Worst: ['#16697a', '#28479c', '#8f2445', '#5b349b', '#22693c', '#34495e'],
  Best: ['#b4ecd9', '#c2e0ff', '#ffd9d2', '#e6d7ff', '#d9f0b4', '#dfe8f0'],
  Highlight: ['#ff9a2e', '#ffd23f', '#f2545b'],
};
/** Which of the swatches each mode starts with. */
const HUES: Record<ModeId, number> = {
  advisor: 0,
  refresh: 1,
  ratio: 2,
  failures: 3,
  successes: 4,
  order: 5,
  recall: 1,
};

const colorFields = Object.fromEntries(
  (Object.keys(HUES) as ModeId[]).flatMap((id) =>
    (Object.keys(ROLES) as Role[]).map((role) => [
      id + role,
      field.string(
        joinTexts([MODE_NAMES[id], ROLES[role]], ': '),
        SWATCHES[role][role === 'Highlight' ? 0 : HUES[id]]!,
        {
          swatches: SWATCHES[role],
          check: (color) => (isHexColor(color) ? undefined : text('Write it as #rrggbb.', 'Schreib sie als #rrggbb.')),
          shown: ({ mode }) => mode === id && !(id === 'order' && role === 'Highlight'),
        },
      ),
    ]),
  ),
) as Record<`${ModeId}${Role}`, StringField>;

const threshold = (id: ModeId, label: Text, initial: number, max: number): NumberField =>
  field.integer(label, initial, 0, max, { shown: ({ mode, highlights }) => mode === id && highlights === true });

export const stacksRecord = {
  kind: 'stacks',
  label: text('Stacks', 'Stapel'),
  help: text('How the stacks are coloured and sorted.', 'Wie die Stapel gefärbt und sortiert sind.'),
  fields: {
    mode: field.choice(text('Colours show', 'Farben zeigen'), 'advisor', MODE_NAMES),
    sorted: field.flag(text('Sort the stacks', 'Stapel sortieren'), true, {
      help: text(
        'Dark cards lie on top and are asked first. Otherwise they come at random.',
        'Dunkle Karten liegen oben und kommen zuerst. Sonst kommen sie zufällig.',
      ),
    }),
    marksUntested: field.flag(text('Untested cards are grey', 'Ungeprüfte Karten sind grau'), true),
    untestedOnTop: field.flag(text('Untested cards lie on top', 'Ungeprüfte Karten liegen oben'), false, {
      shown: ({ sorted }) => sorted === true,
    }),
    dates: field.choice(
      text('Dates', 'Daten'),
      'relative',
      { relative: text('In days from today', 'In Tagen ab heute'), absolute: text('By the calendar', 'Nach Kalender') },
      { shown: ({ mode }) => mode === 'advisor' || mode === 'refresh' },
    ),
    highlights: field.flag(text('Highlight the worst cards', 'Die schlechtesten Karten hervorheben'), false, {
      shown: ({ mode }: AnyValues) => mode !== 'advisor' && mode !== 'order',
    }),
    olderThan: threshold('refresh', text('Older than (days)', 'Älter als (Tage)'), 30, 36_500),
    ratioBelow: threshold('ratio', text('Success ratio below (%)', 'Erfolgsquote unter (%)'), 50, 100),
    failuresAbove: threshold('failures', text('More failures than', 'Mehr Fehler als'), 3, 1000),
    successesBelow: threshold('successes', text('Fewer successes than', 'Weniger Erfolge als'), 3, 1000),
    recallBelow: threshold('recall', text('Chance below (%)', 'Chance unter (%)'), 80, 100),
    ...colorFields,
  },
} as const satisfies Kind;

export type StackOptions = RecordOf<typeof stacksRecord>;

/** One that is half typed, or damaged, gives way to the default. */
export function colorOption(options: StackOptions, mode: ModeId, role: Role): string {
  const name = `${mode}${role}` as const;
  return isHexColor(options[name]) ? options[name] : colorFields[name].default;
}
