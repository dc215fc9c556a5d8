import { visibleBox } from '../../canvas/camera';
import { displayBounds } from '../../canvas/display-list';
import { intersects, transformBox } from '../../canvas/geometry';
import type { Draft } from '../../store/draft';
import type { NotebookEditor } from '../editor';
import { matrixOf, objectLook } from '../looks';
import { A4, isPageObject, MAX_LENGTH, type Page, type PageObject } from '../records';
import { appendsPage } from '../viewing/settings';
import { addPage } from './page-edits';
import { pageTemplate, paperFor } from './template';

/** In points: a roll grows by this much, and always has as much free below its ink. */
const ROLL_STEP = A4.height;

/** Makes sure that there is paper to go on writing on: a roll grows, and fixed pages get an empty last one if so set. */
export function keepPaperAhead(editor: NotebookEditor): void {
  const { contents, drawing, settings, view, notebook } = editor;
  const append = (draft: Draft, last: Page, size: Partial<Page> = {}): unknown =>
    addPage(draft, contents, contents.pages.value.length, { ...paperFor(settings.get(pageTemplate), last), ...size });

  function unroll(draft: Draft, last: Page, written: readonly PageObject[]): void {
    const bottom = written.reduce((lowest, object) => {
      const bounds = displayBounds(objectLook(object, drawing.measure));
      return bounds ? Math.max(lowest, transformBox(matrixOf(object), bounds).maxY) : lowest;
    }, 0);
    const lacking = Math.ceil((bottom + ROLL_STEP - last.height) / ROLL_STEP) * ROLL_STEP;
    if (lacking <= 0) return;
    // A picture would be stretched, so the roll goes on with a new sheet.
    if (last.background === 'paper' && last.height + lacking <= MAX_LENGTH)
      draft.update(last, { height: last.height + lacking });
    else append(draft, last, { width: last.width, height: ROLL_STEP, background: 'paper' });
  }

  notebook.sequels.add((draft) => {
    const { extent } = contents.notebook;
    if (extent === 'unbounded' || (extent === 'pages' && settings.get(appendsPage) !== 'writing')) return;
    const last = contents.pages.value.at(-1)!;
    const written = draft.ids
      .map((id) => draft.get(id))
      .filter(isPageObject)
      .filter((object) => contents.pageOf(object)?.id === last.id);
    if (written.length === 0 || draft.get(last.id) !== last) return;
    if (extent === 'roll') unroll(draft, last, written);
    else append(draft, last);
  });

  view.slowCamera.watch((camera) => {
    const last = contents.pages.value.at(-1);
    const place = last && drawing.boxes.value.get(last.id);
    if (!place || settings.get(appendsPage) !== 'scrolling' || contents.notebook.extent !== 'pages') return;
    const isAtEnd = intersects(visibleBox(camera, view.size.value), { ...place, minY: place.maxY - 1 });
    if (isAtEnd && contents.countOn(last.id) > 0)
      notebook.stored.edit((draft) => append(draft, last), { undoable: false });
  });
}
