<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Text } from '../base/text';
  import { t } from './language.svelte';
  import type { MenuGroups } from './menu';
  import MenuItems from './MenuItems.svelte';
  import Popover from './Popover.svelte';

  const { label, groups }: { label: Text; groups: MenuGroups } = $props();

  let button = $state<HTMLElement>();
  let open = $state(false);
  const onclose = (): void => void (open = false);
</script>

<button bind:this={button} class="quiet" aria-haspopup="menu" aria-expanded={open} onclick={() => (open = !open)}>
  {t(label)}<ChevronDown size={12} />
</button>
{#if open && button}<Popover anchor={button} {onclose}><MenuItems {label} {groups} {onclose} /></Popover>{/if}
