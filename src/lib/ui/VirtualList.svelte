<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    items: readonly Item[];
    key: (item: Item) => string;
    /** The index to keep in view when it changes; -1 for none. */
    reveal: number;
    /** In pixels, for rows that are higher than a button. */
    rowSize?: number;
    header?: Snippet;
    row: Snippet<[Item, number]>;
  }

  const { items, key, reveal, rowSize, header, row, ...rest }: Props = $props();

  const OVERSCAN = 4;
  let viewport = $state<HTMLElement>();
  let scrollTop = $state(0);
  let height = $state(0);
  let target = $state(28);
  const rowHeight = $derived(rowSize ?? target);

  const count = $derived(Math.ceil(height / rowHeight) + 2 * OVERSCAN);
  const first = $derived(Math.max(0, Math.min(Math.floor(scrollTop / rowHeight) - OVERSCAN, items.length - count)));

  /** With the observer of the element's own window, since the list may be in a floating one. */
  function measure(element: HTMLElement): () => void {
    const observer = new element.ownerDocument.defaultView!.ResizeObserver(() => {
      height = element.clientHeight;
      target = parseFloat(getComputedStyle(element).getPropertyValue('--target')) || target;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }

  $effect(() => show(reveal));

  export function show(index: number): void {
    if (index < 0 || !viewport) return;
    const top = index * rowHeight;
    const lowest = top + (header ? 2 : 1) * rowHeight - viewport.clientHeight;
    viewport.scrollTop = Math.min(top, Math.max(viewport.scrollTop, lowest));
  }
</script>

<div
  class="viewport"
  bind:this={viewport}
  {@attach measure}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  {...rest}
>
  {@render header?.()}
  <div role="rowgroup" style:height="{items.length * rowHeight}px" style:padding-top="{first * rowHeight}px">
    {#each items.slice(first, first + count) as item, offset (key(item))}{@render row(item, first + offset)}{/each}
  </div>
</div>

<style>
  .viewport {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    contain: strict;
    outline: none;
  }
</style>
