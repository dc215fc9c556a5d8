<script lang="ts">
  import { createRecord } from '../../../lib/base/record-kinds';
  import { aliasesOf } from '../../../lib/engine/needs';
  import type { Direction } from '../../../lib/engine/port-plan';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { midiTargetRecord } from '../../../lib/surfaces/records';
  import { changeTarget } from '../../../lib/surfaces/wiring/edits';
  import { midiTargetId, midiTargetOf, TARGETS } from '../../../lib/surfaces/wiring/targets';
  import AliasTable from '../../../lib/ui/AliasTable.svelte';
  import { portOptions } from '../../../lib/ui/engine-lists';
  import { t } from '../../../lib/ui/language.svelte';
  import Picker from '../../../lib/ui/Picker.svelte';
  import { playingMessages } from '../../../lib/ui/playing-messages';
  import { aliasStatesOf } from './lists';
  import { messages } from './messages';

  const { open }: { open: OpenSurface } = $props();
  const words = playingMessages.ports;
  const FIELDS = [
    ['in', 'input'],
    ['out', 'output'],
  ] as const;

  const states = $derived(aliasStatesOf(open));
  const optionsFor = (direction: Direction) => [
    { value: '', label: t(messages.none) },
    ...portOptions(open.workspace.shell, { id: open.stored.id, aliases: aliasesOf(open.records.value) }, direction),
  ];
</script>

<div class="grid">
  <span></span>
  {#each FIELDS as [direction] (direction)}<span class="muted">{t(words.directions[direction])}</span>{/each}
  {#each TARGETS as target (target)}
    {@const record =
      midiTargetOf(open.tree, target) ?? createRecord(midiTargetRecord, midiTargetId(target), { order: target })}
    <span class="mono muted">{target}</span>
    {#each FIELDS as [direction, name] (direction)}
      {@const alias = record[name]}
      {@const state = states.find((each) => each.alias === alias && each.direction === direction)}
      {@const isThere = state?.device?.open === true}
      {@const status = state?.device ? 'closed' : (state?.state ?? 'unknown')}
      <div class="row" class:absent={!isThere}>
        <i class="status" class:good={isThere}></i>
        <Picker
          label={t(messages.ofTarget(t(words.directions[direction]), target))}
          shown={!alias ? t(messages.none) : isThere ? state!.device!.label : `${alias} · ${t(words.states[status])}`}
          value={alias}
          options={() => optionsFor(direction)}
          onpick={(picked) => changeTarget(open, record, { [name]: picked })}
        />
      </div>
    {/each}
  {/each}
</div>
<p class="muted">{t(messages.missing)}</p>
<details
  open={states.some(({ state, direction }) => state === 'unsure' || (state === 'unknown' && direction === 'out'))}
>
  <summary>{t(words.aliases)}</summary>
  <p class="muted">{t(words.aliasIntro)}</p>
  <AliasTable documentId={open.stored.id} {states} />
</details>

<style>
  .grid {
    display: grid;
    grid-template-columns: auto repeat(2, minmax(0, 1fr));
    align-items: center;
    gap: var(--s1) var(--s3);
  }
  .grid :global(.picker) {
    flex: 1;
    min-width: 0;
  }
  .absent :global(.picker) {
    color: var(--muted);
  }
</style>
