<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { PLAYER_TITLES } from '../../lib/surfaces/screen/titles';
  import type { TabletLink } from '../../lib/surfaces/tablets/link';
  import { t } from '../../lib/ui/language.svelte';
  import PlayerScreen from '../surfaces/player/PlayerScreen.svelte';
  import SnapshotList from '../surfaces/player/SnapshotList.svelte';
  import { ADVICE, messages, STATUS } from './messages';
  import { storedDesk } from './storage';

  const { link }: { link: TabletLink } = $props();

  const status = $derived(link.status.value);
  const showing = $derived(link.showing.value);
  const isGood = $derived(status === 'live' || status === 'waiting');
  const needsCode = $derived(['unpaired', 'refused', 'guessing'].includes(status));

  let wantsEditor = $state(false);
  const desk = storedDesk();
  const mayEdit = $derived(showing?.mayEdit === true && !desk.isLocked.value);
  const showsEditor = $derived(wantsEditor && mayEdit);
  /** While all is well, the player's bar has the light and the header makes way. */
  const isBare = $derived(desk.isAlone && status === 'live' && !showsEditor);

  let code = $state('');

  function pair(event: SubmitEvent): void {
    event.preventDefault();
    link.connect(code);
  }
</script>

<svelte:head><title>{showing?.title ?? 'Tactus'}</title></svelte:head>

<div class="tablet">
  {#if !isBare}
    <header class="row" class:down={!isGood && status !== 'connecting'}>
      <span class="row" role="status">
        <i class="status" class:good={isGood} class:bad={!isGood && status !== 'connecting'}></i>{t(STATUS[status])}
      </span>
      <h1 class="grow clip">{showing?.title ?? 'Tactus'}</h1>
      {#if !needsCode}
        <span class="muted clip">{link.name.value}</span>
        {#if mayEdit}
          <button class="quiet" aria-pressed={wantsEditor} onclick={() => (wantsEditor = !wantsEditor)}>
            <Pencil size={15} />{t(messages.edit)}
          </button>
        {/if}
        <button class="quiet" onclick={() => link.resync()}><RefreshCw size={15} />{t(messages.resync)}</button>
      {/if}
    </header>
  {/if}
  <main class:stale={showing && status !== 'live'}>
    {#if !showing || status === 'outdated'}
      <div class="advice stack">
        <p>{t(ADVICE[status])}</p>
        {#if needsCode}
          <form class="row" onsubmit={pair}>
            <input
              class="mono"
              bind:value={code}
              required
              maxlength="12"
              aria-label={t(messages.code)}
              placeholder="XXXX-XXXX"
              autocapitalize="characters"
              autocomplete="off"
              spellcheck="false"
            />
            <button class="primary">{t(messages.pair)}</button>
          </form>
        {/if}
      </div>
    {:else if showsEditor}
      {#await import('./TabletEditor.svelte') then { default: TabletEditor }}<TabletEditor {link} />{/await}
    {:else}
      <PlayerScreen mirror={link.mirror} {desk}>
        {#if isBare}
          <i class="status good" role="img" aria-label={t(STATUS[status])}></i>
          <button class="quiet icon" aria-label={t(messages.resync)} onclick={() => link.resync()}>
            <RefreshCw size={15} />
          </button>
        {/if}
        {#snippet snapshots()}
          {#if showing?.mayEdit}
            <button class="primary" onclick={() => link.edit({ type: 'snapshot' })}>{t(PLAYER_TITLES.store)}</button>
          {/if}
          <SnapshotList mirror={link.mirror} />
        {/snippet}
      </PlayerScreen>
    {/if}
  </main>
</div>

<style>
  :global(html) {
    overscroll-behavior: none;
  }
  /* Fixed, so that Safari has nothing to scroll or bounce. */
  .tablet {
    position: fixed;
    inset: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    display: flex;
    flex-direction: column;
    touch-action: manipulation;
  }
  header {
    flex: none;
    gap: var(--s3);
    min-height: var(--target);
    padding: 0 var(--s2) 0 var(--s3);
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
    user-select: none;
  }
  .down {
    background: var(--danger-tint);
  }
  .good {
    box-shadow: 0 0 8px var(--fired);
  }
  h1 {
    font-size: inherit;
  }
  main {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  /* After a moment, so that a quick reconnection does not flash. */
  .stale {
    opacity: 0.45;
    transition: opacity var(--motion) 300ms;
  }
  .advice {
    gap: var(--s4);
    max-width: 420px;
    margin: auto;
    padding: var(--s4);
    font-size: 17px;
    text-align: center;
  }
  input {
    font-size: 20px;
    letter-spacing: 0.1em;
    text-align: center;
    text-transform: uppercase;
  }
</style>
