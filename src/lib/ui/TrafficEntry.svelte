<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { MonitorRow, TrafficLine } from '../engine/monitor';

  interface Props {
    row: MonitorRow;
    hex: boolean;
    timestamps: boolean;
    verdicts: Snippet<[MonitorRow]> | undefined;
  }

  const { row, hex, timestamps, verdicts }: Props = $props();

  const time = $derived(
    `${new Date(row.time).toTimeString().slice(0, 8)}.${String(Math.floor(row.time % 1000)).padStart(3, '0')}`,
  );
</script>

{#snippet line(arrow: string, { kind, port, words, raw }: TrafficLine)}
  <p class="mono">
    <span class="muted">
      {arrow}{kind === 'timer' || kind === 'internal' ? '' : ` ${kind}`}{port === '*' ? '' : ` ${port}`}
    </span>
    {hex ? raw : words}
  </p>
{/snippet}

<li class:timestamps>
  {#if timestamps}<time class="mono muted">{time}</time>{/if}
  {#if row.log !== undefined}<p class="log mono">{row.log}</p>{:else}
    <div>
      {#if row.input}{@render line('→', row.input)}{/if}
      {#each row.outputs as output, index (index)}{@render line('←', output)}{/each}
    </div>
    <div class="muted">
      {@render verdicts?.(row)}
      {#if row.remark}<p>{row.remark}</p>{/if}
    </div>
  {/if}
</li>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    gap: var(--s3);
    padding: 3px var(--s3);
    border-bottom: 1px solid var(--line);
    font-size: 12px;
    overflow-wrap: anywhere;
    content-visibility: auto;
    contain-intrinsic-height: auto 40px;
  }
  .timestamps {
    grid-template-columns: auto minmax(0, 3fr) minmax(0, 2fr);
  }
  .log {
    grid-column: span 2;
    color: var(--learn);
    white-space: pre-wrap;
  }
</style>
