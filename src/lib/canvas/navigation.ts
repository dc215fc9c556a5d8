import { Cell } from '../base/cell';
import { type Camera, turned } from './camera';
import { type FingerGesture, FingerGestures } from './finger-gestures';
import { distance, type Point } from './geometry';
import { BUTTON, type Gesture, type Pointer, type Tool } from './tool';
import type { View } from './view';

export type RawPointer = Omit<Pointer, 'scene' | 'presses'>;
type Modifiers = Pick<Pointer, 'shift' | 'alt' | 'command'>;

/** How pens and fingers are to be taken. */
export interface InputRules {
  /** Whether fingers move the view, and whether they zoom it. */
  readonly scrolls: boolean;
  readonly zooms: boolean;
  /** If given, a touch does nothing that is as broad as a palm, or begins within this many ms of the pen being near. */
  readonly handMs?: number | undefined;
  /** How many samples at the start of a pen's press are dropped. */
  readonly skipped: number;
  /** A barrel button presses only while the tip touches. */
  readonly mergesButtons: boolean;
  /** Sees each sample first. Undefined drops it. */
  adapt?(raw: RawPointer): RawPointer | undefined;
  /** With this, three fingers do not move the view. */
  onGesture?(gesture: FingerGesture): void;
}

interface Press {
  readonly id: number;
  readonly gesture: Gesture;
  readonly isClaimed?: boolean;
  last: RawPointer;
}

/** A pen with its tip or a button down. It presses once its first samples have passed, and only while it touches. */
interface HeldPen {
  readonly id: number;
  readonly button: number;
  toSkip: number;
  /** The first that was skipped. */
  skipped?: RawPointer | undefined;
  isPressing: boolean;
  hasTouched?: boolean;
}

/** In pixels. A thumb is less. */
const PALM = 100;
const DOUBLE = { ms: 400, pixels: { mouse: 8, pen: 8, touch: 20 } };

const bearing = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Hands each press to the tool, or pans and pinches with it. It knows nothing of the DOM. */
export class Navigation {
  readonly tool = new Cell<Tool | undefined>(undefined);
  readonly cursor = new Cell('default');
  /** False where a script owns the pointer, and nothing pans or zooms by itself. */
  isFree = true;
  /** Whether fingers only pan and pinch. */
  fingersPan = false;
  /** Whether two fingers turn the view as they turn. */
  fingersTurn = false;
  /** As while the space bar is held. */
  isPanning = false;
  rules: InputRules = { scrolls: true, zooms: true, skipped: 0, mergesButtons: false };

  #active: Press | undefined;
  /** A second finger that the gesture has taken. */
  #joined: Press | undefined;
  #pen: HeldPen | undefined;
  #penSeenAt = -Infinity;
  readonly #fingers = new FingerGestures();
  #beforeFingers: Camera | undefined;
  /** The pointers that move the view, by id. */
  readonly #grips = new Map<number, Point>();
  #lastPress: { pointer: RawPointer; count: number } | undefined;
  #hovering: RawPointer | undefined;

