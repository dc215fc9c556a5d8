<script lang="ts">
  import { type Desk, DESK_FIELDS, PREFERENCES } from '../../../lib/surfaces/screen/desk';
  import { t } from '../../../lib/ui/language.svelte';

  const { desk }: { desk: Desk } = $props();
</script>

{#each PREFERENCES as name (name)}
  {@const { label, help, min, max } = DESK_FIELDS[name]}
  <div class="stack">
    <div class="row" aria-hidden="true"><span class="grow">{t(label)}</span><b>{desk[name].value}</b></div>
    <input
      type="range"
      aria-label={t(label)}
      {min}
      {max}
      step="5"
      value={desk[name].value}
      oninput={(event) => (desk[name].value = event.currentTarget.valueAsNumber)}
    />
    <p class="muted">{t(help)}</p>
  </div>
{/each}

<style>
  input {
    width: 100%;
    padding: 0;
    accent-color: var(--accent);
  }
</style>
