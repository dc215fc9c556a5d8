<script lang="ts">
  import { untrack } from 'svelte';
  import { screenFrames } from '../../../lib/canvas/browser/frames';
  import { measureText } from '../../../lib/canvas/browser/measure';
  import { mountView } from '../../../lib/canvas/browser/mount';
  import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
  import type { Mirror } from '../../../lib/surfaces/screen/mirror';
  import { Player } from '../../../lib/surfaces/screen/player';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';
  import { listenForFingers } from './fingers';

  /** It needs no shell and no store, so that a tablet can show it too. */
  const { mirror }: { mirror: Mirror } = $props();

  function mount(element: HTMLElement): () => void {
    const shown = mirror;
    return untrack(() => {
      const player = new Player(shown, screenFrames, measureText);
      const stops = [
        mountView(element, player.view),
        listenForFingers(element, player),
        () => player.close(),
        () => rasteriser().release(player.view.scene),
      ];
      return () => stops.forEach((stop) => stop());
    });
  }
</script>

<div class="player" role="application" aria-label={t(messages.surface)} {@attach mount}></div>

<style>
  .player {
    position: relative;
    flex: 1;
    overflow: clip;
    touch-action: none;
    user-select: none;
  }
</style>
