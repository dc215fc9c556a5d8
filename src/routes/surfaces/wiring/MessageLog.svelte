<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import X from '@lucide/svelte/icons/x';
  import { showsLogOf } from '../../../lib/surfaces/commands/wiring';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import TrafficLog from '../../../lib/ui/TrafficLog.svelte';
  import { messages } from './messages';

  const { open }: { open: OpenSurface } = $props();
  const shows = $derived(open.part(showsLogOf));
</script>

{#if shows.value}
  <section aria-label={t(messages.log)}>
    <TrafficLog projectId={open.stored.id} workspace="surfaces" kinds={['midi', 'osc', 'key', 'mouse', 'log', 'other']}>
      {#snippet actions()}
        <CommandButton address="/surfaces/clear-log" icon={Eraser} iconOnly class="quiet" />
        <button class="quiet icon" aria-label={t(messages.closeLog)} onclick={() => (shows.value = false)}>
          <X size={15} />
        </button>
      {/snippet}
    </TrafficLog>
  </section>
{/if}

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    /* Beneath the editor and the player. */
    order: 1;
    height: min(220px, 35dvh);
    border-top: 1px solid var(--line);
    background: var(--panel);
  }
</style>
