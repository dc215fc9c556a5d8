import { Cell } from '../../base/cell';
import { Problem, text, type Text, verbatim } from '../../base/text';
import { displayBounds } from '../../canvas/display-list';
import { apply, type Box, box, contains, type Point, transformBox } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { matrixOf, objectLook } from '../looks';
import { openLink } from '../objects/links';
import type { Page } from '../records';
import { viewerOf } from '../viewing/viewer';
import { backgroundOf, pdfMatrix } from './background';
import { pagesInSight } from './in-sight';
import type { Destination } from './reading';

/** An address is a string. */
export type Target = Destination | string;

export interface Link {
  readonly pageId: string;
  /** In the page's units. */
  readonly box: Box;
  readonly target: Target;
}

/** A place this near the top of its page, in points, is shown with the whole top. */
const NEAR_TOP = 100;
/** Above a place that is gone to, in pixels. */
const HEADROOM = 24;

/** The first page of the notebook that shows a page of its PDF file. */
const pageShowing = ({ contents }: NotebookEditor, number: number): Page | undefined =>
  contents.pages.value.find(({ background, pdfPage }) => background === 'pdf' && pdfPage === number);

/** An address is given as the browser would read it, so that it cannot pass for another. */
export function describeTarget(editor: NotebookEditor, target: Target): Text {
  if (typeof target === 'string') return verbatim(URL.canParse(target) ? new URL(target).href : target);
  const number = editor.contents.indexOf(pageShowing(editor, target.page)?.id ?? '') + 1;
  return number > 0
    ? text(`Page ${number}`, `Seite ${number}`)
    : text(
        `Page ${target.page} of the PDF file is not in this notebook.`,
        `Seite ${target.page} der PDF-Datei ist nicht in diesem Notizbuch.`,
      );
}

/** For the user's own click or key. No command calls it, so that no message can open an address. */
export function follow(editor: NotebookEditor, target: Target): void {
  if (typeof target === 'string') return openLink(editor, target);
  const [page, viewer, { view }] = [pageShowing(editor, target.page), editor.part(viewerOf), editor];
  if (!page) throw new Problem(describeTarget(editor, target));
  viewer.show(page.id);
  const point = target.point && apply(pdfMatrix(page, target.size), target.point);
  if (!point || point.y < NEAR_TOP) return;
  // A box as high as the view brings the place to the top.
  const { zoom } = view.camera.value;
  const top = point.y - HEADROOM / zoom;
  viewer.reveal(page.id, box(point.x, top, point.x, top + (view.size.value.height - 1) / zoom));
}

/** The links on the pages in sight: those of the PDF file, and texts with an address. */
export class Links {
  /** From the bottom. */
  readonly all = new Cell<readonly Link[]>([]);
  #turn = 0;

  constructor(private readonly editor: NotebookEditor) {}

  async refresh(): Promise<void> {
    const turn = ++this.#turn;
    const found = await Promise.all(pagesInSight(this.editor).map((page) => this.#linksOn(page)));
    if (turn === this.#turn && this.all.value.length + found.flat().length > 0) this.all.value = found.flat();
  }

  /** At a point in the view's pixels. */
  at(screen: Point): Link | undefined {
    const { view, drawing } = this.editor;
    const { x, y } = view.toScene(screen);
    return this.all.value.findLast(({ pageId, box: place }) => {
      const corner = drawing.cornerOf(pageId);
      return contains(place, { x: x - corner.x, y: y - corner.y });
    });
  }

  async #linksOn(page: Page): Promise<Link[]> {
    const { contents, drawing } = this.editor;
    const background = this.editor.part(backgroundOf);
    const read = background.showsOn(page) ? await background.ask('links', page.pdfPage) : undefined;
    const printed = read?.links.map(({ box: place, target }) => ({
      pageId: page.id,
      box: transformBox(pdfMatrix(page, read.size), place),
      target,
    }));
    const typed = contents.objectsOn(page.id).flatMap((object): Link[] => {
      if (object.type !== 'text' || object.url === '' || drawing.hidden.value.has(object.layer)) return [];
      const bounds = displayBounds(objectLook(object, drawing.measure));
      return bounds ? [{ pageId: page.id, box: transformBox(matrixOf(object), bounds), target: object.url }] : [];
    });
    return [...(printed ?? []), ...typed];
  }
}

export const linksOf = (editor: NotebookEditor): Links => new Links(editor);
