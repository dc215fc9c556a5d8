import { displayBounds } from '../../canvas/display-list';
import { type Box, transformBox, union } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { matrixOf, objectLook } from '../looks';
import { touchedPages } from '../pages/touched';
import { isPageObject, type PageObject } from '../records';
import { viewerOf } from './viewer';

/** This many objects are enough to tell where a change was. */
const SAMPLE = 50;

/** Undo and Redo show what they change. */
export function followUndo(editor: NotebookEditor): void {
  const { contents, drawing, notebook, pageId } = editor;
  const boxOf = (object: PageObject): Box | undefined => {
    const bounds = displayBounds(objectLook(object, drawing.measure));
    return bounds && transformBox(matrixOf(object), bounds);
  };
  /** A long step comes in many changes, and is followed once. */
  let followed: object | undefined;
  contents.listeners.add((changes, before) => {
    if (!notebook.stored.isTurning || followed === notebook.stored.lastEdit) return;
    const touched = touchedPages(contents, changes, before);
    const id = [pageId.value, ...touched.keys()].find((each) => touched.has(each) && contents.page(each));
    if (id === undefined) return;
    followed = notebook.stored.lastEdit;
    const records = touched.get(id)!;
    const box = records.filter(isPageObject).slice(0, SAMPLE).map(boxOf).reduce(union, undefined);
    const isBack = records.some((record) => record.id === id && !before.has(id));
    if (box && !isBack) editor.part(viewerOf).reveal(id, box);
    else if (id !== pageId.value) editor.part(viewerOf).show(id);
  });
}
