<script lang="ts">
  import { midiSettings } from '../../lib/devices/midi-ports';
  import FieldList from '../../lib/ui/FieldList.svelte';
  import { formatNumber, t } from '../../lib/ui/language.svelte';
  import { appearanceSettings } from '../shell/appearance';
  import type { Frame } from '../shell/frame';
  import BridgeSettings from './BridgeSettings.svelte';
  import { messages } from './messages';
  import ShortcutSettings from './ShortcutSettings.svelte';

  const { frame }: { frame: Frame } = $props();
  const { settings, notices } = $derived(frame.shell);

  const groups = $derived([
    appearanceSettings,
    midiSettings,
    ...[...frame.router.started.value.values()].flatMap((started) => started.settings),
  ]);
  const estimate = $derived(frame.storage.estimate.value);
  const megabytes = (bytes: number): string => formatNumber(bytes / 1e6, 1);
</script>

<div class="page">
  <h1>{t(messages.title)}</h1>
  <section class="stack">
    <h2>{t(messages.bridge)}</h2>
    <BridgeSettings {frame} />
  </section>

  {#each groups as group (group)}
    <section class="stack">
      <h2>{t(group.title)}</h2>
      <div class="card">
        <FieldList
          roomy
          fields={Object.fromEntries(group.settings.map(({ key, field }) => [key, field]))}
          values={Object.fromEntries(group.settings.map((setting) => [setting.key, settings.get(setting)]))}
          onchange={(key, value) =>
            settings.set(
              group.settings.find((setting) => setting.key === key)!,
              value,
            )}
        />
      </div>
    </section>
  {/each}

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
