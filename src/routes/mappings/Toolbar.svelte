<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Headphones from '@lucide/svelte/icons/headphones';
  import Lock from '@lucide/svelte/icons/lock';
  import Pause from '@lucide/svelte/icons/pause';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { toolbar } from '../../lib/mapping/settings';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import { getShell } from '../../lib/ui/context';
  import { t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { settings } = getShell();

  const ICONS: Record<string, typeof Plus> = {
    '/mappings/pause': Pause,
    '/mappings/lock': Lock,
    '/mappings/add': Plus,
    '/mappings/duplicate': Copy,
    '/mappings/delete': Trash2,
    '/mappings/solo': Headphones,
  };
</script>

<div class="row wrap" role="group" aria-label={t(messages.toolbar)}>
  {#each settings.get(toolbar) as address (address)}<CommandButton
      {address}
      icon={ICONS[address]}
      class="quiet"
    />{/each}
</div>

<style>
  div {
    flex: none;
    gap: 2px;
    padding: var(--s1) var(--s2);
    border-bottom: 1px solid var(--line);
  }
</style>
