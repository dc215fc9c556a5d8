<script lang="ts">
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import Dock from '../../../lib/ui/Dock.svelte';
  import { PANELS } from '../parts';
  import PlayerView from '../player/PlayerView.svelte';

  const { open }: { open: OpenSurface } = $props();
</script>

{#snippet panel(id: string)}
  {@const Content = PANELS.find((each) => each.id === id)!.content}
  <Content {open} />
{/snippet}

<Dock name="surfaces" panels={PANELS.map((each) => ({ ...each, content: panel }))}>
  <PlayerView mirror={open.mirror} />
</Dock>
