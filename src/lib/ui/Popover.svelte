<script lang="ts">
  import type { Snippet } from 'svelte';

  const { anchor, onclose, children }: { anchor: HTMLElement; onclose: () => void; children: Snippet } = $props();

  const MARGIN = 8;

  function open(popover: HTMLElement): () => void {
    const { innerWidth, innerHeight } = popover.ownerDocument.defaultView!;
    const opener = anchor;
    const box = opener.getBoundingClientRect();
    const [below, above] = [innerHeight - box.bottom, box.top];
    popover.style.minWidth = `${Math.max(box.width, 200)}px`;
    popover.showPopover({ source: opener });
    const opensDown = below >= popover.offsetHeight + MARGIN || below >= above;
    popover.style.maxHeight = `${(opensDown ? below : above) - MARGIN}px`;
    popover.style[opensDown ? 'top' : 'bottom'] = `${opensDown ? box.bottom + 2 : innerHeight - box.top + 2}px`;
    popover.style.left = `${Math.max(MARGIN, Math.min(box.left, innerWidth - popover.offsetWidth - MARGIN))}px`;
    popover.querySelector<HTMLElement>('input, button')?.focus();
    return () =>
      queueMicrotask(() => opener.ownerDocument.activeElement === opener.ownerDocument.body && opener.focus());
  }
</script>

<div popover="auto" {@attach open} ontoggle={(event) => event.newState === 'closed' && onclose()}>
  {@render children()}
</div>

<style>
  div {
    inset: auto;
    max-width: calc(100vw - 16px);
    margin: 0;
    padding: 0;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--r2);
    background: var(--panel);
    color: var(--text);
    box-shadow: var(--shadow);
    white-space: normal;
  }
  div:popover-open {
    display: flex;
    flex-direction: column;
  }
</style>
