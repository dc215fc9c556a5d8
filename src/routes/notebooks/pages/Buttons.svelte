<script lang="ts">
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { PAGE_ICONS } from './icons';

  const { names }: { names: readonly (keyof typeof PAGE_ICONS)[] } = $props();
</script>

{#each names as name (name)}
  <CommandButton address="/notebook/{name}" icon={PAGE_ICONS[name]} iconOnly class="quiet" />
{/each}
