import { type Box, centreOf, heightOf, type Point, widthOf } from '../../../canvas/geometry';
import { across, type Axis, rangeOf, type Route } from './route';

/** An axis, and which end of it: 0 is left or top. */
export type Side = readonly [axis: Axis, end: 0 | 1];

const along = (axis: Axis, way: number): Point => ({ x: 0, y: 0, [axis]: way });
const edgeOf = (box: Box, [axis, end]: Side): number => rangeOf(box, axis)[end];
const outermost = (levels: readonly number[], end: 0 | 1): number =>
  levels.reduce((a, b) => (end === 0 ? Math.min(a, b) : Math.max(a, b)), end === 0 ? Infinity : -Infinity);

/** How far each box has to move. The same holds for the functions below. */
export function aligned(boxes: readonly Box[], side: Side): Point[] {
  const edges = boxes.map((box) => edgeOf(box, side));
  const goal = outermost(edges, side[1]);
  return edges.map((edge) => along(side[0], goal - edge));
}

/** Each comes to rest against the route. One that is not beside it lines up with its nearest point. */
export function alignedTo(route: Route, boxes: readonly Box[], side: Side): Point[] {
  const [axis, end] = side;
  const facing = end === 0 ? 1 : 0;
  return boxes.map((box) => {
    const band = rangeOf(box, across(axis));
    const met = route.within(axis, band).map((range) => range[facing]);
    const goal = met.length > 0 ? outermost(met, facing) : route.nearest(across(axis), band[0])[axis];
    return along(axis, goal - edgeOf(box, side));
  });
}

/** From a box's middle to its edge. */
const reachOf = (box: Box, { x, y }: Point): number =>
  Math.min(x === 0 ? Infinity : widthOf(box) / Math.abs(x), y === 0 ? Infinity : heightOf(box) / Math.abs(y)) / 2;

/** Their middles lie on the route, from its start. Without a `gap` they fill it, and touch if it is too short. */
export function distributedOn(route: Route, boxes: readonly Box[], gap: number | undefined): Point[] {
  const marksFor = (between: number): number[] => {
    let edge = 0;
    return boxes.map((box, at) => {
      const mark = at === 0 ? 0 : edge + between + reachOf(box, route.at(edge + between).way);
      edge = mark + reachOf(box, route.at(mark).way);
      return mark;
    });
  };
  // A box's reach depends on the piece that it lands on, so the gap that fills the route is found by halving.
  let [fits, fails] = [0, route.length];
  for (let step = 0; gap === undefined && step < 52; step++) {
    const middle = (fits + fails) / 2;
    if (marksFor(middle).at(-1)! <= route.length) fits = middle;
    else fails = middle;
  }
  return marksFor(gap ?? fits).map((mark, at) => {
    const [{ point }, middle] = [route.at(mark), centreOf(boxes[at]!)];
    return { x: point.x - middle.x, y: point.y - middle.y };
  });
}
