<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Text } from '../base/text';
  import { t } from './language.svelte';

  interface Props {
    href: string;
    isCurrent: boolean;
    help?: string;
    closeLabel: Text;
    onclose: () => void;
    children: Snippet;
  }

  const { href, isCurrent, help, closeLabel, onclose, children }: Props = $props();
</script>

<div class="tab row" class:current={isCurrent}>
  <a class="row" {href} aria-current={isCurrent ? 'page' : undefined} title={help} data-help={help}>
    {@render children()}
  </a>
  <button class="quiet icon" aria-label={t(closeLabel)} onclick={onclose}><X size={13} /></button>
</div>

<style>
  .tab {
    flex: none;
    gap: 0;
    border: 1px solid transparent;
    border-radius: var(--r1);
  }
  .current {
    border-color: var(--line);
    background: var(--panel);
    font-weight: 550;
  }
  a {
    position: relative;
    gap: 6px;
    max-width: 240px;
    height: var(--target);
    padding-left: 10px;
    color: inherit;
    text-decoration: none;
  }
</style>
