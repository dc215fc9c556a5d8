<script lang="ts">
  import { matcher } from '../../lib/base/search';
  import { text } from '../../lib/base/text';
  import type { SettingGroup } from '../../lib/store/settings';
  import { t } from '../../lib/ui/language.svelte';
  import SettingFields from './SettingFields.svelte';

  /** Groups that are titled "Subject: topic". One shows at a time, or all that a search finds. */
  const { groups }: { groups: readonly SettingGroup[] } = $props();

  const words = {
    search: text('Find a setting', 'Einstellung suchen'),
    nothing: text('Nothing matches.', 'Kein Treffer.'),
  };

  let chosen = $state(0);
  let query = $state('');

  const topicOf = ({ title }: SettingGroup): string =>
    t(title).replace(/^.*?: (.)/, (_, first: string) => first.toUpperCase());

  const shown = $derived.by(() => {
    if (!query.trim()) return groups.slice(chosen, chosen + 1);
    const matches = matcher(query);
    const found = (group: SettingGroup): SettingGroup['settings'] =>
      group.settings.filter(({ field }) => matches(`${topicOf(group)} ${t(field.label)} ${t(field.help)}`));
    return groups.map((group) => ({ ...group, settings: found(group) })).filter(({ settings }) => settings.length > 0);
  });

  function choose(at: number): void {
    chosen = at;
    query = '';
  }
</script>

<div class="topics">
  <div class="list">
    <input type="search" bind:value={query} aria-label={t(words.search)} placeholder={t(words.search)} />
    {#each groups as group, at (group)}
      <button class="quiet" aria-current={!query.trim() && at === chosen} onclick={() => choose(at)}>
        <span class="clip">{topicOf(group)}</span>
      </button>
    {/each}
  </div>
  <div class="stack fields">
    {#each shown as group (group.title)}
      <h3>{topicOf(group)}</h3>
      <SettingFields all={group.settings} lists={group.lists} />
    {:else}
      <p class="muted">{t(words.nothing)}</p>
    {/each}
  </div>
</div>

<style>
  .topics {
    display: grid;
    grid-template: minmax(0, 1fr) / 180px minmax(0, 1fr);
    gap: var(--s4);
    height: 100%;
  }
  .list {
    display: flex;
    flex-direction: column;
    overflow: auto;
  }
  .list > * {
    flex: none;
  }
  input {
    margin-bottom: var(--s2);
  }
  button {
    justify-content: start;
  }
  .list button[aria-current='true'] {
    background: var(--selected);
    font-weight: 600;
  }
  .fields {
    overflow: auto;
  }
  @media (width < 640px) {
    .topics {
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    }
    .list {
      flex-direction: row;
    }
    .list input {
      width: 150px;
      margin: 0 var(--s2) 0 0;
    }
  }
</style>
