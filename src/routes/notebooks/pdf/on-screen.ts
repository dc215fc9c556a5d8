import { toScreen } from '../../../lib/canvas/camera';
import { type Box, multiply, transformBox, translation } from '../../../lib/canvas/geometry';
import type { NotebookEditor } from '../../../lib/notebook/editor';

/** From a page's units to the view's pixels. */
export function onScreen({ view, drawing }: NotebookEditor, pageId: string, box: Box): Box {
  const { x, y } = drawing.cornerOf(pageId);
  return transformBox(multiply(toScreen(view.camera.value, view.size.value), translation(x, y)), box);
}
