<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { NamesField } from '../base/fields';
  import { t } from './language.svelte';
  import { messages } from './messages';
  import type { Lists } from './options';
  import Picker from './Picker.svelte';

  const {
    id,
    field,
    value,
    lists,
    onchange,
  }: { id: string; field: NamesField; value: readonly string[]; lists: Lists; onchange: (names: string[]) => void } =
    $props();
  const names = $derived([...new Set(value)]);
</script>

<div class="row wrap">
  {#each names as name (name)}
    <button aria-label={t(messages.remove(name))} onclick={() => onchange(names.filter((other) => other !== name))}>
      <span class="clip">{name}</span><X size={12} />
    </button>
  {:else}
    <span class="muted">{t(field.placeholder)}</span>
  {/each}
  <Picker
    {id}
    class="quiet icon"
    label={t(messages.add(t(field.label)))}
    options={() => lists(field.list).filter((option) => !names.includes(String(option.value)))}
    custom={(typed) => ({ value: typed, label: typed, detail: t(messages.useName) })}
    onpick={(name) => onchange([...new Set([...names, String(name)])])}
  >
    <Plus size={14} />
  </Picker>
</div>

<style>
  div {
    gap: var(--s1);
  }
  button {
    max-width: 100%;
  }
</style>
