<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Text } from '../../../lib/base/text';
  import { t } from '../../../lib/ui/language.svelte';

  const { label, children }: { label: Text; children: Snippet } = $props();
</script>

<div class="card row wrap" role="group" aria-label={t(label)}>{@render children()}</div>

<style>
  div {
    justify-content: center;
    gap: var(--s1);
    max-width: 100%;
    padding: var(--s1) var(--s2);
    box-shadow: var(--shadow);
    cursor: default;
    pointer-events: auto;
  }
</style>
