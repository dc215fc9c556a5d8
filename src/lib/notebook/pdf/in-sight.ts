import { visibleBox } from '../../canvas/camera';
import { intersects } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import type { Page } from '../records';

/** With more in sight, they are too small for their text to be read. */
const MAX_PAGES = 12;

/** The current page, and the others that show. */
export function pagesInSight({ view, drawing, contents, page }: NotebookEditor): Page[] {
  const [seen, boxes] = [visibleBox(view.camera.value, view.size.value), drawing.boxes.value];
  const others = contents.pages.value.filter(
    ({ id }) => id !== page.id && boxes.has(id) && intersects(boxes.get(id)!, seen),
  );
  return [page, ...(others.length < MAX_PAGES ? others : [])];
}

/** Calls `listener` soon after other pages may have come into sight. Returns the function that stops it. */
export function watchSight({ view, drawing, pageId }: NotebookEditor, listener: () => void): () => void {
  const stops = [view.slowCamera, view.size, drawing.boxes, drawing.hidden, pageId].map((cell) => cell.watch(listener));
  return () => stops.forEach((stop) => stop());
}
