<script lang="ts">
  import { clamp } from '../../../lib/base/numbers';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { modesOf } from '../../../lib/notebook/viewing/modes';
  import { showsScrollBars } from '../../../lib/notebook/viewing/settings';
  import { viewerOf } from '../../../lib/notebook/viewing/viewer';
  import { t } from '../../../lib/ui/language.svelte';
  import { words } from './messages';

  const { editor }: { editor: NotebookEditor } = $props();

  type Axis = 'x' | 'y';
  /** In pixels. */
  const [SHORTEST, CORNER] = [36, 12];

  const isShown = $derived(editor.settings.get(showsScrollBars) && !editor.workspace.part(modesOf).isPresenting.value);
  const scroll = $derived(editor.drawing.boxes.value && editor.part(viewerOf).scroll);
  /** Where the thumb is held, from its start. */
  let grip = $state<number>();

  function barOf(axis: Axis): { length: number; travel: number; start: number } {
    const side = editor.view.size.value[axis === 'x' ? 'width' : 'height'];
    const { at, range } = scroll[axis];
    const length = Math.max(SHORTEST, ((side - CORNER) * side) / (side + range));
    const travel = Math.max(1, side - CORNER - length);
    return { length, travel, start: (travel * at) / range };
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }, axis: Axis): void {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const pointer = axis === 'x' ? event.clientX - left : event.clientY - top;
    const { length, travel, start } = barOf(axis);
    if (event.type === 'pointerdown') {
      event.preventDefault();
      event.currentTarget.setPointerCapture(event.pointerId);
      grip = pointer >= start && pointer <= start + length ? pointer - start : length / 2;
    }
    if (grip === undefined) return;
    const { at, range } = scroll[axis];
    editor.view.panBy({ x: 0, y: 0, [axis]: at - range * clamp((pointer - grip) / travel, 0, 1) });
  }
</script>

{#each ['x', 'y'] as const as axis (axis)}
  {#if isShown && scroll[axis].range >= 1}
    {@const { length, start } = barOf(axis)}
    <!-- svelte-ignore a11y_role_has_required_aria_props -->
    <div
      class={['bar', axis, grip !== undefined && 'held']}
      role="scrollbar"
      tabindex="-1"
      aria-label={t(words.scroll[axis])}
      aria-orientation={axis === 'x' ? 'horizontal' : 'vertical'}
      aria-valuenow={Math.round((100 * scroll[axis].at) / scroll[axis].range)}
      onpointerdown={(event) => drag(event, axis)}
      onpointermove={(event) => drag(event, axis)}
      onlostpointercapture={() => (grip = undefined)}
    >
      <i style="{axis === 'x' ? 'width' : 'height'}: {length}px; transform: translate{axis}({start}px)"></i>
    </div>
  {/if}
{/each}

<style>
  .bar {
    --thickness: 12px;
    position: absolute;
    contain: strict;
    outline: none;
    cursor: default;
    touch-action: none;
  }
  .x {
    inset: auto 12px 0 0;
    height: var(--thickness);
  }
  .y {
    inset: 0 0 12px auto;
    width: var(--thickness);
  }
  i {
    display: block;
    width: 100%;
    height: 100%;
    border: 3px solid transparent;
    border-radius: 8px;
    background: #7c7f86a0 padding-box;
    will-change: transform;
  }
  .bar:hover i,
  .held i {
    border-width: 2px;
    background-color: #7c7f86;
  }
  @media (pointer: coarse) {
    .bar {
      --thickness: 16px;
    }
  }
</style>
