/** A quoted cell spans at most so many lines. Past that, its quote is taken for a stray one. */
const MAX_CELL_LINES = 20;

const QUOTED = /^"((?:[^"]|"")*)"$/;
const hasOddQuotes = (words: string): boolean => words.split('"').length % 2 === 0;

export const unquoted = (cell: string): string => QUOTED.exec(cell.trim())?.[1]!.replaceAll('""', '"') ?? cell.trim();

/** Cuts at each tab but those within a quoted cell, which become spaces. */
export const rawCellsOf = (row: string): string[] =>
  row
    .trimEnd()
    .replace(/(?<=^|\t)"[^"]*"(?=\t|$)/g, (cell) => cell.replaceAll('\t', ' '))
    .split('\t');

/** Without the quotes that spreadsheets put round them. */
export const cellsOf = (row: string): string[] => rawCellsOf(row).map(unquoted);

/** The line on which a cell that `row` leaves open is closed, from `first` on. */
function closingLine(row: string, lines: readonly string[], first: number): number | undefined {
  let cell = row.slice(row.lastIndexOf('\t') + 1);
  if (!cell.startsWith('"') || !hasOddQuotes(cell)) return undefined;
  for (const [step, line] of lines.slice(first, first + MAX_CELL_LINES).entries()) {
    cell += `\n${line.split('\t', 1)[0]}`;
    if (QUOTED.test(cell)) return first + step;
    if (line.includes('\t')) break;
  }
  return undefined;
}

/** Each with the index of its first line. A line break in a quoted cell does not end a row. */
export function* rowsOf(lines: readonly string[]): Generator<[at: number, row: string]> {
  for (let at = 0; at < lines.length; at++) {
    const first = at;
    let row = lines[at]!;
    for (let last; at - first < MAX_CELL_LINES && (last = closingLine(row, lines, at + 1)); at = last)
      row = [row, ...lines.slice(at + 1, last + 1)].join('\n');
    yield [first, row];
  }
}
