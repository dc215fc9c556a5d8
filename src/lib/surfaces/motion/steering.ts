import { clamp } from '../../base/numbers';
import type { Behaviour, Finger } from '../widgets/kind';
import type { Axis, Moved } from './axis';
import { FORCE_VARIABLES, HOLD_VARIABLES } from './fields';
import { type Lens, lensOf, through } from './lens';
import { forcesOf, glide, isRigid, segmentPushes, STILL, swing } from './physics';
import { Taps } from './taps';

/** The attributes that it heeds, where a widget has them. */
export type Steered = Moved & {
  readonly values: {
    readonly capture: boolean;
    readonly physic?: 'none' | 'interpolate' | 'massSpring' | 'superSpring';
    readonly cursor?: string;
    readonly response?: 'absolute' | 'relative';
    readonly sensitivity?: number;
    readonly zoom?: number;
    readonly doubleTap?: boolean;
    readonly spring?: boolean;
  };
};

/** What differs between widgets. Lists of numbers have one for each axis, and a body is an index into each. */
export interface Rig {
  readonly axes: readonly Axis[];
  /** Where a finger points, as if there were no zoom. `present` is given while it drags. */
  aim(finger: Finger, present?: readonly number[]): number[];
  /** How far a finger has dragged. Without, by `aim`. */
  travel?(finger: Finger, before: Finger): number[];
  /** Whether it drags from where it is, whatever its `response`. */
  isRelative?(): boolean;
  /** The body that a new finger takes, if any. Without, the first. */
  choose?(finger: Finger, isDoubleTap: boolean): number | undefined;
  /** Where a double tap and the spring take a body. */
  home?(): number[];
  /** A body has got its first finger, or lost its last. */
  held?(body: number, isHeld: boolean): void;
}

const FORCES = new Set(['rest', ...Object.keys({ ...FORCE_VARIABLES, ...HOLD_VARIABLES })]);

/** Takes fingers to bodies: cursor modes, response, zoom, returns and physics. Each finger has its own grip. */
export class Steering implements Behaviour {
  /** The body of each finger that has one, from the first to come. */
  readonly #grips = new Map<string, number>();
  readonly #taps: Taps;
  /** As they were when the first finger came. */
  #lenses: readonly Lens[] = [];

  constructor(
    private readonly object: Steered,
    private readonly rig: Rig,
  ) {
    this.#taps = new Taps(object);
  }

  isHeld(body: number): boolean {
    return this.rig.axes[0]!.bodies[body]?.isHeld ?? false;
  }

