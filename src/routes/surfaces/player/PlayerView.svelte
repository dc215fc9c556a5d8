<script lang="ts">
  import { untrack } from 'svelte';
  import { screenFrames } from '../../../lib/canvas/browser/frames';
  import { measureText } from '../../../lib/canvas/browser/measure';
  import { mountView } from '../../../lib/canvas/browser/mount';
  import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
  import type { Mirror } from '../../../lib/surfaces/screen/mirror';
  import { Player } from '../../../lib/surfaces/screen/player';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages as shared } from '../messages';
  import { listenForFingers } from './fingers';
  import { messages } from './messages';
  import ReachLayer from './ReachLayer.svelte';

  /** The playing area alone. It needs no shell and no store, so that a tablet can show it too. `filter` is in ms. */
  const { mirror, filter = 0 }: { mirror: Mirror; filter?: number } = $props();

  let player = $state.raw<Player>();
  /** An element for each control costs time with every change, so they come only when asked for. */
  let isReached = $state(false);

  $effect(() => {
    if (player) player.filter.time = filter;
  });

  function mount(element: HTMLElement): () => void {
    const shown = mirror;
    return untrack(() => {
      const made = (player = new Player(shown, screenFrames, measureText));
      const stops = [
        mountView(element, made.view),
        listenForFingers(element, made),
        () => made.close(),
        () => rasteriser().release(made.view.scene),
      ];
      return () => stops.forEach((stop) => stop());
    });
  }
</script>

<div class="player" role="application" aria-label={t(shared.surface)} {@attach mount}>
  {#if isReached && player}
    {#key player}<ReachLayer {player} />{/key}
  {:else}
    <button class="primary" onclick={() => (isReached = true)}>{t(messages.reach)}</button>
  {/if}
  {#if !mirror.isStarted.value}<p class="starting" role="status">{t(shared.starting)}</p>{/if}
</div>

<style>
  .player {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: clip;
    isolation: isolate;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
    -webkit-tap-highlight-color: transparent;
  }
  button {
    position: absolute;
    top: var(--s2);
    left: var(--s2);
  }
  button:not(:focus) {
    clip-path: inset(50%);
  }
  .starting {
    position: absolute;
    z-index: 1;
    top: var(--s4);
    left: 50%;
    padding: var(--s2) var(--s3);
    border-radius: var(--r1);
    background: var(--raised);
    translate: -50%;
    pointer-events: none;
    /* Most surfaces start before this would have been read. */
    animation: appear 0s 0.3s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
