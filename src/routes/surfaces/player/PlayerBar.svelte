<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minimize from '@lucide/svelte/icons/minimize';
  import SunDim from '@lucide/svelte/icons/sun-dim';
  import type { Snippet } from 'svelte';
  import type { Desk } from '../../../lib/surfaces/screen/desk';
  import type { Mirror } from '../../../lib/surfaces/screen/mirror';
  import { shownPage, turnPage } from '../../../lib/surfaces/screen/paging';
  import { PLAYER_TITLES as TITLES } from '../../../lib/surfaces/screen/titles';
  import { t } from '../../../lib/ui/language.svelte';
  import IconButton from './IconButton.svelte';
  import { messages } from './messages';

  const { mirror, desk, children }: { mirror: Mirror; desk: Desk; children: Snippet } = $props();

  /** Unlocking takes a second press, in another place and within this many ms. */
  const ASKS_MS = 5000;

  const { pages } = $derived(mirror.tree);
  const shown = $derived(shownPage(mirror));
  const { sheet, isLocked, isFullScreen } = $derived(desk);
  let asks = $state(false);

  $effect(() => {
    if (!asks) return;
    const timer = setTimeout(() => (asks = false), ASKS_MS);
    return () => clearTimeout(timer);
  });

  const toggle = (name: Desk['sheet']['value']): unknown => (sheet.value = sheet.value === name ? undefined : name);
  const reveal = (button: HTMLElement): void => button.scrollIntoView({ block: 'nearest', inline: 'nearest' });
</script>

<div class="bar row" role="group" aria-label={t(messages.bar)}>
  <IconButton icon={LayoutGrid} label={TITLES.pages} isOn={sheet.value === 'pages'} onclick={() => toggle('pages')} />
  {#if pages.length > 1}
    <IconButton icon={ChevronLeft} label={TITLES.previous} onclick={() => turnPage(mirror, -1)} />
    <IconButton icon={ChevronRight} label={TITLES.next} onclick={() => turnPage(mirror, 1)} />
  {/if}
  <div class="pages row grow">
    {#each pages as { id, name } (id)}
      <button
        class="quiet"
        aria-pressed={id === shown}
        onclick={() => mirror.send({ type: 'page', page: id })}
        {@attach id === shown && reveal}
      >
        {name}
      </button>
    {/each}
  </div>
  {@render children()}
  <IconButton
    icon={Camera}
    label={TITLES.snapshots}
    isOn={sheet.value === 'snapshots'}
    onclick={() => toggle('snapshots')}
  />
  <IconButton
    icon={SunDim}
    label={TITLES.settings}
    isOn={sheet.value === 'settings'}
    onclick={() => toggle('settings')}
  />
  {#if !isLocked.value}
    <IconButton
      icon={isFullScreen.value ? Minimize : Maximize}
      label={TITLES.fullScreen}
      isOn={isFullScreen.value}
      onclick={() => (isFullScreen.value = !isFullScreen.value)}
    />
  {:else if asks}
    <button class="primary" onclick={() => (isLocked.value = asks = false)}>{t(messages.unlock)}</button>
  {/if}
  <IconButton
    icon={isLocked.value ? Lock : LockOpen}
    label={TITLES.lock}
    isOn={isLocked.value}
    onclick={() => (isLocked.value ? (asks = !asks) : (isLocked.value = true))}
  />
</div>

<style>
  .bar {
    flex: none;
    gap: var(--s1);
    padding: var(--s1) var(--s2);
    overflow-x: auto;
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
    touch-action: manipulation;
    user-select: none;
  }
  .pages {
    gap: var(--s1);
    overflow-x: auto;
    scrollbar-width: none;
  }
  button {
    flex: none;
  }
</style>
