import { centreOf, widthOf } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';

/** In pixels. */
const MARGIN = 16;
const MAX_FITTED_ZOOM = 1.5;

/** Moves a notebook's view from page to page. */
export class Viewer {
  constructor(private readonly editor: NotebookEditor) {
    const stop = editor.view.size.watch(() => {
      stop();
      this.show(editor.page.id);
    });
  }

  /** Makes a page current, with its top at the top of the view. */
  show(pageId: string): void {
    const { view, drawing } = this.editor;
    const place = drawing.boxes.value.get(pageId);
    if (!place) return;
    const { width, height } = view.size.value;
    const zoom = Math.min(MAX_FITTED_ZOOM, (width - 2 * MARGIN) / widthOf(place));
    view.moveTo({ x: centreOf(place).x, y: place.minY + (height / 2 - MARGIN) / zoom, zoom });
    this.editor.pageId.value = pageId;
  }
}

export const viewerOf = (editor: NotebookEditor): Viewer => new Viewer(editor);
