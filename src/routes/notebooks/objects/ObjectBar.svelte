<script lang="ts">
  import { clamp } from '../../../lib/base/numbers';
  import { text } from '../../../lib/base/text';
  import { inflate, intersects, boxOfSize, multiply, transformBox } from '../../../lib/canvas/geometry';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { matrixOf } from '../../../lib/notebook/looks';
  import { bodyOf } from '../../../lib/notebook/objects/bounds';
  import { carriedBy } from '../../../lib/notebook/objects/carrying';
  import { pageToScreen, selectorOf } from '../../../lib/notebook/objects/selector';
  import { FAMILIES, type TextStyle, typeFields } from '../../../lib/notebook/objects/text-style';
  import { typingOf } from '../../../lib/notebook/objects/typing';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { OBJECT_ICONS } from './icons';

  /** What can be done with the selection or the text in hand, floating beside it. */
  const { editor, refocus }: { editor: NotebookEditor; refocus: () => void } = $props();

  /** In pixels: from the view's edge, which clears its scroll bar, and from the objects, which leaves room for the handle that turns them. */
  const [MARGIN, GAP] = [16, { typing: 14, selection: 38 }];
  const SIZES = [8, 9, 10, 11, 12, 14, 16, 18, 20, 24, 28, 36, 48, 72];

  let [width, height] = $state([0, 0]);

  const typing = $derived(editor.part(typingOf));
  const typed = $derived(typing.object.value);
  const objects = $derived(editor.part(selectorOf).hold.value?.objects ?? []);
  const style = $derived(typed || objects.every(({ type }) => type === 'text') ? typing.style : undefined);
  const groups = $derived([
    ...(style
      ? [
          ['text-bold', 'text-italic'],
          ['text-left', 'text-center', 'text-right'],
          ['color', 'font', ...(style.url ? ['open-link'] : [])],
        ]
      : []),
    ...(typed
      ? []
      : [
          [
            ...(objects.length === 1 && ['text', 'formula'].includes(objects[0]!.type) ? ['edit-object'] : []),
            'cut',
            'copy',
            'duplicate',
            'delete',
          ],
        ]),
  ]);

  const area = $derived.by(() => {
    const { frame } = editor.part(selectorOf);
    if (!typed) return frame && inflate(transformBox(frame.matrix, frame.box), GAP.selection);
    const matrix = multiply(pageToScreen(editor, editor.contents.pageOf(typed) ?? editor.page), matrixOf(typed));
    return inflate(transformBox(matrix, bodyOf(typed, editor.drawing.measure)), GAP.typing);
  });
  const translate = $derived.by(() => {
    const view = editor.view.size.value;
    if (!area || !intersects(area, boxOfSize(view)) || editor.part(carriedBy).value) return undefined;
    const x = typed ? area.minX + GAP.typing / 2 : (area.minX + area.maxX - width) / 2;
    const y = area.minY - height >= MARGIN ? area.minY - height : area.maxY;
    return `${Math.round(clamp(x, MARGIN, view.width - width - MARGIN))}px ${Math.round(clamp(y, MARGIN, view.height - height - MARGIN))}px`;
  });

  function choose(field: HTMLElement, change: Partial<TextStyle>): void {
    void editor.workspace.shell.notices.attempt(() => typing.restyle(change));
    if (!field.matches(':focus-visible')) field.closest('[role=application]')?.querySelector('textarea')?.focus();
  }

  /** A button leaves the focus in the text, or on the pages. */
  function keepFocus(event: MouseEvent): void {
    if ((event.target as Element).closest('select')) return;
    event.preventDefault();
    if (!typed) refocus();
  }
</script>

<div
  class="card row"
  role="toolbar"
  tabindex="-1"
  aria-label={t(text('Selection', 'Auswahl'))}
  style:translate
  style:visibility={translate ? undefined : 'hidden'}
  bind:offsetWidth={width}
  bind:offsetHeight={height}
  onmousedown={keepFocus}
>
  {#if style}
    <select
      aria-label={t(typeFields.family.label)}
      value={style.family}
      onchange={({ currentTarget: field }) => choose(field, { family: field.value })}
    >
      {#each new Set([...FAMILIES, style.family]) as family (family)}<option>{family}</option>{/each}
    </select>
    <select
      aria-label={t(typeFields.size.label)}
      value={style.size}
      onchange={({ currentTarget: field }) => choose(field, { size: Number(field.value) })}
    >
      {#each [...new Set([...SIZES, style.size])].sort((a, b) => a - b) as size (size)}
        <option value={size}>{Number(size.toFixed(1))}</option>
      {/each}
    </select>
  {/if}
  {#each groups as names, at (at)}
    {#if at > 0}<hr />{/if}
    {#each names as name (name)}
      <CommandButton address="/notebook/{name}" icon={OBJECT_ICONS[name]} iconOnly class="quiet" />
    {/each}
  {/each}
</div>

<style>
  div {
    position: absolute;
    top: 0;
    left: 0;
    flex-wrap: wrap;
    gap: 2px;
    max-width: calc(100% - 2 * var(--s4));
    padding: var(--s1);
    box-shadow: var(--shadow);
    cursor: default;
  }
  select {
    width: auto;
    max-width: 120px;
    field-sizing: content;
  }
  hr {
    align-self: stretch;
    margin: var(--s1) 2px;
    border: 0;
    border-left: 1px solid var(--line);
  }
</style>
