<script lang="ts">
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import type { TargetName } from '../../../lib/surfaces/records';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import KeysTargets from './KeysTargets.svelte';
  import { messages } from './messages';
  import MidiTargets from './MidiTargets.svelte';
  import OscTargets from './OscTargets.svelte';

  const { open, onclose }: { open: OpenSurface; onclose: () => void } = $props();
  const GROUPS = { midiTarget: MidiTargets, oscTarget: OscTargets, keysTarget: KeysTargets };

  let chosen = $state<TargetName>();
  const shown = $derived(chosen ?? (open.workspace.dialog.value === 'osc-targets' ? 'oscTarget' : 'midiTarget'));
  const Group = $derived(GROUPS[shown]);
</script>

<Dialog title={messages.targets} wide {onclose}>
  <div class="row">
    {#each Object.keys(GROUPS) as TargetName[] as name (name)}
      <button class="quiet" aria-pressed={name === shown} onclick={() => (chosen = name)}>
        {t(messages.groups[name])}
      </button>
    {/each}
  </div>
  <div class="stack"><Group {open} /></div>
  {#snippet actions()}
    {#if shown === 'midiTarget'}<CommandButton address="/surfaces/rescan" />{/if}
    <button class="primary" onclick={onclose}>{t(messages.done)}</button>
  {/snippet}
</Dialog>
