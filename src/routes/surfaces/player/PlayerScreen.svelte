<script lang="ts">
  import type { Snippet } from 'svelte';
  import { on } from 'svelte/events';
  import { PLAYER_TITLES } from '../../../lib/surfaces/screen/titles';
  import type { Desk } from '../../../lib/surfaces/screen/desk';
  import type { Mirror } from '../../../lib/surfaces/screen/mirror';
  import { fillDisplay, keepAwake } from '../../../lib/ui/display';
  import { t } from '../../../lib/ui/language.svelte';
  import DeskSettings from './DeskSettings.svelte';
  import Gallery from './Gallery.svelte';
  import PlayerBar from './PlayerBar.svelte';
  import PlayerView from './PlayerView.svelte';

  interface Props {
    mirror: Mirror;
    desk: Desk;
    /** The host's own part of the bar. */
    children: Snippet;
    snapshots: Snippet;
    /** Beneath the thumbnails. */
    afterPages?: Snippet;
  }

  /** The playing area with all that a player needs round it. Like that, it needs no shell and no store. */
  const { mirror, desk, children, snapshots, afterPages }: Props = $props();

  const sheet = $derived(desk.sheet.value);
  const dimming = $derived(1 - desk.brightness.value / 100);

  /** Undo, paste and the like. Panic has no such modifier. */
  const holdBackShortcuts = (event: KeyboardEvent): unknown =>
    (event.ctrlKey || event.metaKey) && event.stopPropagation();

  $effect(() => (desk.isAlone ? keepAwake() : undefined));
  $effect(() => (desk.isLocked.value ? on(window, 'keydown', holdBackShortcuts, { capture: true }) : undefined));
  $effect(() => {
    const { isFullScreen } = desk;
    if (!isFullScreen.value) return;
    fillDisplay(true);
    const stop = on(document, 'fullscreenchange', () => document.fullscreenElement ?? (isFullScreen.value = false));
    return () => {
      stop();
      fillDisplay(false);
    };
  });

  function onkeydown({ key, shiftKey }: KeyboardEvent): void {
    if (key !== 'Escape' || shiftKey || document.querySelector('dialog[open]')) return;
    if (sheet) desk.sheet.value = undefined;
    else desk.isFullScreen.value = false;
  }
</script>

<svelte:window {onkeydown} />

<div class="screen" class:dark={mirror.tree.surface.theme !== 'light'} data-fills-app={desk.isAlone ? '' : undefined}>
  <PlayerBar {mirror} {desk}>{@render children()}</PlayerBar>
  <div class="area">
    <PlayerView {mirror} filter={desk.filter.value} />
    {#if sheet}
      <section class={['stack', sheet]} aria-label={t(PLAYER_TITLES[sheet])}>
        <h2 class="eyebrow">{t(PLAYER_TITLES[sheet])}</h2>
        {#if sheet === 'pages'}
          <Gallery {mirror} onchoose={() => (desk.sheet.value = undefined)} />
          {@render afterPages?.()}
        {:else if sheet === 'settings'}<DeskSettings {desk} />
        {:else}{@render snapshots()}{/if}
      </section>
    {/if}
  </div>
  {#if dimming > 0}<div class="dimmer" style:opacity={dimming}></div>{/if}
</div>

<style>
  .screen,
  .area {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .screen {
    flex-direction: column;
    background: var(--ground);
    color: var(--text);
  }
  /* A bright bar would glare beside a dark surface. */
  .dark {
    color-scheme: dark;
  }
  section {
    flex: none;
    gap: var(--s3);
    width: 320px;
    padding: var(--s3);
    overflow: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
  @media (orientation: portrait) {
    .area {
      flex-direction: column;
    }
    section {
      width: auto;
      max-height: 45%;
      border-top: 1px solid var(--line);
      border-left: 0;
    }
  }
  section.pages {
    position: absolute;
    inset: 0;
    width: auto;
    max-height: none;
    padding: var(--s4);
    border: 0;
    background: var(--ground);
  }
  .dimmer {
    position: absolute;
    inset: 0;
    background: #000;
    pointer-events: none;
  }
</style>
