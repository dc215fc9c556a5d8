<script lang="ts">
  import { on } from 'svelte/events';
  import type { Point } from '../../../lib/canvas/geometry';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { pointerHighlight } from '../../../lib/notebook/scripting/pointer-highlight';

  const { editor }: { editor: NotebookEditor } = $props();

  let at = $state.raw<Point>();
  const look = $derived(editor.workspace.part(pointerHighlight).value);

  function follow({ parentElement }: HTMLElement): () => void {
    const pages = parentElement!;
    const move = ({ x, y }: PointerEvent): void => {
      const { left, top } = pages.getBoundingClientRect();
      at = { x: x - left, y: y - top };
    };
    const stops = [
      on(pages, 'pointermove', move, { capture: true }),
      on(pages, 'pointerdown', move, { capture: true }),
      on(pages, 'pointerleave', () => (at = undefined)),
    ];
    return () => stops.forEach((stop) => stop());
  }
</script>

{#if look}
  <div
    data-testid="pointer-highlight"
    hidden={!at}
    style:width="{2 * look.radius}px"
    style:background={look.color}
    style:opacity={look.opacity}
    style:translate="{(at?.x ?? 0) - look.radius}px {(at?.y ?? 0) - look.radius}px"
    {@attach follow}
  ></div>
{/if}

<style>
  div {
    position: absolute;
    top: 0;
    left: 0;
    z-index: 1;
    aspect-ratio: 1;
    border-radius: 50%;
    pointer-events: none;
    will-change: translate;
  }
</style>
