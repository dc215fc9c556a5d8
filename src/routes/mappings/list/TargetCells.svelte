<script lang="ts">
  import type { Field } from '../../../lib/base/fields';
  import { resolve } from '../../../lib/engine/compile';
  import type { MappingRecord } from '../../../lib/engine/records';
  import { TARGETS } from '../../../lib/engine/targets';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { assignField, assignKind } from '../../../lib/mapping/row-edits';
  import { getShell } from '../../../lib/ui/context';
  import { labelOfValue, optionsOf } from '../../../lib/ui/field-options';
  import { t } from '../../../lib/ui/language.svelte';
  import Picker from '../../../lib/ui/Picker.svelte';
  import { listsFor, targetOptions } from '../lists';
  import { messages } from '../messages';

  const { document, mapping, tabindex }: { document: MappingDocument; mapping: MappingRecord; tabindex: number } =
    $props();
  const shell = getShell();
  const words = messages.list;

  const lists = $derived(listsFor(shell, document));
  const first = $derived(mapping.targets[0]);
  const target = $derived(resolve(first, TARGETS));
  const others = $derived(mapping.targets.length > 1 ? ` +${mapping.targets.length - 1}` : '');
  const isOneOfSeveral = $derived(
    document.list.selection.value.size > 1 && document.list.selection.value.has(mapping.id),
  );

  const affected = (): MappingRecord[] => (isOneOfSeveral ? document.list.assignable : [mapping]);

  function fieldNamed(name: string | undefined): Field | undefined {
    const field = name ? target?.kind.fields[name] : undefined;
    return field?.shown?.(target!.values) === false ? undefined : field;
  }

  function assign(name: string, value: unknown, countUp: boolean): void {
    document.editByHand((draft) => assignField(draft, affected(), name, value, countUp));
  }
</script>

{#snippet cell(name: string | undefined, label: string)}
  {@const field = fieldNamed(name)}
  <div role="gridcell">
    {#if field && name}
      {@const value = target!.values[name] as string | number}
      {#if optionsOf(field, lists)}
        <Picker
          class="cell"
          {tabindex}
          {label}
          shown={labelOfValue(field, value, lists)}
          {value}
          options={() => optionsOf(field, lists)!}
          canCount={isOneOfSeveral && field.type === 'number'}
          onpick={(picked, countUp) => assign(name, picked, countUp)}
        />
      {:else if field.type === 'string'}
        <input
          class="cell"
          {tabindex}
          aria-label={label}
          {value}
          placeholder={t(field.placeholder)}
          autocomplete="off"
          spellcheck="false"
          onchange={(event) => assign(name, event.currentTarget.value.trim(), false)}
        />
      {:else}
        <span class="clip">{typeof value === 'number' ? value : '*'}</span>
      {/if}
    {/if}
  </div>
{/snippet}

<div role="gridcell" class:muted={!first}>
  <Picker
    class="cell"
    {tabindex}
    label={t(words.target)}
    shown={first ? t(target?.kind.label ?? first.kind) + others : '–'}
    value={first?.kind ?? ''}
    options={() => [{ value: '', label: t(words.none) }, ...targetOptions()]}
    onpick={(kind) => document.editByHand((draft) => assignKind(draft, affected(), kind))}
  />
</div>
{@render cell(target?.kind.primary, t(words.value))}
{@render cell('channel', t(words.channel))}

<style>
  span {
    padding: 0 9px;
  }
</style>
