<script lang="ts">
  import Snowflake from '@lucide/svelte/icons/snowflake';
  import { type Snippet, untrack } from 'svelte';
  import type { Text } from '../base/text';
  import {
    MAX_RECORDED_EVENTS,
    type MonitorFilter,
    type MonitorRow,
    TRAFFIC_KINDS,
    type TrafficKind,
  } from '../engine/monitor';
  import { localValue } from '../store/settings';
  import { getShell } from './context';
  import EmptyState from './EmptyState.svelte';
  import { locale, t } from './language.svelte';
  import { playingMessages as messages } from './playing-messages';
  import { Traffic } from './traffic.svelte';
  import TrafficEntry from './TrafficEntry.svelte';

  interface Props {
    projectId: string;
    /** Each remembers its own switches. */
    workspace: string;
    kinds?: readonly TrafficKind[];
    actions: Snippet;
    /** What became of a message. */
    verdicts?: Snippet<[MonitorRow]>;
    globals?: Snippet<[frozen: boolean, hex: boolean]>;
  }

  const { projectId, workspace, kinds = TRAFFIC_KINDS, actions, verdicts, globals }: Props = $props();
  const words = messages.monitor;
  const SWITCHES = { in: words.in, out: words.out, timing: words.timing, hex: words.hex, timestamps: words.timestamps };
  const [LIVE_ROWS, FROZEN_ROWS] = [30, 300];

  type Switch = TrafficKind | keyof typeof SWITCHES | 'globals';
  const { engine, settings } = getShell();
  const switchedOff = localValue<readonly Switch[]>(`${untrack(() => workspace)}.monitorOff`, [
    'timing',
    'hex',
    'globals',
  ]);
  const isOn = (name: Switch): boolean => !settings.get(switchedOff).includes(name);

  let search = $state('');
  let frozen = $state(false);

  function flip(name: Switch): void {
    const off = settings.get(switchedOff);
    settings.set(switchedOff, isOn(name) ? [...off, name] : off.filter((other) => other !== name));
  }

  const filter = (): MonitorFilter => ({
    projectId,
    kinds: kinds.filter(isOn),
    directions: (['in', 'out'] as const).filter(isOn),
    timing: isOn('timing'),
    search,
    language: locale.language,
    limit: frozen ? FROZEN_ROWS : LIVE_ROWS,
  });
  const traffic = new Traffic(engine, filter, () => frozen);
</script>

{#snippet check(name: Switch, label: Text)}
  <label class="check"><input type="checkbox" checked={isOn(name)} onchange={() => flip(name)} />{t(label)}</label>
{/snippet}

<div class="controls row wrap">
  <div class="search">
    <input type="search" bind:value={search} aria-label={t(words.filter)} placeholder={t(words.filter)} />
  </div>
  {#each Object.entries(SWITCHES) as [name, label] (name)}{@render check(name as Switch, label)}{/each}
  <div class="actions row">
    {#if traffic.recorded !== undefined}<span class="problem">
        {t(traffic.recorded >= MAX_RECORDED_EVENTS ? words.recordingFull : words.recorded(traffic.recorded))}
      </span>{/if}
    <button
      class="quiet icon"
      aria-label={t(words.freeze)}
      title={t(words.freeze)}
      aria-pressed={frozen}
      onclick={() => (frozen = !frozen)}
    >
      <Snowflake size={15} />
    </button>
    {@render actions()}
  </div>
</div>
<div class="controls kinds row wrap">
  {#each kinds as kind (kind)}{@render check(kind, words.kinds[kind])}{/each}
  {#if globals}<div class="actions">{@render check('globals', words.globals)}</div>{/if}
</div>
<div class="body">
  {#if traffic.rows.length === 0}
    <EmptyState message={words.empty} />
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <ol tabindex="0" aria-label={t(words.traffic)}>
      <!-- By place, not by entry: under load every entry is new, and changing text is cheaper than making elements. -->
      {#each traffic.rows as row, index (index)}<TrafficEntry
          {verdicts}
          {row}
          hex={isOn('hex')}
          timestamps={isOn('timestamps')}
        />{/each}
    </ol>
  {/if}
  {#if isOn('globals')}{@render globals?.(frozen, isOn('hex'))}{/if}
</div>

<style>
  .controls {
    flex: none;
    gap: 0 10px;
    padding: var(--s1) var(--s2) 0;
    font-size: 12px;
  }
  .kinds {
    padding-top: 0;
    border-bottom: 1px solid var(--line);
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 84px;
  }
  .search {
    width: 130px;
  }
  .actions {
    display: flex;
    gap: 2px;
    margin-left: auto;
  }
  ol {
    flex: 1;
    overflow: auto;
    contain: strict;
  }
</style>
