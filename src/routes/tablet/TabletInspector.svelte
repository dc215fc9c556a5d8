<script lang="ts">
  import { field } from '../../lib/base/fields';
  import type { SurfaceObject } from '../../lib/surfaces/records';
  import {
    attributesOf,
    outputsOf,
    PLACE_FIELDS,
    type TabletEdit,
    variableOf,
    WIRE_FIELDS,
  } from '../../lib/surfaces/tablets/edits';
  import type { SurfaceTree } from '../../lib/surfaces/tree';
  import { kindOf, valuesOf } from '../../lib/surfaces/widgets';
  import FieldList from '../../lib/ui/FieldList.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { tree, object, edit }: { tree: SurfaceTree; object: SurfaceObject; edit: (edit: TabletEdit) => void } =
    $props();

  const RECT = Object.fromEntries(messages.place.map((label, at) => [at, field.number(label, 0, { half: true })]));

  const original = $derived(tree.object(object.original) ?? object);
  const kind = $derived(kindOf(original.widget));

  const change = (name: string, value: unknown): void =>
    edit({ type: 'change', object: (name === 'color' ? original : object).id, name, value });
</script>

<FieldList fields={PLACE_FIELDS} values={{ ...object, color: original.color }} onchange={change} />
<FieldList
  fields={RECT}
  values={Object.fromEntries(object.rect.entries())}
  onchange={(at, value) => change('rect', object.rect.with(Number(at), value as number))}
/>
<h2 class="eyebrow">{t(kind.label)}</h2>
<FieldList
  fields={attributesOf(kind)}
  values={valuesOf(original.widget)}
  onchange={(name, value) => edit({ type: 'attribute', object: original.id, name, value })}
/>
{#each outputsOf(kind) as variable (variable)}
  {#each ['midi', 'osc'] as const as protocol (protocol)}
    {@const wire = variableOf(tree, original.id, variable)?.wires.find((each) => each.kind === protocol)}
    {@const mapping = { type: 'map', object: original.id, variable, kind: protocol } as const}
    <label class="check">
      <input
        type="checkbox"
        checked={wire !== undefined}
        onchange={() => edit({ ...mapping, values: wire ? undefined : {} })}
      />
      {t(messages.sends(variable, protocol.toUpperCase()))}
    </label>
    {#if wire}
      <FieldList
        fields={WIRE_FIELDS[protocol]}
        values={wire}
        onchange={(name, value) => edit({ ...mapping, values: { [name]: value } })}
      />
    {/if}
  {/each}
{/each}
<button onclick={() => edit({ type: 'remove', object: object.id })}>{t(messages.remove)}</button>
