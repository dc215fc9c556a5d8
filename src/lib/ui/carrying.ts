import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import type { Point } from './context-menu';

// Dragging between panels by pointer events, since the browser's own drag and drop leaves out fingers.

export interface Cargo {
  readonly kind: string;
  readonly value: unknown;
}

/** Points are in the window's pixels. */
export interface Landing {
  /** Undefined when the cargo leaves. */
  over(at: Point | undefined): void;
  drop(at: Point): void;
}

/** Undefined for cargo that it does not take. It is asked once in a drag. */
type Receiver = (cargo: Cargo) => Landing | undefined;

/** In pixels. */
const SLOP = 6;
const receivers = new WeakMap<Element, Receiver>();

export const receiving =
  (receiver: Receiver): Attachment<HTMLElement> =>
  (element) => {
    receivers.set(element, receiver);
    return () => void receivers.delete(element);
  };

function carry(element: HTMLElement, start: PointerEvent, cargoOf: () => Cargo): void {
  const page = element.ownerDocument;
  const landings = new Map<Element, Landing | undefined>();
  let cargo: Cargo | undefined;
  let landing: Landing | undefined;
  const end = (): void => {
    for (const stop of stops) stop();
    page.documentElement.style.cursor = '';
    if (!cargo) return;
    // The release that ends a drag is no click. Any later click begins with a press or a key.
    const waiting = [
      on(element, 'click', (event) => event.stopImmediatePropagation(), { capture: true }),
      ...(['pointerdown', 'keyup', 'keypress'] as const).map((type) =>
        on(page, type, (event) => (event as KeyboardEvent).key === 'Escape' || waiting.forEach((stop) => stop()), {
          capture: true,
        }),
      ),
    ];
  };
  const cancel = (): void => {
    landing?.over(undefined);
    end();
  };
  const own = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (at: Point) => void): (() => void) =>
    on(page, type, (event) => event.pointerId === start.pointerId && handle({ x: event.clientX, y: event.clientY }));
  const stops = [
    own('pointermove', (at) => {
      if (!cargo && Math.hypot(at.x - start.clientX, at.y - start.clientY) <= SLOP) return;
      if (!cargo) element.setPointerCapture(start.pointerId);
      cargo ??= cargoOf();
      const place = page.elementsFromPoint(at.x, at.y).find((each) => receivers.has(each));
      if (place && !landings.has(place)) landings.set(place, receivers.get(place)!(cargo));
      const now = place && landings.get(place);
      if (now !== landing) landing?.over(undefined);
      (landing = now)?.over(at);
      page.documentElement.style.cursor = 'grabbing';
    }),
    own('pointerup', (at) => {
      end();
      landing?.drop(at);
    }),
    own('pointercancel', cancel),
    on(
      page,
      'keydown',
      (event) => {
        if (event.key !== 'Escape' || !cargo) return;
        event.preventDefault();
        cancel();
      },
      { capture: true },
    ),
  ];
}

/** Lets an element be dragged to whatever is `receiving`. A finger starts that sideways, since up and down it scrolls. */
export const carrying =
  (cargoOf: () => Cargo): Attachment<HTMLElement> =>
  (element) => {
    element.style.touchAction = 'pan-y';
    return on(element, 'pointerdown', (event) => event.button === 0 && carry(element, event, cargoOf));
  };
