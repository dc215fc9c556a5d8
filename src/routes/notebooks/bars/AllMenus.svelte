<script lang="ts">
  import Menu from '@lucide/svelte/icons/menu';
  import type { NotebookWorkspace } from '../../../lib/notebook/workspace';
  import MenuItems from '../../../lib/ui/MenuItems.svelte';
  import { menusOf } from '../menus';
  import { messages } from '../messages';
  import Flyout from './Flyout.svelte';

  /** Every menu behind one button. */
  const { workspace }: { workspace: NotebookWorkspace } = $props();
</script>

<Flyout label={messages.menu}>
  {#snippet face()}<Menu size={17} />{/snippet}
  {#snippet children(onclose)}
    <MenuItems
      label={messages.menu}
      groups={[menusOf(workspace.shell.commands).map(([label, groups]) => ({ label, groups }))]}
      {onclose}
    />
  {/snippet}
</Flyout>
