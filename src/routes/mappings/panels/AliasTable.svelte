<script lang="ts">
  import type { AliasState } from '../../../lib/engine/port-plan';
  import { ownPortId } from '../../../lib/engine/ports';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { getShell } from '../../../lib/ui/context';
  import { t } from '../../../lib/ui/language.svelte';
  import type { Option } from '../../../lib/ui/options';
  import Picker from '../../../lib/ui/Picker.svelte';
  import { messages } from '../messages';

  const { document }: { document: MappingDocument } = $props();
  const { ports } = getShell();
  const words = messages.ports;

  const devicesFor = ({ direction }: AliasState) =>
    ports.plan.value.devices.filter((device) => device.direction === direction && device.id !== ownPortId(document.id));

  function optionsFor(state: AliasState): Option<string>[] {
    return [
      ...devicesFor(state).map(({ id, label }) => ({ value: id, label })),
      ...(state.binding ? [{ value: '', label: t(words.forget) }] : []),
    ];
  }
</script>

<ul>
  {#each document.aliasStates as state (state.direction + state.alias)}
    {@const { alias, direction, device, binding } = state}
    {@const status = device?.open === false ? 'closed' : state.state}
    <li>
      <span class="clip">{alias} <span class="muted">· {t(words.directions[direction])}</span></span>
      <div>
        <Picker
          label={t(words.deviceFor(alias, t(words.directions[direction])))}
          shown={device?.label ?? binding?.name ?? t(words.choose)}
          value={device?.id}
          options={() => optionsFor(state)}
          onpick={(id) =>
            ports.bind(
              direction,
              alias,
              devicesFor(state).find((each) => each.id === id),
            )}
        />
      </div>
      <span class={status}>{t(words.states[status])}</span>
    </li>
  {:else}
    <li class="none muted">{t(words.noAliases)}</li>
  {/each}
</ul>

<style>
  li:not(.none) {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.3fr) 104px;
    align-items: center;
    gap: var(--s2);
    padding: 2px 0;
  }
  .connected {
    color: var(--fired);
  }
  .missing,
  .unsure {
    color: var(--danger);
  }
  .unknown,
  .closed {
    color: var(--muted);
  }
</style>
