import { excerpt, Problem, text, type Text } from '../../base/text';
import type { Finding } from '../../base/validate';
import { guessColumns, isHeader, isOwnHeader } from './columns';
import { readDirectives } from './directives';
import { EDICT_COLUMNS, edictRows, isEdict } from './edict-rows';
import { unfenced } from './fences';
import { unguarded } from './formulas';
import { commonest, cutAtMarkers, cutAtSeparator, filledIn, fitSeparator, type Row } from './rows';
import { type Column, FIELD_USES, OWN_COLUMNS, type Use } from './uses';

export const MAX_LIST_BYTES = 64 << 20;
const [MAX_LINES, MAX_COLUMNS] = [500_000, 200];
/** So many rows of one cell above a header or a blank line are a title. */
const MAX_TITLE_ROWS = 3;
const OWN_HEADER = new RegExp(`^[^\\n\\r]*${Object.keys(OWN_COLUMNS).join('[,;\\t]')}(?:[\\n\\r]|$)`);
const USUAL_PREFIX = '--';

/** How a list is read. Whatever is not given is guessed. */
export interface Layout {
  /** A character, or `edict`, or `markers`. */
  readonly separator: string;
  /** For `markers`: what ends each token. */
  readonly ends: readonly string[];
  /** A line that begins with it names a lesson. Empty for none. */
  readonly prefix: string;
  readonly hasHeader: boolean;
  readonly isHtml: boolean;
  readonly columns: readonly Column[];
}

export interface Item {
  readonly line: number;
  readonly cells: readonly string[];
  /** Empty where the list names none. */
  readonly lesson: string;
}

export interface List {
  readonly layout: Layout;
  readonly items: readonly Item[];
  /** Tactus wrote it, so its fields are in their order and its values exact. */
  readonly isOwn: boolean;
  /** For all of its notes. */
  readonly tags: string;
  readonly typeName: string;
}

export const withLineFeeds = (words: string): string => words.replace(/\r\n?/g, '\n');
export const guessPrefix = (words: string): string => (/^-- ?[^\s-][^\t\n]*$/m.test(words) ? USUAL_PREFIX : '');

function checkLimits(words: string): void {
  for (let [at, lines] = [words.indexOf('\n'), 1]; at >= 0; at = words.indexOf('\n', at + 1))
    if (lines++ > MAX_LINES)
      throw new Problem(text(`It has more than ${MAX_LINES} lines.`, `Sie hat mehr als ${MAX_LINES} Zeilen.`));
}

/** The uses that Anki's lines such as `#tags column:3` state. */
function statedUses(values: ReadonlyMap<string, string>, rows: readonly Row[], report: Finding[]): Map<number, Use> {
  const keys = { guid: 'guid', notetype: 'type', deck: 'lesson', tags: 'tags' } as const;
  return new Map(
    Object.entries(keys).flatMap(([key, use]) => {
      const number = Number(values.get(`${key} column`));
      // The line stays behind when someone adds columns, and tags would then cut a field to pieces.
      if (use === 'tags' && rows.some(({ cells }) => /<[a-z]+ [a-z]+=/i.test(cells[number - 1] ?? ''))) {
        const message = text(
          `Column ${number} is said to hold tags, but has HTML, so it is kept as a field.`,
          `Spalte ${number} soll Tags enthalten, hat aber HTML und bleibt daher ein Feld.`,
        );
        report.push({ level: 'warning', where: 'file', message });
        return [];
      }
      return number >= 1 ? [[number - 1, use] as const] : [];
    }),
  );
}

function faultOf(row: Row, width: number, columns: readonly Column[]): Text | undefined {
  const { cells } = row;
  const [count, shown] = [cells.length, excerpt(cells.find((cell) => cell.trim()) ?? '')];
  const lacks = (use: Use): boolean =>
    columns.some((each) => each.use === use) && !columns.some((each, at) => each.use === use && cells[at]?.trim());
  if (row.hasStrayQuote)
    return text(
      `The quotes of “${shown}” do not pair up, so they are kept as text.`,
      `Die Anführungszeichen von „${shown}“ gehen nicht auf und bleiben als Text erhalten.`,
    );
  if (count < width || cells.slice(width).some((cell) => cell.trim()))
    return text(
      `“${shown}” has ${count} ${count === 1 ? 'column' : 'columns'}, where most rows have ${width}.`,
      `„${shown}“ hat ${count} ${count === 1 ? 'Spalte' : 'Spalten'}, die meisten Zeilen haben ${width}.`,
    );
  if (columns.some(({ use }) => use === 'type')) return undefined;
  if (lacks('entry')) return text(`“${shown}” has no entry.`, `„${shown}“ hat keinen Eintrag.`);
  return lacks('meaning') ? text(`“${shown}” has no translation.`, `„${shown}“ hat keine Übersetzung.`) : undefined;
}

