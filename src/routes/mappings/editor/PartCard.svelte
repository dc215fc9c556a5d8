<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { type Part, type Registry, withDefaults } from '../../../lib/base/fields';
  import type { Text } from '../../../lib/base/text';
  import { firstProblem } from '../../../lib/base/validate';
  import { partProblem } from '../../../lib/engine/compile';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import type { Lists } from '../../../lib/ui/options';
  import Picker from '../../../lib/ui/Picker.svelte';
  import { messages } from '../messages';

  interface Props {
    /** Source, glue or target. */
    role: Text;
    part: Part;
    kinds: Registry;
    lists: Lists;
    units?: number;
    onkind: (kind: string) => void;
    onchange: (part: Part) => void;
    onremove?: (() => void) | undefined;
    children?: Snippet;
  }

  const { role, part, kinds, lists, units = 1, onkind, onchange, onremove, children }: Props = $props();

  const kind = $derived(kinds.get(part.kind));
  const values = $derived(withDefaults(kind?.fields ?? {}, part));
  const label = $derived(t(kind?.label ?? part.kind));
  // A field shows its own problem beside it.
  const problem = $derived(kind && firstProblem(kind.fields, values) ? undefined : partProblem(part, kinds));
</script>

<div class="card stack" role="group" aria-label="{t(role)}: {label}">
  <div class="row" data-help={t(kind?.help)}>
    <Picker
      label={t(messages.editor.kind(t(role)))}
      shown={label}
      value={part.kind}
      options={() => [...kinds.values()].map((each) => ({ value: each.kind, label: t(each.label) }))}
      onpick={(picked) => picked !== part.kind && onkind(picked)}
    />
    {#if onremove}<button class="quiet icon" aria-label={t(messages.remove(label))} onclick={onremove}>
        <X size={14} />
      </button>{/if}
  </div>
  {#if kind}<FieldList
      fields={kind.fields}
      {values}
      {lists}
      {units}
      onchange={(name, value) => onchange({ ...part, [name]: value })}
    />{/if}
  {#if problem}<p class="problem">{t(problem)}</p>{/if}
  {@render children?.()}
</div>

<style>
  .row :global(.picker.picker) {
    border-color: transparent;
    background: var(--raised);
    font-weight: 550;
  }
</style>
