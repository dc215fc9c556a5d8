<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { measureText } from '../../../lib/canvas/browser/measure';
  import { addObject, paste } from '../../../lib/surfaces/editing/actions';
  import type { Clip } from '../../../lib/surfaces/editing/clips';
  import { editorOf, modulesOf, shelfOf } from '../../../lib/surfaces/editing/open-editor';
  import { PALETTE, sampleOf, sceneOf } from '../../../lib/surfaces/editing/samples';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { THEMES } from '../../../lib/surfaces/theme';
  import { carrying } from '../../../lib/ui/carrying';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { getShell } from '../../../lib/ui/context';
  import EntryMenu from '../../../lib/ui/EntryMenu.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { scenePreview } from '../../../lib/ui/scene-preview';
  import { CLIP_CARGO, WIDGET_CARGO } from './cargo';
  import { messages } from './messages';

  const { open }: { open: OpenSurface } = $props();
  const { notices } = getShell();
  const [editor, modules, shelf] = untrack(
    () => [open.part(editorOf), open.workspace.part(modulesOf), open.workspace.part(shelfOf)] as const,
  );

  void notices.attempt(() => modules.load());
</script>

{#snippet picture(clipOf: () => Clip, width: number)}
  <canvas
    {width}
    height={0.7 * width}
    style:background={THEMES.dark.ground}
    {@attach scenePreview(() => sceneOf(clipOf(), measureText))}
  ></canvas>
{/snippet}

<div class="row shelves">
  {#each ['objects', 'modules'] as const as name (name)}
    <button class="quiet grow" aria-current={shelf.value === name} onclick={() => (shelf.value = name)}>
      {t(messages.shelves[name])}
    </button>
  {/each}
</div>
{#if shelf.value === 'objects'}
  <div class="shelf tiles">
    {#each PALETTE as kind (kind.kind)}
      <button
        class="quiet tile"
        aria-label={t(messages.add(t(kind.label)))}
        data-help="{t(kind.label)}: {t(kind.help)}"
        onclick={() => notices.attempt(() => addObject(editor, kind))}
        {@attach carrying(() => ({ kind: WIDGET_CARGO, value: kind }))}
      >
        {@render picture(() => sampleOf(kind), 160)}<span class="clip">{t(kind.label)}</span>
      </button>
    {/each}
  </div>
{:else}
  <div class="shelf stack">
    <CommandButton address="/surfaces/keep-module" label={messages.keep} icon={Plus} />
    <ul class="tiles modules">
      {#each modules.entries as entry (entry.id)}
        {@const { id, name } = entry}
        <li>
          <button
            class="quiet tile"
            aria-label={t(messages.add(name))}
            onclick={() => notices.attempt(() => paste(editor, modules.clipOf(id), messages.add(name)))}
            {@attach carrying(() => ({ kind: CLIP_CARGO, value: modules.clipOf(id) }))}
          >
            {@render picture(() => modules.clipOf(id), 240)}
          </button>
          <div class="row">
            <span class="grow clip">{name}</span>
            <EntryMenu
              title={name}
              {name}
              onrename={(typed) => modules.rename(entry, typed)}
              actions={[[messages.remove, () => notices.info(messages.removed(name), modules.remove(id))]]}
            />
          </div>
        </li>
      {/each}
    </ul>
    {#if modules.entries.length === 0}<p class="muted">{t(messages.noModules)}</p>{/if}
    <CommandButton address="/surfaces/import-module" class="quiet" />
  </div>
{/if}

<style>
  .shelves {
    flex: none;
    gap: 2px;
    padding: 0 var(--s2);
  }
  .shelves button[aria-current='true'] {
    background: var(--selected);
    font-weight: 550;
  }
  .shelf {
    flex: 1;
    min-height: 0;
    padding: var(--s1) var(--s2) var(--s2);
    overflow-y: auto;
    scrollbar-width: thin;
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(62px, 1fr));
    grid-auto-rows: max-content;
    gap: 2px;
  }
  .modules {
    grid-template-columns: repeat(auto-fill, minmax(96px, 1fr));
  }
  li {
    min-width: 0;
  }
  .tile {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1px;
    width: 100%;
    padding: 2px;
    color: var(--muted);
    font-size: 11px;
    cursor: grab;
    user-select: none;
  }
  canvas {
    width: 100%;
    border-radius: var(--r1);
  }
</style>