  constructor(readonly view: View) {
    let before: Tool | undefined;
    this.tool.watch((tool) => {
      this.cancel();
      before?.leave?.();
      before = tool;
      this.#hover(this.#hovering);
    });
    view.camera.watch(() => this.#repeat({}));
  }

  get isBusy(): boolean {
    return this.#active !== undefined || this.#grips.size > 0;
  }

  /** Whether a pointer is moving the view. */
  get isGripping(): boolean {
    return this.#grips.size > 0;
  }

  down(id: number, given: RawPointer): void {
    const raw = this.#adapt(given);
    if (!raw) return;
    if (raw.type === 'pen') {
      this.#pen = { id, button: raw.button, toSkip: this.rules.skipped, isPressing: false };
      return this.#movePen(this.#pen, [raw]);
    }
    if (raw.type === 'touch') {
      if (this.isHand(raw)) return this.#fingers.spoil();
      if (this.#fingers.count === 0) this.#beforeFingers = this.view.camera.value;
      this.#fingers.down(id, raw.screen, raw.time);
      if (this.#fingers.count > 2 && this.rules.onGesture) return this.#grips.clear();
    }
    this.#press(id, raw);
  }

  /** `trail` has the samples since the last call. */
  move(id: number, given: readonly RawPointer[]): void {
    const trail = given.flatMap((each) => this.#adapt(each) ?? []);
    const raw = trail.at(-1);
    if (!raw) return;
    if (this.#pen?.id === id) return this.#movePen(this.#pen, trail);
    // A palm lands with its edge first.
    if (this.#isPalm(raw)) return void this.cancel(id);
    this.#fingers.move(id, raw.screen);
    this.#follow(id, trail);
  }

  up(id: number, given: RawPointer): void {
    const raw = this.#adapt(given);
    if (!raw) return void this.cancel(id);
    const pen = this.#pen;
    if (pen?.id === id) {
      // A tap may have fewer samples than are skipped.
      if (pen.skipped) this.#press(id, pen.skipped);
      this.#pen = undefined;
    }
    this.#release(id, raw);
    const gesture = this.#fingers.up(id, raw.time);
    if (!gesture || !this.rules.onGesture) return;
    this.view.moveTo(this.#beforeFingers!);
    this.rules.onGesture(gesture);
  }

  /** Of one pointer, or of whichever has a gesture. Says whether there was one. */
  cancel(id = this.#active?.id): boolean {
    if (id === undefined) return false;
    this.#grips.delete(id);
    this.#fingers.lose(id);
    if (this.#pen?.id === id) this.#pen = undefined;
    return this.#end(id, ({ gesture }) => gesture.cancel?.());
  }

  leave(): void {
    if (!this.isBusy) this.#hover(undefined);
  }

  setModifiers(modifiers: Modifiers): void {
    this.#repeat(modifiers);
  }

  #adapt(given: RawPointer): RawPointer | undefined {
    const raw = this.rules.adapt ? this.rules.adapt(given) : given;
    if (raw?.type === 'pen') this.#penSeenAt = raw.time;
    return raw;
  }

  #isPalm({ type, breadth = 0 }: Pick<RawPointer, 'type' | 'breadth'>): boolean {
    return type === 'touch' && breadth > PALM && this.rules.handMs !== undefined;
  }

  /** A hand that rests beside the pen does nothing. */
  isHand(raw: Pick<RawPointer, 'type' | 'breadth' | 'time'>): boolean {
    const isBeside = this.#pen !== undefined || (this.#active !== undefined && this.#active.last.type !== 'touch');
    return isBeside || this.#isPalm(raw) || raw.time - this.#penSeenAt < (this.rules.handMs ?? -Infinity);
  }

  /** While a barrel button is held, the tip comes and goes with no event of its own. */
  #movePen(pen: HeldPen, trail: readonly RawPointer[]): void {
    const { id, button } = pen;
    const run: RawPointer[] = [];
    for (const sample of trail) {
      const raw = { ...sample, button };
      const isBarrel = button === BUTTON.right || button === BUTTON.middle;
      const isAloft = raw.isTouching === false && (isBarrel ? this.rules.mergesButtons : pen.hasTouched);
      pen.hasTouched ||= raw.isTouching === true;
      if (isAloft) {
        if (run.length > 0) this.#follow(id, run.splice(0));
        if (pen.isPressing) this.#release(id, raw);
        [pen.isPressing, pen.toSkip] = [false, this.rules.skipped];
      } else if (pen.isPressing) run.push(raw);
      else if (pen.toSkip-- > 0) pen.skipped ??= raw;
      else {
        [pen.isPressing, pen.skipped] = [true, undefined];
        this.#press(id, raw);
      }
    }
    if (run.length > 0) this.#follow(id, run);
  }

  #press(id: number, raw: RawPointer): void {
    const active = this.#active;
    if (active && !this.#makeWay(active, id, raw)) return;
    this.view.interrupt();
    if (raw.type !== 'touch') {
      this.#grips.clear();
      this.#fingers.spoil();
    }
    const { pointer: last, count = 0 } = this.#lastPress ?? {};
    const isRepeat =
      last?.button === raw.button &&
      raw.time - last.time < DOUBLE.ms &&
      distance(last.screen, raw.screen) < DOUBLE.pixels[raw.type];
    this.#lastPress = { pointer: raw, count: isRepeat ? count + 1 : 1 };
    const [tool, pointer] = [this.tool.value, this.#complete(raw)];
    const mustPan = this.isFree && (this.isPanning || this.#grips.size > 0);
    const pans = (raw.button === BUTTON.middle && !tool?.takesMiddle) || (raw.type === 'touch' && this.fingersPan);
    const claimed = mustPan ? undefined : tool?.claim?.(pointer);
    const gesture = claimed ?? (mustPan || (pans && this.isFree) ? undefined : tool?.press(pointer));
    if (gesture) this.#active = { id, gesture, last: raw, isClaimed: claimed !== undefined };
    else if (this.isFree && this.#grips.size < 2) this.#grips.set(id, raw.screen);
    if (this.#grips.size > 0) this.cursor.value = 'grabbing';
  }

  /** Only a finger gives way: to the pen, since it was a palm, or to a second one. Says whether it has. */
  #makeWay(active: Press, id: number, raw: RawPointer): boolean {
    const { gesture, last } = active;
    if (last.type !== 'touch' || raw.type === 'mouse') return false;
    if (raw.type === 'touch' && gesture.join) {
      this.#fingers.spoil();
      this.#joined ??= { id, gesture: gesture.join(this.#complete(raw)), last: raw };
      return false;
    }
    if (raw.type === 'touch' && !this.isFree) return false;
    // A finger may be holding a ruler for the pen.
    if (raw.type === 'pen' && active.isClaimed) this.#release(active.id, last);
    else this.#end(active.id, (press) => press.gesture.cancel?.());
    this.#grips.set(active.id, last.screen);
    return true;
  }

  #follow(id: number, trail: readonly RawPointer[]): void {
    const raw = trail.at(-1)!;
    const press = [this.#active, this.#joined].find((each) => each?.id === id);
    if (press) {
      const pointers = trail.map((each) => this.#complete({ ...each, button: press.last.button }));
      press.last = pointers.at(-1)!;
      press.gesture.move?.(pointers.at(-1)!, pointers);
    } else if (this.#grips.has(id)) this.#drag(id, raw);
    else if (!this.isBusy && (raw.type !== 'touch' || !this.isFree)) this.#hover(raw);
  }

  #release(id: number, raw: RawPointer): void {
    this.#grips.delete(id);
    this.#end(id, (press) =>
      press.gesture.release?.(this.#complete(press.id === id ? { ...raw, button: press.last.button } : press.last)),
    );
    if (!this.isBusy) this.#hover(raw.type === 'touch' ? undefined : raw);
  }

  /** Of a pointer's gesture, and of one that has joined it. Says whether it had one. */
  #end(id: number, finish: (press: Press) => void): boolean {
    const [active, joined] = [this.#active, this.#joined];
    if (active?.id !== id && joined?.id !== id) return false;
    this.#joined = undefined;
    if (active?.id === id) this.#active = undefined;
    if (joined) finish(joined);
    if (active?.id === id) finish(active);
    return true;
  }

  #complete(raw: RawPointer): Pointer {
    return { ...raw, scene: this.view.toScene(raw.screen), presses: this.#lastPress?.count ?? 0 };
  }

  /** The pointer has not moved, but means something else now. */
  #repeat(modifiers: Partial<Modifiers>): void {
    if (this.#active) this.#follow(this.#active.id, [{ ...this.#active.last, ...modifiers }]);
    else if (this.#hovering && !this.isBusy && 'shift' in modifiers) this.#hover({ ...this.#hovering, ...modifiers });
  }

  #hover(raw: RawPointer | undefined): void {
    this.#hovering = raw;
    const own = this.tool.value?.hover?.(raw && this.#complete(raw));
    this.cursor.value = this.isPanning || !this.tool.value ? 'grab' : (own ?? 'default');
  }

  #drag(id: number, { screen: to, type }: RawPointer): void {
    const from = this.#grips.get(id)!;
    const other = [...this.#grips].find(([each]) => each !== id)?.[1];
    const [before, after] = other ? [middle(from, other), middle(to, other)] : [from, to];
    this.#grips.set(id, to);
    if (type !== 'touch' || this.rules.scrolls) this.view.panBy({ x: after.x - before.x, y: after.y - before.y });
    if (other && this.rules.zooms)
      this.view.zoomBy(Math.max(1, distance(to, other)) / Math.max(1, distance(from, other)), this.view.toScene(after));
    if (other && this.fingersTurn)
      this.view.moveTo(
        turned(this.view.camera.value, bearing(other, to) - bearing(other, from), this.view.toScene(after)),
      );
  }
}
