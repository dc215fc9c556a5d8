import { clamp } from '../../base/numbers';
import { apply, box, distance, distanceToSegment, inflate, type Point, rotation } from '../../canvas/geometry';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { isStroke } from '../records';
import { between, DEGREE, footOn, heading, minus, plus, pointsOf, TURN, wrapped } from '../shapes/vectors';
import { snapAngle } from '../snapping';
import type { Desk, Placed } from './desk';
import { CM } from './instrument';

/** A straight line of this length attracts a pivot that is this near, if the axis is within this angle. */
const ATTRACTION = { length: CM, reach: 0.2 * CM, angle: 3 * DEGREE };
/** Fingers that only mean to turn also spread a little. Up to this factor, that is no change of size. */
const SLACK = 1.15;

/** On the nearest straight line that it nearly lies along, or across. */
function aligned(editor: NotebookEditor, placed: Placed): Partial<Placed> {
  const { at, angle, page } = placed;
  const near = inflate(box(at.x, at.y, at.x, at.y), ATTRACTION.reach);
  const layers = editor.contents.layersOf(page).filter(({ id }) => !editor.drawing.hidden.value.has(id));
  let [found, least]: [Partial<Placed>, number] = [{ at, angle }, ATTRACTION.reach];
  for (const stroke of layers.flatMap((layer) => editor.objectsIn(layer, near)).filter(isStroke)) {
    const points = pointsOf(stroke.points);
    for (const [index, to] of points.slice(1).entries()) {
      const from = points[index]!;
      const [gap, way] = [distanceToSegment(at, from.x, from.y, to.x, to.y), heading(from, to)];
      const off = wrapped(angle - way, TURN / 4);
      if (gap < least && Math.abs(off) <= ATTRACTION.angle && distance(from, to) >= ATTRACTION.length)
        [found, least] = [{ at: footOn(from, way, at), angle: angle - off }, gap];
    }
  }
  return found;
}

/** One pointer moves the instrument. A second finger scales it too, and turns it if that finger lies on it. */
export function holding(desk: Desk, start: Pointer): Gesture {
  const { editor } = desk;
  const original = desk.placed.value!;
  const where = (pointer: Pointer): Point => desk.onPage(pointer, original);
  /** The first pointer and the second, if any. */
  const now: Point[] = [where(start)];
  let base = { placed: original, grips: [...now], turns: false };
  const isHeld = (): boolean => desk.placed.value?.instrument === original.instrument;
  const rebase = (turns = false): void =>
    void (base = { placed: desk.placed.value ?? original, grips: [...now], turns });

  const follow = (index: number, pointer: Pointer): void => {
    now[index] = where(pointer);
    const [{ placed, grips, turns }, a, b] = [base, now[0]!, now[1]];
    if (!isHeld()) return;
    if (!b) {
      const moved = { ...placed, at: plus(placed.at, minus(a, grips[0]!)) };
      return desk.change(() => (pointer.alt ? moved : aligned(editor, moved)));
    }
    const [fromA, fromB] = grips as [Point, Point];
    const spread = Math.max(1, distance(a, b)) / Math.max(1, distance(fromA, fromB));
    const { least, most } = placed.instrument.size;
    const size = clamp((placed.size * spread) / clamp(spread, 1 / SLACK, SLACK), least, most);
    const angle = turns
      ? snapAngle(editor.settings, placed.angle + heading(a, b) - heading(fromA, fromB))
      : placed.angle;
    const arm = apply(rotation(angle - placed.angle), minus(placed.at, between(fromA, fromB)));
    desk.change(() => ({ size, angle, at: plus(between(a, b), arm, size / placed.size) }));
  };
  const letGo = (): void => {
    now.length = 1;
    rebase();
  };
  return {
    move: (pointer) => follow(0, pointer),
    cancel: () => isHeld() && desk.change(() => original),
    join(second) {
      now[1] = where(second);
      rebase(desk.covers(second));
      return { move: (pointer) => follow(1, pointer), release: letGo, cancel: letGo };
    },
  };
}
