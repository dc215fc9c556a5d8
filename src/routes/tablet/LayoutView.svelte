<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { screenFrames } from '../../lib/canvas/browser/frames';
  import { measureText } from '../../lib/canvas/browser/measure';
  import { mountView } from '../../lib/canvas/browser/mount';
  import { rasteriser } from '../../lib/canvas/browser/rasteriser';
  import type { Point } from '../../lib/canvas/geometry';
  import type { SurfaceObject } from '../../lib/surfaces/records';
  import type { Mirror } from '../../lib/surfaces/screen/mirror';
  import { Player } from '../../lib/surfaces/screen/player';
  import type { TabletEdit } from '../../lib/surfaces/tablets/edits';
  import { dragged, objectUnder, originOf } from '../../lib/surfaces/tablets/layout';
  import { t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';

  interface Props {
    mirror: Mirror;
    chosen: SurfaceObject | undefined;
    edit: (edit: TabletEdit) => void;
    onchoose: (id: string) => void;
  }

  const { mirror, chosen, edit, onchoose }: Props = $props();

  /** A finger that moves fewer of the screen's pixels only chooses. */
  const SLACK = 6;
  const ARROWS: Partial<Record<string, Point>> = {
    ArrowLeft: { x: -1, y: 0 },
    ArrowRight: { x: 1, y: 0 },
    ArrowUp: { x: 0, y: -1 },
    ArrowDown: { x: 0, y: 1 },
  };

  const player = untrack(() => new Player(mirror, screenFrames, measureText));
  const { view } = player;
  onDestroy(() => {
    player.close();
    rasteriser().release(view.scene);
  });

  let element: HTMLElement;
  let drag: { pointer: number; object: SurfaceObject; from: Point; isResize: boolean } | undefined;
  /** Where the object is being dragged to. It is one edit, on release. */
  let preview = $state.raw<readonly number[]>();

  const frame = $derived.by(() => {
    if (!chosen) return undefined;
    const [left, top, width, height] = (preview ?? chosen.rect) as [number, number, number, number];
    const { x, y } = originOf(mirror, chosen.parent);
    const from = view.toScreen({ x: x + left, y: y + top });
    const to = view.toScreen({ x: x + left + width, y: y + top + height });
    return { ...from, width: to.x - from.x, height: to.y - from.y };
  });

  function placeOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function press(event: PointerEvent): void {
    if (drag || event.button !== 0) return;
    const [from, isResize] = [placeOf(event), (event.target as Element).matches('.handle')];
    const object = isResize ? chosen : objectUnder(mirror, mirror.page.value, view.toScene(from));
    onchoose(object?.id ?? '');
    drag = object && { pointer: event.pointerId, object, from, isResize };
    element.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    if (drag?.pointer !== event.pointerId) return;
    const at = placeOf(event);
    if (!preview && Math.hypot(at.x - drag.from.x, at.y - drag.from.y) < SLACK) return;
    const [from, to] = [view.toScene(drag.from), view.toScene(at)];
    preview = dragged(drag.object.rect, { x: to.x - from.x, y: to.y - from.y }, drag.isResize);
  }

  function release({ pointerId, type }: PointerEvent): void {
    if (drag?.pointer !== pointerId) return;
    if (preview && type === 'pointerup') edit({ type: 'change', object: drag.object.id, name: 'rect', value: preview });
    drag = preview = undefined;
  }

  function key(event: KeyboardEvent): void {
    const by = ARROWS[event.key];
    if (event.key === 'Escape') drag = preview = undefined;
    if (chosen && by)
      edit({ type: 'change', object: chosen.id, name: 'rect', value: dragged(chosen.rect, by, event.shiftKey) });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="layout"
  role="application"
  tabindex="0"
  aria-label={t(messages.layout)}
  bind:this={element}
  onpointerdown={press}
  onpointermove={move}
  onpointerup={release}
  onpointercancel={release}
  onkeydown={key}
>
  <div class="drawing" {@attach (inner) => untrack(() => mountView(inner, view))}></div>
  {#if frame}
    <div
      class="frame"
      style:left="{frame.x}px"
      style:top="{frame.y}px"
      style:width="{frame.width}px"
      style:height="{frame.height}px"
    >
      <div class="handle"></div>
    </div>
  {/if}
</div>

<style>
  .layout {
    position: relative;
    flex: 1;
    overflow: clip;
    touch-action: none;
    user-select: none;
  }
  .drawing {
    position: absolute;
    inset: 0;
    isolation: isolate;
  }
  .frame {
    position: absolute;
    outline: 2px solid var(--accent);
  }
  .handle {
    position: absolute;
    right: -30px;
    bottom: -30px;
    width: 44px;
    height: 44px;
    background: radial-gradient(circle at 14px 14px, var(--accent) 10px, transparent 11px);
    cursor: nwse-resize;
  }
</style>
