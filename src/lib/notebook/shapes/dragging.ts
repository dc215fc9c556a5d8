import type { Text } from '../../base/text';
import { distance, type Point } from '../../canvas/geometry';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { Settings } from '../../store/settings';
import type { NotebookEditor } from '../editor';
import { snapAngle, snapPoint } from '../snapping';
import { Construction } from './construction';
import type { Figure } from './figures';
import { directionModifies, directionReach } from './settings';
import { between, DEGREE, footOn, heading, minus, plus, wrapped } from './vectors';

export interface DraggedShape {
  readonly figure: Figure;
  readonly action: Text;
  /** It runs along the drag, rather than fill the drag's box. */
  readonly isLine?: boolean;
  readonly isClosed?: boolean;
}

/** In pixels. Less is a click. */
export const LEAST_DRAG = 4;

/** An angle that has snapped is kept, and the grid then only chooses the length. */
function lineEnd(settings: Settings, from: Point, to: Point, isInverted: boolean, isStepped = false): Point {
  const free = heading(from, to);
  const angle = isStepped ? free - wrapped(free, 15 * DEGREE) : snapAngle(settings, free, isInverted);
  const onGrid = snapPoint(settings, to, isInverted);
  return angle === free && Math.abs(wrapped(free, 15 * DEGREE)) > 1e-9 ? onGrid : footOn(from, angle, onGrid);
}

function squared(from: Point, to: Point): Point {
  const { x, y } = minus(to, from);
  return plus(from, { x: Math.sign(x) || 1, y: Math.sign(y) || 1 }, Math.max(Math.abs(x), Math.abs(y)));
}

export function dragShape(editor: NotebookEditor, start: Pointer, shape: DraggedShape): Gesture {
  const { settings, toolbox } = editor;
  const [spot, ink] = [editor.enter(start), toolbox.inkOf()];
  const construction = new Construction(editor, spot, shape.isClosed ? ink : { ...ink, fill: -1 }, start.time);
  let byDirection = { shift: false, command: false };
  let isSettled = !settings.get(directionModifies);

  const outline = (pointer: Pointer): Point[] => {
    const way = minus(pointer.screen, start.screen);
    if (!isSettled) byDirection = { shift: way.x < -LEAST_DRAG, command: way.y < -LEAST_DRAG };
    isSettled ||= Math.hypot(way.x, way.y) >= settings.get(directionReach);
    const [isEven, isCentred] = [pointer.shift !== byDirection.shift, pointer.command !== byDirection.command];
    const [anchor, free] = [snapPoint(settings, spot.inward(start.scene), pointer.alt), spot.inward(pointer.scene)];
    const corner = snapPoint(settings, free, pointer.alt);
    const to = shape.isLine
      ? lineEnd(settings, anchor, free, pointer.alt, isEven)
      : isEven
        ? squared(anchor, corner)
        : corner;
    return shape.figure({ from: isCentred ? between(to, anchor, 2) : anchor, to, isCentred, width: ink.width });
  };
  return {
    move: (pointer) => construction.show(outline(pointer)),
    cancel: () => construction.cancel(),
    release(end) {
      if (distance(editor.view.toScreen(start.scene), end.screen) < LEAST_DRAG) construction.cancel();
      else construction.store(shape.action, outline(end), end.time);
    },
  };
}
