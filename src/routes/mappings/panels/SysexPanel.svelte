<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import X from '@lucide/svelte/icons/x';
  import { dumpsOf, sysexRecord } from '../../../lib/mapping/document-kind';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { getWorkspace } from '../context';
  import { listsFor } from '../lists';
  import { messages } from '../messages';

  const { document }: { document: MappingDocument } = $props();
  const { shell, sysex } = getWorkspace();
  const { notices } = shell;
  const words = messages.sysex;

  // Incoming dumps are taken from the monitor's traffic.
  $effect(() => shell.engine.monitor());
</script>

<div class="sysex stack">
  <div class="row wrap">
    <CommandButton address="/mappings/load-sysex" icon={FolderOpen} />
    <CommandButton address="/mappings/keep-sysex" />
  </div>
  {#each dumpsOf(document.stored) as dump (dump.id)}
    <div class="card row wrap" role="group" aria-label={dump.name}>
      <div class="fields">
        <FieldList
          fields={sysexRecord.fields}
          only={['name', 'gap', 'ports']}
          values={dump}
          lists={listsFor(shell, document)}
          onchange={(name, value) =>
            document.stored.edit((draft) => draft.update(dump, { [name]: value }), { merge: `${dump.id} ${name}` })}
        />
      </div>
      <span class="muted">{t(words.count(dump.messages))}</span>
      <button class="primary" onclick={() => notices.attempt(() => sysex.toggleSending(document, dump))}>
        {t(sysex.sending.value === dump.id ? words.stop : words.send)}
      </button>
      <button
        class="quiet icon"
        aria-label={t(words.save)}
        title={t(words.save)}
        onclick={() => notices.attempt(() => sysex.save(document, dump))}
      >
        <Download size={15} />
      </button>
      <button
        class="quiet icon"
        aria-label={t(messages.remove(dump.name))}
        onclick={() => document.stored.edit((draft) => draft.remove(dump.id))}
      >
        <X size={15} />
      </button>
    </div>
  {:else}
    <p class="muted">{t(words.empty)}</p>
  {/each}
</div>

<style>
  .sysex,
  .card {
    padding: var(--s3);
  }
  .fields {
    flex: 0 1 360px;
    margin-right: auto;
  }
</style>
