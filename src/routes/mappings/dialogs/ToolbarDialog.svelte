<script lang="ts">
  import { toolbar } from '../../../lib/mapping/settings';
  import { getShell } from '../../../lib/ui/context';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';

  const { onclose }: { onclose: () => void } = $props();
  const { commands, settings } = getShell();

  const chosen = $derived(settings.get(toolbar));
  const toggle = (address: string): void =>
    settings.set(
      toolbar,
      chosen.includes(address) ? chosen.filter((other) => other !== address) : [...chosen, address],
    );
</script>

<Dialog title={messages.toolbarDialog.title} wide {onclose}>
  <ul>
    {#each commands.all.value.values() as { address, title } (address)}
      <li>
        <label class="check">
          <input type="checkbox" checked={chosen.includes(address)} onchange={() => toggle(address)} />{t(title)}
        </label>
      </li>
    {/each}
  </ul>
  {#snippet actions()}
    <button onclick={() => settings.set(toolbar, undefined)}>{t(messages.toolbarDialog.reset)}</button>
    <button class="primary" onclick={onclose}>{t(messages.done)}</button>
  {/snippet}
</Dialog>

<style>
  ul {
    columns: 200px;
  }
</style>
