<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Power from '@lucide/svelte/icons/power';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Upload from '@lucide/svelte/icons/upload';
  import { SvelteMap } from 'svelte/reactivity';
  import type { Entry } from '../../../lib/store/library';
  import { surfaceKind } from '../../../lib/surfaces/document-kind';
  import type { SurfacesWorkspace } from '../../../lib/surfaces/workspace';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { formatDate, formatNumber, t } from '../../../lib/ui/language.svelte';
  import { startupSurface } from '../wake';
  import IconButton from './IconButton.svelte';
  import { messages } from './messages';

  const { workspace, onclose }: { workspace: SurfacesWorkspace; onclose: () => void } = $props();

  const { library, settings, notices, files, commands } = $derived(workspace.shell);
  const front = $derived(workspace.current.value?.stored);
  const startup = $derived(settings.get(startupSurface));
  const entries = $derived(
    library.entries.value
      .filter(({ kind, trashed }) => kind === surfaceKind.kind && trashed === undefined)
      .sort((a, b) => a.title.localeCompare(b.title)),
  );
  /** In bytes. Null for one that cannot be read. */
  const sizes = new SvelteMap<string, number | null>();
  const keyOf = ({ id, modified }: Entry): string => `${id} ${modified}`;

  // One at a time, since each has to be loaded.
  $effect(() => {
    const next = entries.find((entry) => !sizes.has(keyOf(entry)));
    if (!next) return;
    void library
      .open(next.id)
      .then(
        ({ data }) => new Blob([JSON.stringify(data)]).size,
        () => null,
      )
      .then((size) => sizes.set(keyOf(next), size));
  });

  async function trash({ id, title }: Entry): Promise<void> {
    const { library, notices } = workspace.shell;
    await library.setTrashed(id, true);
    notices.info(messages.wasDeleted(title), () => library.setTrashed(id, false));
  }

  const download = async ({ id }: Entry): Promise<void> =>
    files.export(await (await library.open(id)).toFile(), '.tactus');
  const saveCopy = async (): Promise<unknown> =>
    library.create({ ...(await front!.toFile()), title: t(messages.copyOf(front!.title)) });

  function upload(): void {
    void commands.run('/app/open');
    onclose();
  }
</script>

<Dialog title={messages.projects} {onclose} wide>
  <div>
    {#each entries as entry (entry.id)}
      {@const { id, title, modified } = entry}
      {@const size = sizes.get(keyOf(entry))}
      <div class="entry row">
        <a class="grow" href="#/surfaces/{id}" aria-current={id === front?.id ? 'page' : undefined} onclick={onclose}>
          <b class="clip">{title}</b>
          <span class="muted">{formatDate(modified)}</span>
        </a>
        {#if id === startup}<span class="startup">{t(messages.startup)}</span>{/if}
        {#if size}<span class="muted">{formatNumber(size / 1000, 1)} kB</span>{/if}
        <IconButton
          icon={Power}
          label={messages.atStartup(title)}
          isOn={id === startup}
          onclick={() => settings.set(startupSurface, id === startup ? undefined : id)}
        />
        <IconButton
          icon={Download}
          label={messages.download(title)}
          onclick={() => notices.attempt(() => download(entry))}
        />
        <IconButton icon={Trash2} label={messages.delete(title)} onclick={() => notices.attempt(() => trash(entry))} />
      </div>
    {:else}
      <p class="muted">{t(messages.noProjects)}</p>
    {/each}
  </div>
  {#snippet actions()}
    <div class="row wrap">
      {#if front}
        <CommandButton address="/surfaces/save-values" />
        <button onclick={() => notices.attempt(saveCopy)}>{t(messages.saveCopy)}</button>
      {/if}
      <button onclick={upload}><Upload size={15} />{t(messages.upload)}</button>
    </div>
  {/snippet}
</Dialog>

<style>
  .entry {
    padding: var(--s2) 0;
    border-bottom: 1px solid var(--line);
  }
  a {
    display: grid;
    color: inherit;
    text-decoration: none;
  }
  a:is(:hover, [aria-current]) b,
  .startup {
    color: var(--accent);
  }
</style>
