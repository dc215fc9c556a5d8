<script lang="ts" generics="Item extends { id: string }">
  import type { Snippet } from 'svelte';
  import type { Text } from '../../../lib/base/text';
  import { getShell } from '../../../lib/ui/context';
  import { contextMenu, type Point } from '../../../lib/ui/context-menu';
  import { t } from '../../../lib/ui/language.svelte';
  import MenuItems from '../../../lib/ui/MenuItems.svelte';
  import Popover from '../../../lib/ui/Popover.svelte';
  import VirtualList from '../../../lib/ui/VirtualList.svelte';

  interface Props {
    label: Text;
    items: readonly Item[];
    /** An index. */
    current: number;
    /** In pixels. */
    rowSize: number;
    nameOf: (item: Item, index: number) => string;
    /** The commands for the current item, in groups. */
    menu: readonly (readonly string[])[];
    /** The addresses of those that delete it, and move it up and down. */
    keys: Readonly<Record<'Delete' | 'Alt+ArrowUp' | 'Alt+ArrowDown', string>>;
    onchoose: (item: Item) => void;
    /** It is to become the one at `index`. */
    onmove: (item: Item, index: number) => void;
    row: Snippet<[Item, number]>;
  }

  const { label, items, current, rowSize, nameOf, menu, keys, onchoose, onmove, row: content }: Props = $props();
  const { commands } = getShell();
  const id = $props.id();

  let dragged = $state.raw<Item>();
  let over = $state(-1);
  let opened = $state.raw<{ anchor: HTMLElement; at: Point | undefined }>();
  const from = $derived(dragged ? items.indexOf(dragged) : -1);
  const onclose = (): void => void (opened = undefined);

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    const address = keys[`${event.altKey ? 'Alt+' : ''}${event.key}` as keyof typeof keys] as string | undefined;
    const next = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: items.length - 1 }[event.key];
    if (!address && next === undefined) return;
    event.preventDefault();
    if (address) void commands.run(address);
    else if (items[next!]) onchoose(items[next!]!);
  }

  function openMenu(target: Element, at: Point | undefined): void {
    const item = items[Number(target.closest('[role=row]')?.ariaRowIndex) - 1];
    if (item) onchoose(item);
    opened = { anchor: target.closest<HTMLElement>('[role=grid]')!, at };
  }

  function ondragover(event: DragEvent, index: number): void {
    if (!dragged) return;
    event.preventDefault();
    over = index;
  }
</script>

<VirtualList
  {items}
  {rowSize}
  key={(item) => item.id}
  reveal={current}
  role="grid"
  tabindex={0}
  style="min-height: {rowSize}px"
  aria-label={t(label)}
  aria-rowcount={items.length}
  aria-activedescendant="{id}-{current}"
  {onkeydown}
  {@attach contextMenu(openMenu)}
>
  {#snippet row(item, index)}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
    <div
      id="{id}-{index}"
      role="row"
      aria-rowindex={index + 1}
      aria-label={nameOf(item, index)}
      aria-selected={index === current}
      draggable="true"
      class:before={over === index && index < from}
      class:after={over === index && from >= 0 && index > from}
      style:height="{rowSize}px"
      onclick={({ target }) => (target as Element).closest('button') ?? onchoose(item)}
      ondragstart={() => (dragged = item)}
      ondragover={(event) => ondragover(event, index)}
      ondrop={() => dragged && index !== from && onmove(dragged, index)}
      ondragend={() => (dragged = undefined)}
    >
      <div role="gridcell">{@render content(item, index)}</div>
    </div>
  {/snippet}
</VirtualList>
{#if opened}
  <Popover anchor={opened.anchor} at={opened.at} {onclose}><MenuItems {label} groups={menu} {onclose} /></Popover>
{/if}

<style>
  [role='row'] {
    padding: 2px var(--s2);
    cursor: pointer;
    user-select: none;
  }
  [role='gridcell'] {
    height: 100%;
    border-radius: var(--r2);
  }
  [role='row']:hover > div {
    background: var(--raised);
  }
  [role='row'][aria-selected='true'] > div {
    background: var(--selected);
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  :global(:focus-visible) [aria-selected='true'] > div {
    outline: 2px solid var(--learn);
    outline-offset: -2px;
  }
  .before {
    box-shadow: inset 0 2px var(--accent);
  }
  .after {
    box-shadow: inset 0 -2px var(--accent);
  }
</style>
