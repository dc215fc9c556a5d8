<script lang="ts" module>
  import type { Point } from '../../../lib/ui/context-menu';

  export interface MenuPlace {
    readonly anchor: HTMLElement;
    readonly at: Point | undefined;
  }
</script>

<script lang="ts">
  import MenuItems from '../../../lib/ui/MenuItems.svelte';
  import Popover from '../../../lib/ui/Popover.svelte';
  import { messages } from './messages';

  let { place = $bindable(), groups }: { place: MenuPlace | undefined; groups: readonly (readonly string[])[] } =
    $props();
  const onclose = (): void => void (place = undefined);

  function pointOf({ anchor, at }: MenuPlace): Point {
    const { left, top, width } = anchor.getBoundingClientRect();
    return at ?? { x: left + width / 2, y: top };
  }
</script>

{#if place}
  <Popover anchor={place.anchor} at={pointOf(place)} {onclose}>
    <MenuItems label={messages.actions} {groups} {onclose} />
  </Popover>
{/if}
