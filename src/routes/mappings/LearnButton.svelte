<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import { LEARN_ADDRESS } from '../../lib/mapping/commands';
  import type { MappingsWorkspace } from '../../lib/mapping/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';

  const { workspace }: { workspace: MappingsWorkspace } = $props();

  function onkeydown(event: KeyboardEvent): void {
    const closesOverlay = document.querySelector('dialog[open], :popover-open') !== null;
    if (event.key === 'Escape' && workspace.learning.active && !closesOverlay) workspace.learning.stop();
  }
</script>

<svelte:window {onkeydown} />

<div><CommandButton address={LEARN_ADDRESS} icon={Crosshair} learnable={false} /></div>

<style>
  div {
    --accent: var(--learn);
    display: contents;
  }
</style>
