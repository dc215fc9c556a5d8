<script lang="ts">
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import { clamp } from '../../../lib/base/numbers';
  import type { Point } from '../../../lib/canvas/geometry';
  import { floats, isShown, toolboxPlace } from '../../../lib/notebook/bars/settings';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';
  import Toolbars from './Toolbars.svelte';

  const { editor }: { editor: NotebookEditor } = $props();

  /** In pixels. */
  const STEP = 24;
  const KEYS: Record<string, Point> = {
    ArrowLeft: { x: -STEP, y: 0 },
    ArrowRight: { x: STEP, y: 0 },
    ArrowUp: { x: 0, y: -STEP },
    ArrowDown: { x: 0, y: STEP },
  };

  let box = $state<HTMLElement>();
  let dragged = $state.raw<Point>();
  let pressedAt: Point | undefined;
  const { settings, workspace } = $derived(editor);
  const bars = $derived((['tools', 'options'] as const).filter((bar) => isShown(workspace, bar)));
  const place = $derived(dragged ?? settings.get(toolboxPlace));

  function movedBy({ x, y }: Point): Point {
    const [from, { offsetWidth, offsetHeight }, room] = [settings.get(toolboxPlace), box!, box!.parentElement!];
    return {
      x: clamp(from.x + x / Math.max(1, room.clientWidth - offsetWidth), 0, 1),
      y: clamp(from.y + y / Math.max(1, room.clientHeight - offsetHeight), 0, 1),
    };
  }

  function press({ currentTarget, pointerId, x, y }: PointerEvent & { currentTarget: HTMLElement }): void {
    currentTarget.setPointerCapture(pointerId);
    pressedAt = { x, y };
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    settings.set(toolboxPlace, movedBy(step));
  }
</script>

{#if bars.length > 0 && settings.get(floats)}
  <div class="room">
    <section bind:this={box} aria-label={t(floats.field.label)} style:--x={place.x} style:--y={place.y}>
      <button
        class="quiet icon"
        aria-label={t(messages.moveToolbox)}
        data-help={t(messages.moveToolboxHelp)}
        onpointerdown={press}
        onpointermove={({ x, y }) => pressedAt && (dragged = movedBy({ x: x - pressedAt.x, y: y - pressedAt.y }))}
        onpointerup={() => dragged && settings.set(toolboxPlace, dragged)}
        onlostpointercapture={() => (pressedAt = dragged = undefined)}
        {onkeydown}
      >
        <GripVertical size={15} />
      </button>
      <Toolbars {editor} {bars} />
    </section>
  </div>
{/if}

<style>
  .room {
    position: absolute;
    inset: var(--s2);
    pointer-events: none;
  }
  section {
    position: absolute;
    top: calc(100% * var(--y));
    left: calc(100% * var(--x));
    display: flex;
    width: min(100%, 10 * var(--target) + 100px);
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
    box-shadow: var(--shadow);
    translate: calc(-100% * var(--x)) calc(-100% * var(--y));
    pointer-events: auto;
  }
  button {
    min-width: 24px;
    border-radius: 12px 0 0 12px;
    color: var(--muted);
    cursor: grab;
    touch-action: none;
  }
</style>
