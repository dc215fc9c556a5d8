<script lang="ts">
  import { text } from '../../../lib/base/text';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import Banner from '../../../lib/ui/Banner.svelte';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';

  const { open }: { open: OpenSurface } = $props();

  const elsewhere = text(
    'This surface runs in another tab. What you play here goes through that one.',
    'Diese Oberfläche läuft in einem anderen Tab. Was du hier spielst, geht über jenen.',
  );
</script>

{#if open.playing.isHere.value === false}
  <Banner message={elsewhere}><CommandButton address="/surfaces/play-here" /></Banner>
{/if}
