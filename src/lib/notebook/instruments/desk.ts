import { Cell } from '../../base/cell';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import { apply, compose, invert, type Matrix, type Point, rotation, scaling, translation } from '../../canvas/geometry';
import { BUTTON, type Gesture, type Pointer } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { inputHooks } from '../input/hooks';
import { strokeRecord } from '../records';
import { Construction, reshaped } from '../shapes/construction';
import { DEGREE, minus, plus, wrapped } from '../shapes/vectors';
import type { Ink } from '../toolbox';
import { hand } from '../tools/hand';
import { holding } from './holding';
import { CM, type Instrument, type Ruled } from './instrument';

/** An instrument on a page. `at` is its pivot, and `size` is in cm. */
export interface Placed {
  readonly instrument: Instrument;
  readonly page: string;
  readonly at: Point;
  readonly angle: number;
  readonly size: number;
}

/** In points, from the middle of a mark to the sides of its box. */
const MARK = 2.5;
const actions = {
  rule: text('Draw along a guide', 'An einer Führung zeichnen'),
  mark: text('Mark a point', 'Punkt markieren'),
};

const frameOf = ({ at, angle }: Placed): Matrix => compose(translation(at.x, at.y), rotation(angle));
const toPage = (placed: Placed): Matrix => compose(frameOf(placed), scaling(CM));

/** Anticlockwise, as in geometry, and to a tenth. */
export const degreesOf = ({ angle }: Placed): number => Math.round((-10 * wrapped(angle)) / DEGREE) / 10 + 0;

/** The setsquare or compass that lies on a page. It is never stored. */
export class Desk {
  readonly placed = new Cell<Placed | undefined>(undefined);
  /** Of the line that is being drawn along it. */
  readonly reading = new Cell<Ruled | undefined>(undefined);

  constructor(readonly editor: NotebookEditor) {
    const { claims, guides } = editor.part(inputHooks);
    claims.add((pointer) => (this.#takesHold(pointer) ? holding(this, pointer) : undefined));
    guides.add((start, ink) => this.#guide(start, ink));
    this.placed.watch(() => this.#show());
    editor.drawing.boxes.watch(() => this.placed.value && this.#show());
  }

  /** It comes to lie on the current page, as near to the middle of the view as can be. */
  toggle(instrument: Instrument): void {
    const { page, view, drawing } = this.editor;
    if (this.placed.value?.instrument === instrument) return void (this.placed.value = undefined);
    const middle = minus(view.camera.value, drawing.cornerOf(page.id));
    this.#put({ instrument, page: page.id, at: middle, angle: 0, size: instrument.size.usual });
  }

  change(change: (placed: Placed) => Partial<Placed>): void {
    const placed = this.placed.value;
    if (placed) this.#put({ ...placed, ...change(placed) });
  }

  /** A small cross at the pivot. */
  mark(): void {
    const { editor } = this;
    const { at, page } = this.placed.value!;
    const corner = (x: number, y: number): Point => plus(at, { x, y }, MARK);
    const ink = { ...editor.toolbox.inkOf(), tool: 'pen', width: 0.5, dash: [], fill: -1 } as const;
    const blank = editor.make(strokeRecord, editor.layerOn(editor.contents.page(page)!), ink);
    editor.edit(actions.mark, (draft) =>
      draft.put(reshaped(blank, [corner(-1, -1), corner(1, 1), at, corner(1, -1), corner(-1, 1)])),
    );
  }

  /** In its page's units. */
  onPage({ scene }: Pointer, { page }: Placed): Point {
    return minus(scene, this.editor.drawing.cornerOf(page));
  }

  covers(pointer: Pointer): boolean {
    const placed = this.placed.value;
    return placed !== undefined && placed.instrument.covers(placed.size, this.#own(pointer, placed));
  }

  #own(pointer: Pointer, placed: Placed): Point {
    return apply(invert(toPage(placed)), this.onPage(pointer, placed));
  }

  /** Its pivot stays on the paper, so that it cannot get lost. */
  #put(placed: Placed): void {
    const { contents } = this.editor;
    const [{ width, height }, { least, most }] = [contents.page(placed.page)!, placed.instrument.size];
    const { x, y } = placed.at;
    const at = contents.notebook.extent === 'unbounded' ? placed.at : { x: clamp(x, 0, width), y: clamp(y, 0, height) };
    this.placed.value = { ...placed, at, size: clamp(placed.size, least, most) };
  }

  /** A finger that draws does so at the edges, and moves it anywhere else. */
  #takesHold(pointer: Pointer): boolean {
    const [{ toolbox, navigation }, placed] = [this.editor, this.placed.value];
    const tool = toolbox.tool.value;
    if (!placed || pointer.button !== BUTTON.main || !this.covers(pointer)) return false;
    if (pointer.type !== 'touch') return tool === hand;
    const draws = !navigation.fingersPan && (tool.ink ?? tool.usesNib) !== undefined;
    return !draws || !placed.instrument.ruleAt(placed.size, this.#own(pointer, placed), false);
  }

  #guide(start: Pointer, ink: Ink): Gesture | undefined {
    const [{ editor }, placed] = [this, this.placed.value];
    if (!placed || editor.pageAt(start.scene).id !== placed.page) return undefined;
    const rule = placed.instrument.ruleAt(placed.size, this.#own(start, placed), ink.fill >= 0);
    if (!rule) return undefined;
    const used = rule.mayFill ? ink : { ...ink, fill: -1 };
    const construction = new Construction(editor, editor.enter(start), used, start.time);
    const follow = (trail: readonly Pointer[]): Point[] => {
      this.reading.value = trail.map((each) => rule.follow(this.#own(each, placed))).at(-1)!;
      return this.reading.value.points.map((point) => apply(toPage(placed), point));
    };
    construction.show(follow([start]));
    return {
      move: (_, trail) => construction.show(follow(trail)),
      release: (end) => {
        construction.store(actions.rule, follow([end]), end.time);
        this.reading.value = undefined;
      },
      cancel: () => {
        construction.cancel();
        this.reading.value = undefined;
      },
    };
  }

  #show(): void {
    const [{ editor }, placed] = [this, this.placed.value];
    if (!placed) return editor.view.decorate('instrument', undefined);
    if (!editor.contents.page(placed.page)) return void (this.placed.value = undefined);
    const degrees = degreesOf(placed).toLocaleString(editor.workspace.stage.language(), { minimumFractionDigits: 1 });
    const ops = placed.instrument.look(placed.size, `${degrees}°`, editor.drawing.measure);
    editor.decorate('instrument', { id: placed.page }, [{ op: 'group', matrix: frameOf(placed), ops }]);
  }
}

export const deskOf = (editor: NotebookEditor): Desk => new Desk(editor);
