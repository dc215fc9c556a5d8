<script lang="ts">
  import { createPart } from '../../../lib/base/fields';
  import { sourceFor } from '../../../lib/engine/learn';
  import { describeShape } from '../../../lib/engine/midi-shapes';
  import type { MonitorFilter } from '../../../lib/engine/monitor';
  import { midiMessageTarget } from '../../../lib/engine/targets/midi-message';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { getShell } from '../../../lib/ui/context';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import EmptyState from '../../../lib/ui/EmptyState.svelte';
  import { locale, t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';
  import { Traffic } from '../traffic.svelte';

  const { document, onclose }: { document: MappingDocument; onclose: () => void } = $props();
  const words = messages.captureDialog;
  const SHOWN = 40;

  let use = $state<'source' | 'target'>('source');
  let hex = $state(false);
  let timing = $state(false);

  const filter = (): MonitorFilter => ({
    projectId: document.id,
    kinds: ['midi'],
    directions: ['in'],
    timing,
    search: '',
    language: locale.language,
    limit: SHOWN,
  });
  const traffic = new Traffic(getShell().engine, filter);
  const mapping = $derived(document.list.current);
  const canAdopt = $derived(mapping !== undefined || !document.records.value.project.locked);

  function adopt(midi: Uint8Array): void {
    const source = sourceFor({ address: '', types: '', args: [], midi })!;
    const edited = mapping;
    if (!edited) document.list.select([document.addMappings([{ source }])[0]!.id]);
    else if (use === 'source')
      document.editByHand((draft) =>
        draft.update(edited, {
          source:
            edited.source.kind === source.kind
              ? { ...source, ports: edited.source.ports, swallow: edited.source.swallow }
              : source,
        }),
      );
    else
      document.editByHand((draft) =>
        draft.update(edited, { targets: [...edited.targets, createPart(midiMessageTarget, describeShape(midi))] }),
      );
    onclose();
  }
</script>

<Dialog title={words.title} wide {onclose}>
  <div class="options row wrap">
    <label class="check"><input type="radio" bind:group={use} value="source" />{t(words.asSource)}</label>
    <label class="check grow">
      <input type="radio" bind:group={use} value="target" disabled={!mapping} />{t(words.asTarget)}
    </label>
    <label class="check"><input type="checkbox" bind:checked={hex} />{t(messages.monitor.hex)}</label>
    <label class="check"><input type="checkbox" bind:checked={timing} />{t(messages.monitor.timing)}</label>
  </div>
  <div class="messages">
    {#each traffic.rows as { serial, input } (serial)}
      {#if input}
        <button class="quiet" disabled={!input.midi || !canAdopt} onclick={() => adopt(input.midi!)}>
          <span class="mono grow clip">{hex ? input.raw : input.words}</span><span class="muted">{input.port}</span>
        </button>
      {/if}
    {:else}
      <EmptyState message={words.empty} />
    {/each}
  </div>
</Dialog>

<style>
  .options {
    gap: 0 var(--s4);
  }
  .messages {
    display: flex;
    flex-direction: column;
    height: 300px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--r1);
  }
  button {
    flex: none;
    text-align: left;
  }
</style>
