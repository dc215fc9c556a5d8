<script lang="ts">
  import { untrack } from 'svelte';
  import { editorOf } from '../../../lib/surfaces/editing/open-editor';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import Dock from '../../../lib/ui/Dock.svelte';
  import { PANELS } from '../parts';
  import EditorBar from './EditorBar.svelte';
  import EditorCanvas from './EditorCanvas.svelte';

  const { open }: { open: OpenSurface } = $props();
  const editor = untrack(() => open.part(editorOf));
</script>

{#snippet panel(id: string)}
  {@const Content = PANELS.find((each) => each.id === id)!.content}
  <Content {open} />
{/snippet}

<Dock name="surfaces" panels={PANELS.map((each) => ({ ...each, content: panel }))}>
  <EditorBar {editor} />
  <EditorCanvas {editor} {open} />
</Dock>
