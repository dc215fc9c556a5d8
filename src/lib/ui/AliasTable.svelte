<script lang="ts">
  import { text } from '../base/text';
  import { type AliasState, MAX_VIRTUAL_PAIRS, virtualPairs } from '../engine/port-plan';
  import { ownPortId } from '../engine/ports';
  import { suggestedPair, virtualCount } from '../store/midi-settings';
  import { getShell } from './context';
  import { t } from './language.svelte';
  import type { Option } from './options';
  import Picker from './Picker.svelte';
  import { playingMessages as messages } from './playing-messages';

  const { documentId, states }: { documentId: string; states: readonly AliasState[] } = $props();
  const { ports, settings } = getShell();
  const words = messages.ports;

  const devicesFor = ({ direction }: AliasState) =>
    ports.plan.value.devices.filter((device) => device.direction === direction && device.id !== ownPortId(documentId));

  const pairs = virtualPairs(MAX_VIRTUAL_PAIRS, false);
  /** Stands for the first pair that does not exist yet. */
  const NEW_PAIR = 'new pair';
  const newPair = text('New virtual port', 'Neuer virtueller Port');
  const suggested = text('Suggested', 'Vorschlag');

  function optionsFor(state: AliasState): Option<string>[] {
    const fitting = pairs[(suggestedPair(state.alias) ?? 0) - 1];
    const next = pairs[settings.get(virtualCount)];
    return [
      ...(fitting ? [{ value: fitting.id, label: fitting.name, detail: t(suggested) }] : []),
      ...devicesFor(state).flatMap(({ id, label }) => (id === fitting?.id ? [] : { value: id, label })),
      ...(next ? [{ value: NEW_PAIR, label: t(newPair), detail: next.name }] : []),
      ...(state.binding ? [{ value: '', label: t(words.forget) }] : []),
    ];
  }

  function bind(state: AliasState, picked: string): void {
    const count = settings.get(virtualCount);
    const id = picked === NEW_PAIR ? pairs[count]?.id : picked;
    const needed = pairs.findIndex((pair) => pair.id === id) + 1;
    if (needed > count) settings.set(virtualCount, needed);
    ports.bind(
      state.direction,
      state.alias,
      devicesFor(state).find((each) => each.id === id),
    );
  }
</script>

<ul>
  {#each states as state (state.direction + state.alias)}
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
          onpick={(id) => bind(state, id)}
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
