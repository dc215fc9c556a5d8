<!-- A variable's expression and present value. A built-in one, such as friction, needs no record. -->
<script lang="ts">
  import { builtInVariables, variableRecordOf } from '../../../lib/surfaces/language/edits';
  import { wordsOf } from '../../../lib/surfaces/language/operators';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { variableRecord } from '../../../lib/surfaces/records';
  import { itemsOf, type Value } from '../../../lib/surfaces/values';
  import { t } from '../../../lib/ui/language.svelte';
  import CodeField from './CodeField.svelte';
  import { messages } from './messages';
  import Signature from './Signature.svelte';

  const { open, owner, name }: { open: OpenSurface; owner: string; name: string } = $props();
  const MAX_SHOWN = 32;

  const record = $derived(variableRecordOf(open.tree, owner, name));
  const spec = $derived(new Map(Object.entries(builtInVariables(open.tree, owner))).get(name));
  let value = $state.raw<Value>(0);
  const shown = $derived.by(() => {
    const items = itemsOf(value);
    const words = [...items.slice(0, MAX_SHOWN).map(wordsOf), ...(items.length > MAX_SHOWN ? ['…'] : [])].join(', ');
    return items.length === 1 ? words : `{${words}}`;
  });

  $effect(() => {
    const { mirror } = open;
    const look = (): void => void (value = mirror.stateOf(owner)?.variables[name] ?? 0);
    look();
    mirror.listeners.add(look);
    return () => mirror.listeners.delete(look);
  });
</script>

<div class="stack">
  {#if spec}<p><span class="mono">{name}</span> <span class="muted">{t(spec.label)}</span></p>
  {:else}<Signature {open} {record} />{/if}
  <CodeField {open} {record} field="expression" label={variableRecord.fields.expression.label} />
  <p class="clip"><span class="muted">{t(messages.value)}</span> <span class="mono">{shown}</span></p>
</div>
