import { Cell } from '../../base/cell';
import { range } from '../../base/numbers';
import { contains, type Point, type Size, box, inflate } from '../../canvas/geometry';
import { distanceTo } from '../../canvas/path';
import { BUTTON, type Gesture, type Pointer, type Tool } from '../../canvas/tool';
import { BOX } from '../characters/curves';
import type { Form } from '../characters/facts';
import type { Verdict } from '../sessions/session';
import { grade, gradeNext, type Grading, type Mark } from './grader';
import type { PadOptions } from './options';
import { Steps } from './steps';
import type { Line } from './traces';

/** One stroke of the pen, in the units of its cell. */
export interface Ink {
  readonly cell: number;
  readonly line: Line;
  /** Each point's, as a share of the pen's. */
  readonly widths: readonly number[];
  /** Once it has been judged as it was written: the forms that it and those before it fit. */
  readonly forms?: readonly Form[];
}

export const MISSES_FOR_HINT = 3;
/** From one cell's corner to the next one's. */
export const PITCH = BOX + 4;
const ERASER_REACH = 4;
/** Samples nearer than this to the last are dropped. Past the others, a stroke or a cell takes no more. */
const [LEAST_STEP, MOST_POINTS, MOST_STROKES] = [0.25, 4000, 100];

/** The cells that an answer is written in, and what has been made of it. It is its own tool. */
export class Pad implements Tool {
  readonly inks: Steps<readonly Ink[]>;
  readonly wet = new Cell<Ink | undefined>(undefined);
  readonly erases = new Cell(false);
  readonly showsModel = new Cell(false);
  /** The stroke that has just been judged as it was written. Unless it is right, it is not among the inks. */
  readonly latest = new Cell<{ readonly ink: Ink; readonly mark: Mark } | undefined>(undefined);
  /** By cell, from a check until the ink changes. */
  readonly gradings = new Cell<readonly (Grading | undefined)[]>([]);
  /** By cell and stroke of the model. */
  readonly misses = new Cell<ReadonlyMap<string, number>>(new Map());
  /** From then on it is only for practice. */
  readonly isAnswered = new Cell(false);
  /** The room that it has, in pixels. */
  readonly room = new Cell<Size>({ width: Infinity, height: Infinity });
  readonly options: Cell<PadOptions>;

  /** `models` has the forms of each character of the answer, the chosen one first, and none where strokes are missing. */
  constructor(
    readonly models: readonly (readonly Form[])[],
    options: PadOptions,
    private readonly onVerdict: (verdict: Verdict) => void,
  ) {
    this.options = new Cell(options);
    this.inks = new Steps<readonly Ink[]>([], () => this.options.value.undoDepth);
  }

  get cells(): number {
    return Math.max(this.options.value.cells, this.models.length);
  }

  /** The fewest rows that let the cells be as large as they can. `side` is in pixels. */
  get layout(): { readonly columns: number; readonly rows: number; readonly side: number } {
    const { width, height } = this.room.value;
    return range(this.cells, 1)
      .map((columns) => {
        const rows = Math.ceil(this.cells / columns);
        const side = Math.min(this.options.value.cellSize, (Math.min(width / columns, height / rows) * BOX) / PITCH);
        return { columns, rows, side };
      })
      .reduce((best, each) => (each.side >= best.side ? each : best));
  }

  get isJudging(): boolean {
    return (
      this.options.value.grading !== 'off' && !this.isAnswered.value && this.models.some(({ length }) => length > 0)
    );
  }

  /** The strokes of the model that have been missed so often that they are shown. */
  get hints(): { readonly cell: number; readonly stroke: number }[] {
    return [...this.misses.value].flatMap(([key, count]) => {
      const [cell, stroke] = key.split(' ').map(Number) as [number, number];
      const isOpen = this.options.value.grading !== 'live' || this.inksIn(cell).length === stroke;
      return count >= MISSES_FOR_HINT && isOpen && this.isJudging ? { cell, stroke } : [];
    });
  }

  cornerOf(cell: number): Point {
    const { columns } = this.layout;
    return { x: (cell % columns) * PITCH, y: Math.floor(cell / columns) * PITCH };
  }

  inksIn(cell: number): Ink[] {
    return this.inks.now.filter((ink) => ink.cell === cell);
  }

  /** The form that the writer seems to be following. */
  formIn(cell: number): Form | undefined {
    return this.gradings.value[cell]?.form ?? this.#candidates(cell)[0];
  }

  setOptions(options: PadOptions): void {
    const before = this.options.value;
    this.options.value = options;
    if ((['cells', 'cellSize', 'grading'] as const).some((name) => options[name] !== before[name]))
      this.#changeInk(() => this.inks.restart([]));
  }

