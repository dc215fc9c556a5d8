import { clamp } from '../../base/numbers';
import { isPenTouching } from '../../base/pen-buttons';
import type { Navigation, RawPointer } from '../navigation';

const PIXELS_PER_LINE = 16;
/** This much counts as a whole notch of the wheel, since a trackpad's pinch comes in far smaller steps. */
const NOTCH_PIXELS = 20;

const isTyping = ({ target }: Event): boolean =>
  (target as Element).closest('input, textarea, select, [contenteditable]') !== null;

/** Some tablets pose as a mouse. A real one says 0.5 while a button is down. */
const hasPressure = ({ pointerType, pressure }: PointerEvent): boolean =>
  pointerType === 'pen' || (pointerType === 'mouse' && pressure > 0 && pressure !== 0.5);

/** Feeds an element's pointers, wheel and modifier keys to a view's navigation. Returns the function that stops it. */
export function listen(element: HTMLElement, navigation: Navigation): () => void {
  const { view } = navigation;
  const stopped = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => unknown,
  ): void => element.addEventListener(type, handle, { signal: stopped.signal, passive: false });
  const modifiersOf = (event: MouseEvent | KeyboardEvent): Pick<RawPointer, 'shift' | 'alt' | 'command'> => ({
    shift: event.shiftKey,
    alt: event.altKey,
    command: event.ctrlKey || event.metaKey,
  });
  const pointerOf = (event: PointerEvent, { left, top } = element.getBoundingClientRect()): RawPointer => ({
    type: event.pointerType === 'pen' || event.pointerType === 'touch' ? event.pointerType : 'mouse',
    screen: { x: event.clientX - left, y: event.clientY - top },
    button: event.button,
    pressure: hasPressure(event) ? event.pressure : undefined,
    isTouching: event.pointerType === 'pen' ? isPenTouching(event) : undefined,
    breadth: event.pointerType === 'touch' ? Math.max(event.width, event.height) : undefined,
    tilt: event.pointerType === 'pen' ? Math.min(1, Math.hypot(event.tiltX, event.tiltY) / 90) : undefined,
    time: event.timeStamp,
    ...modifiersOf(event),
  });

  element.style.touchAction = 'none';
  for (const type of ['pointerdown', 'keydown'] as const) on(type, () => view.screen?.noteInput());
  on('pointerdown', (event) => {
    // Whatever lies on top, such as a text being edited, keeps its own presses.
    if (event.target !== element) return;
    event.preventDefault();
    element.focus({ preventScroll: true });
    element.setPointerCapture(event.pointerId);
    navigation.down(event.pointerId, pointerOf(event));
  });
  // An iPad's own handwriting recognition would swallow some quick strokes.
  on('touchmove', (event) => event.target === element && event.cancelable && event.preventDefault());
  on('pointermove', (event) => {
    const place = element.getBoundingClientRect();
    const samples = event.getCoalescedEvents?.() ?? [];
    navigation.move(
      event.pointerId,
      (samples.length > 0 ? samples : [event]).map((each) => pointerOf(each, place)),
    );
  });
  on('pointerup', (event) => navigation.up(event.pointerId, pointerOf(event)));
  on('lostpointercapture', ({ pointerId }) => navigation.cancel(pointerId));
  on('pointerleave', () => navigation.leave());
  on('wheel', (event) => {
    if (!navigation.isFree || (event.target !== element && isTyping(event))) return;
    event.preventDefault();
    const unit = [1, PIXELS_PER_LINE, view.size.value.height][event.deltaMode]!;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    const { left, top } = element.getBoundingClientRect();
    if (event.ctrlKey || event.metaKey)
      view.zoomBy(
        view.wheelZoom ** -clamp(y / NOTCH_PIXELS, -1, 1),
        view.toScene({ x: event.clientX - left, y: event.clientY - top }),
      );
    else view.panBy(event.shiftKey && x === 0 ? { x: -y, y: 0 } : { x: -x, y: -y });
  });
  for (const type of ['keydown', 'keyup'] as const)
    on(type, (event) => {
      if (isTyping(event)) return;
      if (event.key === ' ' && event.target === element) navigation.isPanning = type === 'keydown';
      if (type === 'keydown' && event.key === 'Escape' && navigation.cancel()) event.stopPropagation();
      else if (!event.repeat && [' ', 'Shift', 'Alt', 'Control', 'Meta'].includes(event.key))
        navigation.setModifiers(modifiersOf(event));
    });
  on('blur', () => (navigation.isPanning = false));
  const stopCursor = navigation.cursor.watch((cursor) => (element.style.cursor = cursor));
  return () => {
    navigation.cancel();
    stopped.abort();
    stopCursor();
  };
}
