<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Mirror } from '../../../lib/surfaces/screen/mirror';
  import { type Snapshot, snapshotsOf } from '../../../lib/surfaces/snapshots/record';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { mirror, actions }: { mirror: Mirror; actions?: Snippet<[Snapshot]> | undefined } = $props();
</script>

<div class="stack">
  {#each snapshotsOf(mirror.tree) as snapshot, at (snapshot.id)}
    <div class="entry row wrap">
      <button
        class="grow"
        aria-label={t(messages.recall(snapshot.name))}
        onclick={() => mirror.send({ type: 'recall', snapshot: snapshot.id })}
      >
        <span class="muted">{at + 1}</span><span class="clip">{snapshot.name}</span>
      </button>
      {@render actions?.(snapshot)}
    </div>
  {:else}
    <p class="muted">{t(messages.noSnapshots)}</p>
  {/each}
</div>

<style>
  .entry {
    gap: var(--s1);
  }
  button {
    flex: 1 1 0;
    justify-content: flex-start;
    gap: var(--s2);
    min-height: 44px;
  }
</style>