  press(pointer: Pointer): Gesture | undefined {
    if (this.erases.value || pointer.button === BUTTON.eraser) return this.#erasing(pointer);
    const cell = range(this.cells).find((each) =>
      contains(inflate(box(0, 0, BOX, BOX), (PITCH - BOX) / 2), this.#within(each, pointer)),
    );
    if (cell === undefined || pointer.button !== 0 || this.inksIn(cell).length >= MOST_STROKES) return undefined;
    const [line, widths] = [[] as number[], [] as number[]];
    const extend = (sample: Pointer, width = this.#widthAt(sample)): void => {
      const { x, y } = this.#within(cell, sample);
      if (Math.hypot(x - line.at(-2)!, y - line.at(-1)!) < LEAST_STEP || widths.length >= MOST_POINTS) return;
      line.push(x, y);
      widths.push(width);
    };
    const show = (): void => void (this.wet.value = { cell, line: [...line], widths: [...widths] });
    extend(pointer);
    show();
    return {
      move(_, trail) {
        for (const sample of trail) extend(sample);
        show();
      },
      release: (last) => {
        // A pen that has lifted reports no pressure.
        extend(last, widths.at(-1));
        this.wet.value = undefined;
        this.write({ cell, line, widths });
      },
      cancel: () => (this.wet.value = undefined),
    };
  }

  hover(): string {
    return this.erases.value ? 'cell' : 'crosshair';
  }

  write(ink: Ink): void {
    const forms = this.#candidates(ink.cell);
    if (!this.isJudging || this.options.value.grading !== 'live' || forms.length === 0)
      return this.#changeInk(() => this.inks.go([...this.inks.now, ink]));
    const before = this.inksIn(ink.cell);
    const judged = gradeNext(
      [...before, ink].map(({ line }) => line),
      forms,
    );
    if (judged.mark.verdict === 'right')
      this.#changeInk(() => this.inks.go([...this.inks.now, { ...ink, forms: judged.forms }]));
    else this.#miss(ink.cell, before.length);
    this.latest.value = { ink, mark: judged.mark };
    if (this.models.every(({ length }, cell) => length > 0 && this.#isComplete(cell))) this.finish();
  }

  undo(): void {
    this.#changeInk(() => this.inks.undo());
  }

  redo(): void {
    this.#changeInk(() => this.inks.redo());
  }

  clear(): void {
    this.#changeInk(() => this.inks.go([]));
  }

  /** Marks every stroke. A wrong answer stays open for another try. */
  check(): void {
    const gradings = this.#gradeAll();
    if (gradings.every((each) => each?.passes ?? true)) return this.finish();
    gradings.forEach((grading, cell) => {
      for (const { verdict, stroke } of grading?.marks ?? []) if (verdict !== 'right') this.#miss(cell, stroke);
    });
  }

  /** Ends the answer. With nothing written or nothing to judge by, there is no verdict. */
  finish(): void {
    const hasVerdict = this.isJudging && this.inks.now.length + this.misses.value.size > 0;
    this.isAnswered.value = true;
    if (!hasVerdict) return;
    const passes = this.#gradeAll().every((each) => each?.passes ?? true);
    const most = Math.max(0, ...this.misses.value.values());
    this.latest.value = undefined;
    this.onVerdict(!passes || most >= MISSES_FOR_HINT ? 'wrong' : most > 0 ? 'retried' : 'right');
  }

  #candidates(cell: number): readonly Form[] {
    const all = this.models[cell] ?? [];
    return this.inksIn(cell).at(-1)?.forms ?? (this.options.value.anyVariant ? all : all.slice(0, 1));
  }

  #isComplete(cell: number): boolean {
    return this.inksIn(cell).length === this.#candidates(cell)[0]!.strokes.length;
  }

  /** What was accepted as it was written is not judged a second time. */
  #gradeAll(): readonly (Grading | undefined)[] {
    return (this.gradings.value = this.models.map((_, cell): Grading | undefined => {
      const [forms, inks] = [this.#candidates(cell), this.inksIn(cell)];
      if (forms.length === 0) return undefined;
      if (this.options.value.grading !== 'live')
        return grade(
          inks.map(({ line }) => line),
          forms,
        );
      const marks = forms[0]!.strokes.map((_, stroke): Mark => ({
        verdict: stroke < inks.length ? 'right' : 'missing',
        stroke,
      }));
      return { form: forms[0]!, marks, passes: this.#isComplete(cell) };
    }));
  }

  /** An extra stroke counts as one past the model's last. */
  #miss(cell: number, stroke = this.formIn(cell)!.strokes.length): void {
    const key = `${cell} ${stroke}`;
    this.misses.value = new Map(this.misses.value).set(key, (this.misses.value.get(key) ?? 0) + 1);
  }

  #changeInk(change: () => void): void {
    change();
    this.latest.value = undefined;
    this.gradings.value = [];
  }

  #within(cell: number, { scene }: Pointer): Point {
    const { x, y } = this.cornerOf(cell);
    return { x: scene.x - x, y: scene.y - y };
  }

  /** An upright pen at half pressure has the width that is set. */
  #widthAt({ pressure = 0.5, tilt = 0 }: Pointer): number {
    const options = this.options.value;
    return (options.pressure ? 0.3 + 1.4 * pressure : 1) * (options.tilt ? 1 + tilt ** 2 : 1);
  }

  /** A stroke that was judged as it was written takes the later ones of its cell along, since they were judged after it. */
  #erasing(first: Pointer): Gesture {
    const touched = new Set<Ink>();
    const rub = (pointer: Pointer): void => {
      for (const ink of this.inks.now)
        if (
          distanceTo([{ points: ink.line as number[], closed: false }], this.#within(ink.cell, pointer)) <= ERASER_REACH
        )
          touched.add(ink);
    };
    rub(first);
    return {
      move: (_, trail) => trail.forEach(rub),
      release: () => {
        for (const ink of touched)
          if (ink.forms && this.isJudging)
            for (const later of this.inksIn(ink.cell).slice(this.inksIn(ink.cell).indexOf(ink))) touched.add(later);
        if (touched.size > 0) this.#changeInk(() => this.inks.go(this.inks.now.filter((ink) => !touched.has(ink))));
      },
    };
  }
}
