<script lang="ts">
  import { clamp } from '../base/numbers';

  /** `value` runs from 0 to 1. */
  const {
    label,
    value,
    readout,
    onmove,
  }: { label: string; value: number; readout: string; onmove: (value: number) => void } = $props();

  const FINE = 0.1;
  const KEY_STEP = 0.05;
  /** The finger's own position shows at once, without waiting for the engine's report. */
  let shown = $derived(value);
  let drag = $state<{ pointer: number; y: number; value: number }>();
  const position = $derived(clamp(drag?.value ?? shown, 0, 1));

  function set(next: number): void {
    shown = clamp(next, 0, 1);
    onmove(shown);
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (drag || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { pointer: event.pointerId, y: event.clientY, value: position };
  }

  function onpointermove(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.pointerId !== drag?.pointer || event.clientY === drag.y) return;
    const travel = (drag.y - event.clientY) / event.currentTarget.clientHeight;
    set(drag.value + travel * (event.shiftKey ? FINE : 1));
    drag = { pointer: drag.pointer, y: event.clientY, value: shown };
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = KEY_STEP * (event.shiftKey ? FINE : 1);
    const change = { ArrowUp: step, ArrowRight: step, ArrowDown: -step, ArrowLeft: -step, Home: -1, End: 1 }[event.key];
    if (change === undefined) return;
    event.preventDefault();
    set(position + change);
  }
</script>

<div class="fader">
  <div
    class="track"
    role="slider"
    tabindex="0"
    aria-label={label}
    aria-orientation="vertical"
    aria-valuemin={0}
    aria-valuemax={1}
    aria-valuenow={Number(position.toFixed(3))}
    {onpointerdown}
    {onpointermove}
    onlostpointercapture={(event) => event.pointerId === drag?.pointer && (drag = undefined)}
    ondblclick={() => set(0)}
    {onkeydown}
  >
    <div class="fill" style:height="{100 * position}%"></div>
    <span>{readout}</span>
  </div>
  <span class="clip muted" title={label}>{label}</span>
</div>

<style>
  .fader {
    display: grid;
    flex: none;
    grid-template: minmax(0, 1fr) auto / var(--pad);
    gap: var(--s1);
    font-size: 11px;
    text-align: center;
  }
  .track {
    position: relative;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--r2);
    background: var(--ground);
    cursor: ns-resize;
    touch-action: none;
    user-select: none;
  }
  .fill {
    position: absolute;
    inset: auto 0 0;
    min-height: 3px;
    border-top: 3px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 28%, transparent);
  }
  .track span {
    position: absolute;
    inset: var(--s2) 0 auto;
  }
</style>
