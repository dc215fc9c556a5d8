import { finishInSlices, type Work } from '../../base/slices';
import { visibleBox } from '../../canvas/camera';
import { inflate, intersects, longerSide } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';

/** How far round the view pages are made ready, in views. */
const AHEAD = 0.5;

/** Fills the pages that come near the view, so that opening a notebook costs only what shows. */
export function fillNearView({ view, drawing }: NotebookEditor): void {
  let isAtWork = false;
  const next = (): string | undefined => {
    const seen = visibleBox(view.camera.value, view.size.value);
    const empty = [...drawing.boxes.value].filter(([id]) => !drawing.isFilled(id));
    const near = inflate(seen, AHEAD * longerSide(seen));
    return (empty.find(([, place]) => intersects(place, seen)) ??
      empty.find(([, place]) => intersects(place, near)))?.[0];
  };
  function* work(): Work<void> {
    for (let id = next(); id !== undefined; id = next()) {
      yield* drawing.fill(id);
      // One that could not be filled is gone, and its place will go too.
      if (!drawing.isFilled(id)) break;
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
  for (const cell of [view.camera, view.size, drawing.boxes]) cell.watch(start);
  start();
}
