<script lang="ts">
  import type { Text } from '../../../lib/base/text';
  import { runTimingTest, type Spread, type TimingResult } from '../../../lib/devices/timing-test';
  import { getShell } from '../../../lib/ui/context';
  import { formatNumber, t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';

  const { engine, ports, notices } = getShell();
  const words = messages.timing;
  /** Wessel and Wright's bounds, in ms. */
  const [MAX_DELAY, MAX_VARIATION] = [10, 1];

  const cable = $state({ in: '', out: '' });
  let running = $state(false);
  let result = $state.raw<TimingResult & { usedCable: boolean }>();

  const cablePorts = (direction: 'in' | 'out') =>
    ports.plan.value.devices.filter(
      (device) =>
        device.direction === direction && device.open && ports.web.devices.value.some(({ id }) => id === device.id),
    );
  const ms = (value: number): string => `${formatNumber(value, 2)} ms`;
  const isWithin = (spread: Spread): boolean => spread.median <= MAX_DELAY && spread.variation <= MAX_VARIATION;

  async function run(): Promise<void> {
    const usedCable = cable.in !== '' && cable.out !== '';
    running = true;
    const measured = await notices.attempt(() =>
      runTimingTest(engine, ports, usedCable ? { input: cable.in, output: cable.out } : undefined),
    );
    result = measured && { ...measured, usedCable };
    running = false;
  }
</script>

{#snippet line(
  name: Text,
  spread: Spread | undefined,
  good = spread !== undefined && isWithin(spread),
  verdict = good ? words.within : words.outside,
)}
  <tr>
    <th scope="row">{t(name)}</th>
    {#each ['median', 'variation', 'worst'] as const as figure (figure)}<td>
        {spread ? ms(spread[figure]) : '–'}
      </td>{/each}
    <td class={good ? 'good' : 'problem'}>{t(spread ? verdict : words.noAnswer)}</td>
  </tr>
{/snippet}

<div class="timing stack">
  <div class="row wrap">
    <button class="primary" disabled={running} onclick={run}>{t(running ? words.running : words.run)}</button>
    {#if cablePorts('in').length > 0 && cablePorts('out').length > 0}
      {#each ['out', 'in'] as const as direction (direction)}
        <div>
          <select bind:value={cable[direction]} aria-label={t(direction === 'in' ? words.cableIn : words.cableOut)}>
            <option value="">{t(direction === 'in' ? words.cableIn : words.cableOut)}</option>
            {#each cablePorts(direction) as { id, label } (id)}<option value={id}>{label}</option>{/each}
          </select>
        </div>
      {/each}
    {/if}
    <p class="intro muted">{t(words.intro)}</p>
  </div>
  {#if result}
    <table>
      <thead>
        <tr>
          {#each words.columns as column (column)}<th class="eyebrow">{t(column)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {@render line(words.mapping, result.mapping)}
        {#if result.bridge}{@render line(words.bridge, result.bridge)}{/if}
        {#if result.usedCable}{@render line(words.cable, result.cable)}{/if}
        {@render line(words.clock, result.clock, result.latePulses === 0, words.late(result.latePulses, result.pulses))}
      </tbody>
    </table>
    <p class="muted">{t(words.audio(formatNumber(result.audio, 0)))}</p>
  {/if}
</div>

<style>
  .timing {
    padding: var(--s3);
  }
  .intro {
    flex: 1 1 360px;
  }
  tbody th {
    color: inherit;
    font-weight: inherit;
  }
  th,
  td {
    padding: 2px var(--s3) 2px 0;
  }
  .good {
    color: var(--fired);
  }
</style>
