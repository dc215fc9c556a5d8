import { clamp } from '../../base/numbers';
import { numberOf } from '../values';
import type { Seen } from '../widgets/kind';

// Lengths are shares of a widget's range, and time is in frames. Each step says whether another is needed.

/** Finer than 14 bits can tell. */
export const STILL = 2e-5;
/** A weaker pull would need hours, and counts as none. */
const LEAST_PULL = 1e-4;
const MAX_SPEED = 100;
/** Of attraction times speed. From 2 on, a spring would swing ever wider. */
const MAX_STIFFNESS = 1.5;
/** Of a segment between two points. With the above, it stays below 2 for two segments. */
const SEGMENT_STIFFNESS = 0.1;
/** In radians a frame, at full tension: about 5 Hz, however many sliders make the string. */
const STRING_PITCH = 0.5;
/** In sliders a step. A faster wave would outrun the calculation. */
const MAX_WAVE_SPEED = 0.6;

/** One cap, slider or end, or one axis of a ball. */
export interface Body {
  position: number;
  velocity: number;
  /** What it is drawn to. */
  goal: number | undefined;
  isHeld: boolean;
}

export interface Forces {
  readonly attraction: number;
  readonly friction: number;
  readonly speed: number;
}

export type Limits = readonly [low: number, high: number];
export const UNIT: Limits = [0, 1];

type Source = Pick<Seen, 'get'>;

/** One item of a parameter. What is no number counts as `fallback`. */
export function parameterOf(object: Source, name: string, index: number, fallback: number, limits = UNIT): number {
  const value = numberOf(object.get(name), index);
  return Number.isNaN(value) ? fallback : clamp(value, ...limits);
}

export const forcesOf = (object: Source, index: number): Forces => ({
  attraction: parameterOf(object, 'attraction', index, 1),
  friction: parameterOf(object, 'friction', index, 1),
  speed: parameterOf(object, 'speed', index, 1, [-MAX_SPEED, MAX_SPEED]),
});

/** Whether a mass on this spring would be at its goal after one frame, and stay there. */
export const isRigid = ({ attraction, friction, speed }: Forces): boolean =>
  attraction === 1 && friction === 1 && speed === 1;

/** Goes a share of the way to its goal. */
export function glide(body: Body, attraction: number, limits: Limits): boolean {
  body.velocity = 0;
  if (body.goal === undefined || attraction < LEAST_PULL) return false;
  const goal = clamp(body.goal, ...limits);
  body.position += attraction * (goal - body.position);
  if (Math.abs(goal - body.position) > STILL) return true;
  body.position = goal;
  return false;
}

/** A mass on a spring to its goal, between walls. At speed 0 it pauses. */
export function swing(body: Body, { attraction, friction, speed }: Forces, limits: Limits, push = 0): boolean {
  if (speed === 0) return false;
  const from = body.position;
  const stiffness = Math.min(attraction, MAX_STIFFNESS / Math.abs(speed));
  const gap = body.goal === undefined || stiffness * Math.abs(speed) < LEAST_PULL ? 0 : body.goal - from;
  const [carried, force] = [(1 - friction) * body.velocity, stiffness * gap + push];
  const to = from + speed * (carried + force);
  body.position = clamp(to, ...limits);
  const beyond = to - body.position;
  // What the spring adds across a bounce is taken off, or it would keep the body rattling against the wall.
  const added = Math.abs(force) + Math.abs(force + (gap === 0 ? 0 : stiffness * (from - body.position)));
  const rebound = -Math.sign(beyond * speed) * Math.max(0, Math.abs(carried) - added);
  body.velocity = beyond === 0 ? carried + force : rebound;
  if (Math.abs(speed * body.velocity) > STILL || Math.abs(body.position - from) > STILL) return true;
  if (beyond === 0 && (push === 0 ? Math.abs(gap) > STILL : Math.abs(speed * force) > STILL / 2)) return true;
  body.position = beyond === 0 && push === 0 ? clamp(gap === 0 ? from : body.goal!, ...limits) : from;
  body.velocity = 0;
  return false;
}

