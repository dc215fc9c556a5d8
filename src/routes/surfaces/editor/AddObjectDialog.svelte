<script lang="ts">
  import { PALETTE } from '../../../lib/surfaces/editing/samples';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import SearchList from '../../../lib/ui/SearchList.svelte';
  import { messages } from './messages';

  const { open, onclose }: { open: OpenSurface; onclose: () => void } = $props();
  const options = $derived(PALETTE.map(({ kind, label, help }) => ({ value: kind, label: t(label), help: t(help) })));

  function add(kind: string): void {
    void open.workspace.shell.commands.run('/surfaces/add-object', [kind]);
    onclose();
  }
</script>

<Dialog title={messages.addObject} bare {onclose}>
  <SearchList label={t(messages.addObject)} {options} onpick={add} />
</Dialog>
