<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Text } from '../base/text';
  import { t } from './language.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    value: string;
    problemOf: (typed: string) => Text | undefined;
    /** Called on Enter or on leaving the field, so that a half-typed port or host is never used. */
    oncommit: (typed: string) => void;
  }

  const { value, problemOf, oncommit, ...rest }: Props = $props();
  const problemId = $props.id();

  let typed = $derived(value);
  const problem = $derived(problemOf(typed));

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || typed === value) return;
    typed = value;
    event.preventDefault();
  }
</script>

<input
  bind:value={typed}
  aria-invalid={problem ? true : undefined}
  aria-describedby={problem && problemId}
  autocomplete="off"
  autocapitalize="off"
  spellcheck="false"
  onchange={() => oncommit(typed)}
  {onkeydown}
  {...rest}
/>
{#if problem}<p id={problemId} class="problem">{t(problem)}</p>{/if}

<style>
  p {
    font-size: 12px;
  }
</style>
