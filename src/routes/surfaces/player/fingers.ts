import type { Player } from '../../../lib/surfaces/screen/player';

/** Feeds an element's pointers to a player. Returns the function that stops it. */
export function listenForFingers(element: HTMLElement, player: Player): () => void {
  const stopped = new AbortController();
  const options = { signal: stopped.signal, passive: false };
  let place = element.getBoundingClientRect();
  const as =
    (phase: 'down' | 'move' | 'up') =>
    (event: PointerEvent): void => {
      if (phase === 'down') {
        if (event.target !== element || event.button !== 0) return;
        element.setPointerCapture(event.pointerId);
        place = element.getBoundingClientRect();
      }
      player.touch(phase, event.pointerId, { x: event.clientX - place.left, y: event.clientY - place.top });
    };
  element.addEventListener('pointerdown', as('down'), options);
  element.addEventListener('pointermove', as('move'), options);
  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const)
    element.addEventListener(type, as('up'), options);
  return () => stopped.abort();
}
