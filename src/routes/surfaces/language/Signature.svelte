<!-- The name and the arguments of a variable, a function or a script. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import { parametersProblem } from '../../../lib/surfaces/language/compiler';
  import { changeCode, nameProblem, removeCode } from '../../../lib/surfaces/language/edits';
  import { functionRecord } from '../../../lib/surfaces/language/records';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import type { Owned } from '../../../lib/surfaces/records';
  import { t } from '../../../lib/ui/language.svelte';
  import TypedInput from '../../../lib/ui/TypedInput.svelte';
  import type { Text } from '../../../lib/base/text';
  import { messages } from './messages';

  const { open, record, children }: { open: OpenSurface; record: Owned; children?: Snippet } = $props();
  const { fields } = functionRecord;

  const problemOfName = (typed: string): Text | undefined =>
    nameProblem(open.tree, record.owner, typed.trim(), record.name);
</script>

<div class="row signature">
  <div class="grow">
    <TypedInput
      class="mono"
      aria-label={t(fields.name.label)}
      value={record.name}
      problemOf={problemOfName}
      oncommit={(typed) => problemOfName(typed) || changeCode(open, record, { name: typed.trim() })}
    />
  </div>
  {#if typeof record.parameters === 'string'}
    <div class="grow">
      <TypedInput
        class="mono"
        aria-label={t(fields.parameters.label)}
        placeholder={t(fields.parameters.label)}
        value={record.parameters}
        problemOf={parametersProblem}
        oncommit={(typed) => parametersProblem(typed) || changeCode(open, record, { parameters: typed.trim() })}
      />
    </div>
  {/if}
  {@render children?.()}
  <button
    class="quiet icon"
    aria-label={t(messages.remove)}
    title={t(messages.remove)}
    onclick={() => removeCode(open, record)}
  >
    <Trash size={15} />
  </button>
</div>

<style>
  .signature {
    align-items: start;
  }
  .grow :global(input) {
    width: 100%;
  }
</style>
