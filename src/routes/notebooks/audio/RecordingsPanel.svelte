<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Mic from '@lucide/svelte/icons/mic';
  import Play from '@lucide/svelte/icons/play';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Component } from 'svelte';
  import type { Text } from '../../../lib/base/text';
  import { playerOf } from '../../../lib/notebook/audio/player';
  import { recorderOf } from '../../../lib/notebook/audio/recorder';
  import {
    deleteRecording,
    downloadRecording,
    recordingsOf,
    supplyRecording,
    titleOf,
  } from '../../../lib/notebook/audio/recordings';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { isPageObject } from '../../../lib/notebook/records';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { editor }: { editor: NotebookEditor } = $props();

  const recordings = $derived(editor.part(recordingsOf).value);
  const player = $derived(editor.part(playerOf));
  const live = $derived(editor.workspace.part(recorderOf).session.value?.recording.id);
  const linked = $derived.by(() => {
    const counts: Record<string, number> = Object.fromEntries(recordings.map(({ id }) => [id, 0]));
    for (const record of recordings.length > 0 ? editor.notebook.stored.all() : [])
      if (isPageObject(record) && Object.hasOwn(counts, record.recording)) counts[record.recording]!++;
    return counts;
  });
</script>

{#snippet action(Icon: Component<{ size?: number }>, label: Text, run: () => unknown)}
  <button
    class="quiet icon"
    aria-label={t(label)}
    title={t(label)}
    onclick={() => editor.workspace.shell.notices.attempt(run)}
  >
    <Icon size={15} />
  </button>
{/snippet}

<div class="stack">
  <CommandButton address="/notebook/record" icon={Mic} />
  {#if recordings.length === 0}<p class="muted">{t(messages.none)}</p>{/if}
  <ul>
    {#each recordings as recording (recording.id)}
      {@const state = recording.id === live ? messages.recording : recording.blob ? undefined : messages.missing}
      <li class="row wrap" aria-current={player.recording.value?.id === recording.id}>
        <p class="clip" title={recording.name}>{titleOf(recording)}</p>
        <p class="muted">{t(state ?? messages.linked(linked[recording.id] ?? 0))}</p>
        {#if recording.blob}
          {@render action(Play, messages.play, () => player.play(recording))}
          {@render action(Download, messages.download, () => downloadRecording(editor, recording))}
        {:else if recording.id !== live}
          {@render action(FolderOpen, messages.choose, () => supplyRecording(editor, recording))}
        {/if}
        {#if recording.id !== live}
          {@render action(Trash, messages.delete, () => deleteRecording(editor, recording))}
        {/if}
      </li>
    {/each}
  </ul>
</div>

<style>
  .stack {
    padding: var(--s2);
  }
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    gap: 0;
    padding: var(--s1) 0 var(--s1) var(--s2);
    border-radius: var(--r1);
  }
  li[aria-current='true'] {
    background: var(--selected);
  }
  /* Those of one day differ only in the end of their names. */
  li .clip {
    flex-basis: 100%;
  }
  li .muted {
    flex: 1 1 30%;
    font-size: 12px;
  }
</style>
