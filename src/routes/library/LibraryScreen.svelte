<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import { matcher } from '../../lib/base/search';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import EmptyState from '../../lib/ui/EmptyState.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { EXAMPLES } from '../examples';
  import type { Frame } from '../shell/frame';
  import { WORKSPACES } from '../workspaces';
  import DocumentRow from './DocumentRow.svelte';
  import { messages } from './messages';

  const { frame }: { frame: Frame } = $props();

  let search = $state('');
  const entries = $derived(frame.shell.library.entries.value.filter((entry) => entry.trashed === undefined));
  const hasTrash = $derived(entries.length < frame.shell.library.entries.value.length);
  const shown = $derived(entries.filter((entry) => matcher(search)(entry.title)));
</script>

{#snippet examples()}
  <section class="stack">
    <h2>{t(messages.examples)}</h2>
    {#each EXAMPLES as { name, icon: Icon, title, summary } (name)}
      <article class="card row wrap">
        <span class="tile"><Icon size={28} strokeWidth={1.75} /></span>
        <div class="heading">
          <strong>{t(title)}</strong>
          <p class="muted">{t(summary)}</p>
        </div>
        <a class="button primary" href="#/examples/{name}"><Play size={14} />{t(messages.play)}</a>
      </article>
    {/each}
  </section>
{/snippet}

<div class="page">
  <div class="row wrap">
    <div class="heading">
      <h1>{t(messages.title)}</h1>
      <p class="muted">{t(messages.tagline)}</p>
    </div>
    <CommandButton address="/app/open" icon={FolderOpen} />
    {#each WORKSPACES as { id } (id)}<CommandButton address="/{id}/new" icon={Plus} />{/each}
  </div>

  <!-- A newcomer starts with the examples, and everyone else with their own work. -->
  {#if entries.length === 0}{@render examples()}{/if}

  <section class="stack">
    <div class="row">
      <h2 class="grow">{t(messages.documents)}</h2>
      {#if entries.length > 0}<div>
          <input type="search" bind:value={search} aria-label={t(messages.search)} placeholder={t(messages.search)} />
        </div>{/if}
    </div>
    <div class="card list">
      {#if shown.length === 0}
        <EmptyState message={entries.length === 0 ? messages.empty : messages.noMatch} />
      {:else}
        <ul>
          {#each shown as entry (entry.id)}<DocumentRow {frame} {entry} />{/each}
        </ul>
      {/if}
    </div>
  </section>
  {#if entries.length > 0}{@render examples()}{/if}

  {#if hasTrash}
    {#await import('./Trash.svelte') then { default: Trash }}<Trash {frame} />{/await}
  {/if}
</div>

<style>
  .heading {
    flex: 1 1 260px;
  }
  article {
    gap: var(--s4);
  }
  .tile {
    display: grid;
    place-items: center;
    width: 56px;
    height: 56px;
    border-radius: var(--r2);
    background: var(--selected);
    color: var(--accent);
  }
  strong {
    font-size: 15px;
    font-weight: 600;
  }
  .list {
    padding: 0;
  }
</style>
