<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Slot } from '../../../lib/notebook/bars/toolbar';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { getShell } from '../../../lib/ui/context';
  import MenuItems from '../../../lib/ui/MenuItems.svelte';
  import { iconOf } from './icons';
  import Flyout from './Flyout.svelte';

  const { addresses, label }: Slot = $props();
  const { commands } = getShell();

  let latest = '';
  const address = $derived.by(() => {
    latest = addresses.find((each) => commands.get(each)?.checked()) ?? latest;
    return addresses.includes(latest) ? latest : addresses[0]!;
  });
  const icon = $derived(iconOf(address));
</script>

<span class="slot">
  <CommandButton
    {address}
    {icon}
    iconOnly={icon !== undefined}
    class={address.includes('/tool-') ? 'quiet' : 'quiet switch'}
  />
  {#if label}
    <Flyout {label} class="more">
      {#snippet face()}<ChevronDown size={11} />{/snippet}
      {#snippet children(onclose)}<MenuItems {label} groups={[addresses]} {iconOf} {onclose} />{/snippet}
    </Flyout>
  {/if}
</span>

<style>
  .slot {
    display: flex;
    flex: none;
    flex-direction: var(--along, row);
  }
  .slot > :global(.more) {
    min-width: 24px;
    min-height: 24px;
    color: var(--muted);
  }
  .slot > :global(.more svg) {
    width: 11px;
    height: 11px;
  }
</style>
