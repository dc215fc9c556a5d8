<!-- The mappings of one variable. A built-in one needs no record. -->
<script lang="ts">
  import { createPart, type Part } from '../../../lib/base/fields';
  import { changeCode, variableRecordOf } from '../../../lib/surfaces/language/edits';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { variableRecord } from '../../../lib/surfaces/records';
  import { WIRES } from '../../../lib/surfaces/wiring';
  import { changeWires } from '../../../lib/surfaces/wiring/edits';
  import { pathOf } from '../../../lib/surfaces/wiring/terms';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import Picker from '../../../lib/ui/Picker.svelte';
  import { messages } from './messages';
  import WireCard from './WireCard.svelte';

  const { open, owner, name }: { open: OpenSurface; owner: string; name: string } = $props();

  const record = $derived(variableRecordOf(open.tree, owner, name));
  const kinds = () =>
    [...WIRES.values()].map(({ kind, label, help }) => ({ value: kind, label: t(label), help: t(help) }));

  const replace = (index: number, wire: Part | undefined): void =>
    changeWires(open, owner, name, ({ wires }) => wires.toSpliced(index, 1, ...(wire ? [wire] : [])));
</script>

<div class="row wrap">
  <Picker
    class="button"
    label={t(messages.add)}
    options={kinds}
    onpick={(kind) => replace(record.wires.length, createPart(WIRES.get(kind)!))}
  >
    {t(messages.add)}
  </Picker>
  <CommandButton address="/surfaces/quick-map" class="quiet" />
  <CommandButton address="/surfaces/learn-mapping" label={messages.learn} class="quiet" />
</div>
{#if !record.sends}
  <label class="check">
    <input type="checkbox" onchange={() => changeCode(open, record, { sends: true })} />{t(
      variableRecord.fields.sends.label,
    )}
  </label>
{/if}
{#each record.wires.keys() as index (index)}
  <WireCard {open} {record} {index} onchange={(wire) => replace(index, wire)} />
{:else}
  <p class="muted">{t(messages.noWires(`/${[...pathOf(open.tree, owner), name].join('/')}`))}</p>
{/each}
