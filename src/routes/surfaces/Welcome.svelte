<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { EXAMPLES } from '../examples';
  import { messages } from './messages';

  const { children }: { children: Snippet } = $props();

  const examples = EXAMPLES.filter(({ name }) => ['channel-mixer', 'step-sequencer', 'bouncing-harp'].includes(name));
</script>

<div class="welcome">
  <div class="stack">
    <p class="muted">{t(messages.empty)}</p>
    <div class="row wrap">{@render children()}</div>
    <div class="examples">
      {#each examples as { name, icon: Icon, title, summary } (name)}
        <a class="card stack" href="#/examples/{name}">
          <Icon size={28} />
          <b>{t(title)}</b>
          <span class="muted">{t(summary)}</span>
        </a>
      {/each}
    </div>
  </div>
</div>

<style>
  .welcome {
    display: flex;
    flex: 1;
    padding: var(--s4);
    overflow: auto;
    text-align: center;
  }
  .welcome > div {
    gap: var(--s4);
    width: min(760px, 100%);
    margin: auto;
  }
  .row {
    justify-content: center;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
    gap: var(--s3);
    margin-top: var(--s4);
  }
  a {
    align-content: start;
    align-items: center;
    justify-items: center;
    padding: var(--s5) var(--s4);
    text-decoration: none;
  }
  a:hover {
    border-color: var(--accent);
  }
  b {
    color: var(--text);
  }
</style>
