<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { clamp } from '../../../lib/base/numbers';
  import { refile } from '../../../lib/surfaces/editing/actions';
  import { editorOf, renamingOf } from '../../../lib/surfaces/editing/open-editor';
  import { faultsByRecord, type Row, rowsOf, sizeOf, switchRow } from '../../../lib/surfaces/editing/outline';
  import { isOpenHolder, topmost } from '../../../lib/surfaces/editing/places';
  import { codeChoiceOf } from '../../../lib/surfaces/language/edits';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { isObject, isOwned } from '../../../lib/surfaces/records';
  import { type Cargo, carrying, type Landing, receiving } from '../../../lib/ui/carrying';
  import { getShell } from '../../../lib/ui/context';
  import { contextMenu, type Point } from '../../../lib/ui/context-menu';
  import { formatNumber, t } from '../../../lib/ui/language.svelte';
  import VirtualList from '../../../lib/ui/VirtualList.svelte';
  import { ROW_CARGO } from './cargo';
  import ContextMenu, { type MenuPlace } from './ContextMenu.svelte';
  import { CONTEXT_MENU } from './menus';
  import { messages } from './messages';
  import TreeRow from './TreeRow.svelte';

  const { open }: { open: OpenSurface } = $props();
  const { notices } = getShell();
  const id = $props.id();
  const [editor, choice, renaming] = untrack(
    () => [open.part(editorOf), open.part(codeChoiceOf), open.part(renamingOf)] as const,
  );
  const { tree } = editor;

  /** What the user has opened or closed. Otherwise only the page being edited is open. */
  const opened = new SvelteMap<string, boolean>();
  let panel = $state<HTMLElement>();
  let menu = $state.raw<MenuPlace>();
  let target = $state.raw<{ key: string; where: 'before' | 'into' | 'after' }>();

  const rows = $derived(rowsOf(tree, (object) => opened.get(object.id) ?? object.id === editor.page.value));
  const faults = $derived(faultsByRecord(tree, open.mirror.faults.value));
  const size = $derived(sizeOf(tree));
  const builtIn = $derived(rows.find(({ key }) => key === `${choice.value.owner} ${choice.value.entry}`));
  const chosen = $derived(new Set(builtIn ? [builtIn.key] : editor.selection.value));
  const cursor = $derived(rows.findIndex(({ key }) => key === (builtIn?.key ?? editor.selection.value.at(-1))));

  const last = $derived(editor.selection.value.at(-1) ?? '');
  const holder = $derived.by(() => {
    const record = tree.get(last);
    return isOwned(record) ? record.owner : isObject(record) ? record.parent : '';
  });

  // What is selected comes into sight, also when it moves to another holder.
  $effect(() => {
    const [, inner] = [last, holder];
    untrack(() => tree.lineTo(inner).forEach((each) => opened.set(each.id, true)));
  });

  const rowAt = (element: Element | null): Row | undefined =>
    rows[Number(element?.closest<HTMLElement>('[data-row]')?.dataset.row)];

  function choose(row: Row, { shiftKey = false, ctrlKey = false, metaKey = false } = {}): void {
    const [before, at] = [editor.selection.value, rows.indexOf(row)];
    if (row.isBuiltIn) {
      editor.select([row.holder]);
      choice.value = { owner: row.holder, entry: row.name };
    } else if (shiftKey && cursor >= 0) {
      const between = at < cursor ? rows.slice(at, cursor).reverse() : rows.slice(cursor + 1, at + 1);
      const keys = between.map(({ key }) => key);
      editor.select([...before.filter((key) => !keys.includes(key)), ...keys]);
    } else if (ctrlKey || metaKey || editor.isAdding.value)
      editor.select(chosen.has(row.key) ? before.filter((key) => key !== row.key) : [...before, row.key]);
    else {
      editor.select([row.key]);
      choice.value = isObject(row.record) ? { owner: row.key } : { owner: row.holder, entry: row.key };
    }
  }

  function onclick(event: MouseEvent): void {
    const element = event.target as HTMLElement;
    const [row, part] = [rowAt(element), element.closest<HTMLElement>('[data-part]')?.dataset.part];
    if (!row) editor.select([]);
    else if (part === 'switch') switchRow(editor, row);
    else if (part === 'twist' && row.isOpen !== undefined) opened.set(row.key, !row.isOpen);
    else if (event.detail === 2 && !row.isBuiltIn) renaming.value = row.key;
    else choose(row, event);
  }

  function onkeydown(event: KeyboardEvent): void {
    const row = rows[cursor];
    const go = (index: number): void =>
      void (rows.length > 0 && choose(rows[clamp(index, 0, rows.length - 1)]!, { shiftKey: event.shiftKey }));
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => go(cursor + 1),
      ArrowUp: () => go(cursor - 1),
      Home: () => go(0),
      End: () => go(Infinity),
      ArrowRight: () => (row?.isOpen === false ? opened.set(row.key, true) : go(cursor + 1)),
      ArrowLeft: () =>
        row?.isOpen ? opened.set(row.key, false) : row?.holder && go(rows.findIndex(({ key }) => key === row.holder)),
      ' ': () => row && switchRow(editor, row),
      // A built-in variable cannot go, and its object must not in its place.
      ...(builtIn && { Delete: () => undefined, Backspace: () => undefined }),
    };
    if (!Object.hasOwn(actions, event.key) || event.altKey) return;
    event.preventDefault();
    actions[event.key]!();
  }

  function openMenu(element: Element, at: Point | undefined): void {
    const row = rowAt(element);
    if (row && !chosen.has(row.key)) choose(row);
    menu = { anchor: panel!.querySelector<HTMLElement>('[role=tree]')!, at };
  }

  function receive({ kind, value }: Cargo): Landing | undefined {
    if (kind !== ROW_CARGO) return undefined;
    const keys = chosen.has(value as string) ? editor.selection.value : [value as string];
    const objects = topmost(
      tree,
      keys.flatMap((key) => tree.object(key) ?? []),
    );
    return {
      over(at) {
        const element = at && panel!.ownerDocument.elementFromPoint(at.x, at.y)?.closest('[data-row]');
        const record = element && rowAt(element)?.record;
        if (!record || !isObject(record)) return void (target = undefined);
        const { top, height } = element.getBoundingClientRect();
        const share = (at.y - top) / height;
        const isInto = isOpenHolder(record) && share > 0.25 && share < 0.75;
        target = { key: record.id, where: isInto ? 'into' : share < 0.5 ? 'before' : 'after' };
      },
      drop() {
        const { key, where } = target ?? {};
        target = undefined;
        if (key) void notices.attempt(() => refile(editor, objects, tree.object(key)!, where!));
      },
    };
  }
