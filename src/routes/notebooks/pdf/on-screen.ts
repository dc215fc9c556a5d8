import { type Box, transformBox } from '../../../lib/canvas/geometry';
import type { NotebookEditor } from '../../../lib/notebook/editor';
import { pageToScreen } from '../../../lib/notebook/objects/selector';

/** From a page's units to the view's pixels. */
export const onScreen = (editor: NotebookEditor, id: string, box: Box): Box =>
  transformBox(pageToScreen(editor, { id }), box);
