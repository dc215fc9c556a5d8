<script lang="ts">
  import { carrying } from './carrying';
  import { COLOR_CARGO } from './color-favourites';

  interface Props {
    /** A CSS colour, `none`, or empty for one that is not set. */
    color: string;
    label: string;
    isChosen: boolean;
    onclick: () => void;
  }

  const { color, label, isChosen, onclick }: Props = $props();
  const isBlank = $derived(color === 'none' || color === '');
</script>

<button
  class:none={isBlank}
  style:background-color={color}
  aria-label={label}
  aria-pressed={isChosen}
  {onclick}
  {@attach !isBlank && carrying(() => ({ kind: COLOR_CARGO, value: color }))}
></button>

<style>
  button {
    width: 24px;
    min-width: 0;
    min-height: 24px;
    height: 24px;
    padding: 0;
    border: 2px solid var(--panel);
    border-radius: 6px;
    box-shadow: inset 0 0 0 1px var(--edge);
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--panel);
  }
  button.none {
    background: linear-gradient(to top left, #fff 46%, #d33 48% 52%, #fff 54%);
  }
</style>
