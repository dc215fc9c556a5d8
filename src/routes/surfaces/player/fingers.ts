import type { Player } from '../../../lib/surfaces/screen/player';

/** Safari zooms, selects and magnifies on these, whatever the style sheet says. */
const CANCELLED = ['touchstart', 'touchmove', 'touchend', 'gesturestart', 'dblclick', 'contextmenu', 'selectstart'];

/** Feeds an element's pointers to a player. Returns the function that stops it. */
export function listenForFingers(element: HTMLElement, player: Player): () => void {
  const stopped = new AbortController();
  const options = { signal: stopped.signal, passive: false };
  let place = element.getBoundingClientRect();
  const as =
    (phase: 'down' | 'move' | 'up') =>
    (event: PointerEvent): void => {
      const isNew = phase === 'down';
      if (isNew && (event.target !== element || event.button !== 0)) return;
      if (isNew) place = element.getBoundingClientRect();
      player.touch(phase, event.pointerId, { x: event.clientX - place.left, y: event.clientY - place.top });
      if (isNew) element.setPointerCapture(event.pointerId);
    };
  for (const phase of ['down', 'move', 'up'] as const) element.addEventListener(`pointer${phase}`, as(phase), options);
  for (const type of ['pointercancel', 'lostpointercapture'] as const)
    element.addEventListener(type, ({ pointerId }) => player.lift(pointerId), options);
  for (const type of CANCELLED)
    element.addEventListener(
      type,
      (event) => event.target === element && event.cancelable && event.preventDefault(),
      options,
    );
  document.addEventListener('visibilitychange', () => document.hidden && player.liftAll(), options);
  addEventListener('pagehide', () => player.liftAll(), options);
  return () => stopped.abort();
}