  /** The values under a finger. */
  valuesAt(finger: Finger, present?: readonly number[]): number[] {
    return this.rig.aim(finger, present).map((share, at) => this.#lenses[at]!.from + share / this.#lenses[at]!.zoom);
  }

  /** A body has been put in at this index. */
  inserted(index: number): void {
    for (const [id, body] of this.#grips) if (body >= index) this.#grips.set(id, body + 1);
  }

  press(finger: Finger): void {
    const { object, rig } = this;
    if (this.#grips.size === 0) this.#lenses = rig.axes.map(({ name }) => lensOf(object, name));
    const isDoubleTap = this.#taps.press(finger);
    const body = rig.choose ? rig.choose(finger, isDoubleTap) : 0;
    if (body === undefined) return;
    // The zoom goes to one that is out of sight, rather than that one jumping here.
    if (this.#grips.size === 0 && !this.#isInSight(body)) return this.#showGrips(body);
    if (isDoubleTap && object.values.doubleTap && rig.home) {
      // This finger gets no grip, or its least tremor would undo that.
      rig.home().forEach((value, at) => rig.axes[at]!.place(body, value));
      return this.#publish();
    }
    this.#grips.set(finger.id, body);
    const isFirst = !this.isHeld(body);
    if (isFirst) this.#hold(body, true);
    if (!this.#isRelative()) this.#follow(body, finger);
    else if (isFirst && !this.#isDirect(body))
      this.#draw(
        body,
        rig.axes.map(({ bodies }) => bodies[body]!.position),
      );
    this.#publish();
    if (isFirst) rig.held?.(body, true);
    this.#showGrips(body);
  }

  move(finger: Finger, before: Finger): void {
    const { object, rig } = this;
    const body = this.#grips.get(finger.id);
    this.#taps.move(finger);
    if (body === undefined) return;
    const leaders = this.#leadersOf(body);
    if (!leaders.includes(finger.id)) return;
    if (this.#isRelative()) {
      const from = rig.aim(before);
      const travel = rig.travel?.(finger, before) ?? rig.aim(finger).map((to, at) => to - from[at]!);
      const scale = (object.values.sensitivity ?? 1) / (object.values.zoom ?? 1) / leaders.length;
      this.#draw(
        body,
        this.#goalOf(body).map((value, at) => value + scale * travel[at]!),
      );
    } else this.#follow(body, finger, this.#goalOf(body));
    this.#publish();
  }

  lift(finger: Finger, isMeant: boolean): void {
    const { object, rig } = this;
    const body = this.#grips.get(finger.id);
    if (isMeant) this.#taps.lift(finger);
    if (body === undefined) return;
    this.#grips.delete(finger.id);
    const [next] = this.#leadersOf(body);
    if (next === undefined) {
      this.#hold(body, false);
      if (object.values.spring && rig.home) this.#draw(body, rig.home());
      // An interpolating one goes on to where the finger left it.
      else if (object.values.physic !== 'interpolate')
        for (const { bodies } of rig.axes) bodies[body]!.goal = undefined;
      if (!this.#isDirect(body)) object.wake();
    } else if (object.values.cursor === 'barycentric' && !this.#isRelative())
      this.#follow(body, object.fingers.get(next)!);
    this.#publish();
    if (next === undefined) rig.held?.(body, false);
    this.#showGrips(body);
  }

  frame(): boolean {
    const { object } = this;
    const { axes } = this.rig;
    const { physic = 'none' } = object.values;
    const pushes = physic === 'superSpring' ? segmentPushes(object, axes[0]!.bodies, axes[1]!.bodies) : [];
    let isMoving = false;
    axes.forEach((axis, at) =>
      axis.bodies.forEach((body, index) => {
        const [forces, limits] = [physic === 'none' ? undefined : forcesOf(object, index), axis.limitsOf(index)];
        const goesOn =
          !axis.isFrozen(index) &&
          (forces && physic !== 'interpolate'
            ? swing(body, forces, limits, pushes[at]?.[index])
            : glide(body, forces?.attraction ?? 1, limits));
        if (!goesOn && !body.isHeld) body.goal = undefined;
        isMoving ||= goesOn;
      }),
    );
    this.#publish();
    return isMoving;
  }

  configure(): void {
    const { axes } = this.rig;
    for (const axis of axes) axis.fit();
    for (const [id, body] of this.#grips) if (body >= axes[0]!.bodies.length) this.#grips.delete(id);
    this.#stir();
  }

  changed(variable: string): void {
    if (this.rig.axes.some((axis) => axis.heed(variable)) || FORCES.has(variable)) this.#stir();
  }

  /** Has frames run if anything could move. */
  #stir(): void {
    const isLive = ({ bodies }: Axis): boolean =>
      bodies.some(({ goal, position, velocity }) => velocity !== 0 || (goal ?? position) !== position);
    if (this.object.values.physic === 'superSpring' || this.rig.axes.some(isLive)) this.object.wake();
  }

  #isInSight(body: number): boolean {
    return this.#lenses.every(
      (lens, at) =>
        lens.zoom === 1 ||
        Math.abs(through(lens, this.rig.axes[at]!.bodies[body]!.position) - 0.5) <= 0.5 + STILL ||
        body === (this.object.passing.focus ?? 0),
    );
  }

  #isRelative(): boolean {
    return this.object.values.response === 'relative' || (this.rig.isRelative?.() ?? false);
  }

  /** Whether physics would only cost it a frame. */
  #isDirect(body: number): boolean {
    const { physic = 'none' } = this.object.values;
    if (physic === 'none' || physic === 'superSpring') return physic === 'none';
    const forces = forcesOf(this.object, body);
    return physic === 'interpolate' ? forces.attraction === 1 : isRigid(forces);
  }

  /** The fingers that count. */
  #leadersOf(body: number): string[] {
    const ids = [...this.#grips].flatMap(([id, held]) => (held === body ? id : []));
    const { cursor = 'limited' } = this.object.values;
    return cursor === 'barycentric'
      ? ids
      : cursor === 'limited' || cursor === 'capOnly'
        ? ids.slice(0, 1)
        : ids.slice(-1);
  }

  #goalOf(body: number): number[] {
    return this.rig.axes.map(({ bodies }) => bodies[body]!.goal ?? bodies[body]!.position);
  }

  #follow(body: number, finger: Finger, present?: readonly number[]): void {
    const leaders = this.#leadersOf(body);
    if (!leaders.includes(finger.id)) return;
    const aims = leaders.map((id) => this.valuesAt(this.object.fingers.get(id) ?? finger, present));
    const meanOf = ({ limits }: Axis, at: number): number =>
      aims.reduce((sum, aim) => sum + clamp(aim[at]!, ...limits), 0) / aims.length;
    this.#draw(body, this.rig.axes.map(meanOf));
  }

  #draw(body: number, goal: readonly number[]): void {
    const isDirect = this.#isDirect(body);
    this.rig.axes.forEach((axis, at) => {
      if (isDirect) axis.place(body, goal[at]!);
      else axis.bodies[body]!.goal = clamp(goal[at]!, ...axis.limits);
    });
    if (!isDirect) this.object.wake();
  }

  #hold(body: number, isHeld: boolean): void {
    for (const { bodies } of this.rig.axes) bodies[body]!.isHeld = isHeld;
  }

  #publish(): void {
    for (const axis of this.rig.axes) axis.publish();
  }

  #showGrips(focus: number): void {
    const lenses = Object.fromEntries(this.rig.axes.map(({ name }, at) => [name, this.#lenses[at]!.from]));
    this.object.show({ held: [...this.#grips.values()], focus, lenses: this.#grips.size > 0 ? lenses : undefined });
  }
}

/** For a widget of one body, whose z tells whether that is held. */
export const heldAsZ =
  (object: Moved): NonNullable<Rig['held']> =>
  (_, isHeld) =>
    object.set('z', Number(isHeld));
