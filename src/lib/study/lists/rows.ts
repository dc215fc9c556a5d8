import Papa from 'papaparse';
import { isFence } from './fences';

export interface Row {
  /** Where it begins, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** A row of one cell that is no record. */
  readonly kind?: 'comment' | 'lesson';
  /** Its quotes do not pair up, so they were kept as text. */
  readonly hasStrayQuote?: boolean;
}

/** In the order in which they win a tie. */
export const SEPARATORS = ['\t', ';', ',', '|'] as const;
const JUDGED_LENGTH = 1 << 16;

export const filledIn = ({ cells }: Row): number => cells.filter((cell) => cell.trim()).length;
const linesIn = (words: string): number => words.split('\n').length - 1;
const lessonRow = (line: number, name: string): Row => ({ line, kind: 'lesson', cells: [name.trim()] });

/** The value that occurs most often, and how often. The larger wins a tie. */
export function commonest(values: readonly number[]): readonly [value: number, times: number] {
  const times = new Map<number, number>();
  for (const value of values) times.set(value, (times.get(value) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

/** Records as spreadsheets write them, without the blank ones. Lines end with LF, and the first is number `line`. */
export function cutAtSeparator(words: string, delimiter: string, line = 1, prefix = ''): Row[] {
  const rows: Row[] = [];
  const config = { delimiter, newline: '\n' } as const;
  const add = (raw: string, cells: readonly string[], hasStrayQuote = false): void => {
    const name = (): string => cells.filter(Boolean).join(`${delimiter} `);
    if (isFence(raw)) return;
    if (prefix && raw.startsWith(prefix)) rows.push(lessonRow(line, name().slice(prefix.length)));
    else if (raw.startsWith('#')) rows.push({ line, kind: 'comment', cells: [name()] });
    else if (cells.some((cell) => cell.trim())) rows.push({ line, cells, ...(hasStrayQuote && { hasStrayQuote }) });
  };
  let start = 0;
  // The line end in front keeps the parser from dropping a leading U+FEFF, which would shift its positions.
  const padded = `\n${words}`;
  line--;
  Papa.parse<string[]>(padded, {
    ...config,
    step({ data, errors, meta }) {
      const raw = padded.slice(start, meta.cursor);
      start = meta.cursor;
      if (errors.length === 0) {
        add(raw, data);
        line += linesIn(raw);
        return;
      }
      // A stray quote has swallowed the lines after it, so each is read by itself.
      for (const single of raw.replace(/\n$/, '').split('\n')) {
        const alone = Papa.parse<string[]>(single, config);
        const isStray = alone.errors.length > 0;
        add(single, isStray ? single.split(delimiter) : (alone.data[0] ?? []), isStray);
        line++;
      }
    },
  });
  return rows;
}

/** Each token runs up to its own end marker, and then the pattern repeats. The last marker also ends a record early. */
export function cutAtMarkers(words: string, ends: readonly string[], line = 1, prefix = ''): Row[] {
  const found = new Map<string, number>();
  let at = 0;
  // Remembered, so that a marker that never comes is not sought again for every record.
  const next = (marker: string): number => {
    if ((found.get(marker) ?? -1) < at) {
      const place = words.indexOf(marker, at);
      found.set(marker, place < 0 ? words.length : place);
    }
    return found.get(marker)!;
  };
  const takeUpTo = (marker: string): string => {
    const token = words.slice(at, next(marker));
    at += token.length + marker.length;
    line += linesIn(token + marker);
    return token;
  };
  const [rows, last] = [[] as Row[], ends.at(-1)!];
  while (at < words.length) {
    const first = line;
    if (words[at] === '\n') takeUpTo('\n');
    else if (prefix && words.startsWith(prefix, at)) rows.push(lessonRow(first, takeUpTo('\n').slice(prefix.length)));
    else {
      const cells: string[] = [];
      for (const marker of ends) {
        while (words[at] === ' ') at++;
        const isShort = next(last) < next(marker);
        cells.push(takeUpTo(isShort ? last : marker));
        if (isShort || at >= words.length) break;
      }
      if (cells.some((cell) => cell.trim())) rows.push({ line: first, cells });
    }
  }
  return rows;
}

export interface Fit {
  readonly separator: string;
  /** The first records. */
  readonly rows: readonly Row[];
  /** The share of them that has the usual number of columns, which is two at least. */
  readonly steadiness: number;
}

/** The separator that gives the steadiest count of columns. */
export function fitSeparator(words: string, prefix = ''): Fit {
  const fits = SEPARATORS.map((separator) => {
    const all = cutAtSeparator(words.slice(0, JUDGED_LENGTH), separator, 1, prefix).filter(({ kind }) => !kind);
    const rows = words.length > JUDGED_LENGTH && all.length > 1 ? all.slice(0, -1) : all;
    const split = rows.filter(({ cells, hasStrayQuote }) => cells.length > 1 && (!hasStrayQuote || separator === '\t'));
    const [width, times] = commonest(split.map(({ cells }) => cells.length));
    // A sign that is followed by a space is punctuation sooner than one that is not.
    const isTight = split.filter(({ cells }) => cells[1]!.startsWith(' ')).length <= split.length / 2;
    const rank = separator === '\t' ? Infinity : isTight ? width : 0;
    return { separator, rows, steadiness: times / Math.max(1, rows.length), rank };
  });
  return fits.sort((a, b) => b.steadiness - a.steadiness || b.rank - a.rank)[0]!;
}
