<script lang="ts">
  import type { Size } from '../../../lib/canvas/geometry';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import type { Page } from '../../../lib/notebook/records';
  import { previewSize, previewsOf } from './previews';

  interface Props {
    editor: NotebookEditor;
    page: Page;
    /** The ids of layers, and the page's for its background. */
    parts?: readonly string[];
    room: Size;
  }

  const { editor, page, parts, room }: Props = $props();

  // Plain values, so that it is drawn anew only when one of them differs.
  const { width, height } = $derived(previewSize(page, room));
  const id = $derived(page.id);
  const listed = $derived(JSON.stringify(parts ?? null));
  const show = $derived(
    editor
      .part(previewsOf)
      .of({ page: id, parts: (JSON.parse(listed) as string[] | null) ?? undefined }, { width, height }),
  );
</script>

<canvas style:width="{width}px" style:height="{height}px" style:background={page.color} {@attach show}></canvas>

<style>
  canvas {
    flex: none;
    border-radius: 2px;
    filter: var(--view-filter, none);
    box-shadow:
      0 0 0 1px var(--line),
      0 1px 3px #0003;
  }
</style>
