<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import type { Player } from '../../../lib/surfaces/screen/player';
  import { cellAfterKey, type Reachable, settingOf, stopsOf, valueAfterKey } from '../../../lib/surfaces/screen/reach';
  import type { Access } from '../../../lib/surfaces/widgets/access';
  import { t } from '../../../lib/ui/language.svelte';

  const { player, object, name, place, version }: Reachable & { player: Player; version: number } = $props();

  /** Of a larger grid, only the cells this near to the present one have elements. */
  const NEAR = 128;
  const GROUPS: Partial<Record<Access['role'], string>> = { tab: 'tablist', radio: 'radiogroup' };

  const { mirror, view, drawing } = $derived(player);
  const stops = $derived.by(() => (void version, void place, stopsOf(mirror, object, drawing.device)));
  const columns = $derived.by(() => (void stops, Number(mirror.seen(object).values.column ?? 1)));
  const from = $derived(view.toScreen({ x: place.minX, y: place.minY }));
  const to = $derived(view.toScreen({ x: place.maxX, y: place.maxY }));

  let group = $state<HTMLElement>();
  let wanted = $state(0);
  let release: (() => void) | undefined;
  const current = $derived(Math.min(wanted, stops.length - 1));
  const shown = $derived([...stops.entries()].slice(Math.max(0, current - NEAR), current + NEAR));

  const labelOf = (stop: Access): string => `${name} ${t(stop.name)}`.trim();

  function letGo(): void {
    release?.();
    release = undefined;
  }
  onDestroy(letGo);

  function hold({ press = { x: 0.5, y: 0.5 } }: Access): void {
    const [{ send }, input] = [mirror, { type: 'press', object: object.id, ...press } as const];
    send({ ...input, isDown: true });
    release = () => send({ ...input, isDown: false });
  }

  function onKey(event: KeyboardEvent, stop: Access): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const value = stop.range && valueAfterKey(stop.range, event.key);
    const cell = stop.range ? undefined : cellAfterKey(current, stops.length, columns, event.key);
    if (value !== undefined) mirror.send(settingOf(object, stop.range!, value));
    else if (cell !== undefined) {
      wanted = cell;
      void tick().then(() => group?.querySelector<HTMLElement>('[tabindex="0"]')?.focus());
    } else if (!stop.press || (event.key !== ' ' && event.key !== 'Enter')) return;
    else if (!event.repeat) hold(stop);
    event.preventDefault();
  }

  function onKeyUp(event: KeyboardEvent): void {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    letGo();
  }
</script>

{#if stops.length > 0}
  <div
    class="object"
    bind:this={group}
    role={GROUPS[stops[0]!.role] ?? (stops.length > 1 ? 'group' : undefined)}
    aria-label={GROUPS[stops[0]!.role] || stops.length > 1 ? name : undefined}
    style="left:{from.x}px;top:{from.y}px;width:{to.x - from.x}px;height:{to.y - from.y}px"
  >
    {#each shown as [at, stop] (at)}
      {@const { range, press, role, isOn } = stop}
      {#if range}
        <input
          type="range"
          tabindex="0"
          aria-label={labelOf(stop)}
          aria-valuetext={stop.valueText}
          min={range.min}
          max={range.max}
          step={range.step >= 1 ? range.step : 'any'}
          value={range.value}
          oninput={(event) => mirror.send(settingOf(object, range, event.currentTarget.valueAsNumber))}
          onkeydown={(event) => onKey(event, stop)}
          onkeyup={onKeyUp}
          onblur={letGo}
        />
      {:else if press}
        <button
          class="cell"
          {role}
          tabindex={at === current ? 0 : -1}
          aria-label={labelOf(stop)}
          {...{ [role === 'tab' ? 'aria-selected' : role === 'button' ? 'aria-pressed' : 'aria-checked']: isOn }}
          style="left:{100 * press.x}%;bottom:{100 * press.y}%"
          onfocus={() => (wanted = at)}
          onkeydown={(event) => onKey(event, stop)}
          onkeyup={onKeyUp}
          onblur={letGo}
          onclick={() => (hold(stop), letGo())}
        ></button>
      {:else}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <div class="shown" role="img" tabindex="0" aria-label="{labelOf(stop)}: {stop.valueText}"></div>
      {/if}
    {/each}
  </div>
{/if}

<style>
  .object {
    position: absolute;
    border-radius: var(--r2);
  }
  .object:focus-within {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px #000;
  }
  input,
  .shown {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    min-height: 0;
    margin: 0;
    opacity: 0;
  }
  .cell {
    position: absolute;
    width: 24px;
    min-width: 0;
    height: 24px;
    min-height: 0;
    padding: 0;
    translate: -50% 50%;
    border: 3px solid #fff;
    border-radius: 50%;
    outline: 2px solid #000;
    outline-offset: 0;
    background: none;
    opacity: 0;
  }
  .cell:focus:not(:only-child) {
    opacity: 1;
  }
</style>
