import { Cell } from '../../base/cell';
import { toScreen } from '../../canvas/camera';
import {
  apply,
  box,
  compose,
  contains,
  IDENTITY,
  invert,
  type Matrix,
  type Point,
  translation,
} from '../../canvas/geometry';
import { cursorOf, drawFrame, drawHandles, type Frame, type Handle, handlesOf, nearest } from '../../canvas/handles';
import { BUTTON, type Gesture, type Pointer } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { inputHooks } from '../input/hooks';
import { matrixOf } from '../looks';
import type { Page, PageObject } from '../records';
import { bodyOf, placeOfAll } from './bounds';
import { carriedBy } from './carrying';
import { duplicating, type Hold, moving, resizing, turning } from './transforming';
import { typingOf } from './typing';

/** In pixels, between the objects and their frame. */
const PADDING = 8;

/** From a page's units to the view's pixels. */
export function pageToScreen({ view, drawing }: NotebookEditor, page: Pick<Page, 'id'>): Matrix {
  const { x, y } = drawing.cornerOf(page.id);
  return compose(toScreen(view.camera.value, view.size.value), translation(x, y));
}

/** Begins to edit a text or a formula. Any other object has nothing to edit. */
export function openObject(editor: NotebookEditor, object: PageObject | undefined, clicked?: Point): void {
  if (object?.type === 'text') editor.part(typingOf).edit(object, clicked);
  if (object?.type !== 'formula') return;
  editor.select([object]);
  void editor.workspace.shell.commands.run('/notebook/edit-formula');
}

/** Shows the selection's frame and handles, and takes the presses on them whichever tool is in hand. */
export class Selector {
  readonly hold = new Cell<Hold | undefined>(undefined);

  constructor(private readonly editor: NotebookEditor) {
    const { view, contents, selection, drawing } = editor;
    const { claims, cursors } = editor.part(inputHooks);
    claims.add((pointer) => this.#claim(pointer));
    cursors.add((pointer) => this.#cursorAt(pointer));
    const update = (): void => this.#update();
    contents.listeners.add(update);
    selection.watch(update);
    editor.part(carriedBy).watch(update);
    for (const cell of [view.camera, view.size, drawing.boxes, editor.part(typingOf).object])
      cell.watch(() => this.#draw());
    drawing.hidden.watch((hidden) => {
      const { selected } = editor;
      if (selected.some(({ layer }) => hidden.has(layer)))
        editor.select(selected.filter(({ layer }) => !hidden.has(layer)));
    });
  }

  /** As it shows. There is none while a text is being typed. */
  get frame(): Frame | undefined {
    return this.#frameWith(PADDING);
  }

  #frameWith(padding: number): Frame | undefined {
    const { editor } = this;
    const hold = this.hold.value;
    if (!hold || editor.part(typingOf).object.value) return undefined;
    const matrix = compose(pageToScreen(editor, hold.page), editor.part(carriedBy).value ?? IDENTITY, hold.matrix);
    const [x, y] = [padding / Math.hypot(matrix[0], matrix[1]), padding / Math.hypot(matrix[2], matrix[3])];
    const { minX, minY, maxX, maxY } = hold.box;
    return { box: box(minX - x, minY - y, maxX + x, maxY + y), matrix };
  }

  #update(): void {
    const { editor } = this;
    // A large drop is stored in slices, and its frame stays as it was carried until the last.
    if (!editor.part(carriedBy).value) this.hold.value = this.#holdOf(editor.selected);
    this.#draw();
  }

  #holdOf(objects: readonly PageObject[]): Hold | undefined {
    const { contents, drawing } = this.editor;
    const [first] = objects;
    const page = first && contents.pageOf(first);
    if (!page) return undefined;
    return objects.length === 1
      ? { page, objects, box: bodyOf(first, drawing.measure), matrix: matrixOf(first) }
      : { page, objects, box: placeOfAll(objects, drawing.measure)!, matrix: IDENTITY };
  }

  #draw(): void {
    const { frame } = this;
    this.editor.view.decorate(
      'selection',
      frame && {
        units: 'screen',
        display: [...drawFrame(frame, this.hold.value!.objects.length > 1), ...drawHandles(handlesOf(frame))],
      },
    );
  }

  /** The objects themselves come first, so that a finger can move a small one. */
  #partAt({ screen, type }: Pointer): Handle | 'inside' | undefined {
    const isIn = (frame: Frame): boolean => contains(frame.box, apply(invert(frame.matrix), screen));
    const { frame } = this;
    if (!frame) return undefined;
    if (isIn(this.#frameWith(PADDING / 4)!)) return 'inside';
    return nearest(handlesOf(frame), screen, type) ?? (isIn(frame) ? 'inside' : undefined);
  }

  #cursorAt(pointer: Pointer): string | undefined {
    const part = this.#partAt(pointer);
    return part === 'inside' ? 'move' : part && cursorOf(part, this.frame!);
  }

  #claim(pointer: Pointer): Gesture | undefined {
    const { editor } = this;
    const { toolbox, navigation } = editor;
    const pans = pointer.button === BUTTON.middle || (pointer.type === 'touch' && navigation.fingersPan);
    if (editor.part(carriedBy).value) return pans ? undefined : {};
    const [part, hold, tool] = [this.#partAt(pointer), this.hold.value!, toolbox.tool.value];
    const isRight = pointer.button === BUTTON.right && pointer.type === 'mouse';
    if (part && isRight) return duplicating(editor, pointer, hold);
    if (part && pointer.button === BUTTON.main) {
      if (part !== 'inside')
        return part.side ? resizing(editor, pointer, hold, part.side) : turning(editor, pointer, hold);
      return moving(editor, pointer, hold, () => this.#click(pointer));
    }
    if (pans || tool.kind === 'hand') return undefined;
    const wasTyping = editor.part(typingOf).finish();
    if (wasTyping || !pointer.shift || !tool.keepsSelection) editor.select([]);
    return undefined;
  }

  /** Within the frame. With Shift it adds or takes away what it meets. */
  #click(pointer: Pointer): void {
    const { editor } = this;
    const { selection, selected, toolbox } = editor;
    const { page } = this.hold.value!;
    const { id: working } = editor.layerOn(page);
    const object = editor.objectAt(pointer, ({ id, layer }) => selection.value.has(id) || layer === working);
    if (pointer.presses === 2 && !pointer.shift) return openObject(editor, object, pointer.screen);
    if (object?.type === 'text' && toolbox.tool.value.kind === 'text')
      return openObject(editor, object, pointer.screen);
    if (!pointer.shift) return editor.select(object ? [object] : []);
    if (object)
      editor.select(
        selection.value.has(object.id) ? selected.filter((each) => each !== object) : [...selected, object],
      );
  }
}

export const selectorOf = (editor: NotebookEditor): Selector => new Selector(editor);
