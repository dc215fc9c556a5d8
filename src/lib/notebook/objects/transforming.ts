import { clamp } from '../../base/numbers';
import {
  about,
  apply,
  type Box,
  centreOf,
  compose,
  contains,
  distance,
  heightOf,
  invert,
  type Matrix,
  multiply,
  type Point,
  rotation,
  scaling,
  translation,
  widthOf,
} from '../../canvas/geometry';
import { pointOn, stretchTo } from '../../canvas/handles';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { MAX_LENGTH, type Page, type PageObject, type TextObject } from '../records';
import { snapAngle, snapPoint } from '../snapping';
import { carrying } from './carrying';
import { ACTIONS, duplicate } from './edits';

/** In points. What is thinner, such as a level line, is not stretched that way. */
const THINNEST = 0.5;
const CORNERS = [-1, 1].flatMap((y) => [-1, 1].map((x) => ({ x, y })));

/** What is selected, in its frame: a single object's own box, turned with it, or the upright one round several. */
export interface Hold {
  readonly page: Page;
  /** From the bottom. */
  readonly objects: readonly PageObject[];
  readonly box: Box;
  /** From the units of the box to the page's. */
  readonly matrix: Matrix;
}

export const middleOf = ({ box, matrix }: Hold): Point => apply(matrix, centreOf(box));

function onPage({ drawing }: NotebookEditor, page: Page, { scene }: Pointer): Point {
  const corner = drawing.cornerOf(page.id);
  return { x: scene.x - corner.x, y: scene.y - corner.y };
}

/** Where a point of the held page goes if it keeps its distance from the pointer, in the units of `page`. */
function follower(
  editor: NotebookEditor,
  hold: Hold,
  start: Pointer,
  point: Point,
): (pointer: Pointer, page?: Page) => Point {
  const from = onPage(editor, hold.page, start);
  return (pointer, page = hold.page) => {
    const { x, y } = onPage(editor, page, pointer);
    return snapPoint(editor.settings, { x: point.x + x - from.x, y: point.y + y - from.y }, pointer.alt);
  };
}

/** The corner nearest the pointer snaps. Shift keeps to one axis. With the pointer on another page, the objects go there. */
export function moving(
  editor: NotebookEditor,
  start: Pointer,
  hold: Hold,
  click?: () => void,
  isCopy = false,
): Gesture {
  const { page, objects, box, matrix } = hold;
  const from = onPage(editor, page, start);
  const corners = CORNERS.map((side) => apply(matrix, pointOn(box, side)));
  const corner = corners.reduce((best, each) => (distance(each, from) < distance(best, from) ? each : best));
  const follow = follower(editor, hold, start, corner);
  return carrying(editor, start, {
    action: isCopy ? ACTIONS.duplicate : ACTIONS.move,
    page,
    isCopy,
    scrolls: true,
    objects: () => objects,
    click: () => click?.(),
    change(pointer) {
      const nearest = editor.pageAt(pointer.scene);
      const target = contains(editor.drawing.boxes.value.get(nearest.id)!, pointer.scene) ? nearest : page;
      const to = follow(pointer, target);
      const [x, y] = [to.x - corner.x, to.y - corner.y];
      if (target.id !== page.id) return { matrix: translation(x, y), layer: editor.layerOn(target) };
      return {
        matrix: !pointer.shift ? translation(x, y) : Math.abs(x) > Math.abs(y) ? translation(x, 0) : translation(0, y),
      };
    },
  });
}

/** A click leaves the copy in place, and a drag takes it away. */
export function duplicating(editor: NotebookEditor, start: Pointer, hold: Hold): Gesture {
  return moving(editor, start, hold, () => void editor.workspace.shell.notices.attempt(() => duplicate(editor)), true);
}

/** The left and right edges of a text set the width that it wraps at. */
function wrapping(editor: NotebookEditor, start: Pointer, hold: Hold, object: TextObject, side: Point): Gesture {
  const { notebook } = editor;
  const { box, matrix } = hold;
  const follow = follower(editor, hold, start, apply(matrix, pointOn(box, side)));
  return {
    move(pointer) {
      const { x } = apply(invert(matrix), follow(pointer));
      const wrap = clamp(side.x > 0 ? x : box.maxX - x, object.size, MAX_LENGTH);
      const placed = side.x > 0 ? matrix : multiply(matrix, translation(box.maxX - wrap, 0));
      notebook.preview((draft) => draft.update(object, { wrap, matrix: placed }));
    },
    release: () => notebook.commit(ACTIONS.resize),
    cancel: () => notebook.preview(),
  };
}

/** A corner keeps the proportions and an edge does not, unless Shift is held. Ctrl works from the middle. */
export function resizing(editor: NotebookEditor, start: Pointer, hold: Hold, side: Point): Gesture {
  const { page, objects, box, matrix } = hold;
  const [first] = objects;
  if (objects.length === 1 && first?.type === 'text' && side.y === 0) return wrapping(editor, start, hold, first, side);
  const follow = follower(editor, hold, start, apply(matrix, pointOn(box, side)));
  const pulled = { x: widthOf(box) < THINNEST ? 0 : side.x, y: heightOf(box) < THINNEST ? 0 : side.y };
  return carrying(editor, start, {
    action: ACTIONS.resize,
    page,
    objects: () => objects,
    change(pointer) {
      const pivot = pointer.command ? centreOf(box) : pointOn(box, { x: -side.x, y: -side.y });
      const keepsShape = pointer.shift !== (side.x !== 0 && side.y !== 0);
      const { width, height } = stretchTo(box, pulled, apply(invert(matrix), follow(pointer)), pivot, keepsShape);
      return { matrix: compose(matrix, about(pivot, scaling(width, height)), invert(matrix)) };
    },
  });
}

export function turning(editor: NotebookEditor, start: Pointer, hold: Hold): Gesture {
  const { page, objects, matrix } = hold;
  const [pivot, already] = [middleOf(hold), Math.atan2(matrix[1], matrix[0])];
  const angleOf = (pointer: Pointer): number => {
    const { x, y } = onPage(editor, page, pointer);
    return Math.atan2(y - pivot.y, x - pivot.x);
  };
  return carrying(editor, start, {
    action: ACTIONS.turn,
    page,
    objects: () => objects,
    change(pointer) {
      const angle = snapAngle(editor.settings, already + angleOf(pointer) - angleOf(start), pointer.alt);
      return { matrix: about(pivot, rotation(angle - already)) };
    },
  });
}
