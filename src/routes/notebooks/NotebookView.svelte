<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { isShown } from '../../lib/notebook/bars/settings';
  import type { NotebookEditor } from '../../lib/notebook/editor';
  import Dock from '../../lib/ui/Dock.svelte';
  import Pages from './Pages.svelte';
  import { PANELS, STRIPS } from './parts';

  const { editor }: { editor: NotebookEditor } = $props();

  /** There the panels lie under the pages, and would leave them little room. */
  const isPhone = new MediaQuery('width < 640px');
  const hasSidebar = $derived(isShown(editor.workspace, 'sidebar'));
</script>

{#snippet panel(id: string)}
  {@const Content = PANELS.find((each) => each.id === id)!.content}
  <Content {editor} />
{/snippet}

{#each STRIPS as Strip (Strip)}<Strip {editor} />{/each}
<Dock
  name="notebook"
  panels={hasSidebar ? PANELS.map((each) => ({ ...each, hidden: each.hidden || isPhone.current, content: panel })) : []}
>
  <Pages {editor} />
</Dock>