/** The pushes along x and along y on points whose segments are springs of the length `rest`. */
export function segmentPushes(object: Source, xs: readonly Body[], ys: readonly Body[]): number[][] {
  const pushes = [xs, ys].map((bodies) => bodies.map(() => 0));
  for (let at = 0; at + 1 < xs.length; at++) {
    const along = [xs, ys].map((bodies) => bodies[at + 1]!.position - bodies[at]!.position);
    const length = Math.hypot(...along);
    const strain = length - parameterOf(object, 'rest', at, 0);
    pushes.forEach((axis, index) => {
      // Two points in one place part sideways.
      const pull = SEGMENT_STIFFNESS * strain * (length > 0 ? along[index]! / length : 1 - index);
      axis[at]! += pull;
      axis[at + 1]! -= pull;
    });
  }
  // Neither a high nor a negative speed may tear the chain apart.
  const scales = xs
    .map((_, at) => forcesOf(object, at).speed)
    .map((speed) => Math.sign(speed) / Math.max(1, Math.abs(speed)));
  return pushes.map((axis) => axis.map((push, at) => push * scales[at]!));
}

/** A string that is fixed beyond its first and last body, and wherever it is held. Friction 1 just keeps it from swinging. */
export function vibrate(object: Source, bodies: readonly Body[]): boolean {
  const lowestMode = 2 * Math.sin(Math.PI / (2 * bodies.length + 2));
  const steps = Math.ceil(STRING_PITCH / lowestMode / MAX_WAVE_SPEED);
  const parts = bodies.map((body, at) => {
    const tension = parameterOf(object, 'tension', at, 1);
    const pitch = (STRING_PITCH * Math.sqrt(tension)) / steps;
    return {
      body,
      from: body.position,
      isFree: !body.isHeld && tension >= LEAST_PULL,
      height: parameterOf(object, 'height', at, 0.5),
      stiffness: (pitch / lowestMode) ** 2,
      keeps: 1 / (1 + 2 * pitch * parameterOf(object, 'friction', at, 1)),
    };
  });
  const liftAt = (at: number): number => (parts[at] ? parts[at].body.position - parts[at].height : 0);
  const bendAt = (at: number): number => liftAt(at - 1) + liftAt(at + 1) - 2 * liftAt(at);
  for (let step = 0; step < steps; step++) {
    parts.forEach(({ body, isFree, stiffness, keeps }, at) => {
      body.velocity = isFree ? keeps * (body.velocity + stiffness * bendAt(at)) : 0;
    });
    for (const body of bodies) {
      const to = body.position + body.velocity;
      body.position = clamp(to, 0, 1);
      if (body.position !== to) body.velocity = 0;
    }
  }
  const isMoving = parts.some(({ body, isFree }, at) => {
    const bend = bendAt(at);
    const isBlocked = body.position === (bend > 0 ? 1 : 0);
    return (
      Math.abs(body.velocity) * steps > STILL || (isFree && !isBlocked && Math.abs(bend) > STILL * lowestMode ** 2)
    );
  });
  if (isMoving) return true;
  for (const { body, from, isFree, height } of parts)
    [body.position, body.velocity] = [isFree && Math.abs(from - height) < 4 * STILL ? height : from, 0];
  return false;
}

/** The nearest place in the circle that fills the unit square. */
export function inCircle(x: number, y: number): [number, number] {
  const radius = Math.hypot(x - 0.5, y - 0.5);
  return radius <= 0.5 ? [x, y] : [0.5 + (x - 0.5) / (2 * radius), 0.5 + (y - 0.5) / (2 * radius)];
}

/** As `swing`, for a ball in that circle. It slides along the rim. */
export function swingInCircle(x: Body, y: Body, forces: Forces): boolean {
  const [fromX, fromY] = [x.position, y.position];
  const isMoving = [x, y].map((body) => swing(body, forces, [-Infinity, Infinity])).includes(true);
  const [toX, toY] = [x.position, y.position];
  [x.position, y.position] = inCircle(toX, toY);
  if (x.position === toX && y.position === toY) return isMoving;
  if (forces.speed === 0) return false;
  [x.velocity, y.velocity] = [(x.position - fromX) / forces.speed, (y.position - fromY) / forces.speed];
  if (forces.speed > 0) return isMoving;
  // Driven from its goal, it creeps along the rim to the far side.
  x.velocity = y.velocity = 0;
  if (Math.hypot(x.position - fromX, y.position - fromY) > STILL) return true;
  [x.position, y.position] = inCircle(fromX, fromY);
  return false;
}
