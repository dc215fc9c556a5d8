import { box, distance, type Point } from '../../canvas/geometry';
import { SELECTION_COLOR, SLOP } from '../../canvas/handles';
import { polygon } from '../../canvas/path';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { NotebookEditor, Spot } from '../editor';
import { cornersOf } from '../objects/bounds';
import { scrollAtEdge } from '../objects/carrying';

/** In pixels, between two points of a lasso. */
const LEAST_STEP = 2;
export const BAND_LOOK = { fill: `${SELECTION_COLOR}18`, stroke: { color: SELECTION_COLOR, width: 0 } };

export interface Band {
  /** A rectangle is upright in the view, and a box on the page. */
  readonly shape: 'rectangle' | 'box' | 'lasso';
  /** x and y by turns, in the page's units. */
  done(outline: number[]): void;
  click(): void;
}

/** Draws a line round an area. */
export function banding(
  editor: NotebookEditor,
  start: Pointer,
  { page, inward }: Spot,
  { shape, done, click }: Band,
): Gesture {
  const { view } = editor;
  const origin = inward(start.scene);
  let outline = [origin.x, origin.y];
  let last = start.scene;
  let held: Point | undefined;
  const end = (): void => {
    held = undefined;
    editor.decorate('band', page, undefined);
  };
  const inView = (to: Point): number[] => {
    const from = view.toScreen(start.scene);
    return [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }]
      .map((each) => inward(view.toScene(each)))
      .flatMap(({ x, y }) => [x, y]);
  };
  return {
    move(pointer, trail) {
      if (!held && distance(view.toScreen(start.scene), pointer.screen) <= SLOP[start.type]) return;
      if (!held) scrollAtEdge(view, () => held);
      held = pointer.screen;
      const at = inward(pointer.scene);
      if (shape !== 'lasso')
        outline = shape === 'box' ? cornersOf(box(origin.x, origin.y, at.x, at.y)) : inView(pointer.screen);
      for (const { scene, screen } of shape === 'lasso' ? trail : []) {
        if (distance(view.toScreen(last), screen) < LEAST_STEP) continue;
        const { x, y } = inward((last = scene));
        outline.push(x, y);
      }
      editor.decorate('band', page, [{ op: 'path', path: polygon([...outline]), ...BAND_LOOK }]);
    },
    release() {
      const isDrawn = held !== undefined;
      end();
      if (isDrawn) done(outline);
      else click();
    },
    cancel: end,
  };
}
