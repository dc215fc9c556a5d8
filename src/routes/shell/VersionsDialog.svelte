<script lang="ts">
  import type { Version } from '../../lib/store/database';
  import type { StoredDocument } from '../../lib/store/stored-document';
  import { undoOfLast } from '../../lib/store/undoing';
  import { getShell } from '../../lib/ui/context';
  import Dialog from '../../lib/ui/Dialog.svelte';
  import { formatDate, t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { document, onclose }: { document: StoredDocument; onclose: () => void } = $props();
  const { notices } = getShell();

  let name = $state('');
  let versions = $derived(document.versions.list());

  async function keep(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await notices.attempt(() => document.versions.keep(name.trim()));
    name = '';
    versions = document.versions.list();
  }

  function restore({ id }: Version): void {
    const restored = document;
    onclose();
    void notices.attempt(async () => {
      await restored.restore(id);
      notices.info(messages.restored, undoOfLast(restored));
    });
  }
</script>

<Dialog title={messages.versions} {onclose}>
  <p class="muted">{t(messages.versionsIntro)}</p>
  <form class="row" onsubmit={keep}>
    <input
      bind:value={name}
      data-autofocus
      required
      aria-label={t(messages.versionName)}
      placeholder={t(messages.versionName)}
    />
    <button>{t(messages.keepVersion)}</button>
  </form>
  {#await versions then list}
    <ul class="stack">
      {#each list as version (version.id)}
        <li class="row">
          <span class="grow clip">{version.name || t(messages.automatic)}</span>
          <span class="muted">{formatDate(version.time)}</span>
          <button onclick={() => restore(version)}>{t(messages.restore)}</button>
        </li>
      {:else}
        <li class="muted">{t(messages.noVersions)}</li>
      {/each}
    </ul>
  {/await}
</Dialog>
