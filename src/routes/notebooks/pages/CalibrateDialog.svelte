<script lang="ts">
  import { range } from '../../../lib/base/numbers';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { pixelsPerInch } from '../../../lib/notebook/viewing/settings';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { formatNumber, t } from '../../../lib/ui/language.svelte';
  import { words } from './messages';

  const { editor, onclose }: { editor: NotebookEditor; onclose: () => void } = $props();

  const MM_PER_INCH = 25.4;
  const density = $derived(editor.settings.get(pixelsPerInch));
</script>

<Dialog title={words.calibrate} {onclose} wide>
  <p>{t(words.calibrateHelp)}</p>
  <svg height="48" width="100%" aria-hidden="true">
    {#each range(301) as mm (mm)}
      {@const x = 1 + (mm * density) / MM_PER_INCH}
      <line x1={x} x2={x} y2={mm % 10 === 0 ? 24 : mm % 5 === 0 ? 16 : 10} />
      {#if mm % 10 === 0}<text x={x + 2} y="38">{mm / 10}</text>{/if}
    {/each}
  </svg>
  <div class="row">
    <input
      type="range"
      min="30"
      max="400"
      step="0.5"
      data-autofocus
      aria-label={t(pixelsPerInch.field.label)}
      value={density}
      oninput={({ currentTarget }) => editor.settings.set(pixelsPerInch, currentTarget.valueAsNumber)}
    />
    <output>{formatNumber(density)} ppi</output>
  </div>
  {#snippet actions()}<button class="primary" onclick={onclose}>{t(words.done)}</button>{/snippet}
</Dialog>

<style>
  line {
    stroke: currentColor;
  }
  text {
    fill: currentColor;
    font-size: 11px;
  }
  .row input {
    padding: 0;
    accent-color: var(--accent);
  }
  output {
    flex: none;
    width: 70px;
  }
</style>
