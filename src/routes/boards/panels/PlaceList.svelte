<script lang="ts">
  import { tick } from 'svelte';
  import { copyLink } from '../../../lib/boards/commands/linking';
  import type { Bookmark } from '../../../lib/boards/bookmarks';
  import type { BoardEditor } from '../../../lib/boards/editor';
  import type { Item } from '../../../lib/boards/records';
  import { getWorkspace } from '../context';
  import EntryMenu from '../../../lib/ui/EntryMenu.svelte';
  import { words } from './messages';

  const { editor, label, entries }: { editor: BoardEditor; label: string; entries: readonly (Item | Bookmark)[] } =
    $props();
  const { places } = $derived(editor);
  const workspace = getWorkspace();
  const { notices } = workspace().shell;

  let dragged = $state<string>();
  let over = $state<number>();

  function remove(entry: Item | Bookmark, title: string): void {
    editor.edit((draft) => draft.remove(entry.id));
    notices.info(words.removed(title), () => editor.edit((draft) => draft.put(entry)));
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, id: string, index: number): void {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const button = event.currentTarget;
    if (!by) return;
    event.preventDefault();
    if (!event.altKey) return button.closest('ol')!.children[index + by]?.querySelector('button')?.focus();
    places.reorder(id, index + by);
    // An element that is moved loses the focus.
    void tick().then(() => button.focus());
  }

  function ondragover(event: DragEvent, index: number): void {
    if (dragged === undefined) return;
    event.preventDefault();
    over = index;
  }
</script>

<ol aria-label={label}>
  {#each entries as entry, index (entry.id)}
    {@const { id, name } = entry}
    {@const title = name || String(index + 1)}
    <li
      class="row"
      class:over={over === index}
      draggable="true"
      ondragstart={(event) => event.target === event.currentTarget && (dragged = id)}
      ondragover={(event) => ondragover(event, index)}
      ondrop={() => dragged !== undefined && places.reorder(dragged, index)}
      ondragend={() => (dragged = over = undefined)}
    >
      <button
        class="quiet grow"
        aria-current={places.frame.value === id || undefined}
        onclick={() => notices.attempt(() => places.visit(id))}
        onkeydown={(event) => onkeydown(event, id, index)}
      >
        <span class="muted">{index + 1}.</span><span class="clip">{name}</span>
      </button>
      <EntryMenu
        {title}
        {name}
        onrename={(renamed) => editor.edit((draft) => draft.update(entry, { name: renamed }))}
        actions={[
          ...(index > 0 ? [[words.earlier, () => places.reorder(id, index - 1)] as const] : []),
          ...(index + 1 < entries.length ? [[words.later, () => places.reorder(id, index + 1)] as const] : []),
          [words.copyLink, () => notices.attempt(() => copyLink(workspace(), editor, id))],
          ...('locked' in entry && entry.locked ? [] : [[words.remove, () => remove(entry, title)] as const]),
        ]}
      />
    </li>
  {/each}
</ol>

<style>
  li {
    gap: 0;
    border-radius: var(--r1);
  }
  .over {
    outline: 1px dashed var(--accent);
  }
  button {
    justify-content: start;
  }
  button[aria-current] {
    background: var(--selected);
    font-weight: 600;
  }
</style>
