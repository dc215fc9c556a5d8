<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { dashed, ownOptions } from '../../../lib/notebook/bars/options';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { type Style, styleOf } from '../../../lib/notebook/styling';
  import { eraser, eraserFields } from '../../../lib/notebook/tools/eraser';
  import { DASHES, dashField, pen, sizeField, SIZES } from '../../../lib/notebook/tools/nibs';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import MenuItems from '../../../lib/ui/MenuItems.svelte';
  import { own } from '../menus';
  import { messages } from '../messages';
  import Flyout from './Flyout.svelte';
  import { iconOf } from './icons';
  import OwnOptions from './OwnOptions.svelte';
  import Swatches from './Swatches.svelte';

  /** `isBrief` puts the colours behind one button. */
  const { editor, isBrief }: { editor: NotebookEditor; isBrief: boolean } = $props();

  /** In pixels, for each width. */
  const DOTS = [3, 5, 7, 10, 14];

  const tool = $derived(editor.toolbox.tool.value);
  const styled = $derived(editor.toolbox.styled);

  /** Undefined if neither the tool in hand nor the selection has it. */
  function offered<Name extends keyof Style>(name: Name): Style[Name] | undefined {
    const hasSelection = editor.selection.value.size > 0;
    if (hasSelection) void editor.notebook.stored.revision.value;
    const isOwn = name === 'size' ? styled.fields.size === sizeField : name in styled.fields;
    return isOwn || hasSelection ? styleOf(editor, name) : undefined;
  }

  const color = $derived(offered('color'));
  const size = $derived(offered('size'));
  const dash = $derived(offered('dash'));
  const fills = $derived(offered('fills'));
  const withMore = $derived(
    [...new Set([tool, styled])].filter(
      (kind) => kind !== eraser && (ownOptions(kind).length > 0 || (fills && 'fillOpacity' in kind.fields)),
    ),
  );
</script>

{#if color !== undefined && isBrief}
  <Flyout label={pen.fields.color!.label}>
    {#snippet face()}<i class="current" style:background={color}></i>{/snippet}
    {#snippet children(close)}
      <div class="colors" role="presentation" onclick={close}><Swatches {color} /></div>
    {/snippet}
  </Flyout>
{:else if color !== undefined}
  <Swatches {color} />
  <hr />
{/if}
{#if size !== undefined}
  {#each SIZES as each, at (each)}
    <CommandButton address="/notebook/size-{dashed(each)}" iconOnly class="quiet">
      <i style:width="{DOTS[at]}px"></i>
    </CommandButton>
  {/each}
  {#if !isBrief}<hr />{/if}
{/if}
{#if dash !== undefined}
  <Flyout label={dashField.label}>
    {#snippet face()}
      <svg viewBox="0 0 18 18" aria-hidden="true">
        <path d="M1 9h16" stroke-dasharray={DASHES[dash].map((length, at) => length + (at % 2)).join(' ')} />
      </svg>
    {/snippet}
    {#snippet children(onclose)}
      <MenuItems
        label={dashField.label}
        groups={[own(...Object.keys(DASHES).map((name) => `line-${name}`))]}
        {onclose}
      />
    {/snippet}
  </Flyout>
{/if}
{#if fills !== undefined}
  <CommandButton address="/notebook/fill" icon={iconOf('/notebook/fill')} iconOnly class="quiet" />
{/if}
{#if tool === eraser}
  {#each own(...Object.keys(eraserFields.mode.options).map((mode) => `eraser-${mode}`)) as address (address)}
    <CommandButton {address} icon={iconOf(address)} iconOnly class="quiet" />
  {/each}
{/if}
{#if withMore.length > 0}
  <Flyout label={messages.moreOptions}>
    {#snippet face()}<SlidersHorizontal />{/snippet}
    <div class="stack fields">
      {#each withMore as kind (kind)}<OwnOptions {editor} {kind} />{/each}
    </div>
  </Flyout>
{:else if color === undefined && size === undefined}
  <span class="muted clip hint">{t(tool.help)}</span>
{/if}

<style>
  i {
    aspect-ratio: 1;
    border-radius: 50%;
    background: currentColor;
  }
  .current {
    width: 20px;
    box-shadow: inset 0 0 0 1px light-dark(#0004, #fff6);
    forced-color-adjust: none;
  }
  path {
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
  }
  .colors {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    padding: var(--s2);
  }
  .fields {
    width: 320px;
    max-width: 100%;
    padding: var(--s3);
  }
  .hint {
    display: var(--words, block);
    padding-inline: var(--s2);
  }
</style>
