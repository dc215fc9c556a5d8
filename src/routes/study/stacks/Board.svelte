<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { clamp } from '../../../lib/base/numbers';
  import { joinTexts } from '../../../lib/base/text';
  import type { OpenDeck } from '../../../lib/study/open-deck';
  import { COLUMNS } from '../../../lib/study/records/progress';
  import { isWithin } from '../../../lib/study/stacks/band';
  import { deskOf } from '../../../lib/study/stacks/desk';
  import { keysBetween, type Spot, withinBoard } from '../../../lib/study/stacks/picking';
  import { ALL_COLUMNS, keyOf, selectionOf } from '../../../lib/study/stacks/selection';
  import { type Count, type Row, sizeOf, type Stack, tallyOf } from '../../../lib/study/stacks/tally';
  import { contextMenu, type Point } from '../../../lib/ui/context-menu';
  import { t } from '../../../lib/ui/language.svelte';
  import MenuItems from '../../../lib/ui/MenuItems.svelte';
  import Popover from '../../../lib/ui/Popover.svelte';
  import { getWorkspace } from '../context';
  import LessonName from './LessonName.svelte';
  import { addressesOf, LESSON_MENU, STACK_MENU } from './menus';
  import { words } from './messages';
  import Piles from './Piles.svelte';

  /** The cells lie over the canvas, and are what pointers, keys and screen readers meet. Beside a test it only shows. */
  const { open }: { open: OpenDeck } = $props();
  const workspace = getWorkspace();
  const [selection, tally] = untrack(() => [selectionOf(open), tallyOf(open)] as const);
  const { naming } = deskOf(workspace);
  const id = $props.id();

  const [REFRESH_MS, ROWS_AHEAD, HEAD] = [30_000, 2, 50];
  /** With Ctrl or Command. They are the board's own, since other pages need the browser's. */
  const KEYS: Record<string, string> = { a: 'select-stacks', x: 'cut-stacks', c: 'copy-stacks', v: 'paste-stacks' };

  let grid = $state<HTMLElement>();
  let width = $state(0);
  let height = $state(0);
  let scrolled = $state(0);
  let cursor = $state.raw<Spot>({ row: 0, column: 0 });
  let menu = $state.raw<{ at: Point | undefined; groups: string[][] }>();
  let anchor: Spot = { row: 0, column: 0 };
  let press: { before: ReadonlySet<string>; adds: boolean; isPending: boolean } | undefined;

  // The count changes in place, so each change gets a new wrapper for what follows from it.
  const now = $derived({ count: tally.count });
  const total = $derived(now.count?.rows.length ?? 0);
  const rows = $derived(now.count?.rows);
  const lessons = $derived(rows?.slice(0, total).map(({ lesson }) => lesson) ?? []);
  const isPassive = $derived(open.session.value !== undefined);
  const isNarrow = $derived(width < 560);
  const side = $derived(Math.round(clamp(width * 0.17, 72, 200)));
  const cell = $derived({
    width: Math.max(1, Math.floor((width - side) / COLUMNS)),
    height: Math.floor(clamp((height - HEAD) / Math.max(1, total), isNarrow ? 92 : 124, isNarrow ? 130 : 220)),
  });
  const first = $derived(clamp(Math.floor(scrolled / cell.height) - ROWS_AHEAD, 0, total));
  const end = $derived(Math.min(total, first + Math.ceil(height / cell.height) + 2 * ROWS_AHEAD + 1));
  const asked = $derived.by(() => {
    const { card } = open.session.value ?? {};
    return card && { lesson: card.lesson, column: open.deck.scheduler.columnOf(open.deck.progressOf(card)) };
  });
  const askedLesson = $derived(asked?.lesson);

  onMount(() => {
    tally.refresh();
    const timer = setInterval(() => tally.refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  });

  $effect(() => {
    const wanted = naming.value ?? askedLesson;
    const row = wanted === undefined ? 0 : lessons.indexOf(wanted) + 1;
    if (row > 0) void tick().then(() => reveal(row));
  });

  // The cursor stays with its lesson when that moves, and on the board when that goes.
  let earlier: readonly string[] = [];
  $effect.pre(() => {
    const [before, after] = [earlier, (earlier = lessons)];
    const follow = ({ row, column }: Spot): Spot =>
      withinBoard({ row: after.indexOf(before[row - 1]!) + 1 || row, column }, after.length);
    untrack(() => {
      const { row } = cursor;
      [cursor, anchor] = [follow(cursor), follow(anchor)];
      if (cursor.row !== row) void tick().then(() => reveal(cursor.row));
    });
  });

  function reveal(row: number): void {
    if (grid && row > 0)
      grid.scrollTop = clamp(grid.scrollTop, row * cell.height + HEAD - height, (row - 1) * cell.height);
  }

  const run = (name: string): void => void workspace.shell.commands.run(`/study/${name}`);
  const idOf = ({ row, column }: Spot): string => `${id}-${row}-${column}`;
  const isCursor = (row: number, column: number): boolean => cursor.row === row && cursor.column === column;
  const keysAt = (spot: Spot): string[] => keysBetween(lessons, spot, spot);
  const isSelected = (spot: Spot): boolean => keysAt(spot).every((key) => selection.keys.value.has(key));

  function describe({ band }: Count, { name }: Row, column: number, { size, tones }: Stack): string {
    const [mask, steps] = [selection.maskOn(band), new Map<number, number>()];
    let masked = 0;
    for (const [{ step, isResting }, count] of tones)
      if (isResting || !isWithin(mask, step)) masked += count;
      else steps.set(step, (steps.get(step) ?? 0) + count);
    const parts = [...steps]
      .sort(([a], [b]) => a - b)
      .map(([step, count]) => joinTexts([band.labelOf(step), `${count}`], ': '));
    const place = `${name ?? t(words.noLesson)}, ${t(words.columns[column - 1])}: ${t(words.cards(size))}`;
    return [place, ...parts.map(t), ...(masked > 0 ? [t(words.masked(masked))] : [])].join('; ');
  }

  function spotAt({ x, y }: Point): Spot {
    const { left, top } = grid!.getBoundingClientRect();
    const row = y < top + HEAD ? 0 : 1 + Math.floor((y - top - HEAD + grid!.scrollTop) / cell.height);
    return { row, column: x < left + side ? 0 : 1 + Math.floor((x - left - side) / cell.width) };
  }

  function onpointerdown(event: PointerEvent): void {
    const target = event.target as Element;
    if (event.button !== 0 || !event.isPrimary || target.closest('input')) return;
    // Beneath the last row, or else on the scroll bar.
    if (target === grid) return void (event.offsetX < width && selection.set([]));
    // A finger has no Ctrl, so each tap adds or takes away. It may also be about to scroll, so it waits.
    const isFinger = event.pointerType === 'touch';
    press = { before: selection.keys.value, adds: isFinger || event.ctrlKey || event.metaKey, isPending: isFinger };
    cursor = withinBoard(spotAt(event), total);
    if (!event.shiftKey) anchor = cursor;
    grid!.setPointerCapture(event.pointerId);
    if (!isFinger) select();
  }

  function select(): void {
    const keys = keysBetween(lessons, anchor, cursor);
    if (press?.adds) selection.toggle(keys, press.before);
    else selection.set(keys);
  }

  function onpointermove(event: PointerEvent): void {
    const spot = press && event.isPrimary && withinBoard(spotAt(event), total);
    if (!spot || isCursor(spot.row, spot.column)) return;
    // Above the first row that shows, a drag goes on to the rows before.
    cursor = spot.row === 0 && anchor.row > 0 ? { ...spot, row: Math.max(1, Math.ceil(scrolled / cell.height)) } : spot;
    if (anchor.row > 0) reveal(cursor.row);
    select();
  }

  function release(isCancelled: boolean): void {
    if (press && isCancelled) selection.set(press.before);
    else if (press?.isPending) select();
    press = undefined;
  }

  function ondblclick(event: MouseEvent): void {
    const { row, column } = spotAt(event);
    if (column === 0 && row > 0 && row <= total && !(event.target as Element).closest('input')) run('rename-lesson');
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== grid) return;
    const { key, shiftKey, altKey } = event;
    const [isCommand, page] = [event.ctrlKey || event.metaKey, Math.max(1, Math.floor((height - HEAD) / cell.height))];
    const moves: Record<string, readonly [number, number]> = {
      ArrowLeft: [0, -1],
      ArrowRight: [0, 1],
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      PageUp: [-page, 0],
      PageDown: [page, 0],
      Home: [-total, 0],
      End: [total, 0],
    };
    const move = moves[key];
    if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) run(key === 'ArrowUp' ? 'lesson-up' : 'lesson-down');
    else if (move && !altKey) {
      cursor = withinBoard({ row: cursor.row + move[0], column: cursor.column + move[1] }, total);
      if (!shiftKey) anchor = cursor;
      if (!isCommand) select();
      reveal(cursor.row);
    } else if (key === ' ') selection.toggle(keysAt(cursor));
    else if (key === 'Escape' && press) release(true);
    else if (key === 'Escape') selection.set([]);
    else if (key === 'F2') run(cursor.column === 0 && cursor.row > 0 ? 'rename-lesson' : 'edit-stacks');
    else if (isCommand && !shiftKey && !altKey && KEYS[key.toLowerCase()]) run(KEYS[key.toLowerCase()]!);
    else return;
    event.preventDefault();
  }

  function openMenu(_: Element, at: Point | undefined): void {
    release(true);
    if (at) anchor = cursor = withinBoard(spotAt(at), total);
    if (!isSelected(cursor)) selection.set(keysAt(cursor));
    const { x, y } = (document.getElementById(idOf(cursor)) ?? grid!).getBoundingClientRect();
    const isLesson = cursor.column === 0 && cursor.row > 0;
    const groups = [['test', 'learn', 'match'], ...(isLesson ? [...LESSON_MENU, STACK_MENU[1]!] : STACK_MENU)];
    menu = { at: at ?? { x: x + cell.width / 2, y: y + HEAD }, groups: addressesOf(groups) };
  }

  const handlers = {
    onpointerdown,
    onpointermove,
    onpointerup: ({ isPrimary }: PointerEvent) => isPrimary && release(false),
    onpointercancel: () => release(true),
    ondblclick,
    onkeydown,
  };
