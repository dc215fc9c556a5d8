import { clamp } from '../../base/numbers';
import { type Box, box } from '../../canvas/geometry';
import type { Input } from '../protocol';
import type { SurfaceObject } from '../records';
import { kindOf } from '../widgets';
import type { Access, AccessRange } from '../widgets/access';
import type { Device } from '../widgets/kind';
import type { Mirror } from './mirror';

const BIG_STEP = 10;
const STEPS: Partial<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: BIG_STEP,
  PageDown: -BIG_STEP,
};

/** An object that keys and screen readers can reach. */
export interface Reachable {
  readonly object: SurfaceObject;
  /** After those of the containers that it lies in. */
  readonly name: string;
  /** On its page. */
  readonly place: Box;
}

/** Those that show, in reading order within each container. */
export function reachableIn(mirror: Mirror, holderId: string, prefix = '', x = 0, y = 0): Reachable[] {
  const holder = mirror.tree.lineTo(holderId).at(-1);
  if (!holder) return [];
  const [members, held, { showsMember }] = [
    mirror.tree.membersOf(holderId),
    mirror.seen(holder),
    kindOf(holder.widget),
  ];
  return members
    .filter((_, at) => showsMember?.(held, at, members.length) ?? true)
    .map((object) => ({ object, seen: mirror.seen(object) }))
    .filter(({ seen }) => seen.isVisible)
    .sort((a, b) => a.seen.top - b.seen.top || a.seen.left - b.seen.left)
    .flatMap(({ object, seen }) => {
      const { access, holds, isSheet } = kindOf(seen.original.widget);
      const [name, left, top] = [prefix + object.name, x + seen.left, y + seen.top];
      return [
        ...(access ? [{ object, name, place: box(left, top, left + seen.width, top + seen.height) }] : []),
        ...(holds ? reachableIn(mirror, object.id, isSheet ? prefix : `${name} `, left, top) : []),
      ];
    });
}

export function stopsOf(mirror: Mirror, object: SurfaceObject, device: Device): readonly Access[] {
  const seen = mirror.seen(object);
  const members = (): (typeof seen)[] => mirror.tree.membersOf(seen.original.id).map((each) => mirror.seen(each));
  const stops = kindOf(seen.original.widget).access?.(seen, { members, device }) ?? [];
  return seen.values.interactive === false
    ? stops.map(({ name, valueText, isOn }) => ({ role: 'status', name, valueText: valueText ?? String(Number(isOn)) }))
    : stops;
}

/** Undefined for a key that does not move a slider. */
export function valueAfterKey({ value, min, max, step }: AccessRange, key: string): number | undefined {
  const steps = STEPS[key];
  if (steps !== undefined) return clamp(Number((value + steps * step).toFixed(9)), min, max);
  return key === 'Home' ? min : key === 'End' ? max : undefined;
}

/** In a grid of `count` cells. Undefined for a key that does not move between them. */
export function cellAfterKey(at: number, count: number, columns: number, key: string): number | undefined {
  const moves = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns, Home: -at, End: count - 1 - at };
  if (!Object.hasOwn(moves, key)) return undefined;
  const next = at + moves[key as keyof typeof moves];
  return next >= 0 && next < count ? next : at;
}

export const settingOf = ({ id }: SurfaceObject, range: AccessRange, value: number): Input => ({
  type: 'set',
  object: id,
  variable: range.variable,
  value: range.valueWith(value),
});
