<script lang="ts">
  import type { Snippet } from 'svelte';
  import { on } from 'svelte/events';

  interface Props {
    /** It opens beside this, and gives it the focus back. */
    anchor: HTMLElement;
    /** Opens it at a point of the window instead, as a context menu does. */
    at?: { x: number; y: number };
    onclose: () => void;
    children: Snippet;
  }

  const { anchor, at, onclose, children }: Props = $props();

  const MARGIN = 8;

  function open(popover: HTMLElement): () => void {
    const { innerWidth, innerHeight } = popover.ownerDocument.defaultView!;
    const opener = anchor;
    const box = at ? new DOMRect(at.x + 2, at.y) : opener.getBoundingClientRect();
    const [below, above] = [innerHeight - box.bottom, box.top];
    popover.style.minWidth = `${Math.max(box.width, 200)}px`;
    popover.showPopover({ source: opener });
    const opensDown = below >= popover.offsetHeight + MARGIN || below >= above;
    popover.style.maxHeight = `${(at ? innerHeight - MARGIN : opensDown ? below : above) - MARGIN}px`;
    if (at) popover.style.top = `${Math.min(at.y, innerHeight - popover.offsetHeight - MARGIN)}px`;
    else popover.style[opensDown ? 'top' : 'bottom'] = `${opensDown ? box.bottom + 2 : innerHeight - box.top + 2}px`;
    // A submenu may be wider than the menu that it replaces.
    const keepInside = (): void => {
      popover.style.left = '0';
      popover.style.left = `${Math.max(MARGIN, Math.min(box.left, innerWidth - popover.offsetWidth - MARGIN))}px`;
    };
    const changes = new MutationObserver(keepInside);
    keepInside();
    changes.observe(popover, { childList: true, subtree: true });
    popover.querySelector<HTMLElement>('input, button')?.focus();
    return () => {
      changes.disconnect();
      queueMicrotask(() => opener.ownerDocument.activeElement === opener.ownerDocument.body && opener.focus());
    };
  }

  /** By hand, since the browser would close it as soon as the button or finger that opened it is lifted. */
  function dismiss(popover: HTMLElement): () => void {
    const closeIfOutside = ({ target }: Event): unknown => popover.contains(target as Node) || onclose();
    const stops = [
      on(popover.ownerDocument, 'pointerdown', closeIfOutside, { capture: true }),
      on(popover, 'keydown', ({ key }) => (key === 'Escape' || key === 'Tab') && onclose()),
      on(popover, 'contextmenu', (event) => event.preventDefault()),
    ];
    return () => stops.forEach((stop) => stop());
  }
</script>

<div
  popover={at ? 'manual' : 'auto'}
  {@attach open}
  {@attach at && dismiss}
  ontoggle={(event) => event.newState === 'closed' && onclose()}
>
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
