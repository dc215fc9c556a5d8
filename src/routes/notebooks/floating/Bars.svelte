<script lang="ts">
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import PlayerBar from '../audio/PlayerBar.svelte';
  import RecorderBar from '../audio/RecorderBar.svelte';
  import ReplayBar from '../audio/ReplayBar.svelte';
  import GuideBar from '../shapes/GuideBar.svelte';

  /** They float, so that the page does not move under the pen when one appears. */
  const { editor }: { editor: NotebookEditor } = $props();
</script>

<div>
  <GuideBar {editor} />
  <ReplayBar {editor} />
  <PlayerBar {editor} />
  <RecorderBar {editor} />
</div>

<style>
  div {
    position: absolute;
    inset: auto var(--s2) var(--s4);
    z-index: 1;
    display: grid;
    justify-items: center;
    gap: var(--s2);
    pointer-events: none;
  }
</style>
