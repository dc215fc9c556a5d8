<script lang="ts">
  import Palette from '@lucide/svelte/icons/palette';
  import { PALETTE } from '../../../lib/notebook/palette';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';

  /** `color` is the one in use, which may be none of the palette's. */
  const { color }: { color: string } = $props();
</script>

{#each PALETTE as each (each.name)}
  <CommandButton address="/notebook/color-{each.name}" iconOnly class="quiet swatch">
    <i style:background={each.color}></i>
  </CommandButton>
{/each}
<CommandButton address="/notebook/color" iconOnly class="quiet swatch">
  {#if PALETTE.some((each) => each.color === color)}<Palette />{:else}<i class="own" style:background={color}></i>{/if}
</CommandButton>

<style>
  i {
    width: 18px;
    height: 18px;
    border-radius: 50%;
    box-shadow: inset 0 0 0 1px light-dark(#0004, #fff6);
    forced-color-adjust: none;
  }
  .own,
  :global([aria-pressed='true']) > i {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
</style>
