<script lang="ts">
  import { text } from '../base/text';
  import { carrying } from './carrying';
  import { COLOR_CARGO, favouriteColors } from './color-favourites';
  import { findShell } from './context';
  import { t } from './language.svelte';
  import Popover from './Popover.svelte';
  import Swatch from './Swatch.svelte';

  interface Props {
    id: string;
    label: string;
    /** CSS colours, or `none`. */
    swatches: readonly string[];
    /** What an empty value means, where that can be chosen. */
    unset?: string | undefined;
    value: string;
    onchange: (value: string) => void;
  }

  const { id, label, swatches, unset, value, onchange }: Props = $props();
  const settings = findShell()?.settings;

  let button = $state<HTMLElement>();
  let isOpen = $state(false);
  const colors = $derived([
    ...new Set([...(unset ? [''] : []), ...swatches, ...(settings?.get(favouriteColors) ?? [])]),
  ]);
  const nameOf = (swatch: string): string => (swatch === 'none' ? t(text('None', 'Keine')) : swatch || unset!);
</script>

<div class="row wrap">
  {#each colors as color (color)}
    <Swatch {color} label="{label}: {nameOf(color)}" isChosen={color === value} onclick={() => onchange(color)} />
  {/each}
  <button
    {id}
    bind:this={button}
    style:--color={value || 'var(--panel)'}
    title={[t(text('Mix a colour', 'Farbe mischen')), value].filter(Boolean).join(': ')}
    aria-haspopup="dialog"
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}
    {@attach value.startsWith('#') && carrying(() => ({ kind: COLOR_CARGO, value }))}
  ></button>
</div>
{#if isOpen && button}
  {#await import('./ColorPicker.svelte') then { default: ColorPicker }}
    <Popover anchor={button} onclose={() => (isOpen = false)}>
      <ColorPicker {label} {value} {settings} {onchange} />
    </Popover>
  {/await}
{/if}

<style>
  .row {
    gap: 0;
  }
  button {
    display: grid;
    place-content: center;
    width: 24px;
    min-width: 0;
    min-height: 24px;
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: conic-gradient(#f55, #fd5, #5e7, #5df, #77f, #f6e, #f55);
  }
  button::after {
    content: '';
    width: 18px;
    height: 18px;
    border: 2px solid var(--panel);
    border-radius: 50%;
    background: var(--color);
  }
</style>
