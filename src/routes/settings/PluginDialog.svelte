<script lang="ts">
  import { verbatim } from '../../lib/base/text';
  import { displayShortcut } from '../../lib/commands/shortcuts';
  import type { Plugin } from '../../lib/plugins/installed';
  import { IS_MAC } from '../../lib/ui/context';
  import Dialog from '../../lib/ui/Dialog.svelte';
  import FieldList from '../../lib/ui/FieldList.svelte';
  import { formatDate, t } from '../../lib/ui/language.svelte';
  import { extrasOf } from '../shell/extras';
  import type { Frame } from '../shell/frame';
  import { words } from './plugin-messages';

  const { frame, plugin, onclose }: { frame: Frame; plugin: Plugin; onclose: () => void } = $props();
  const MAX_LINES = 8;

  const { log, plugins } = $derived(extrasOf(frame));
  const { installed } = $derived(plugins);
  const { config } = $derived(plugin);
  const facts = $derived(
    Object.entries({
      id: [config.id],
      version: [config.version],
      authors: config.authors,
      added: plugin.added === undefined ? [] : [formatDate(plugin.added)],
      services: config.services,
      commands: config.commands.map(
        ({ title, shortcut }) => t(title) + (shortcut ? ` (${displayShortcut(shortcut, IS_MAC)})` : ''),
      ),
      panels: config.panels.map(({ title }) => t(title)),
      themes: Object.keys(config.themes),
      icons: Object.keys(config.icons),
    }).filter(([, values]) => values.length > 0),
  );
  const lines = $derived(log.lines.value.filter(({ source }) => source === config.id).slice(-MAX_LINES));

  function remove(): void {
    const [{ id, name }, { notices }, from] = [config, frame.shell, installed];
    onclose();
    notices.info(words.removed(name), from.remove(id));
  }

  async function copy(): Promise<void> {
    const zip = (await import('../../lib/plugins/copying')).copyOfIncluded(config.id);
    frame.shell.download(`my-${config.id}.zip`, zip);
  }
</script>

<Dialog title={verbatim(config.name)} {onclose}>
  {#if config.description}<p>{t(config.description)}</p>{/if}
  <dl>
    {#each facts as [name, values] (name)}
      <dt class="muted">{t(words.facts[name as keyof typeof words.facts])}</dt>
      <dd>{values.join(', ')}</dd>
    {/each}
  </dl>
  {#if Object.keys(config.settings).length > 0}
    <div class="row">
      <h3 class="grow">{t(words.settings)}</h3>
      <button class="quiet" onclick={() => installed.configure(config.id, undefined)}>{t(words.restore)}</button>
    </div>
    <FieldList
      roomy
      fields={config.settings}
      values={installed.values(config)}
      onchange={(key, value) => installed.configure(config.id, { [key]: value })}
    />
  {/if}
  {#if lines.length > 0}
    <h3>{t(words.log)}</h3>
    <ul class="mono">
      {#each lines as line (line)}<li class:problem={line.level === 'error'}>{t(line.text)}</li>{/each}
    </ul>
  {/if}
  {#snippet actions()}
    {#if plugin.added === undefined}<button onclick={copy}>{t(words.copy)}</button>{:else}<button onclick={remove}>
        {t(words.remove)}
      </button>{/if}
    <button disabled={plugin.state !== 'on'} onclick={() => installed.reload(config.id)}>{t(words.reload)}</button>
  {/snippet}
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px var(--s4);
  }
  p,
  dd,
  li {
    overflow-wrap: anywhere;
  }
</style>
