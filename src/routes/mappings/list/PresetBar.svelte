<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { SEARCH_ID } from '../context';
  import { messages } from '../messages';

  const { document }: { document: MappingDocument } = $props();
  const { list } = $derived(document);
</script>

<div class="bar row">
  <div class="presets row grow" role="group" aria-label={t(messages.presets)}>
    {#each document.records.value.presets as preset (preset.id)}
      {@const isShown = preset.id === list.preset?.id}
      <div class="preset row" class:shown={isShown}>
        <label class="check">
          <input
            type="checkbox"
            aria-label={t(messages.presetOn(preset.name))}
            checked={preset.active}
            onchange={(event) => document.setPresetActive(preset, event.currentTarget.checked)}
          />
        </label>
        <button class="quiet" aria-current={isShown} onclick={() => list.showPreset(preset.id)}>
          {preset.name || '–'}
        </button>
      </div>
    {/each}
    <CommandButton address="/mappings/add-preset" icon={Plus} iconOnly class="quiet" />
  </div>
  <div class="search">
    <input
      id={SEARCH_ID}
      type="search"
      bind:value={list.search.value}
      aria-label={t(messages.search)}
      placeholder={t(messages.search)}
    />
  </div>
</div>

<style>
  .bar {
    flex: none;
    padding: var(--s1) var(--s2);
    border-bottom: 1px solid var(--line);
  }
  .presets {
    gap: var(--s1);
    overflow-x: auto;
  }
  .preset {
    flex: none;
    gap: 0;
    border-radius: var(--r1);
  }
  .preset label {
    justify-content: center;
    width: var(--target);
  }
  .preset button,
  .preset button:hover {
    padding-left: 0;
    border-color: transparent;
  }
  .shown {
    background: var(--raised);
    font-weight: 550;
  }
  .search {
    width: min(200px, 40%);
  }
</style>
