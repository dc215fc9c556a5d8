import { finishInSlices, type Work } from '../../base/slices';
import { visibleBox } from '../../canvas/camera';
import { inflate, intersects, longerSide } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';

/** How far round the view pages are made ready, in views. */
const AHEAD = 0.5;

/** Fills the pages that come near the view, so that opening a notebook costs only what shows. */
export function fillNearView(editor: NotebookEditor): void {
  const { view, drawing, contents, pageId } = editor;
  let [isAtWork, isClosed] = [false, false];
  /** Until the first look is sharp, nothing but that is worked on. */
  let looksAhead = false;
  const next = (): string | undefined => {
    const seen = visibleBox(view.camera.value, view.size.value);
    const near = inflate(seen, AHEAD * longerSide(seen));
    // Without bounds, a page's ink may be anywhere.
    const wantsAll = contents.notebook.extent === 'unbounded';
    let later: string | undefined;
    for (const [id, place] of drawing.boxes.value) {
      if (drawing.isFilled(id)) continue;
      if (intersects(place, seen)) return id;
      if (wantsAll || id === pageId.value || (looksAhead && intersects(place, near))) later ??= id;
    }
    return later;
  };
  function* work(): Work<void> {
    for (let id = next(); id !== undefined && !isClosed; id = next()) {
      yield* drawing.fill(id);
      // Its place will go too.
      if (!contents.page(id)) break;
      yield;
    }
    isAtWork = false;
  }
  const start = (): void => {
    if (isAtWork) return;
    isAtWork = true;
    // Not from within the change that moved the pages.
    queueMicrotask(() => void finishInSlices(work()));
  };
  view.size.watch(() => (looksAhead ||= !view.screen));
  view.isSettled.watch((isSettled) => {
    looksAhead ||= isSettled;
    start();
  });
  for (const cell of [view.camera, view.size, drawing.boxes, contents.structure]) cell.watch(start);
  editor.onClose(() => (isClosed = true));
  start();
}
