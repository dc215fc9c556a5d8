import { gzipSync } from 'node:zlib';
import { createRecord } from '../../src/lib/base/record-kinds';
import type { DocRecord } from '../../src/lib/base/records';
import { newPage } from '../../src/lib/notebook/document-kind';
import { A4, isPage, isStroke, strokeRecord } from '../../src/lib/notebook/records';

export const [STROKES, POINTS_PER_STROKE, STROKES_PER_PAGE] = [10_000, 30, 500];
const INKS = ['#000000', '#000000', '#000000', '#3333cc', '#ff0000'];
const [PEN_WIDTH, ROWS] = [1.41, 28];

/** As many digits as Xournal++ writes. */
const rounded = (value: number): number => Number(value.toPrecision(8));

/** Rows of loops with pressure on ruled A4 pages, the same on every run. The pages are `page 1`, `page 2` and so on. */
export function handwriting(strokes = STROKES, perPage = STROKES_PER_PAGE): DocRecord[] {
  let state = 7;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const records: DocRecord[] = [];
  const perRow = Math.ceil(perPage / ROWS);
  for (let index = 0; index < strokes; index++) {
    const [number, place] = [Math.floor(index / perPage) + 1, index % perPage];
    if (place === 0) records.push(...newPage({ order: number, ruling: 'lined' }, `page ${number}`));
    const [left, base] = [78 + ((place % perRow) * 490) / perRow, 96 + 24 * Math.floor(place / perRow)];
    const [phase, pace, reach, force] = [6 * random(), 0.4 + 0.4 * random(), 3 + 5 * random(), 6 * random()];
    const steps = Array.from({ length: POINTS_PER_STROKE }, (_, step) => step);
    const points = steps.flatMap((step) => [
      rounded(left + 0.7 * step + 2.5 * Math.cos(phase + pace * step) + 0.2 * random()),
      rounded(base + reach * Math.sin(phase + pace * step) + 0.2 * random()),
    ]);
    const widths = steps
      .slice(1)
      .map((step) => rounded(PEN_WIDTH * (0.7 + 0.35 * Math.sin(force + step / 4) + 0.05 * random())));
    const color = INKS[Math.floor(random() * INKS.length)]!;
    const given = { layer: `page ${number} 1`, order: place + 1, color, width: PEN_WIDTH, points, widths };
    records.push(createRecord(strokeRecord, `stroke ${index}`, given));
  }
  return records;
}

/** Those records as Xournal++ would save them. It is written here, so that the file owes nothing to what is measured. */
export function asXopp(records: readonly DocRecord[]): Uint8Array {
  const strokes = records.filter(isStroke);
  const pages = records.filter(isPage).map(({ id }) => {
    const ink = strokes
      .filter(({ layer }) => layer === `${id} 1`)
      .map(
        ({ color, width, widths, points }) =>
          `<stroke tool="pen" color="${color}ff" width="${[width, ...widths].join(' ')}">${points.join(' ')}</stroke>\n`,
      );
    const paper = '<background type="solid" color="#ffffffff" style="lined"/>';
    return `<page width="${A4.width}" height="${A4.height}">\n${paper}\n<layer>\n${ink.join('')}</layer>\n</page>\n`;
  });
  return gzipSync(
    `<?xml version="1.0" standalone="no"?>\n<xournal fileversion="4">\n<title>Notes</title>\n${pages.join('')}</xournal>\n`,
  );
}
