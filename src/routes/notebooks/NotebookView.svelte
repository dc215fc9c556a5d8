<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { isShown } from '../../lib/notebook/bars/settings';
  import type { NotebookEditor } from '../../lib/notebook/editor';
  import Dock from '../../lib/ui/Dock.svelte';
  import type { Building } from './building.svelte';
  import Pages from './Pages.svelte';
  import { PANELS, STRIPS } from './parts';

  const { editor, isDue }: { editor: NotebookEditor; isDue: Building } = $props();

  /** There the panels lie under the pages, and would leave them little room. */
  const isPhone = new MediaQuery('width < 640px');
  const hasSidebar = $derived(isShown(editor.workspace, 'sidebar'));
</script>

{#snippet panel(id: string)}
  {@const Content = PANELS.find((each) => each.id === id)!.content}
  {#if isDue('panels')}<Content {editor} />{/if}
{/snippet}

{#each STRIPS as Strip (Strip)}<Strip {editor} />{/each}
<Dock
  name="notebook"
  panels={hasSidebar ? PANELS.map((each) => ({ ...each, hidden: each.hidden || isPhone.current, content: panel })) : []}
>
  {#if isDue('pages')}<Pages {editor} />{/if}
</Dock>
