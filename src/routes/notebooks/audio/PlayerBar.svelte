<script lang="ts">
  import FastForward from '@lucide/svelte/icons/fast-forward';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Rewind from '@lucide/svelte/icons/rewind';
  import Square from '@lucide/svelte/icons/square';
  import { playerOf } from '../../../lib/notebook/audio/player';
  import { playbackSpeed } from '../../../lib/notebook/audio/settings';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import Bar from '../floating/Bar.svelte';
  import { messages } from './messages';
  import Scrubber from './Scrubber.svelte';

  const { editor }: { editor: NotebookEditor } = $props();

  const player = $derived(editor.part(playerOf));
  const { position, length, isPlaying } = $derived(player.state.value);
</script>

{#if player.recording.value}
  <Bar label={messages.player}>
    <CommandButton address="/notebook/audio-back" icon={Rewind} iconOnly class="quiet" />
    <CommandButton address="/notebook/audio-pause" icon={isPlaying ? Pause : Play} iconOnly class="quiet" />
    <CommandButton address="/notebook/audio-forward" icon={FastForward} iconOnly class="quiet" />
    <Scrubber
      {position}
      {length}
      speed={editor.settings.get(playbackSpeed)}
      speeds={[0.5, 0.75, 1, 1.25, 1.5, 2, 3]}
      onseek={(to) => player.seek(to)}
      onspeed={(speed) => editor.settings.set(playbackSpeed, speed)}
    />
    <CommandButton address="/notebook/audio-stop" icon={Square} iconOnly class="quiet" />
  </Bar>
{/if}
