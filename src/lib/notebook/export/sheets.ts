import { Problem, text } from '../../base/text';
import { displayBounds, type DisplayList, type Op } from '../../canvas/display-list';
import {
  type Box,
  boxOfSize,
  heightOf,
  IDENTITY,
  inflate,
  intersection,
  intersects,
  type Matrix,
  multiply,
  type Size,
  transformBox,
  translation,
  union,
  widthOf,
} from '../../canvas/geometry';
import { Painter, type Surface } from '../../canvas/paint';
import type { Measure } from '../../canvas/text-layout';
import type { Contents } from '../contents';
import { matrixOf, objectLook } from '../looks';
import { backgroundLook } from '../looks/paper';
import type { Page, PageObject } from '../records';
import { type ExportOptions, pagesIn } from './options';

/** In points, round the content or the selection. */
const MARGIN = 8;
/** In points. Many readers of PDF refuse a longer page. */
export const LONGEST_SHEET = 14_400;
const MAX_PIECES = 5000;

/** One page of an export. */
export interface Sheet extends Size {
  readonly page: Page;
  /** That page's, from 1. */
  readonly number: number;
  /** What it shows, in the page's units. */
  readonly box: Box;
  readonly hasBackground: boolean;
  /** Empty without one. */
  readonly background: DisplayList;
  /** From the bottom. */
  readonly objects: readonly PageObject[];
}

const placedLook = (object: PageObject, measure: Measure): Op => ({
  op: 'group',
  matrix: matrixOf(object),
  ops: objectLook(object, measure),
});

/** In the page's units. */
export const inkOf = ({ objects }: Pick<Sheet, 'objects'>, measure: Measure): DisplayList =>
  objects.map((object) => placedLook(object, measure));

/** The most that one sheet shows of this much of a page. */
export type Cut = (whole: Size) => Size;

export const WHOLE: Cut = (whole) => whole;

/** For a printer: a roll is cut to the shape of A4. */
export const FOR_PRINT: Cut = ({ width, height }) => ({
  width,
  height: height > 2 * width && height > 1200 ? width * Math.SQRT2 : height,
});

export const FOR_PDF: Cut = ({ width, height }) => ({
  width: Math.min(width, LONGEST_SHEET),
  height: Math.min(height, LONGEST_SHEET),
});

function piecesOf(whole: Box, cut: Cut): Box[] {
  const { width, height } = cut({ width: widthOf(whole), height: heightOf(whole) });
  const [columns, rows] = [Math.ceil(widthOf(whole) / width - 1e-9), Math.ceil(heightOf(whole) / height - 1e-9)];
  if (!(columns * rows <= MAX_PIECES))
    throw new Problem(
      text(
        `One page would fill more than ${MAX_PIECES} sheets.`,
        `Eine Seite würde mehr als ${MAX_PIECES} Blätter füllen.`,
      ),
    );
  if (columns * rows <= 1) return [whole];
  return Array.from({ length: columns * rows }, (_, at) => {
    const corner = translation(whole.minX + (at % columns) * width, whole.minY + Math.floor(at / columns) * height);
    return intersection(whole, transformBox(corner, boxOfSize({ width, height })))!;
  });
}

/** The numbers of the pages that an export takes. */
export function pageNumbersOf(contents: Contents, { bounds, range, selection }: ExportOptions): number[] {
  if (bounds !== 'selection') return pagesIn(range, contents.pages.value.length);
  const first = contents.object(selection[0] ?? '');
  const page = first && contents.pageOf(first);
  if (!page) throw new Problem(text('Select something first.', 'Wähle zuerst etwas aus.'));
  return [contents.indexOf(page.id) + 1];
}

export function sheetsOf(contents: Contents, options: ExportOptions, measure: Measure, cut = WHOLE): Sheet[] {
  const { bounds, background } = options;
  const [{ notebook }, hidden, selection] = [contents, new Set(options.hidden), new Set(options.selection)];
  return pageNumbersOf(contents, options).flatMap((number) => {
    const page = contents.pages.value[number - 1]!;
    const all = contents
      .objectsOn(page.id)
      .filter(({ id, layer }) => (bounds === 'selection' ? selection.has(id) : !hidden.has(layer)));
    const hasBackground = background !== 'none' && !hidden.has(page.id);
    const [paper, isFixed] = [boxOfSize(page), bounds === 'page' && notebook.extent !== 'unbounded'];
    const content = isFixed ? undefined : displayBounds(inkOf({ objects: all }, measure));
    // A picture or a PDF page is content too.
    const keepsPaper = bounds === 'page' || (bounds === 'content' && hasBackground && page.background !== 'paper');
    const whole = union(content && inflate(content, MARGIN), keepsPaper ? paper : undefined) ?? paper;
    const pieces = piecesOf(whole, cut);
    const places = pieces.length > 1 ? all.map((object) => displayBounds([placedLook(object, measure)])) : [];
    const shown = background === 'unruled' ? { ...page, ruling: 'plain' as const } : page;
    return pieces.flatMap((box, index): Sheet[] => {
      const objects = pieces.length > 1 ? all.filter((_, at) => places[at] && intersects(places[at], box)) : all;
      if (index > 0 && objects.length === 0 && page.background === 'paper') return [];
      const area = notebook.extent === 'unbounded' ? whole : union(whole, paper)!;
      const look = hasBackground ? backgroundLook(shown, notebook, area) : [];
      return [
        { page, number, box, width: widthOf(box), height: heightOf(box), hasBackground, background: look, objects },
      ];
    });
  });
}

/** From the page's units to the sheet's. */
export const ontoSheet = ({ box }: Sheet): Matrix => translation(-box.minX, -box.minY);

/** A point of the sheet is a pixel of the surface. */
export function paintOn(surface: Surface, sheet: Sheet, list: DisplayList): void {
  new Painter(surface, boxOfSize(sheet)).list(list, ontoSheet(sheet));
}

/** The pictures of a list, each with the longest side at which it is drawn. */
export function picturesIn(
  list: DisplayList,
  matrix = IDENTITY,
  found = new Map<string, number>(),
): Map<string, number> {
  for (const op of list) {
    if (op.op === 'group') picturesIn(op.ops, multiply(matrix, op.matrix ?? IDENTITY), found);
    if (op.op !== 'image') continue;
    const sides = [
      widthOf(op.box) * Math.hypot(matrix[0], matrix[1]),
      heightOf(op.box) * Math.hypot(matrix[2], matrix[3]),
    ];
    found.set(op.picture, Math.max(found.get(op.picture) ?? 0, ...sides));
  }
  return found;
}

export interface Link {
  readonly url: string;
  /** In the sheet's units. */
  readonly place: Box;
}

/** Only those to the web and to mail, since a notebook may come from anyone. */
export function linksOf(sheet: Sheet, measure: Measure): Link[] {
  return sheet.objects.flatMap((object) => {
    if (object.type !== 'text' || !URL.canParse(object.url)) return [];
    const [{ protocol, href }, place] = [new URL(object.url), displayBounds([placedLook(object, measure)])];
    return place && /^(https?|mailto):$/.test(protocol)
      ? { url: href, place: transformBox(ontoSheet(sheet), place) }
      : [];
  });
}

/** What goes between the file's name and its extension. */
export const suffixOf = ({ number }: Sheet, all: readonly Sheet[]): string => (all.length > 1 ? `-${number}` : '');
