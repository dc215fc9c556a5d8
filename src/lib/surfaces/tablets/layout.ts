import type { Point } from '../../canvas/geometry';
import type { SurfaceObject } from '../records';
import type { Mirror } from '../screen/mirror';
import { kindOf } from '../widgets';

/** So that a finger can still find it. */
const MIN_SIDE = 8;

/** Where an object lies on its page. */
export function originOf(mirror: Mirror, id: string): Point {
  const line = mirror.tree.lineTo(id).map((each) => mirror.seen(each));
  return line.reduce(({ x, y }, { left, top }) => ({ x: x + left, y: y + top }), { x: 0, y: 0 });
}

/** The topmost object that shows at a point of `holderId`'s own units, whether or not it can be played. */
export function objectUnder(mirror: Mirror, holderId: string, point: Point): SurfaceObject | undefined {
  const holder = mirror.tree.object(holderId);
  const members = holder ? mirror.tree.membersOf(holderId) : [];
  for (let at = members.length - 1; at >= 0; at--) {
    const member = members[at]!;
    const { left, top, width, height, isVisible } = mirror.seen(member);
    const [{ isSheet }, x, y] = [kindOf(member.widget), point.x - left, point.y - top];
    if (!isVisible || (!isSheet && (x < 0 || y < 0 || x > width || y > height))) continue;
    if (kindOf(holder!.widget).showsMember?.(mirror.seen(holder!), at, members.length) === false) continue;
    const found = objectUnder(mirror, member.id, { x, y }) ?? (isSheet ? undefined : member);
    if (found) return found;
  }
  return undefined;
}

/** A `rect` moved by whole pixels, or with its bottom right corner moved. */
export function dragged(rect: readonly number[], by: Point, isResize: boolean): number[] {
  const [left, top, width, height] = rect as [number, number, number, number];
  const [x, y] = [Math.round(by.x), Math.round(by.y)];
  return isResize
    ? [left, top, Math.max(MIN_SIDE, width + x), Math.max(MIN_SIDE, height + y)]
    : [left + x, top + y, width, height];
}
