<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { createRecord } from '../../../lib/base/record-kinds';
  import { destinationRecord, type DestinationRecord } from '../../../lib/engine/network/destination';
  import { projectRecord } from '../../../lib/engine/records';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { changeTarget } from '../../../lib/surfaces/wiring/edits';
  import { oscTargetId, TARGETS } from '../../../lib/surfaces/wiring/targets';
  import FieldInput from '../../../lib/ui/FieldInput.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { playingMessages } from '../../../lib/ui/playing-messages';
  import TypedInput from '../../../lib/ui/TypedInput.svelte';
  import { messages } from './messages';

  const { open }: { open: OpenSurface } = $props();
  const id = $props.id();
  const { fields } = destinationRecord;
  const plain = { lists: () => [], units: 1 };

  const { project } = $derived(open.records.value);
  const listener = $derived(open.workspace.shell.engine.listeners.value[open.stored.id]);
  const problemOf = (host: string) => (host.trim() ? fields.host.check?.(host.trim()) : undefined);
  const clear = (target: number): void =>
    open.editByHand(messages.clear(target), (draft) => draft.remove(oscTargetId(target)));
</script>

<div class="row">
  <label for="{id}-listen">{t(messages.listensOn)}</label>
  <div class="port">
    <FieldInput
      id="{id}-listen"
      field={projectRecord.fields.oscPort}
      value={project.oscPort}
      {...plain}
      onchange={(oscPort) => changeTarget(open, project, { oscPort })}
    />
  </div>
  {#if listener}
    <i class="status" class:good={listener.status === 'listening'} class:bad={listener.status === 'taken'}></i>
    <span class="muted">{t(playingMessages.status[listener.status](listener.port))}</span>
  {/if}
</div>
{#each TARGETS as target (target)}
  {@const stored = open.tree.get(oscTargetId(target)) as DestinationRecord | undefined}
  {@const record =
    stored ??
    createRecord(destinationRecord, oscTargetId(target), { order: target, port: fields.port.default + target })}
  <div class="target">
    <span class="mono muted">{target}</span>
    <div>
      <TypedInput
        class="mono"
        aria-label={t(messages.ofTarget(t(fields.host.label), target))}
        placeholder={t(fields.host.label)}
        value={stored ? stored.service || stored.host : ''}
        {problemOf}
        oncommit={(host) =>
          problemOf(host) ||
          (host.trim() ? changeTarget(open, record, { host: host.trim(), service: '' }) : clear(target))}
      />
    </div>
    {#each ['port', 'transport'] as const as name (name)}
      <div>
        {#if stored}
          <label class="unseen" for="{id}-{name}{target}">{t(messages.ofTarget(t(fields[name].label), target))}</label>
          <FieldInput
            id="{id}-{name}{target}"
            field={fields[name]}
            value={stored[name]}
            {...plain}
            onchange={(value) => changeTarget(open, stored, { [name]: value })}
          />
        {/if}
      </div>
    {/each}
    <button
      class="quiet"
      aria-label="{target}: {t(messages.thisComputer)}"
      onclick={() => changeTarget(open, record, { host: fields.host.default, service: '' })}
    >
      {t(messages.thisComputer)}
    </button>
    <button class="quiet icon" aria-label={t(messages.clear(target))} disabled={!stored} onclick={() => clear(target)}>
      <X size={14} />
    </button>
  </div>
{/each}

<style>
  .port {
    width: 80px;
  }
  .target {
    display: grid;
    grid-template-columns: auto minmax(80px, 2fr) 72px minmax(0, 1fr) auto auto;
    align-items: center;
    gap: var(--s2);
  }
</style>
