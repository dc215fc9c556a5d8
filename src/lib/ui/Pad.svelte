<script lang="ts">
  import { onDestroy } from 'svelte';

  const { label, lit, onchange }: { label: string; lit: boolean; onchange: (down: boolean) => void } = $props();

  let down = $state(false);
  /** A finger on another pad moves the focus, which must not lift this one. A key's release follows the focus. */
  let byKey = false;

  function set(next: boolean): void {
    if (next === down) return;
    down = next;
    onchange(next);
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    byKey = false;
    set(true);
  }

  function onkey(event: KeyboardEvent): void {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    byKey = event.type === 'keydown';
    set(byKey);
  }

  onDestroy(() => set(false));
</script>

<svelte:window onblur={() => set(false)} />

<button
  class:down={down || lit}
  {onpointerdown}
  onlostpointercapture={() => set(false)}
  onkeydown={onkey}
  onkeyup={onkey}
  oncontextmenu={(event) => event.preventDefault()}
  onblur={() => byKey && set(false)}
>
  {label}
</button>

<style>
  button {
    width: var(--pad);
    height: var(--pad);
    padding: var(--s1);
    overflow: hidden;
    border-radius: var(--r2);
    font-size: 11px;
    line-height: 1.2;
    overflow-wrap: anywhere;
    white-space: normal;
    touch-action: none;
    user-select: none;
  }
  .down {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
