<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { SettingGroup } from '../../lib/store/settings';
  import { formatNumber, t } from '../../lib/ui/language.svelte';
  import { expert, isDeveloping } from '../shell/advanced';
  import { appearanceSettings } from '../shell/appearance';
  import Console from '../shell/Console.svelte';
  import type { Frame } from '../shell/frame';
  import { loadProfiles, settingGroups } from '../shell/settings-transfer';
  import BridgeSettings from './BridgeSettings.svelte';
  import ColourSettings from './ColourSettings.svelte';
  import CrashSettings from './CrashSettings.svelte';
  import LanguageSettings from './LanguageSettings.svelte';
  import LaunchSettings from './LaunchSettings.svelte';
  import { messages } from './messages';
  import { words as pluginWords } from './plugin-messages';
  import PluginSettings from './PluginSettings.svelte';
  import ProfileSettings from './ProfileSettings.svelte';
  import SettingFields from './SettingFields.svelte';
  import SettingTopics from './SettingTopics.svelte';
  import ShortcutSettings from './ShortcutSettings.svelte';

  const { frame }: { frame: Frame } = $props();
  const { settings, notices } = $derived(frame.shell);

  /** Groups that are titled "Subject: topic" share a section. */
  const subjectOf = ({ title }: SettingGroup): string => t(title).split(': ')[0]!;
  const all = $derived(settingGroups(frame));
  const loading = untrack(() => loadProfiles(frame));
  const estimate = $derived(frame.storage.estimate.value);
  const megabytes = (bytes: number): string => formatNumber(bytes / 1e6, 1);

  /** Once the sections above it are there. */
  function revealPlugins(section: HTMLElement): void {
    if (location.hash === '#/settings/plug-ins') void loading.then(tick).then(() => section.scrollIntoView());
  }
</script>

<div class="page">
  <div class="row">
    <h1 class="grow">{t(messages.title)}</h1>
    <label class="check" data-help={t(messages.expertHelp)}>
      <input
        type="checkbox"
        checked={settings.get(expert)}
        onchange={(event) => settings.set(expert, event.currentTarget.checked)}
      />{t(expert.field.label)}
    </label>
  </div>
  <section class="stack">
    <h2>{t(messages.bridge)}</h2>
    <BridgeSettings {frame} />
  </section>

  {#await loading then profiles}
    <section class="stack">
      <h2>{t(messages.profiles.title)}</h2>
      <ProfileSettings {frame} {profiles} />
    </section>
  {/await}

  {#each new Set(all.map(subjectOf)) as subject (all.find((each) => subjectOf(each) === subject))}
    {@const groups = all.filter((each) => subjectOf(each) === subject)}
    {@const group = groups[0]!}
    <section class="stack">
      <h2>{groups.length > 1 ? subject : t(group.title)}</h2>
      <div class="card">
        {#if groups.length > 1}<SettingTopics {groups} />{:else}<SettingFields
            all={group.settings}
            lists={group.lists}
          />{/if}
      </div>
    </section>
    {#if group === appearanceSettings}
      <section class="stack">
        <h2>{t(messages.languages.title)}</h2>
        <LanguageSettings />
      </section>
      <section class="stack">
        <h2>{t(messages.colours.title)}</h2>
        <ColourSettings />
      </section>
    {/if}
  {/each}

  <section class="stack" {@attach revealPlugins}>
    <h2>{t(pluginWords.title)}</h2>
    <PluginSettings {frame} />
  </section>

  {#if isDeveloping(settings)}
    <section class="stack">
      <h2>{t(messages.console)}</h2>
      <div class="card console"><Console {frame} /></div>
    </section>
  {/if}

  <section class="stack">
    <h2>{t(messages.crashes.title)}</h2>
    <CrashSettings {frame} />
  </section>

  {#await loading then profiles}
    <section class="stack">
      <h2>{t(messages.launch.title)}</h2>
      <LaunchSettings {profiles} />
    </section>
  {/await}

  {#if estimate}
    <section class="stack">
      <h2>{t(messages.storage)}</h2>
      <div class="card row">
        <p class="grow">
          {t(messages.usage(megabytes(estimate.usage), megabytes(estimate.quota)))}
          {t(estimate.persisted ? messages.persisted : messages.notPersisted)}
        </p>
        {#if !estimate.persisted}<button
            onclick={async () => (await frame.storage.persist()) || notices.info(messages.persistRefused)}
          >
            {t(messages.persist)}
          </button>{/if}
      </div>
    </section>
  {/if}

  <ShortcutSettings />
</div>

<style>
  .console {
    display: flex;
    flex-direction: column;
    height: 280px;
    padding: 0;
  }
</style>
