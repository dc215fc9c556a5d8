<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Plugin } from '../../lib/plugins/installed';
  import type { Folder } from '../../lib/plugins/package';
  import { SERVICES } from '../../lib/plugins/services';
  import { formatDate, t } from '../../lib/ui/language.svelte';
  import { extrasOf } from '../shell/extras';
  import type { Frame } from '../shell/frame';
  import { words } from './plugin-messages';
  import PluginDialog from './PluginDialog.svelte';

  type Reading = typeof import('../../lib/plugins/package');

  const { frame }: { frame: Frame } = $props();
  const { notices, pickFile } = $derived(frame.shell);
  const { installed, failures } = $derived(extrasOf(frame).plugins);

  let folderInput: HTMLInputElement;
  let isChecking = $state(false);
  let detailed = $state<string>();
  const shown = $derived(installed.find(detailed ?? ''));

  async function enable({ config, state, edition }: Plugin): Promise<void> {
    const question = {
      title: words.allowTitle(`${config.name} ${config.version}`),
      message: words.allowMessage,
      details: [words.adds, ...config.services.map((name) => SERVICES[name])],
      choices: { allow: words.allow },
      risky: true,
    };
    const isAllowed = state !== 'new' || (await frame.questions.ask(question));
    // Another tab may have replaced it meanwhile.
    if (isAllowed && installed.find(config.id)?.edition === edition) installed.setEnabled(config.id, true);
  }

  async function add(open: (reading: Reading) => Folder | Promise<Folder>): Promise<void> {
    isChecking = true;
    const plugin = await notices.attempt(async () => {
      const reading = await import('../../lib/plugins/package');
      return installed.add(await reading.readPackage(await open(reading)));
    });
    isChecking = false;
    if (plugin) await enable(plugin);
  }

  async function addZip(): Promise<void> {
    const file = await pickFile();
    if (file) await add(({ folderOfZip }) => folderOfZip(file));
  }

  function addFolder(): void {
    const files = [...folderInput.files!].map((file) => [file.webkitRelativePath, file] as const);
    folderInput.value = '';
    if (files.length > 0) void add(({ folderOf }) => folderOf(files));
  }

  const addExample = (): unknown =>
    add(async ({ folderOf }) => folderOf((await import('../../lib/plugins/example')).EXAMPLE_PLUGIN));

  function toggle(box: HTMLInputElement, plugin: Plugin): void {
    if (plugin.state === 'new') box.checked = false;
    if (plugin.state === 'on') installed.setEnabled(plugin.config.id, false);
    else void enable(plugin);
  }
</script>

<div class="card stack">
  <p class="muted">{t(words.intro)}</p>
  {#if installed.all.length > 0}
    <ul aria-label={t(words.title)}>
      {#each installed.all as plugin, at (plugin.config.id)}
        {@const { id, name, version, authors, description } = plugin.config}
        {@const failure = failures.value.get(id)}
        {@const facts = [
          authors.join(', '),
          plugin.added === undefined ? t(words.included) : formatDate(plugin.added),
          t(failure ? words.failed : words.states[plugin.state]),
        ]}
        <li class="row">
          <label class="check grow">
            <input
              type="checkbox"
              aria-label={t(words.enabled(name))}
              checked={plugin.state === 'on'}
              onchange={(event) => toggle(event.currentTarget, plugin)}
            />
            <span class="grow about">
              <span>
                <strong>{name}</strong> <span class="muted">{[version, ...facts].filter(Boolean).join(' · ')}</span>
              </span>
              <span class={failure ? 'problem' : 'muted'}>{t(failure ?? description)}</span>
            </span>
          </label>
          {#each plugin.added === undefined ? [] : [{ label: words.up, icon: ArrowUp, to: at - 1 }, { label: words.down, icon: ArrowDown, to: at + 1 }] as { label, icon: Icon, to } (label)}
            <button
              class="quiet icon"
              aria-label={t(label(name))}
              aria-disabled={!installed.own[to]}
              onclick={() => installed.move(id, to)}
            >
              <Icon size={14} />
            </button>
          {/each}
          <button aria-label={t(words.detailsOf(name))} onclick={() => (detailed = id)}>{t(words.details)}</button>
        </li>
      {/each}
    </ul>
  {/if}
  <div class="row wrap">
    <button onclick={addZip}>{t(words.addZip)}</button>
    <button onclick={() => folderInput.click()}>{t(words.addFolder)}</button>
    <button onclick={addExample}>{t(words.addExample)}</button>
    <input bind:this={folderInput} type="file" webkitdirectory hidden onchange={addFolder} />
    {#if isChecking}<span class="muted">{t(words.checking)}</span>{/if}
  </div>
</div>
{#if shown}<PluginDialog {frame} plugin={shown} onclose={() => (detailed = undefined)} />{/if}

<style>
  li {
    padding: var(--s2) 0;
    border-top: 1px solid var(--line);
  }
  li label {
    gap: var(--s3);
  }
  .about {
    display: grid;
    overflow-wrap: anywhere;
  }
</style>
