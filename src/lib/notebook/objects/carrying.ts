import { Cell } from '../../base/cell';
import type { Text } from '../../base/text';
import type { DisplayList, Op } from '../../canvas/display-list';
import { distance, IDENTITY, type Matrix, multiply, type Point, scaleOf, translation } from '../../canvas/geometry';
import { SLOP } from '../../canvas/handles';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { View } from '../../canvas/view';
import type { NotebookEditor } from '../editor';
import { matrixOf, objectLook } from '../looks';
import type { Page, PageObject } from '../records';
import { type Change, keepsLineWidth, transformAll } from './edits';

/** More objects than this are carried as a bitmap. */
const MAX_REDRAWN = 100;
/** Within this many pixels of the view's edge, a drag scrolls. */
const EDGE = 16;
/** In pixels per ms: for each pixel into the edge, and at most. */
const SCROLL = { rate: 0.03, most: 2 };

/** What a drag does to its objects so far, in their page's units. Undefined while there is none. A part of each editor. */
export const carriedBy = (): Cell<Matrix | undefined> => new Cell<Matrix | undefined>(undefined);

export function setHidden({ hidden }: View, objects: readonly Pick<PageObject, 'id'>[], isHidden: boolean): void {
  const ids = new Set(hidden.value);
  for (const { id } of objects) ids[isHidden ? 'add' : 'delete'](id);
  hidden.value = ids;
}

/** Objects that are drawn above the scene, under one matrix. Neither they nor the scene change meanwhile. */
class Load {
  readonly #looks: DisplayList;

  constructor(
    private readonly editor: NotebookEditor,
    private readonly page: Page,
    readonly objects: readonly PageObject[],
    isCopy: boolean,
  ) {
    const { scene, measure } = editor.drawing;
    this.#looks = objects.flatMap((object): DisplayList => {
      const ops = scene.nodes.get(object.id)?.item.display ?? objectLook(object, measure);
      return object.type === 'stroke' ? ops : [{ op: 'group', matrix: matrixOf(object), ops }];
    });
    if (!isCopy) setHidden(editor.view, objects, true);
  }

  show(matrix: Matrix): void {
    const { editor } = this;
    const { x, y } = editor.drawing.cornerOf(this.page.id);
    editor.part(carriedBy).value = matrix;
    if (this.objects.length > MAX_REDRAWN)
      return editor.view.decorate('carried', {
        units: 'scene',
        display: this.#looks,
        movedBy: multiply(translation(x, y), matrix),
      });
    const scale = scaleOf(matrix);
    const thinned = (op: Op): Op =>
      op.op === 'path' && op.stroke ? { ...op, stroke: { ...op.stroke, width: op.stroke.width / scale } } : op;
    const ops =
      Math.abs(scale - 1) > 1e-9 && editor.settings.get(keepsLineWidth) ? this.#looks.map(thinned) : this.#looks;
    editor.decorate('carried', this.page, [{ op: 'group', matrix, ops }]);
  }

  end(): void {
    const { editor } = this;
    editor.decorate('carried', this.page, undefined);
    setHidden(editor.view, this.objects, false);
    editor.part(carriedBy).value = undefined;
  }
}

/** Scrolls for as long as `pointer` gives a place at the edge of the view, or beyond. */
export function scrollAtEdge(view: View, pointer: () => Point | undefined): void {
  let before = view.frames.now();
  const speed = (at: number, side: number): number => {
    const depth = Math.max(0, EDGE - at) - Math.max(0, at - side + EDGE);
    return Math.sign(depth) * Math.min(SCROLL.most, Math.abs(depth) * SCROLL.rate);
  };
  view.frames.request(function step(now) {
    const [at, { width, height }, time] = [pointer(), view.size.value, Math.max(0, Math.min(50, now - before))];
    if (!at) return;
    before = now;
    const by = { x: speed(at.x, width) * time, y: speed(at.y, height) * time };
    if (by.x !== 0 || by.y !== 0) view.panBy(by);
    view.frames.request(step);
  });
}

export interface Carry {
  readonly action: Text;
  readonly page: Page;
  readonly isCopy?: boolean | undefined;
  /** The view follows a pointer that reaches its edge. */
  readonly scrolls?: boolean;
  /** From the bottom. The same array for as long as they are the same. */
  objects(pointer: Pointer): readonly PageObject[];
  change(pointer: Pointer): Change;
  /** For a press that has not moved. */
  click?(): void;
}

/** Shows a change while the pointer moves, and stores it on release as one step of undo. */
export function carrying(editor: NotebookEditor, start: Pointer, carry: Carry): Gesture {
  const { view, drawing, workspace } = editor;
  const { action, page, isCopy = false } = carry;
  let load: Load | undefined;
  let change: Change = { matrix: IDENTITY };
  let held: Point | undefined;
  return {
    move(pointer) {
      if (!load && distance(view.toScreen(start.scene), pointer.screen) <= SLOP[start.type]) return;
      if (!load && carry.scrolls) scrollAtEdge(view, () => held);
      held = pointer.screen;
      const objects = carry.objects(pointer);
      if (load?.objects !== objects) {
        load?.end();
        load = new Load(editor, page, objects, isCopy);
      }
      change = carry.change(pointer);
      const [from, to] = [drawing.cornerOf(page.id), drawing.cornerOf(change.layer?.page ?? page.id)];
      load.show(multiply(translation(to.x - from.x, to.y - from.y), change.matrix));
    },
    release() {
      const carried = load;
      held = undefined;
      if (!carried) return carry.click?.();
      const done = (): void => carried.end();
      void workspace.shell.notices.attempt(() =>
        transformAll(editor, action, carried.objects, { ...change, isCopy }, { done }),
      );
    },
    cancel() {
      held = undefined;
      load?.end();
    },
  };
}
