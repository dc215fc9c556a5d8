/** What the top bar gives up, one after the other, until all workspaces show. Each is a word of its `data-fit`. */
const STEPS = ['one-label', 'no-labels', 'own-line'];

/** Measures, since the room needed depends on the language, the text size and what the workspaces add to the bar. */
export function keepFitted(nav: HTMLElement): () => void {
  const bar = nav.parentElement!;
  const fit = (): void => {
    for (let taken = 0; taken <= STEPS.length; taken++) {
      bar.dataset.fit = STEPS.slice(0, taken).join(' ');
      if (nav.scrollWidth <= nav.clientWidth) return;
    }
  };
  let frame = 0;
  // An observer must not change the size of what it observes.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fit);
  });
  for (const element of [nav, ...nav.children]) observer.observe(element);
  fit();
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}
