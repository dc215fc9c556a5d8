import { clamp } from '../../src/lib/base/numbers';
import { type MouseButton, OS_KEYS, type OsAction } from '../../src/lib/protocols/os-input';
import type { Bounds } from './desktop';

export type Robot = Pick<
  typeof import('@jitsi/robotjs'),
  'keyToggle' | 'mouseToggle' | 'moveMouse' | 'dragMouse' | 'scrollMouse' | 'getMousePos' | 'getScreenSize'
>;

/** What robotjs takes for one notch: wheel units on Windows, pixels on macOS, clicks on X11. */
const SCROLL_UNITS: Partial<Record<NodeJS.Platform, number>> = { win32: 120, darwin: 40 };
const MAX_NOTCHES = 100;
const MODIFIER = /^(shift|control|alt|command)$/;

/** Turns actions into robotjs calls, and remembers what is down. */
export class Performer {
  desktop: Bounds | undefined;
  readonly #keys = new Set<string>();
  readonly #buttons = new Set<MouseButton>();
  readonly #scrolled = { x: 0, y: 0 };

  constructor(
    private readonly robot: Robot,
    private readonly platform: NodeJS.Platform,
  ) {}

  perform(action: OsAction): void {
    switch (action.action) {
      case 'key':
        return this.#key(OS_KEYS.get(action.code), action.down);
      case 'button':
        return this.#button(action.button, action.down);
      case 'move': {
        const { x, y } = this.robot.getMousePos();
        return this.#moveTo(x + action.dx, y + action.dy);
      }
      case 'place':
        return this.#place(action);
      case 'scroll':
        // robotjs counts to the left.
        return this.robot.scrollMouse(0 - this.#scrollBy('x', action.dx), this.#scrollBy('y', action.dy));
    }
  }

  releaseAll(): void {
    for (const key of [...this.#keys].reverse()) this.#key(key, false);
    for (const button of [...this.#buttons]) this.#button(button, false);
  }

  #key(key: string | undefined, down: boolean): void {
    if (key === undefined) return;
    // X11 ignores a press of a key that is already down, so a repeat must let go first.
    if (down && this.#keys.has(key) && this.platform === 'linux') this.robot.keyToggle(key, 'up');
    if (down) this.#keys.add(key);
    else this.#keys.delete(key);
    // On macOS each event carries its own modifiers. Elsewhere a held modifier key is enough.
    const held = this.platform === 'darwin' ? [...this.#keys].map((name) => name.replace('right_', '')) : [];
    this.robot.keyToggle(
      key,
      down ? 'down' : 'up',
      held.filter((name) => MODIFIER.test(name)),
    );
  }

  #button(button: MouseButton, down: boolean): void {
    if (down) this.#buttons.add(button);
    else this.#buttons.delete(button);
    this.robot.mouseToggle(down ? 'down' : 'up', button);
  }

  #place({ axis, value, unit }: Extract<OsAction, { action: 'place' }>): void {
    const desktop = this.desktop ?? { x: 0, y: 0, ...this.robot.getScreenSize() };
    const last = (axis === 'x' ? desktop.width : desktop.height) - 1;
    const pixels = clamp(Math.round(unit === 'px' ? value : value * last), 0, last);
    const { x, y } = this.robot.getMousePos();
    if (axis === 'x') this.#moveTo(desktop.x + pixels, y);
    else this.#moveTo(x, desktop.y + last - pixels);
  }

  #moveTo(x: number, y: number): void {
    if (this.#buttons.has('left')) this.robot.dragMouse(x, y);
    else this.robot.moveMouse(x, y);
  }

  #scrollBy(axis: 'x' | 'y', notches: number): number {
    const total = this.#scrolled[axis] + clamp(notches, -MAX_NOTCHES, MAX_NOTCHES) * (SCROLL_UNITS[this.platform] ?? 1);
    const whole = Math.round(total);
    this.#scrolled[axis] = total - whole;
    return whole;
  }
}
