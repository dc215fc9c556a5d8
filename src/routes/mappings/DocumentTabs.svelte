<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { text, type Text } from '../../lib/base/text';
  import { PANIC_ADDRESS, PAUSE_ADDRESS, RELEASE_ADDRESS } from '../../lib/engine/addresses';
  import { PANELS } from '../../lib/mapping/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import CommandMenu from '../../lib/ui/CommandMenu.svelte';
  import DocumentTab from '../../lib/ui/DocumentTab.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { getWorkspace } from './context';
  import { EDIT_MENU, GO_MENU, PRESET_MENU } from './list/menus';
  import { messages } from './messages';

  const workspace = getWorkspace();

  const isBehind = (name: string): Text =>
    text(`${name} lacks the latest changes`, `In ${name} fehlen die letzten Änderungen`);
  const own = (names: string): string[] => names.split(' ').map((name) => `/mappings/${name}`);
  const MENUS = {
    file: [
      ['/mappings/new', '/app/open', '/app/save', '/app/save-as', '/app/versions'],
      [...own('import-presets'), '/app/export', ...own('export-preset')],
      own('import-combos export-combos'),
      own('import-report permissions close'),
    ],
    edit: EDIT_MENU,
    preset: PRESET_MENU,
    view: [
      PANELS.map((panel) => `/mappings/show-${panel}`),
      own('collapse expand'),
      own('float-list float-graph key-codes'),
      [...own('toggle-toolbar customise-toolbar'), '/app/toggle-compact'],
    ],
    routing: [
      [PAUSE_ADDRESS, ...own('lock solo test')],
      own('capture aliases rescan open-used-ports'),
      [RELEASE_ADDRESS, PANIC_ADDRESS],
    ],
    go: GO_MENU,
  };
</script>

<div class="bar row">
  <nav class="row grow" aria-label={t(messages.documents)}>
    {#each workspace.documents.value as document (document)}
      {@const { status, port } = document.listener ?? {
        status: 'opening' as const,
        port: document.records.value.project.oscPort,
      }}
      {@const words = t(document.playing.value === false ? messages.elsewhere : messages.status[status](port))}
      {@const isCurrent = document === workspace.current.value}
      {@const behind = workspace.shell.files.fileBehind(document.stored)}
      <DocumentTab
        href="#/mappings/{document.id}"
        {isCurrent}
        help={words}
        closeLabel={messages.close(document.stored.title)}
        onclose={() => workspace.close(document)}
      >
        <i
          class="status"
          class:good={status === 'listening'}
          class:bad={status === 'taken'}
          role="img"
          aria-label={words}
        ></i>
        <span class="clip">{document.stored.title}</span>
        {#if behind}<span class="muted" title={t(isBehind(behind))} data-help={t(isBehind(behind))}>
            <span aria-hidden="true">•</span><span class="unseen">{t(isBehind(behind))}</span>
          </span>{/if}
        {#if port > 0}<span class="muted">:{port}</span>{/if}
      </DocumentTab>
    {/each}
    <CommandButton address="/mappings/new" icon={Plus} iconOnly class="quiet" />
  </nav>
  {#each Object.entries(MENUS) as [name, groups] (name)}<CommandMenu
      label={messages.menus[name as keyof typeof MENUS]}
      {groups}
    />{/each}
</div>

<style>
  .bar {
    flex: none;
    flex-wrap: wrap;
    gap: 0;
    padding: var(--s1) var(--s2);
    border-bottom: 1px solid var(--line);
  }
  nav {
    flex-basis: 240px;
    gap: var(--s1);
    overflow-x: auto;
  }
</style>
