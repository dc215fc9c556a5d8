<script lang="ts">
  import { createPart } from '../../../lib/base/fields';
  import { toHex } from '../../../lib/base/hex';
  import { sourceFor } from '../../../lib/engine/learn';
  import { describeShape } from '../../../lib/engine/midi-shapes';
  import type { MonitorFilter } from '../../../lib/engine/monitor';
  import { midiMessageTarget } from '../../../lib/engine/targets/midi-message';
  import { rawMidiTarget } from '../../../lib/engine/targets/raw-midi';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { ANY_PORT } from '../../../lib/protocols/event-lines';
  import { getShell } from '../../../lib/ui/context';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import EmptyState from '../../../lib/ui/EmptyState.svelte';
  import { locale, t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';
  import { Traffic } from '../../../lib/ui/traffic.svelte';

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

  function adoptSource(midi: Uint8Array, port: string): void {
    const { ports: own = [], swallow = false } = (mapping?.source ?? {}) as { ports?: string[]; swallow?: boolean };
    const isHeard = port === ANY_PORT || (own.length > 0 ? own.includes(port) : document.hears(port));
    const source = {
      ...sourceFor({ address: '', types: '', args: [], midi })!,
      ports: isHeard ? own : [port],
      swallow,
    };
    if (mapping) document.editByHand((draft) => draft.update(mapping, { source }));
    else document.list.select([document.addMappings([{ source }])[0]!.id]);
  }

  function adopt(midi: Uint8Array, port: string): void {
    const simple = describeShape(midi);
    const target = simple ? createPart(midiMessageTarget, simple) : createPart(rawMidiTarget, { bytes: toHex(midi) });
    if (use === 'target' && mapping)
      document.editByHand((draft) => draft.update(mapping, { targets: [...mapping.targets, target] }));
    else adoptSource(midi, port);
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
        <button class="quiet" disabled={!input.midi || !canAdopt} onclick={() => adopt(input.midi!, input.port)}>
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
