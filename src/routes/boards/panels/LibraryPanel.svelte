<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Attachment } from 'svelte/attachments';
  import { writeClip } from '../../../lib/boards/clips';
  import type { BoardEditor } from '../../../lib/boards/editor';
  import { titleOf } from '../../../lib/boards/outline';
  import type { Item } from '../../../lib/boards/records';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { scenePreview } from '../../../lib/ui/scene-preview';
  import { getWorkspace } from '../context';
  import EntryMenu from '../../../lib/ui/EntryMenu.svelte';
  import { words } from './messages';
  import { sceneOf } from './preview';

  const { editor, onleave }: { editor: BoardEditor; onleave: () => void } = $props();
  const { items, shell } = getWorkspace()();
  const entries = $derived(items.entries);

  void shell.notices.attempt(() => items.load());

  const preview = (entry: Item): Attachment<HTMLCanvasElement> =>
    scenePreview(() => sceneOf(items.clipOf(entry.id).items));

  async function insert({ id }: Item): Promise<void> {
    await shell.notices.attempt(() => items.insert(editor, id, editor.view.camera.value));
    onleave();
  }
</script>

<CommandButton address="/boards/keep" label={words.keep} icon={Plus} />
{#if entries.length === 0}<p class="muted">{t(words.noneKept)}</p>{/if}
<ul>
  {#each entries as entry (entry.id)}
    {@const title = t(titleOf(entry))}
    <li>
      <button
        class="preview"
        aria-label={t(words.insert(title))}
        draggable="true"
        ondragstart={(event) => event.dataTransfer!.setData('text/plain', writeClip(items.clipOf(entry.id)))}
        onclick={() => insert(entry)}
      >
        <canvas width="280" height="200" {@attach preview(entry)}></canvas>
      </button>
      <div class="row">
        <span class="grow clip">{title}</span>
        <EntryMenu
          {title}
          name={entry.name}
          onrename={(name) => items.rename(entry, name)}
          actions={[[words.remove, () => shell.notices.info(words.removed(title), items.remove(entry.id))]]}
        />
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
    gap: var(--s2);
  }
  li {
    min-width: 0;
  }
  .preview {
    display: flex;
    width: 100%;
    padding: 0;
    overflow: hidden;
    border-radius: var(--r2);
    background: #fff;
    cursor: grab;
  }
  canvas {
    width: 100%;
  }
  span {
    padding-left: var(--s1);
  }
</style>
