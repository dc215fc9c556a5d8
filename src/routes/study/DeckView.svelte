<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { OpenDeck } from '../../lib/study/open-deck';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import CommandMenu from '../../lib/ui/CommandMenu.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import Lazy from './Lazy.svelte';
  import { messages } from './messages';
  import NoteDialog from './NoteDialog.svelte';
  import Toolbar from './overview/Toolbar.svelte';
  import { MENUS, PAGES } from './parts';
  import SessionView from './session/SessionView.svelte';

  const { open }: { open: OpenDeck } = $props();

  const page = $derived(PAGES.find(({ id }) => id === open.page.value) ?? PAGES[0]!);
  const { progress, cancel } = $derived(open.deck.stored);
  const addressOf = (name: string): string => (name.startsWith('/') ? name : `/study/${name}`);
</script>

{#if open.session.value}
  {#key open.session.value}<SessionView {open} session={open.session.value} />{/key}
{:else}
  <div class="bar row wrap">
    <nav class="row" aria-label={t(messages.pages)}>
      {#each PAGES as { id, title } (id)}
        <button aria-current={id === page.id ? 'page' : undefined} onclick={() => (open.page.value = id)}>
          {t(title)}
        </button>
      {/each}
    </nav>
    <div class="row grow menus">
      {#each MENUS as [label, groups] (label)}<CommandMenu
          {label}
          groups={groups.map((group) => group.map(addressOf))}
        />{/each}
    </div>
    {#if progress.value !== undefined}<progress aria-label={t(messages.changing)} value={progress.value}
      ></progress>{/if}
    {#if cancel.value}<button onclick={cancel.value}>{t(messages.stopChanging)}</button>{/if}
    <Toolbar />
    <CommandButton address="/study/review" icon={Play} class="primary" />
  </div>
  <Lazy load={page.load} props={{ open }} />
{/if}
{#if open.editing.value}{#key open.editing.value}<NoteDialog {open} note={open.editing.value} />{/key}{/if}

<style>
  .bar {
    flex: none;
    padding: 0 var(--s3);
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  nav,
  .menus {
    gap: 0;
  }
  .menus {
    min-width: max-content;
  }
  nav button {
    min-height: max(42px, var(--target));
    padding: 0 var(--s3);
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: 0;
    background: none;
    color: var(--muted);
  }
  nav button:hover,
  nav button[aria-current] {
    color: var(--text);
  }
  nav button[aria-current] {
    border-color: var(--accent);
    font-weight: 600;
  }
</style>
