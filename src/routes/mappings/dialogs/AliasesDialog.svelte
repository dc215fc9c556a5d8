<script lang="ts">
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';
  import AliasTable from '../../../lib/ui/AliasTable.svelte';

  const { document, onclose }: { document: MappingDocument; onclose: () => void } = $props();
</script>

<Dialog title={messages.ports.aliases} wide {onclose}>
  <p class="muted">{t(messages.ports.aliasIntro)}</p>
  <AliasTable documentId={document.id} states={document.aliasStates} />
  {#snippet actions()}
    <CommandButton address="/mappings/rescan" />
    <button class="primary" onclick={onclose}>{t(messages.done)}</button>
  {/snippet}
</Dialog>
