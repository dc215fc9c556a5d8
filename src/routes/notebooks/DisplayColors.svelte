<script lang="ts">
  import { untrack } from 'svelte';
  import { lightnessOf, mix } from '../../lib/canvas/colors';
  import { hexColorOf } from '../../lib/canvas/css-color';
  import type { NotebookEditor } from '../../lib/notebook/editor';
  import { colorMatrixOf, tintOf } from '../../lib/notebook/looks/display-colors';
  import { themePalette } from '../../lib/ui/palette';

  /** Colours the desk by the theme, and lays the palette over every view of the notebook. */
  const { editor }: { editor: NotebookEditor } = $props();

  /** The desk is tinted with the pages, and this then comes out a little lighter than their dark paper. */
  const NIGHT_DESK = '#ececec';

  const id = $props.id();
  const tint = $derived(tintOf(editor.settings));
  const desk = $derived.by(() => {
    if (tint && lightnessOf(hexColorOf(tint.paper)) < lightnessOf(hexColorOf(tint.ink))) return NIGHT_DESK;
    const { raised, edge } = themePalette();
    return mix(raised, edge, 0.25);
  });

  $effect(() => {
    const background = desk;
    untrack(() => editor.drawing.scene.apply({ background }));
  });

  $effect(() => {
    if (!tint) return;
    const { style } = document.body;
    style.setProperty('--view-filter', `url(#${id})`);
    return () => void style.removeProperty('--view-filter');
  });
</script>

{#if tint}
  <svg width="0" height="0" aria-hidden="true">
    <filter {id} x="0" y="0" width="1" height="1" color-interpolation-filters="sRGB">
      <feColorMatrix values={colorMatrixOf(tint).join(' ')} />
    </filter>
  </svg>
{/if}

<style>
  svg {
    position: absolute;
  }
</style>
