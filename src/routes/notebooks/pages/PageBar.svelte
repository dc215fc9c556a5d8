<script lang="ts">
  import { parseDecimal } from '../../../lib/base/numbers';
  import { goToPage } from '../../../lib/notebook/commands/going';
  import { positionOf, scaleAt } from '../../../lib/notebook/commands/viewing';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { layerName } from '../../../lib/notebook/pages/layer-edits';
  import { chooseLayer } from '../../../lib/notebook/pages/working-layer';
  import { modesOf } from '../../../lib/notebook/viewing/modes';
  import { viewerOf } from '../../../lib/notebook/viewing/viewer';
  import { t } from '../../../lib/ui/language.svelte';
  import Buttons from './Buttons.svelte';
  import { words } from './messages';

  const { editor }: { editor: NotebookEditor } = $props();

  type Typed = Event & { currentTarget: HTMLInputElement };

  const { contents, workspace } = $derived(editor);
  const viewer = $derived(editor.part(viewerOf));
  const mode = $derived(workspace.part(modesOf).current);
  const number = $derived(contents.indexOf(editor.pageId.value) + 1);
  const count = $derived(contents.pages.value.length);
  const layers = $derived(contents.layersOf(editor.pageId.value));
  const scale = $derived(viewer.scale);
  const percent = $derived(`${Math.round(100 * scale)}%`);
  const isTurned = $derived(viewer.angle !== 0);

  function onPage({ currentTarget: input }: Typed): void {
    void workspace.shell.notices.attempt(() => goToPage(editor, input.value.trim()));
    input.value = String(number);
  }

  function onZoom({ currentTarget: input }: Typed): void {
    const wanted = parseDecimal(input.value.replace('%', '').trim());
    if (wanted > 0) viewer.zoomTo(wanted / 100);
    input.value = percent;
  }

  /** The keys go back to the pages. */
  function onkeydown({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (key === 'Enter' || key === 'Escape') currentTarget.blur();
  }
</script>

<div class="row bar" role="group" aria-label={t(words.pageBar)}>
  <Buttons names={['previous-page']} />
  <input
    aria-label={t(words.pageNumber)}
    inputmode="numeric"
    autocomplete="off"
    style:width="calc({String(count).length}ch + 22px)"
    value={number}
    onfocus={({ currentTarget }) => currentTarget.select()}
    onchange={onPage}
    {onkeydown}
  />
  <span class="muted count">{t(words.of(count))}</span>
  <Buttons names={['next-page']} />
  {#if layers.length > 1 && mode !== 'presentation'}
    <select
      class="wide"
      aria-label={t(words.workingLayer)}
      value={editor.layer.id}
      onchange={({ currentTarget }) => chooseLayer(editor, contents.layer(currentTarget.value)!)}
    >
      {#each layers.toReversed() as layer (layer.id)}<option value={layer.id}>
          {t(layerName(contents, layer))}
        </option>{/each}
    </select>
  {/if}
  <span class="grow"></span>
  {#if isTurned}<Buttons names={['view-upright']} />{/if}
  {#if mode !== 'presentation'}
    <span class="row wide">
      <Buttons names={['zoom-out']} />
      <input
        type="range"
        min="0"
        max="1"
        step="0.005"
        aria-label={t(words.zoom)}
        aria-valuetext={percent}
        value={positionOf(scale)}
        oninput={({ currentTarget }) => viewer.zoomTo(scaleAt(currentTarget.valueAsNumber))}
      />
      <Buttons names={['zoom-in']} />
    </span>
    <input
      class="percent"
      aria-label={t(words.zoomPercent)}
      inputmode="decimal"
      autocomplete="off"
      value={percent}
      onfocus={({ currentTarget }) => currentTarget.select()}
      onchange={onZoom}
      {onkeydown}
    />
    <span class="row wide"><Buttons names={['fit-width']} /></span>
  {/if}
  <Buttons names={['fit-page', mode === 'normal' ? 'present' : 'normal-view']} />
</div>

<style>
  .bar {
    flex: none;
    gap: 2px;
    padding: 2px var(--s2);
    overflow-x: auto;
    border-top: 1px solid var(--line);
    background: var(--panel);
    container-type: inline-size;
  }
  .wide {
    gap: 2px;
  }
  .bar input {
    flex: none;
    padding: 0;
    text-align: center;
  }
  .bar input.percent {
    width: 54px;
  }
  .bar input[type='range'] {
    width: 110px;
    border: 0;
    background: none;
    accent-color: var(--accent);
  }
  select {
    width: auto;
    max-width: 160px;
    margin-left: var(--s2);
  }
  .count {
    padding: 0 var(--s1);
    white-space: nowrap;
  }
  @container (width < 560px) {
    .wide {
      display: none;
    }
  }
</style>
