<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { SWATCHES } from '../../../lib/surfaces/colors';
  import ColorInput from '../../../lib/ui/ColorInput.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import Swatch from '../../../lib/ui/Swatch.svelte';
  import { messages } from './messages';

  const {
    label,
    colors,
    onchange,
  }: { label: string; colors: readonly string[]; onchange: (colors: string[]) => void } = $props();
  const id = $props.id();

  let wanted = $state(0);
  const at = $derived(Math.min(wanted, colors.length - 1));

  function add(): void {
    wanted = colors.length;
    onchange([...colors, SWATCHES[colors.length % SWATCHES.length]!]);
  }
</script>

<div class="row wrap list" role="group" aria-label={label}>
  <span class="muted">{label}</span>
  {#each colors as color, index (index)}
    <Swatch {color} label="{label} {index + 1}" isChosen={index === at} onclick={() => (wanted = index)} />
  {/each}
  <button class="quiet icon" aria-label={t(messages.addColor)} onclick={add}><Plus size={14} /></button>
  {#if at >= 0}
    <button class="quiet icon" aria-label={t(messages.removeColor)} onclick={() => onchange(colors.toSpliced(at, 1))}>
      <Minus size={14} />
    </button>
  {/if}
</div>
{#if at >= 0}
  <ColorInput
    {id}
    label="{label} {at + 1}"
    swatches={SWATCHES}
    value={colors[at]!}
    onchange={(color) => onchange(colors.with(at, color))}
  />
{/if}

<style>
  .list {
    gap: 0;
  }
  span {
    width: 116px;
  }
</style>
