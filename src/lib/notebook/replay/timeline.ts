import type { PageObject, Stroke } from '../records';
import { between, distancesAlong, pointsOf } from '../shapes/vectors';

/** In ms. Nobody wants to watch a break, so a longer pause or halt is cut to this. */
const LONGEST_PAUSE = 1500;
/** For what has no times: points a ms, and the ms between two objects. */
const EVEN = { pace: 0.15, pause: 120 };

/** When an object is written, in ms from the start. */
export interface Cue {
  readonly object: PageObject;
  readonly start: number;
  readonly end: number;
}

const isTimed = (object: PageObject): object is Stroke =>
  object.type === 'stroke' && 2 * object.times.length === object.points.length;
const shortened = (gap: number): number => Math.min(LONGEST_PAUSE, Math.max(0, gap));

/** For each point, the ms since the first. */
export function momentsOf(stroke: Stroke): number[] {
  const { points, times } = stroke;
  if (!isTimed(stroke)) return distancesAlong(pointsOf(points)).map((length) => length / EVEN.pace);
  let moment = 0;
  return times.map((gap, at) => (moment += at === 0 ? 0 : shortened(gap)));
}

/** In the order given. Nothing shows at 0, and everything at the last end. */
export function timelineOf(objects: readonly PageObject[]): Cue[] {
  let end = 0;
  return objects.map((object, at) => {
    const start = end + (at === 0 ? 0 : isTimed(object) ? shortened(object.times[0]!) : EVEN.pause);
    end = start + Math.max(1, object.type === 'stroke' ? momentsOf(object).at(-1)! : EVEN.pause);
    return { object, start, end };
  });
}

/** As much of it as had been written after `elapsed` ms. It is filled only when it is whole. */
export function strokeUntil(stroke: Stroke, moments: readonly number[], elapsed: number): Stroke {
  const next = moments.findIndex((moment) => moment > elapsed);
  if (next < 1) return stroke;
  const [from, to] = pointsOf(stroke.points.slice(2 * next - 2, 2 * next + 2));
  const { x, y } = between(from!, to!, (elapsed - moments[next - 1]!) / (moments[next]! - moments[next - 1]!));
  const points = [...stroke.points.slice(0, 2 * next), x, y];
  return {
    ...stroke,
    points,
    widths: stroke.widths.slice(0, next),
    fill: stroke.tool === 'highlighter' ? stroke.fill : -1,
  };
}
