import { Cell } from '../../base/cell';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import type { DisplayList, Op } from '../../canvas/display-list';
import { box, distance, inflate, type Point } from '../../canvas/geometry';
import { ellipse, toLines } from '../../canvas/path';
import { BUTTON, type Gesture, type Pointer, type Tool } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { snapPoint } from '../snapping';
import { Construction } from './construction';
import { LEAST_DRAG } from './dragging';
import { flat, FLATNESS, heading, minus, ORIGIN, plus, pointsOf, polar } from './vectors';

/** A corner has no tangent. */
interface Knot {
  readonly at: Point;
  readonly tangent: Point;
}

/** In pixels: a press this near to the first knot closes the curve, and one this near to the last ends it. */
const REACH = { mouse: 8, pen: 10, touch: 20 };
/** In points. */
const TANGENT = { least: 1, most: 2000 };
const [HANDLE, PAPER] = ['#1f5bc4', '#ffffff'];
const action = text('Draw spline', 'Spline zeichnen');

function curveThrough(knots: readonly Knot[]): Point[] {
  const controls = knots.flatMap(({ at, tangent }) => [minus(at, tangent), at, plus(at, tangent)]).slice(1, -1);
  if (knots.length < 2) return [...controls, ...controls];
  return pointsOf(toLines({ points: flat(controls), verbs: `M${'C'.repeat(knots.length - 1)}` }, FLATNESS)[0]!.points);
}

/** Builds one curve over many presses. */
export class SplineTool implements Tool {
  /** Of the curve that is being built. */
  readonly knots = new Cell<readonly Knot[]>([]);
  #construction: Construction | undefined;
  /** Where the next press would set a knot. */
  #next: Knot | undefined;
  #lastTime = 0;

  constructor(private readonly editor: NotebookEditor) {
    for (const cell of [this.knots, editor.view.camera, editor.drawing.boxes]) cell.watch(() => this.#show());
  }

  press(start: Pointer): Gesture | undefined {
    const { editor } = this;
    if (start.button === BUTTON.right && this.#construction) return { release: () => this.finish() };
    if (start.button !== BUTTON.main) return undefined;
    const { spot } = (this.#construction ??= new Construction(
      editor,
      editor.enter(start),
      editor.toolbox.inkOf(),
      start.time,
    ));
    const [before, knot] = [this.knots.value, this.#knotAt(start)];
    [this.#next, this.#lastTime] = [undefined, start.time];
    const closes = knot === before[0];
    if (!closes && before.length > 0 && (start.presses > 1 || this.#isNear(before.at(-1)!, start)))
      return { release: () => this.finish() };
    this.knots.value = [...before, knot];
    let isDragged = false;
    return {
      move: ({ screen, scene }) => {
        isDragged ||= distance(screen, start.screen) >= LEAST_DRAG;
        if (isDragged) this.#changeLast(() => ({ tangent: minus(spot.inward(scene), spot.inward(start.scene)) }));
      },
      release: () => closes && this.finish(),
      cancel: () => this.#keep(this.#construction ? before : []),
    };
  }

  hover(pointer: Pointer | undefined): string {
    this.#next = pointer && this.#construction && this.#knotAt(pointer);
    this.#show();
    return this.#next && this.#next === this.knots.value[0] ? 'pointer' : 'crosshair';
  }

  leave(): void {
    this.finish();
  }

  finish(): void {
    const [construction, knots] = [this.#construction, this.knots.value];
    this.#keep([]);
    construction?.store(action, curveThrough(knots), this.#lastTime);
  }

  removeKnot(): void {
    this.#keep(this.knots.value.slice(0, -1));
  }

  moveKnot(by: Point): void {
    this.#changeLast(({ at }) => ({ at: plus(at, by) }));
  }

  /** A corner becomes a smooth knot, whose tangent follows the way that the curve has come. */
  changeTangent(turn: number, factor: number): void {
    this.#changeLast(({ at, tangent }) => {
      const [length, from] = [distance(ORIGIN, tangent), this.knots.value.at(-2)?.at ?? at];
      if (length === 0) return { tangent: polar(heading(from, at), Math.max(TANGENT.least, distance(from, at) / 4)) };
      return { tangent: polar(heading(ORIGIN, tangent) + turn, clamp(length * factor, TANGENT.least, TANGENT.most)) };
    });
  }

  #changeLast(change: (knot: Knot) => Partial<Knot>): void {
    const last = this.knots.value.at(-1);
    if (last) this.knots.value = this.knots.value.with(-1, { ...last, ...change(last) });
  }

  #keep(knots: readonly Knot[]): void {
    if (knots.length === 0) {
      this.#construction?.cancel();
      this.#construction = this.#next = undefined;
    }
    this.knots.value = knots;
  }

  #isNear({ at }: Knot, { scene, type }: Pointer): boolean {
    return distance(at, this.#construction!.spot.inward(scene)) * this.editor.view.camera.value.zoom <= REACH[type];
  }

  #knotAt(pointer: Pointer): Knot {
    const [first, second] = this.knots.value;
    if (second && this.#isNear(first!, pointer)) return first!;
    const at = snapPoint(this.editor.settings, this.#construction!.spot.inward(pointer.scene), pointer.alt);
    return { at, tangent: ORIGIN };
  }

  #show(): void {
    const knots = this.knots.value;
    if (knots.length > 0) this.#construction?.show(curveThrough(knots), this.#handles(knots));
  }

  #handles(knots: readonly Knot[]): DisplayList {
    const pixel = 1 / this.editor.view.camera.value.zoom;
    const stroke = { color: HANDLE, width: 1.25 * pixel };
    const ring = ({ x, y }: Point, radius: number, fill: string): Op => ({
      op: 'path',
      path: ellipse(inflate(box(x, y, x, y), radius * pixel)),
      fill,
      stroke,
    });
    const [last, next] = [knots.at(-1)!, this.#next];
    const ends = [minus(last.at, last.tangent), plus(last.at, last.tangent)];
    const ahead = next ? curveThrough([last, next]) : [];
    return [
      { op: 'path', path: { points: flat(ahead) }, stroke: { ...stroke, dash: [4, 3] } },
      { op: 'path', path: { points: flat(ends) }, stroke },
      ...ends.map((end) => ring(end, 2, HANDLE)),
      ...knots.map((knot, at) => ring(knot.at, at === 0 ? 6 : 3.5, knot === next ? HANDLE : PAPER)),
    ];
  }
}

export const splineOf = (editor: NotebookEditor): SplineTool => new SplineTool(editor);