/** Cuts a text into rows and says what each column holds. Every row that is odd or left out is reported. */
export function readList(given: string, report: Finding[], chosen: Partial<Layout> = {}): List {
  const warn = ({ line }: Row, message: Text): void =>
    void report.push({ level: 'warning', where: `line ${line}`, message });
  // In a list of Tactus's own, a carriage return between quotes is part of its value.
  const words = OWN_HEADER.test(given)
    ? given.replace(/"[^"]*"|\r\n?/g, (found) => (found.startsWith('"') ? found : '\n'))
    : withLineFeeds(given).replaceAll('\0', '');
  checkLimits(words);
  const { values, body } = readDirectives(words);
  const prefix = chosen.prefix ?? (OWN_HEADER.test(words) ? '' : guessPrefix(body));
  // A spreadsheet keeps the line that names the separator, also when it saves with another.
  const stated = [values.get('separator')].find((each) => each && body.includes(each));
  const separator = chosen.separator ?? stated ?? (isEdict(body) ? 'edict' : fitSeparator(body, prefix).separator);
  const ends = chosen.ends?.some(Boolean) ? chosen.ends.filter(Boolean) : ['\t', '\n'];
  const rows =
    separator === 'edict'
      ? edictRows(unfenced(body))
      : separator === 'markers'
        ? cutAtMarkers(unfenced(body), ends, 1, prefix)
        : cutAtSeparator(body, separator, 1, prefix);

  let records = rows.filter(({ kind }) => !kind);
  const tooWide = records.find(({ cells }) => cells.length > MAX_COLUMNS);
  if (tooWide)
    throw new Problem(
      text(
        `Line ${tooWide.line} has more than ${MAX_COLUMNS} columns.`,
        `Zeile ${tooWide.line} hat mehr als ${MAX_COLUMNS} Spalten.`,
      ),
    );
  const top = Math.max(
    0,
    records.slice(0, MAX_TITLE_ROWS + 1).findIndex((row) => filledIn(row) > 1),
  );
  const named = values.get('columns')?.split(separator);
  const mayHaveHeader = separator !== 'edict' && !named && top < records.length;
  const hasHeader = chosen.hasHeader ?? (mayHaveHeader && isHeader(records[top]!, records.slice(top + 1)));
  const header = (hasHeader ? records[top]?.cells : named)?.map((name) => unguarded(name.trim())) ?? [];
  const isOwn = isOwnHeader(header);
  const isSetApart = top > 0 && records[top]!.line > records[top - 1]!.line + 1;
  if (hasHeader || isSetApart) {
    for (const title of records.slice(0, top))
      warn(title, text('This line above the table is left out.', 'Diese Zeile über der Tabelle wird weggelassen.'));
    records = records.slice(top + Number(hasHeader));
  }

  const guessed =
    separator === 'edict' ? EDICT_COLUMNS : guessColumns(records, header, statedUses(values, records, report));
  const columns = guessed.map((column, at) => chosen.columns?.[at] ?? column);
  const [width] = commonest(records.map(({ cells }) => cells.length));
  const clean = (cell: string): string =>
    isOwn ? unguarded(cell) : separator === '\t' ? unguarded(cell.trim()) : cell.trim();
  const items: Item[] = [];
  let lesson = values.get('deck') ?? '';
  for (const row of rows) {
    const shown = excerpt(row.cells[0]!);
    if (row.kind === 'lesson') lesson = row.cells[0]!;
    else if (row.kind === 'comment')
      warn(
        row,
        text(`“${shown}” is a comment, and is left out.`, `„${shown}“ ist ein Kommentar und wird weggelassen.`),
      );
    else if (row.line < (records[0]?.line ?? Infinity)) continue;
    else if (!isOwn && !columns.some(({ use }, at) => FIELD_USES.includes(use) && row.cells[at]?.trim()))
      warn(row, text('This row fills no field, and is left out.', 'Diese Zeile füllt kein Feld und wird weggelassen.'));
    else {
      const fault = isOwn && row.cells.length === width ? undefined : faultOf(row, width, columns);
      if (fault) warn(row, fault);
      items.push({ line: row.line, cells: row.cells.map(clean), lesson });
    }
  }
  const isHtml = chosen.isHtml ?? values.get('html')?.toLowerCase() === 'true';
  return {
    layout: { separator, ends, prefix, hasHeader, isHtml, columns },
    items,
    isOwn,
    tags: values.get('tags') ?? '',
    typeName: values.get('notetype') ?? '',
  };
}
