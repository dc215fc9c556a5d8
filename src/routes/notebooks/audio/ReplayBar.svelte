<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import X from '@lucide/svelte/icons/x';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { replayOf, SPEEDS } from '../../../lib/notebook/replay/replay';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import Bar from '../floating/Bar.svelte';
  import { messages } from './messages';
  import Scrubber from './Scrubber.svelte';

  const { editor }: { editor: NotebookEditor } = $props();

  const replay = $derived(editor.part(replayOf));

  function scrub(to: number): void {
    replay.pause();
    replay.seek(to);
  }
</script>

{#if replay.length.value > 0}
  <Bar label={messages.replay}>
    <CommandButton address="/notebook/replay-seek" icon={SkipBack} iconOnly class="quiet" />
    <CommandButton
      address="/notebook/replay-pause"
      icon={replay.isPlaying.value ? Pause : Play}
      iconOnly
      class="quiet"
    />
    <Scrubber
      position={replay.position.value}
      length={replay.length.value}
      speed={replay.speed.value}
      speeds={SPEEDS}
      onseek={scrub}
      onspeed={(speed) => (replay.speed.value = speed)}
    />
    <CommandButton address="/notebook/replay-close" icon={X} iconOnly class="quiet" />
  </Bar>
{/if}
