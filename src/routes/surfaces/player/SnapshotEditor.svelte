<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Download from '@lucide/svelte/icons/download';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Upload from '@lucide/svelte/icons/upload';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { MAX_NAME } from '../../../lib/surfaces/records';
  import { deleteSnapshot, renameSnapshot, storeSnapshot } from '../../../lib/surfaces/snapshots/edits';
  import type { Snapshot } from '../../../lib/surfaces/snapshots/record';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import IconButton from './IconButton.svelte';
  import { messages } from './messages';
  import SnapshotList from './SnapshotList.svelte';

  const { open, isLocked }: { open: OpenSurface; isLocked: boolean } = $props();

  let renaming = $state('');

  function finish(snapshot: Snapshot, name: string | undefined): void {
    if (renaming !== snapshot.id) return;
    renaming = '';
    if (name !== undefined) renameSnapshot(open, snapshot, name);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }, snapshot: Snapshot): void {
    if (event.shiftKey || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.stopPropagation();
    finish(snapshot, event.key === 'Enter' ? event.currentTarget.value : undefined);
  }
</script>

{#snippet actions(snapshot: Snapshot)}
  <IconButton icon={Camera} label={messages.replace(snapshot.name)} onclick={() => storeSnapshot(open, snapshot)} />
  <IconButton icon={Pencil} label={messages.rename(snapshot.name)} onclick={() => (renaming = snapshot.id)} />
  <IconButton icon={Trash2} label={messages.delete(snapshot.name)} onclick={() => deleteSnapshot(open, snapshot)} />
  {#if renaming === snapshot.id}
    <input
      style:width="100%"
      aria-label={t(messages.rename(snapshot.name))}
      maxlength={MAX_NAME}
      value={snapshot.name}
      {@attach (input) => input.select()}
      onblur={(event) => finish(snapshot, event.currentTarget.value)}
      onkeydown={(event) => onkeydown(event, snapshot)}
    />
  {/if}
{/snippet}

<CommandButton address="/surfaces/store-snapshot" icon={Camera} class="primary" />
<SnapshotList mirror={open.mirror} actions={isLocked ? undefined : actions} />
{#if !isLocked}
  <div class="row">
    <CommandButton address="/surfaces/import-snapshots" icon={Upload} label={messages.import} class="quiet" />
    <CommandButton address="/surfaces/export-snapshots" icon={Download} label={messages.export} class="quiet" />
  </div>
{/if}
