<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { joinTexts } from '../../../lib/base/text';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { labelOf } from '../../../lib/engine/compile';
  import { type Row } from '../../../lib/mapping/rows';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import EmptyState from '../../../lib/ui/EmptyState.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import VirtualList from '../../../lib/ui/VirtualList.svelte';
  import { getWorkspace } from '../context';
  import { messages } from '../messages';
  import MappingRow from './MappingRow.svelte';

  const { document }: { document: MappingDocument } = $props();
  const { shell, learning } = getWorkspace();
  const id = $props.id();
  const words = messages.list;
  const PAGE = 10;

  const { list } = $derived(document);
  const rows = $derived(list.rows);
  const ids = $derived(rows.map((row) => row.mapping.id));
  const cursor = $derived(ids.indexOf(list.cursor.value ?? ''));

  const invitation = $derived.by(() => {
    const { lanAddresses } = shell.engine.bridge.value;
    if (document.listener?.status !== 'listening') return words.empty;
    const where = (lanAddresses?.length ? lanAddresses : ['127.0.0.1'])
      .map((host) => `${host}:${document.listener?.port}`)
      .join(', ');
    return joinTexts([words.empty, words.sendTo(where), ...(lanAddresses ? [] : [words.forPhone])]);
  });

  function learn({ mapping }: Row): void {
    void learning.choose({ label: labelOf(mapping), mappingId: mapping.id });
  }

  function choose(row: Row, event: MouseEvent): void {
    if (learning.active) learn(row);
    const isOnControl = (event.target as Element).closest('button, input, label') !== null;
    // A control in one of several selected rows acts on them all, so it keeps the selection.
    if (isOnControl && list.selection.value.has(row.mapping.id)) list.cursor.value = row.mapping.id;
    else
      list.pick(
        row.mapping.id,
        event.shiftKey ? 'range' : event.ctrlKey || event.metaKey || list.tapsAdd.value ? 'toggle' : 'only',
        ids,
      );
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.altKey || event.ctrlKey || event.metaKey) return;
    const row = rows[cursor];
    const to = {
      ArrowDown: cursor + 1,
      ArrowUp: cursor - 1,
      PageDown: cursor + PAGE,
      PageUp: cursor - PAGE,
      Home: 0,
      End: Infinity,
    }[event.key];
    if (to !== undefined)
      list.pick(ids[Math.max(0, Math.min(ids.length - 1, to))]!, event.shiftKey ? 'range' : 'only', ids);
    else if (row?.parent && event.key === 'ArrowLeft') list.select([row.parent.id]);
    else if (row && (event.key === 'ArrowLeft' || event.key === 'ArrowRight'))
      list.setCollapsed([row.mapping.id], event.key === 'ArrowLeft');
    else if (row && event.key === 'Enter' && learning.active) learn(row);
    else return;
    event.preventDefault();
  }
</script>

<div class="list">
  {#if rows.length > 0}
    <VirtualList
      items={rows}
      key={(row) => row.mapping.id}
      reveal={cursor}
      role="treegrid"
      tabindex={0}
      aria-label={t(words.label)}
      aria-multiselectable="true"
      aria-rowcount={rows.length + 1}
      aria-activedescendant={cursor < 0 ? undefined : `${id}-${cursor}`}
      {onkeydown}
    >
      {#snippet header()}
        <div class="header eyebrow" role="row" aria-rowindex={1}>
          <span role="columnheader"><span class="unseen">{t(words.on)}</span></span>
          <span role="columnheader"><span class="unseen">{t(words.activity)}</span></span>
          <span role="columnheader" class="source">{t(words.source)}</span>
          {#each [words.memo, words.target, words.value, words.channelShort, words.live] as title (title)}<span
              role="columnheader"
              class="clip"
            >
              {t(title)}
            </span>{/each}
        </div>
      {/snippet}
      {#snippet row(item, index)}
        <MappingRow id="{id}-{index}" {document} row={item} {index} onchoose={(event) => choose(item, event)} />
      {/snippet}
    </VirtualList>
  {:else if list.tree.length > 0}
    <EmptyState message={words.noMatch} />
  {:else}
    <EmptyState message={invitation}>
      <CommandButton address="/mappings/add" icon={Plus} />
      <a class="button quiet" href="#/examples/mixer">{t(messages.tryMixer)}</a>
    </EmptyState>
  {/if}
</div>

<style>
  .list {
    --columns: calc(var(--target) + 4px) var(--target) minmax(0, 5fr) minmax(0, 3.4fr) minmax(0, 4fr) minmax(0, 4fr)
      56px 64px;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 84px;
    background: var(--panel);
  }
  .header {
    position: sticky;
    z-index: 1;
    top: 0;
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    height: var(--target);
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .header > span {
    padding: 0 var(--s2);
  }
  .header .source {
    padding-left: 20px;
  }
  .header > :last-child {
    padding-right: var(--s3);
    text-align: right;
  }
  .list :global([role='treegrid']:focus-visible) {
    outline: 2px solid var(--learn);
    outline-offset: -2px;
  }
</style>
