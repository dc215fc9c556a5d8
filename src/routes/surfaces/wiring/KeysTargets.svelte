<script lang="ts">
  import { createRecord } from '../../../lib/base/record-kinds';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { changeTarget } from '../../../lib/surfaces/wiring/edits';
  import { keysTargetId, keysTargetOf, keysTargetRecord, TARGETS } from '../../../lib/surfaces/wiring/targets';
  import FieldInput from '../../../lib/ui/FieldInput.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { playingMessages } from '../../../lib/ui/playing-messages';
  import { messages } from './messages';

  const { open }: { open: OpenSurface } = $props();
  const id = $props.id();
  const { fields } = keysTargetRecord;

  const bridge = $derived(open.workspace.shell.engine.bridge.value);
  const problem = $derived(bridge.status === 'connected' ? bridge.osProblem : playingMessages.noBridge);
</script>

<p class="muted">{t(messages.keysIntro)}</p>
{#if problem}<p class="problem">{t(problem)}</p>{/if}
{#each TARGETS as target (target)}
  {@const record =
    keysTargetOf(open.tree, target) ?? createRecord(keysTargetRecord, keysTargetId(target), { order: target })}
  <div class="row">
    <span class="mono muted">{target}</span>
    <i class="status" class:good={record.enabled && !problem}></i>
    {#each ['enabled', 'window'] as const as name (name)}
      <div class:grow={name === 'window'}>
        <label class="unseen" for="{id}-{name}{target}">{t(messages.ofTarget(t(fields[name].label), target))}</label>
        <FieldInput
          id="{id}-{name}{target}"
          field={fields[name]}
          value={record[name]}
          lists={() => []}
          units={1}
          onchange={(value) => changeTarget(open, record, { [name]: value })}
        />
      </div>
    {/each}
  </div>
{/each}
