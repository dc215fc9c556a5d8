<script lang="ts">
  import { on } from 'svelte/events';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { modesOf } from '../../../lib/notebook/viewing/modes';
  import { viewerOf } from '../../../lib/notebook/viewing/viewer';

  const { editor }: { editor: NotebookEditor } = $props();

  /** In ms. A wheel that has rested this long turns the next page, so that one swipe of a trackpad turns one. */
  const REST_MS = 150;
  /** In pixels. */
  const SWIPE = 60;

  const viewer = $derived(editor.part(viewerOf));

  /** A presented page that shows whole cannot be scrolled, so the wheel and a finger that does not draw turn it. */
  function listen({ parentElement: pages }: HTMLElement): () => void {
    let [lastWheel, start] = [-Infinity, undefined as PointerEvent | undefined];
    const turn = (by: number): unknown => viewer.fit.value === 'page' && by !== 0 && viewer.turnPage(by > 0 ? 1 : -1);
    const stops = [
      on(pages!, 'wheel', ({ ctrlKey, metaKey, deltaX, deltaY, timeStamp }) => {
        if (!ctrlKey && !metaKey && timeStamp - lastWheel > REST_MS) turn(deltaY || deltaX);
        lastWheel = timeStamp;
      }),
      on(pages!, 'pointerdown', (event) => (start = event.isPrimary && event.target === pages ? event : undefined)),
      on(
        pages!,
        'pointerup',
        ({ clientX, pointerId }) => {
          const way = start?.pointerId === pointerId && editor.navigation.isGripping ? start.clientX - clientX : 0;
          if (Math.abs(way) > SWIPE) turn(viewer.grid.value.isRightToLeft ? -way : way);
        },
        { capture: true },
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }
</script>

{#if editor.workspace.part(modesOf).isPresenting.value}<span hidden {@attach listen}></span>{/if}
