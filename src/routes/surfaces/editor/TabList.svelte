<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { deleteRecords } from '../../../lib/surfaces/editing/actions';
  import type { SurfaceEditor } from '../../../lib/surfaces/editing/editor';
  import { isTab } from '../../../lib/surfaces/editing/places';
  import { reorder } from '../../../lib/surfaces/editing/structure';
  import type { SurfaceObject } from '../../../lib/surfaces/records';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';
  import NameInput from './NameInput.svelte';

  const { editor, container }: { editor: SurfaceEditor; container: SurfaceObject } = $props();
  const tabs = $derived(editor.tree.membersOf(container.id).filter(isTab));

  const shift = (tab: SurfaceObject, by: number): void =>
    editor.edit(messages.movingTab, (draft) => reorder(editor.tree, draft, [tab], by));
</script>

{#each tabs as tab, at (tab.id)}
  <div class="row tab">
    <div class="grow">
      <NameInput {editor} record={tab} aria-label={t(messages.tabName(at + 1))} onfocus={() => editor.showTab(tab)} />
    </div>
    <button
      class="quiet icon"
      aria-label={t(messages.earlier(tab.name))}
      aria-disabled={at === 0}
      onclick={() => shift(tab, -1)}
    >
      <ArrowUp size={14} />
    </button>
    <button
      class="quiet icon"
      aria-label={t(messages.later(tab.name))}
      aria-disabled={at === tabs.length - 1}
      onclick={() => shift(tab, 1)}
    >
      <ArrowDown size={14} />
    </button>
    <button
      class="quiet icon"
      aria-label={t(messages.delete(tab.name))}
      onclick={() => deleteRecords(editor, [tab.id])}
    >
      <X size={14} />
    </button>
  </div>
{/each}
<CommandButton address="/surfaces/add-tab" icon={Plus} />

<style>
  .tab {
    align-items: start;
    gap: 0;
  }
</style>
