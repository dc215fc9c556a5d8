<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import type { Text } from '../../../lib/base/text';
  import type { DeviceState } from '../../../lib/engine/port-plan';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { getShell } from '../../../lib/ui/context';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';
  import AliasTable from '../../../lib/ui/AliasTable.svelte';

  const { document }: { document: MappingDocument } = $props();
  const { ports } = getShell();
  const words = messages.ports;

  const web = $derived(ports.web.state.value);

  function noteOn({ id, kind }: DeviceState): Text | undefined {
    if (kind === 'hardware') return undefined;
    return ports.system.value.virtual.includes(id) ? words.kinds.system : words.kinds[kind];
  }
</script>

<div class="ports">
  <div class="stack" data-help={t(words.aliasIntro)}>
    <h3>{t(words.aliases)}</h3>
    <AliasTable documentId={document.id} states={document.aliasStates} />
    <div class="row wrap">
      <CommandButton address="/mappings/rescan" icon={RefreshCw} />
      <CommandButton address="/mappings/open-used-ports" />
    </div>
    {#if web.status === 'asking'}
      <p class="muted">{t(words.asking)}</p>
    {:else if web.problem}
      <p class="muted">
        {t(web.problem)}
        {t(ports.system.value.devices.length > 0 ? words.viaBridge : ports.system.value.problem)}
      </p>
    {/if}
  </div>
  {#each ['in', 'out'] as const as direction (direction)}
    <div class="stack" role="group" aria-label={t(words.lists[direction])}>
      <h3>{t(words.lists[direction])}</h3>
      <ul>
        {#each ports.plan.value.devices.filter((device) => device.direction === direction) as device (device.id)}
          <li>
            <label class="check">
              <input
                type="checkbox"
                checked={device.open}
                disabled={device.kind === 'bus'}
                onchange={(event) => ports.setOpen(device, event.currentTarget.checked)}
              />
              <span>{device.label} <small class="muted">{t(noteOn(device))}</small></span>
            </label>
          </li>
        {:else}
          <li class="muted">{t(words.none)}</li>
        {/each}
      </ul>
    </div>
  {/each}
</div>

<style>
  .ports {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s3) var(--s5);
    padding: var(--s3);
  }
  .ports > div {
    flex: 1 1 160px;
  }
  .ports > :first-child {
    flex: 2 1 380px;
  }
</style>
