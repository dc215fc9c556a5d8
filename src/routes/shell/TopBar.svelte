<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import LibraryBig from '@lucide/svelte/icons/library-big';
  import OctagonAlert from '@lucide/svelte/icons/octagon-alert';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Search from '@lucide/svelte/icons/search';
  import Settings from '@lucide/svelte/icons/settings';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { PANIC_ADDRESS } from '../../lib/engine/addresses';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { WORKSPACES } from '../workspaces';
  import { keepFitted } from './fitting';
  import type { Frame } from './frame';
  import { messages } from './messages';
  import { HELP, LIBRARY, SETTINGS } from './router';

  const { frame }: { frame: Frame } = $props();

  const pages = [
    { id: LIBRARY, path: '/', title: messages.library, icon: LibraryBig },
    ...WORKSPACES.map((workspace) => ({ ...workspace, path: `/${workspace.id}` })),
  ];
  const own = [
    { id: HELP, title: messages.help, icon: CircleQuestionMark },
    { id: SETTINGS, title: messages.settings, icon: Settings },
  ];
  const parts = $derived(frame.parts.value);
  const status = $derived(frame.shell.engine.bridge.value.status);
  const currentIf = (id: string): 'page' | undefined => (frame.router.page.value === id ? 'page' : undefined);
</script>

<header class="row">
  <span class="brand row">
    <img src="./icon.svg" alt="" width="22" height="22" /><span class="wide-only">Tactus</span>
  </span>
  <nav class="row grow" aria-label={t(messages.workspaces)} {@attach keepFitted}>
    {#each pages as { id, path, title, icon: Icon } (id)}
      <a class="button quiet" href="#{path}" aria-label={t(title)} title={t(title)} aria-current={currentIf(id)}>
        <Icon size={15} /><span>{t(title)}</span>
      </a>
    {/each}
  </nav>
  <CommandButton address="/app/undo" icon={Undo2} iconOnly class="quiet" />
  <CommandButton address="/app/redo" icon={Redo2} iconOnly class="quiet" />
  <CommandButton address="/app/palette" icon={Search} label={messages.commands} class="quiet" learnable={false} />
  {#each frame.router.started.value as [id, started] (id)}
    {#if started.topBar}<started.topBar workspace={started.state as never} />{/if}
  {/each}
  {#if parts.topBar}<parts.topBar {frame} />{/if}
  <CommandButton address={PANIC_ADDRESS} icon={OctagonAlert} class="panic" />
  <a
    class="button quiet muted"
    href="#/settings"
    aria-label={t(messages.bridge[status])}
    data-help={t(messages.bridgeHelp)}
  >
    <i class="status" class:good={status === 'connected'} class:bad={status in messages.bridgeTrouble}></i><span
      class="wide-only"
    >
      {t(messages.bridge[status])}
    </span>
  </a>
  {#each own as { id, title, icon: Icon } (id)}
    <a class="button quiet" href="#/{id}" aria-label={t(title)} title={t(title)} aria-current={currentIf(id)}>
      <Icon size={15} />
    </a>
  {/each}
</header>

<style>
  header {
    flex: none;
    gap: var(--s1);
    padding: 6px var(--s2) 6px var(--s3);
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .brand {
    margin-right: var(--s3);
    font-size: 15px;
    font-weight: 650;
  }
  nav {
    gap: var(--s1);
    overflow-x: auto;
  }
  nav a {
    flex: none;
  }
  header a[aria-current] {
    background: var(--selected);
    color: var(--accent);
    font-weight: 550;
  }
  header :global(.panic:not([aria-pressed='true'])) {
    color: var(--danger);
  }
  header :global(.panic[aria-pressed='true']) {
    border-color: var(--danger);
    background: var(--danger);
  }
  :global([data-compact]) header {
    padding-block: 2px;
  }
  :global([data-compact]) header :global(:is(a, button, .brand) span) {
    display: none;
  }
  @media (width < 1200px) {
    .wide-only {
      display: none;
    }
  }
  @media (width < 1100px) {
    header > :global(button:not(.panic) span) {
      display: none;
    }
  }
  @media (width < 760px), (width < 900px) and (pointer: coarse) {
    header :global(:is(a, button) span),
    .brand {
      display: none;
    }
    header {
      gap: 0;
      padding-inline: var(--s1);
    }
  }
  header:global([data-fit~='one-label']) nav a:not([aria-current]) span,
  header:global([data-fit~='no-labels']) nav span {
    display: none;
  }
  header:global([data-fit~='own-line']) {
    flex-wrap: wrap;
    justify-content: space-between;
  }
  header:global([data-fit~='own-line']) nav {
    flex-basis: 100%;
    flex-wrap: wrap;
    order: -1;
    gap: 0;
  }
  header:global([data-fit~='own-line']) nav a {
    flex: 1 0 auto;
  }
</style>
