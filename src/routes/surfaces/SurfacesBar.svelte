<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import QrCode from '@lucide/svelte/icons/qr-code';
  import type { SurfacesWorkspace } from '../../lib/surfaces/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import CommandMenu from '../../lib/ui/CommandMenu.svelte';
  import DocumentTab from '../../lib/ui/DocumentTab.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';
  import { MENUS } from './parts';
  import SurfaceLight from './SurfaceLight.svelte';

  const { workspace }: { workspace: SurfacesWorkspace } = $props();
</script>

<div class="bar row wrap">
  <nav class="row grow" aria-label={t(messages.documents)}>
    {#each workspace.surfaces.value as open (open)}
      <DocumentTab
        href="#/surfaces/{open.stored.id}"
        isCurrent={open === workspace.current.value}
        closeLabel={messages.close(open.stored.title)}
        onclose={() => workspace.close(open)}
      >
        <SurfaceLight {open} />
        <span class="clip">{open.stored.title}</span>
      </DocumentTab>
    {/each}
    <CommandButton address="/surfaces/new" icon={Plus} iconOnly class="quiet" />
  </nav>
  {#each MENUS as [label, groups] (label)}<CommandMenu {label} {groups} />{/each}
  <CommandButton address="/surfaces/tablets" icon={QrCode} class="quiet" />
  <div class="switch row" role="group" aria-label={t(messages.mode)}>
    <CommandButton address="/surfaces/edit" icon={Pencil} class="quiet" />
    <CommandButton address="/surfaces/play" icon={Play} class="quiet" />
  </div>
</div>

<style>
  .bar {
    flex: none;
    gap: var(--s1) 0;
    padding: var(--s1) var(--s2);
    border-bottom: 1px solid var(--line);
  }
  nav {
    flex-basis: 240px;
    gap: var(--s1);
    overflow-x: auto;
  }
  .switch {
    gap: 0;
    margin-left: var(--s2);
    border-radius: var(--r1);
    background: var(--raised);
  }
  .switch :global(button) {
    min-width: 76px;
  }
  .switch :global(button[aria-pressed='true']) {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
</style>
