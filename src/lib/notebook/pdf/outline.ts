import type { Page } from '../records';
import type { Heading } from './reading';

export interface Row {
  readonly key: string;
  readonly heading: Heading;
  /** Undefined for one with nothing below it. */
  readonly isOpen: boolean | undefined;
}

const pageOf = ({ heading: { target } }: Row): number => (typeof target === 'object' ? target.page : Infinity);

/** The headings that show. `toggled` are those that are not folded as the file has them. */
export function rowsOf(headings: readonly Heading[], toggled: ReadonlySet<Heading>): Row[] {
  let deepest = Infinity;
  return headings.flatMap((heading, at) => {
    if (heading.depth > deepest) return [];
    const isOpen = (headings[at + 1]?.depth ?? 0) > heading.depth ? heading.isOpen !== toggled.has(heading) : undefined;
    deepest = isOpen === false ? heading.depth : Infinity;
    return { key: String(at), heading, isOpen };
  });
}

/** The index of the row that a page belongs under, or −1. Of several on one page, it is `chosen`, or else the first. */
export function rowAt(rows: readonly Row[], { background, pdfPage }: Page, chosen?: Heading): number {
  if (background !== 'pdf') return -1;
  const start = rows.reduce((last, row) => (pageOf(row) <= pdfPage ? Math.max(last, pageOf(row)) : last), 0);
  const own = rows.findIndex((row) => row.heading === chosen && pageOf(row) === start);
  return own >= 0 ? own : rows[start === pdfPage ? 'findIndex' : 'findLastIndex']((row) => pageOf(row) === start);
}

/** For each page of the PDF file, the number of the first page of the notebook that shows it. */
export const pageNumbers = (pages: readonly Page[]): Map<number, number> =>
  new Map(
    pages
      .flatMap(({ background, pdfPage }, at) => (background === 'pdf' ? [[pdfPage, at + 1] as const] : []))
      .reverse(),
  );
