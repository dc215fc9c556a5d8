<script lang="ts">
  import { tick } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { sameJson } from '../../../lib/base/records';
  import type { Player } from '../../../lib/surfaces/screen/player';
  import { reachableIn } from '../../../lib/surfaces/screen/reach';
  import { kindOf } from '../../../lib/surfaces/widgets';
  import ReachedObject from './ReachedObject.svelte';

  /** Unseen controls above the drawn ones, for the keyboard and screen readers. */
  const { player }: { player: Player } = $props();

  /** Making more at once would hold up MIDI. */
  const PER_SLICE = 60;

  const { mirror, drawing } = $derived(player);
  /** By object: grows with each change of its state. */
  const versions = new SvelteMap<string, number>();
  /** Grows when objects may have come, gone or moved. */
  let layout = $state(0);
  let count = $state(PER_SLICE);

  const reachable = $derived.by(() => (void layout, reachableIn(mirror, drawing.page.value)));

  $effect(() => {
    const { tree, listeners } = mirror;
    const places: Record<string, unknown> = {};
    const hasMoved = (id: string): boolean => {
      const { attributes, variables } = mirror.stateOf(id) ?? {};
      const [object, before] = [tree.object(id), places[id] ?? [null, null, null]];
      places[id] = [
        attributes?.rect ?? null,
        attributes?.visible ?? null,
        object && kindOf(object.widget).holds ? variables : null,
      ];
      return !sameJson(before, places[id]);
    };
    const hear = (ids: readonly string[] | undefined): void => {
      for (const id of ids ?? []) versions.set(id, (versions.get(id) ?? 0) + 1);
      if (!ids || ids.filter(hasMoved).length > 0) layout++;
    };
    listeners.add(hear);
    return () => void listeners.delete(hear);
  });

  $effect(() => {
    if (count >= reachable.length) return;
    const timer = setTimeout(() => (count += PER_SLICE));
    return () => clearTimeout(timer);
  });

  const focusFirst = (layer: HTMLElement): void =>
    void tick().then(() => layer.querySelector<HTMLElement>('[tabindex="0"]')?.focus());
</script>

<div class="layer" {@attach focusFirst}>
  {#each reachable.slice(0, count) as each (each.object.id)}
    <ReachedObject {player} {...each} version={versions.get(each.object.original || each.object.id) ?? 0} />
  {/each}
</div>

<style>
  .layer {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
