<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { BARS } from '../../../lib/notebook/bars/settings';
  import { fitOptions, slotsOf, toolbarItems } from '../../../lib/notebook/bars/toolbar';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { t } from '../../../lib/ui/language.svelte';
  import Options from './Options.svelte';
  import ToolSlot from './ToolSlot.svelte';

  interface Props {
    editor: NotebookEditor;
    bars: readonly ('tools' | 'options')[];
    /** Their length in pixels. Without one they wrap, as in the floating toolbox. */
    room?: number;
    isUpright?: boolean;
  }

  const { editor, bars, room, isUpright = false }: Props = $props();

  const isCoarse = new MediaQuery('pointer: coarse');
  /** In pixels. */
  const button = $derived(isCoarse.current ? 44 : 32);
  const { commands, settings } = $derived(editor.workspace.shell);
  const items = $derived(settings.get(toolbarItems));
  const slots = $derived(bars.includes('tools') ? slotsOf(items.filter((address) => commands.get(address))) : []);
  const taken = $derived(slots.reduce((sum, { label }) => sum + (label ? 1.8 : 1.05), 0));
  const { isBrief, hasOwnLine } = $derived(fitOptions((room ?? 0) / button - 1, taken));

  /** The keys stay with the pages, or with the text that is being typed. */
  function keepFocus(event: MouseEvent): void {
    if ((event.target as Element).closest('button')) event.preventDefault();
  }
</script>

<div
  class="toolbars"
  class:upright={isUpright}
  class:stacked={hasOwnLine}
  class:wrapping={room === undefined}
  style:--target="{button}px"
  role="presentation"
  onmousedown={keepFocus}
>
  {#if bars.includes('tools')}
    <div class="bar tools" role="group" aria-label={t(BARS.tools)}>
      {#each slots as slot (slot.addresses[0])}<ToolSlot {...slot} />{/each}
    </div>
  {/if}
  {#if bars.includes('options')}
    <div class="bar options" role="group" aria-label={t(BARS.options)}>
      {#if slots.length > 0 && !hasOwnLine}<hr />{/if}
      <Options {editor} {isBrief} />
    </div>
  {/if}
</div>

<style>
  .toolbars {
    --along: row;
    --across: column;
    display: flex;
    flex: 1;
    flex-direction: var(--along);
    min-width: 0;
    min-height: 0;
  }
  .upright {
    --along: column;
    --across: row;
    --words: none;
  }
  .stacked {
    flex-direction: var(--across);
  }
  .bar {
    display: flex;
    flex: none;
    flex-direction: var(--along);
    align-items: center;
    gap: 1px;
    min-width: calc(var(--target) + 8px);
    max-width: 100%;
    min-height: calc(var(--target) + 8px);
    max-height: 100%;
    padding: var(--s1);
    overflow: auto;
    scrollbar-width: none;
  }
  /* A shadow at the end tells that there is more. The first layer scrolls along, and covers it at last. */
  .toolbars:not(.upright, .wrapping) .bar {
    background:
      linear-gradient(to left, var(--panel) 60%, transparent) right / 40px 100% no-repeat local,
      linear-gradient(to left, var(--edge), transparent) right / 14px 100% no-repeat scroll;
  }
  .toolbars:not(.stacked) .options {
    flex: 1;
  }
  .wrapping .bar {
    flex-wrap: wrap;
  }
  .stacked:not(.upright) .options {
    border-top: 1px solid var(--line);
  }
  .bar > :global(button),
  .bar :global(.slot > button) {
    flex: none;
    border-radius: 7px;
  }
  .bar > :global(button > svg),
  .bar :global(:is(.swatch, .slot > button:first-child) > svg) {
    width: 18px;
    height: 18px;
    stroke-width: 1.8;
  }
  .bar > :global(button.swatch) {
    min-width: calc(0.78 * var(--target));
  }
  /* Only the tool in hand is filled. */
  .bar.tools :global(button.switch[aria-pressed='true']),
  .bar.options > :global(button[aria-pressed='true']) {
    border-color: transparent;
    background: var(--selected);
    color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .bar.options :global(button.swatch[aria-pressed='true']) {
    border-color: transparent;
    background: none;
    box-shadow: none;
  }
  .bar > :global(hr) {
    flex: none;
    width: 1px;
    height: 20px;
    margin: 0 6px;
    border: 0;
    background: var(--line);
  }
  .upright .bar > :global(hr) {
    width: 20px;
    height: 1px;
    margin: 6px 0;
  }
</style>
