<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Text } from '../base/text';
  import { t } from './language.svelte';

  const {
    message,
    level = 'info',
    children,
  }: { message: Text; level?: 'info' | 'error' | 'learn'; children?: Snippet } = $props();
  const Icon = $derived(level === 'error' ? TriangleAlert : Info);
</script>

<div class="row wrap {level}" role={level === 'error' ? 'alert' : 'status'}>
  <Icon size={15} />
  <p>{t(message)}</p>
  {@render children?.()}
</div>

<style>
  div {
    flex: none;
    min-height: 37px;
    padding: var(--s1) var(--s3);
    border-bottom: 1px solid var(--line);
    background: var(--selected);
  }
  p {
    flex: 1 1 240px;
    overflow-wrap: anywhere;
  }
  .error {
    background: var(--danger-tint);
  }
  .learn {
    background: var(--learn-tint);
  }
  div :global(button),
  div :global(.button) {
    background: var(--panel);
  }
</style>
