<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import Download from '@lucide/svelte/icons/download';
  import Eraser from '@lucide/svelte/icons/eraser';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Play from '@lucide/svelte/icons/play';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import TrafficLog from '../../../lib/ui/TrafficLog.svelte';
  import Globals from './Globals.svelte';
  import Verdicts from './Verdicts.svelte';

  const { document }: { document: MappingDocument } = $props();
</script>

<TrafficLog projectId={document.id} workspace="mappings">
  {#snippet actions()}
    {#each [['clear-monitor', Eraser], ['record', Circle], ['replay', Play], ['save-recording', Download], ['open-recording', FolderOpen]] as const as [name, icon] (name)}
      <CommandButton address="/mappings/{name}" {icon} iconOnly class="quiet" />
    {/each}
  {/snippet}
  {#snippet verdicts(row)}<Verdicts {document} {row} />{/snippet}
  {#snippet globals(frozen, hex)}<Globals {document} {frozen} {hex} />{/snippet}
</TrafficLog>
