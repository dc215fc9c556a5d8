import type { Point } from '../../canvas/geometry';
import type { Input } from '../protocol';
import type { Finger } from '../widgets/kind';
import type { LiveObject } from './object';
import type { LiveSurface } from './surface';

/** More than a screen can have are no fingers. */
const MAX_FINGERS = 32;

interface Touch {
  readonly screen: string;
  /** Where it lies, which may be on an alias. */
  on: LiveObject | undefined;
}

const captures = ({ original }: LiveObject): boolean => original.values.capture !== false;

/** The topmost object that takes touches at a point of `holder`'s own units. */
function objectAt(holder: LiveObject, point: Point): LiveObject | undefined {
  const { members, kind } = holder;
  for (let at = members.length - 1; at >= 0; at--) {
    const member = members[at]!;
    const [left, top, width, height] = member.rect as [number, number, number, number];
    const [x, y] = [point.x - left, point.y - top];
    if (x < 0 || y < 0 || x > width || y > height || !member.isVisible || kind.showsMember?.(holder, at) === false)
      continue;
    const found = (member.kind.holds && objectAt(member, { x, y })) || (member.original.behaviour.press && member);
    if (found) return found;
  }
  return undefined;
}

/** Hands each finger of each screen to the object that it is on. */
export class Touches {
  readonly #touches = new Map<string, Touch>();

  constructor(private readonly surface: LiveSurface) {}

  hear(screen: string, { phase, finger, ...point }: Extract<Input, { type: 'touch' }>): void {
    const id = `${screen} ${finger}`;
    if (phase !== 'move') this.#end(id);
    if (phase === 'down' && [...this.#touches.values()].filter((each) => each.screen === screen).length < MAX_FINGERS)
      this.#touches.set(id, { screen, on: undefined });
    const touch = this.#touches.get(id);
    if (!touch) return;
    const { page } = this.surface;
    const isKept = touch.on && captures(touch.on);
    const under = isKept ? touch.on : page && objectAt(page, point);
    // One that captures takes only the touches that begin inside it.
    const on = phase === 'down' || isKept || (under && !captures(under)) ? under : undefined;
    if (on !== touch.on) this.#lift(id, touch);
    touch.on = on;
    if (!on) return;
    const { fingers, behaviour } = on.original;
    const [before, now] = [fingers.get(id), this.#fingerOn(on, id, point)];
    fingers.set(id, now);
    if (before) behaviour.move?.(now, before);
    else behaviour.press?.(now);
  }

  /** Lifts the fingers that `which` accepts. */
  release(which: (screen: string, on: LiveObject | undefined) => boolean): void {
    for (const [id, { screen, on }] of [...this.#touches]) if (which(screen, on)) this.#end(id);
  }

  #end(id: string): void {
    const touch = this.#touches.get(id);
    if (touch && this.#touches.delete(id)) this.#lift(id, touch);
  }

  #lift(id: string, { on }: Touch): void {
    const finger = on?.original.fingers.get(id);
    if (finger && on!.original.fingers.delete(id)) on!.original.behaviour.lift?.({ ...finger, time: this.surface.now });
  }

  #fingerOn(object: LiveObject, id: string, { x, y }: Point): Finger {
    // A page lies at the origin, whatever its record says.
    for (let each = object; each.parent?.parent; each = each.parent) [x, y] = [x - each.rect[0]!, y - each.rect[1]!];
    return { id, x: x / object.width || 0, y: 1 - y / object.height || 0, time: this.surface.now };
  }
}
