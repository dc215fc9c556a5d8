<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Text } from '../base/text';
  import { t } from './language.svelte';

  const { message, children }: { message: Text; children?: Snippet } = $props();
</script>

<div class="empty">
  <p class="muted">{t(message)}</p>
  {#if children}<div class="row wrap">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: var(--s3);
    min-height: 100px;
    padding: var(--s4);
    text-align: center;
  }
  p {
    max-width: 52ch;
  }
  .row {
    justify-content: center;
  }
</style>