</script>

<div
  bind:this={grid}
  bind:clientWidth={width}
  bind:clientHeight={height}
  class="board"
  class:narrow={isNarrow}
  class:passive={isPassive}
  role="grid"
  tabindex={isPassive ? -1 : 0}
  aria-label={t(words.board)}
  aria-multiselectable="true"
  aria-rowcount={total + 1}
  aria-activedescendant={isPassive ? undefined : idOf(cursor)}
  data-help={isPassive ? undefined : t(words.boardHelp)}
  style:--columns="{side}px repeat({COLUMNS}, {cell.width}px)"
  onscroll={() => (scrolled = grid!.scrollTop)}
  {...isPassive ? {} : handlers}
  {@attach !isPassive && contextMenu(openMenu)}
>
  {#if now.count && width > 0}
    <div class="head" role="row" aria-rowindex={1} style:height="{HEAD}px">
      {#each [0, ...ALL_COLUMNS] as column (column)}
        <div
          id={idOf({ row: 0, column })}
          role="columnheader"
          aria-colindex={column + 1}
          aria-selected={isSelected({ row: 0, column })}
          class:cursor={isCursor(0, column)}
          class:name={column === 0}
        >
          <b class="clip">{t(words.columns[column - 1] ?? (isNarrow ? words.allShort : words.all))}</b>
          <small class="clip muted">
            {#if column === 0}{t(words.cards(now.count.all.size))}
            {:else if isNarrow}{t(words.number(now.count.columns[column - 1]!))}
            {:else}{t(words.meaning(open.deck.scheduler.options, column))}{/if}
          </small>
        </div>
      {/each}
    </div>
    <div class="body" role="rowgroup" style:height="{total * cell.height}px">
      <Piles {open} left={side} shown={{ first, end, cell }} />
      {#each now.count.rows.slice(first, end) as each, at (each.lesson)}
        {@const row = first + at + 1}
        <div role="row" aria-rowindex={row + 1} style:top="{(row - 1) * cell.height}px" style:height="{cell.height}px">
          <div
            id={idOf({ row, column: 0 })}
            class="name"
            role="rowheader"
            aria-colindex={1}
            aria-selected={isSelected({ row, column: 0 })}
            class:cursor={isCursor(row, 0)}
          >
            <LessonName deck={open.deck} row={each} onend={() => grid?.focus()} />
            <small class="muted">{now.count && t(words.cards(sizeOf(each)))}</small>
          </div>
          {#each each.stacks as stack, index (index)}
            {@const column = index + 1}
            {@const [said, size] = [describe(now.count, each, column, stack), stack.size]}
            <div
              id={idOf({ row, column })}
              role="gridcell"
              aria-colindex={column + 1}
              aria-label={said}
              aria-selected={selection.keys.value.has(keyOf(each.lesson, column))}
              aria-current={asked?.lesson === each.lesson && asked.column === column}
              class:cursor={isCursor(row, column)}
              title={said.replaceAll('; ', '\n')}
            >
              {size > 0 ? t(words.number(size)) : ''}
            </div>
          {/each}
        </div>
      {/each}
    </div>
  {:else}
    <p class="muted notice-page">{t(words.counting)}</p>
  {/if}
</div>
{#if menu}
  {@const onclose = () => (menu = undefined)}
  <Popover anchor={grid!} at={menu.at} {onclose}>
    <MenuItems label={words.board} groups={menu.groups} {onclose} />
  </Popover>
{/if}

<style>
  .board {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    background: var(--panel);
    outline: none;
    user-select: none;
    scrollbar-gutter: stable;
    touch-action: pan-y;
  }
  .body {
    position: relative;
    isolation: isolate;
  }
  [role='row'] {
    position: absolute;
    inset-inline: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / var(--columns);
    border-bottom: 1px solid color-mix(in srgb, var(--line) 60%, transparent);
  }
  [role='row'].head {
    position: sticky;
    z-index: 1;
    top: 0;
    border-color: var(--line);
    background: var(--panel);
  }
  [aria-colindex] {
    display: flex;
    flex-direction: column;
    justify-content: center;
    margin: 3px;
    border-radius: var(--r2);
    text-align: center;
    line-height: 1.3;
  }
  b {
    font-weight: 600;
  }
  .name {
    padding: 0 var(--s3);
    overflow: hidden;
    text-align: left;
  }
  [role='gridcell'] {
    justify-content: flex-end;
    font-weight: 600;
  }
  .narrow {
    font-size: 11px;
  }
  .narrow .name {
    padding: 0 var(--s1);
  }
  .narrow [role='columnheader'] {
    margin-inline: 0;
  }
  .board:not(.passive) [aria-colindex] {
    cursor: pointer;
  }
  @media (hover: hover) {
    .board:not(.passive) [aria-colindex]:not([aria-selected='true']):hover {
      background: color-mix(in srgb, var(--text) 5%, transparent);
    }
  }
  .board:not(.passive) [aria-selected='true'],
  [aria-current='true'] {
    background: color-mix(in srgb, var(--accent) 9%, transparent);
    color: var(--accent);
  }
  .board:not(.passive) [role='gridcell'][aria-selected='true'],
  [aria-current='true'] {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  .board:not(.passive):focus-visible .cursor {
    outline: 2px solid var(--learn);
  }
</style>
