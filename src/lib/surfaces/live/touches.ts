import { type Box, box, contains, type Point, type Size } from '../../canvas/geometry';
import type { Input } from '../protocol';
import type { Finger, Popup } from '../widgets/kind';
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

const placeOn = ({ width, height }: Size, { x, y }: Point): Point => ({ x: x / width || 0, y: 1 - y / height || 0 });

/** Where an object lies on its page. A page lies at the origin, whatever its record says. */
function originOf(object: LiveObject): Point {
  let [x, y] = [0, 0];
  for (let each = object; each.parent?.parent; each = each.parent) [x, y] = [x + each.rect[0]!, y + each.rect[1]!];
  return { x, y };
}

function takes(object: LiveObject, place: Point): boolean {
  const { behaviour, values } = object.original;
  return behaviour.press !== undefined && values.interactive !== false && (behaviour.takes?.(place) ?? true);
}

/** The topmost object that takes touches at a point of `holder`'s own units. Null where one that takes none covers it. */
function objectAt(holder: LiveObject, point: Point): LiveObject | null | undefined {
  const { members, kind } = holder;
  if (kind.inside && !contains(kind.inside(holder), point)) return undefined;
  for (let at = members.length - 1; at >= 0; at--) {
    const member = members[at]!;
    const [left, top, width, height] = member.rect as [number, number, number, number];
    const [x, y] = [point.x - left, point.y - top];
    if (!member.kind.isSheet && (x < 0 || y < 0 || x > width || y > height)) continue;
    if (!member.isVisible || kind.showsMember?.(holder.original, at, members.length) === false) continue;
    const inner = member.kind.holds ? objectAt(member, { x, y }) : undefined;
    if (inner !== undefined) return inner;
    if (takes(member, placeOn(member, { x, y }))) return member;
    if (member.kind.covers?.(member)) return null;
  }
  return undefined;
}

/** Hands each finger of each screen to the object that it is on. */
export class Touches {
  readonly #touches = new Map<string, Touch>();
  /** With the screen that opened it. */
  #popup: { readonly screen: string; readonly on: LiveObject; readonly shape: Popup } | undefined;

  constructor(private readonly surface: LiveSurface) {}

  hear(screen: string, { phase, finger, ...point }: Extract<Input, { type: 'touch' }>): void {
    const id = `${screen} ${finger}`;
    if (phase !== 'move') this.#end(id, phase === 'up');
    if (phase === 'down' && [...this.#touches.values()].filter((each) => each.screen === screen).length < MAX_FINGERS)
      this.#touches.set(id, { screen, on: undefined });
    const touch = this.#touches.get(id);
    if (!touch) return;
    const { page } = this.surface;
    const isKept = touch.on && captures(touch.on);
    const under = isKept
      ? touch.on
      : (this.#popupAt(screen, point, phase === 'down') ?? (page && objectAt(page, point)) ?? undefined);
    // One that captures takes only the touches that begin inside it.
    const on = phase === 'down' || isKept || (under && !captures(under)) ? under : undefined;
    if (on !== touch.on) this.#lift(id, touch, false);
    touch.on = on;
    if (!on) return;
    const { fingers, behaviour } = on.original;
    const [before, now] = [fingers.get(id), this.#fingerOn(on, id, point)];
    fingers.set(id, now);
    if (!before) this.surface.noteTouch(on.original);
    if (before) behaviour.move?.(now, before);
    else behaviour.press?.(now);
  }

  /** Each screen's keys are one more finger. */
  press(screen: string, { object, isDown, x, y }: Extract<Input, { type: 'press' }>): void {
    const [id, on] = [`${screen} keys`, this.surface.objects.get(object)];
    this.#end(id, !isDown);
    if (!isDown || !on || !takes(on, { x, y })) return;
    const finger = { id, x, y, time: this.surface.now };
    this.#touches.set(id, { screen, on });
    on.original.fingers.set(id, finger);
    this.surface.noteTouch(on.original);
    on.original.behaviour.press?.(finger);
  }

  /** Opens the pop-up of the object that a finger is on. `place` is given the page's box, in that object's units. */
  openPopup(finger: Finger, place: (size: Size, page: Box) => Box): void {
    const { screen = '', on } = this.#touches.get(finger.id) ?? {};
    if (!on) return;
    this.closePopup();
    const [origin, { width, height }] = [originOf(on), this.surface.tree.surface];
    const page = box(-origin.x, -origin.y, width - origin.x, height - origin.y);
    const shape = { on: on.id, width: on.width, height: on.height, origin, box: place(on, page) };
    this.#popup = { screen, on, shape };
    on.original.show({ popup: shape });
  }

  /** Only objects that capture keep their fingers when their page goes. */
  leavePage(): void {
    this.closePopup();
    for (const [id, touch] of this.#touches) {
      if (!touch.on || captures(touch.on)) continue;
      this.#lift(id, touch, false);
      touch.on = undefined;
    }
  }

  closePopup(): void {
    this.#popup?.on.original.show({ popup: undefined });
    this.#popup = undefined;
  }

  /** A pop-up takes the touches on it, and all new ones of the screen that opened it. Other screens play on beside it. */
  #popupAt(screen: string, { x, y }: Point, isNew: boolean): LiveObject | undefined {
    if (!this.#popup) return undefined;
    const { on, shape } = this.#popup;
    const isOnIt = contains(shape.box, { x: x - shape.origin.x, y: y - shape.origin.y });
    return isOnIt || (isNew && screen === this.#popup.screen) ? on : undefined;
  }

  /** Cancels the fingers that `which` accepts. */
  release(which: (screen: string, on: LiveObject | undefined) => boolean): void {
    if (this.#popup && which(this.#popup.screen, this.#popup.on)) this.closePopup();
    for (const [id, { screen, on }] of [...this.#touches]) if (which(screen, on)) this.#end(id, false);
  }

  #end(id: string, isMeant: boolean): void {
    const touch = this.#touches.get(id);
    if (touch && this.#touches.delete(id)) this.#lift(id, touch, isMeant);
  }

  #lift(id: string, { on }: Touch, isMeant: boolean): void {
    const finger = on?.original.fingers.get(id);
    if (!finger || !on!.original.fingers.delete(id)) return;
    on!.original.behaviour.lift?.({ ...finger, time: this.surface.now }, isMeant);
    this.surface.noteTouch(on!.original);
  }

  #fingerOn(object: LiveObject, id: string, { x, y }: Point): Finger {
    const origin = originOf(object);
    return { id, ...placeOn(object, { x: x - origin.x, y: y - origin.y }), time: this.surface.now };
  }
}