</script>

<div class="panel" bind:this={panel} {@attach receiving(receive)} {@attach contextMenu(openMenu)}>
  <VirtualList
    items={rows}
    key={({ key }) => key}
    reveal={cursor}
    role="tree"
    tabindex={0}
    aria-label={t(messages.tree)}
    aria-multiselectable="true"
    aria-activedescendant={cursor < 0 ? undefined : `${id}-${cursor}`}
    data-help={t(messages.treeHelp)}
    {onclick}
    {onkeydown}
  >
    {#snippet row(each, at)}
      <div
        id="{id}-{at}"
        class="row line"
        role="treeitem"
        aria-label={each.name}
        aria-level={each.depth + 1}
        aria-selected={chosen.has(each.key)}
        aria-expanded={each.isOpen}
        aria-checked={each.isOn}
        data-row={at}
        data-drop={target?.key === each.key ? target.where : undefined}
        {@attach carrying(() => ({ kind: ROW_CARGO, value: each.key }))}
      >
        <TreeRow row={each} fault={faults.get(each.record?.id ?? '')?.message} />
      </div>
    {/snippet}
  </VirtualList>
  <p class="muted size">{t(messages.objects(size.objects))} · {formatNumber(size.bytes / 1000, 1)} kB</p>
</div>
<ContextMenu bind:place={menu} groups={CONTEXT_MENU} />

<style>
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .line {
    gap: var(--s1);
    height: var(--target);
    padding: 0 var(--s1);
    cursor: default;
    user-select: none;
  }
  .line:hover {
    background: var(--raised);
  }
  .line[aria-selected='true'] {
    background: var(--selected);
  }
  .panel:has(:global(:focus-visible)) {
    outline: 2px solid var(--learn);
    outline-offset: -2px;
  }
  [data-drop='before'] {
    box-shadow: inset 0 2px var(--learn);
  }
  [data-drop='after'] {
    box-shadow: inset 0 -2px var(--learn);
  }
  [data-drop='into'] {
    box-shadow: inset 0 0 0 2px var(--learn);
  }
  .size {
    padding: 2px var(--s2);
    border-top: 1px solid var(--line);
    font-size: 11px;
  }
</style>
