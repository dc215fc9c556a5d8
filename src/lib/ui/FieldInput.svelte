<script lang="ts">
  import type { Field } from '../base/fields';
  import CodeInput from './CodeInput.svelte';
  import ColorInput from './ColorInput.svelte';
  import { t } from './language.svelte';
  import NamesInput from './NamesInput.svelte';
  import NumberInput from './NumberInput.svelte';
  import type { Lists } from './options';
  import Picker from './Picker.svelte';
  import SlotInput from './SlotInput.svelte';
  import TypedInput from './TypedInput.svelte';
  import { labelOfValue, optionsOf } from './field-options';

  interface Props {
    id: string;
    field: Field;
    value: unknown;
    lists: Lists;
    units: number;
    onchange: (value: unknown) => void;
  }

  const { id, field, value, lists, units, onchange }: Props = $props();
</script>

{#if field.type === 'flag'}
  <input {id} type="checkbox" checked={value === true} onchange={(event) => onchange(event.currentTarget.checked)} />
{:else if field.type === 'choice'}
  <select {id} {value} onchange={(event) => onchange(event.currentTarget.value)}>
    {#each Object.entries(field.options) as [name, label] (name)}<option value={name}>{t(label)}</option>{/each}
  </select>
{:else if (field.type === 'number' && field.names) || (field.type === 'string' && field.list)}
  <Picker
    {id}
    label={t(field.label)}
    shown={labelOfValue(field, value, lists)}
    value={value as string | number}
    options={() => optionsOf(field, lists) ?? []}
    onpick={(picked) => onchange(picked)}
  />
{:else if field.type === 'number'}
  <NumberInput {id} {field} value={value as number} units={field.inTargetUnits ? units : 1} {onchange} />
{:else if field.type === 'string' && field.swatches}
  <ColorInput
    {id}
    label={t(field.label)}
    swatches={field.swatches}
    unset={field.default === '' ? t(field.placeholder) : undefined}
    value={String(value)}
    {onchange}
  />
{:else if field.type === 'string' && field.syntax}
  <CodeInput
    {field}
    syntax={field.syntax}
    value={String(value)}
    known={lists('known').map((option) => option.label)}
    {onchange}
  />
{:else if field.type === 'string' && field.multiline}
  {@const problem = field.check?.(String(value))}
  <textarea
    {id}
    value={String(value)}
    placeholder={t(field.placeholder)}
    aria-invalid={problem ? true : undefined}
    oninput={(event) => onchange(event.currentTarget.value)}></textarea>
  {#if problem}<p class="problem">{t(problem)}</p>{/if}
{:else if field.type === 'string' && field.check}
  <TypedInput
    {id}
    class="mono"
    value={String(value)}
    placeholder={t(field.placeholder)}
    problemOf={(typed) => field.check?.(typed.trim())}
    oncommit={(typed) => onchange(typed.trim())}
  />
  {#if field.hints}
    <div class="row wrap hints">
      {#each field.hints as hint (hint)}<button
          class="quiet mono muted"
          onclick={() => onchange(`${value}${hint}`.trim())}
        >
          {hint.trim()}
        </button>{/each}
    </div>
  {/if}
{:else if field.type === 'string'}
  <input
    {id}
    {value}
    placeholder={t(field.placeholder)}
    autocomplete="off"
    oninput={(event) => onchange(event.currentTarget.value)}
  />
{:else if field.type === 'names'}
  <NamesInput {id} {field} value={value as string[]} {lists} {onchange} />
{:else if field.type === 'slot'}
  <SlotInput {id} {field} value={value as number | string} {onchange} />
{/if}

<style>
  textarea {
    min-height: 48px;
    max-height: 240px;
    padding: var(--s1) var(--s2);
    border: 1px solid var(--line);
    border-radius: var(--r1);
    background: var(--ground);
    color: inherit;
    font: inherit;
    field-sizing: content;
    resize: vertical;
  }
  .hints {
    gap: 0;
  }
  .hints button {
    padding: 0 var(--s1);
    font-size: 11px;
  }
</style>
