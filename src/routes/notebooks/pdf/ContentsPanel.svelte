<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { clamp } from '../../../lib/base/numbers';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { backgroundOf } from '../../../lib/notebook/pdf/background';
  import { follow } from '../../../lib/notebook/pdf/links';
  import { pageNumbers, type Row, rowAt, rowsOf } from '../../../lib/notebook/pdf/outline';
  import type { Heading } from '../../../lib/notebook/pdf/reading';
  import EmptyState from '../../../lib/ui/EmptyState.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import VirtualList from '../../../lib/ui/VirtualList.svelte';
  import { messages } from './messages';

  const { editor }: { editor: NotebookEditor } = $props();

  const id = $props.id();
  const background = $derived(editor.part(backgroundOf));
  let headings = $state.raw<readonly Heading[]>();
  /** Those that are not folded as the file has them. */
  let toggled = $state.raw<readonly Heading[]>([]);
  let chosen = $state.raw<Heading>();

  const rows = $derived(rowsOf(headings ?? [], new Set(toggled)));
  const numbers = $derived(pageNumbers(editor.contents.pages.value));
  const here = $derived(rowAt(rows, editor.page, chosen));
  /** The row that the keys are on. It follows the page. */
  let cursor = $derived(Math.max(0, here));

  $effect(() => {
    const blob = background.blob.value;
    headings = undefined;
    void background.ask('outline').then((read) => blob === background.blob.value && (headings = read ?? []));
  });

  function go({ heading }: Row): void {
    const { target } = (chosen = heading);
    if (target) void editor.workspace.shell.notices.attempt(() => follow(editor, target));
  }

  function toggle({ heading }: Row): void {
    toggled = toggled.includes(heading) ? toggled.filter((other) => other !== heading) : [...toggled, heading];
    cursor = rows.findIndex((row) => row.heading === heading);
  }

  function onkeydown(event: KeyboardEvent): void {
    const row = rows[cursor]!;
    const parent = rows.findLastIndex(({ heading }, at) => at < cursor && heading.depth < row.heading.depth);
    const moves: Record<string, number> = {
      ArrowDown: cursor + 1,
      ArrowUp: cursor - 1,
      ArrowRight: row.isOpen ? cursor + 1 : cursor,
      ArrowLeft: parent < 0 ? cursor : parent,
      Home: 0,
      End: rows.length - 1,
    };
    if (event.key === 'Enter' || event.key === ' ') go(row);
    else if (row.isOpen !== undefined && event.key === (row.isOpen ? 'ArrowLeft' : 'ArrowRight')) toggle(row);
    else if (event.key in moves) cursor = clamp(moves[event.key]!, 0, rows.length - 1);
    else return;
    event.preventDefault();
  }
</script>

{#if rows.length > 0}
  <section>
    <VirtualList
      items={rows}
      key={({ key }) => key}
      reveal={cursor}
      role="treegrid"
      tabindex={0}
      aria-label={t(messages.contents)}
      aria-rowcount={rows.length}
      aria-activedescendant="{id}-{cursor}"
      {onkeydown}
    >
      {#snippet row(each: Row, at: number)}
        {@const { title, depth, target } = each.heading}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <div
          id="{id}-{at}"
          class="row"
          class:cursor={at === cursor}
          role="row"
          aria-rowindex={at + 1}
          aria-level={depth + 1}
          aria-expanded={each.isOpen}
          aria-selected={at === here}
          style:--depth={Math.min(depth, 8)}
          onclick={({ target: clicked }) => ((clicked as Element).closest('.fold') ? toggle(each) : go(each))}
        >
          <span class="side" class:fold={each.isOpen !== undefined} aria-hidden="true">
            {#if each.isOpen}<ChevronDown size={14} />{:else if each.isOpen === false}<ChevronRight size={14} />{/if}
          </span>
          <span class="grow clip" role="gridcell" {title}>{title}</span>
          <span class="muted" role="gridcell">{typeof target === 'object' ? numbers.get(target.page) : ''}</span>
        </div>
      {/snippet}
    </VirtualList>
  </section>
{:else if headings}
  <EmptyState message={background.blob.value ? messages.noContents : messages.noPdf} />
{/if}

<style>
  section {
    display: flex;
    height: 100%;
    min-height: 120px;
  }
  div {
    gap: var(--s1);
    height: var(--target);
    padding: 0 var(--s2) 0 calc(var(--depth) * var(--s3));
    cursor: pointer;
  }
  div:hover,
  div[aria-selected='true'] {
    background: var(--selected);
  }
  div[aria-selected='true'] {
    font-weight: 600;
  }
  :global(:focus-visible) > :global(*) > .cursor {
    outline: 2px solid var(--learn);
    outline-offset: -2px;
  }
  .side {
    display: grid;
    flex: none;
    place-content: center;
    width: calc(0.8 * var(--target));
    height: 100%;
  }
</style>
