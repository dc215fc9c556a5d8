<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import X from '@lucide/svelte/icons/x';
  import { MediaQuery } from 'svelte/reactivity';
  import type { NotebookWorkspace } from '../../../lib/notebook/workspace';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import CommandMenu from '../../../lib/ui/CommandMenu.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { menusOf } from '../menus';
  import { messages } from '../messages';
  import AllMenus from './AllMenus.svelte';

  const { workspace }: { workspace: NotebookWorkspace } = $props();

  const isNarrow = new MediaQuery('width < 1000px');
  const reveal = (tab: HTMLElement): void => tab.scrollIntoView({ block: 'nearest', inline: 'nearest' });
</script>

<div class="bar row">
  <nav class="row grow" aria-label={t(messages.openNotebooks)}>
    {#each workspace.editors.value as each (each)}
      {@const { id, title } = each.notebook.stored}
      {@const isFront = each === workspace.current.value}
      <span class="tab row" class:front={isFront} {@attach isFront && reveal}>
        <a class="button quiet" href="#/notebooks/{id}" {title} aria-current={isFront ? 'page' : undefined}>
          <span class="clip">{title}</span>
        </a>
        {#if isFront}<CommandButton address="/notebook/close" icon={X} iconOnly class="quiet" />{/if}
      </span>
    {/each}
    <CommandButton address="/notebooks/new" icon={Plus} iconOnly class="quiet" />
  </nav>
  <CommandButton address="/notebook/find" icon={Search} iconOnly class="quiet" />
  {#if isNarrow.current}
    <AllMenus {workspace} />
  {:else}
    {#each menusOf(workspace.shell.commands) as [label, groups] (label)}<CommandMenu {label} {groups} />{/each}
    <CommandButton address="/notebook/settings" icon={Settings2} iconOnly class="quiet" />
  {/if}
</div>

<style>
  .bar {
    flex: none;
    gap: 0;
    padding: var(--s1) var(--s2) 0;
    box-shadow: inset 0 -1px var(--line);
  }
  .bar > :global(button) {
    margin-bottom: var(--s1);
  }
  .bar > :global(button[aria-haspopup='menu'] > svg) {
    display: none;
  }
  nav {
    align-self: end;
    gap: 0;
    overflow-x: auto;
    scrollbar-width: none;
  }
  .tab {
    flex: none;
    gap: 0;
    padding: 2px;
    border: 1px solid transparent;
    border-bottom: 0;
    border-radius: var(--r2) var(--r2) 0 0;
    color: var(--muted);
  }
  .front {
    border-color: var(--line);
    background: var(--panel);
    color: inherit;
    font-weight: 600;
  }
  a {
    max-width: min(220px, 40vw);
  }
</style>
