<script lang="ts">
  import type { Entry } from '../../lib/store/library';
  import { getShell } from '../../lib/ui/context';
  import Dialog from '../../lib/ui/Dialog.svelte';
  import { formatDate, t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { library, notices } = getShell();
  const trashed = $derived(library.entries.value.filter((entry) => entry.trashed !== undefined));
  let confirming = $state.raw<Entry>();

  function erase({ id }: Entry): void {
    confirming = undefined;
    void notices.attempt(() => library.erase(id));
  }
</script>

{#if trashed.length > 0}
  <details>
    <summary class="muted">{t(messages.deleted)} ({trashed.length})</summary>
    <ul class="card stack">
      {#each trashed as entry (entry.id)}
        <li class="row wrap">
          <span class="grow clip">{entry.title}</span>
          <span class="muted">{formatDate(entry.trashed ?? 0)}</span>
          <button onclick={() => notices.attempt(() => library.setTrashed(entry.id, false))}>
            {t(messages.restore)}
          </button>
          <button onclick={() => (confirming = entry)}>{t(messages.erase)}</button>
        </li>
      {/each}
    </ul>
  </details>
{/if}

{#if confirming}
  <Dialog title={messages.erase} onclose={() => (confirming = undefined)}>
    <p>{t(messages.eraseWarning(confirming.title))}</p>
    {#snippet actions()}
      <button data-autofocus onclick={() => (confirming = undefined)}>{t(messages.cancel)}</button>
      <button class="problem" onclick={() => confirming && erase(confirming)}>{t(messages.erase)}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  summary {
    line-height: var(--target);
    cursor: pointer;
  }
</style>
