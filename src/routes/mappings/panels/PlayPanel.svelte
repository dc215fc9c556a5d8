<script lang="ts">
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { controlsOf, type ScreenControl } from '../../../lib/mapping/screen-controls';
  import { getShell } from '../../../lib/ui/context';
  import EmptyState from '../../../lib/ui/EmptyState.svelte';
  import Fader from '../../../lib/ui/Fader.svelte';
  import { formatNumber, t } from '../../../lib/ui/language.svelte';
  import Pad from '../../../lib/ui/Pad.svelte';
  import { messages } from '../messages';
  import SynthMeter from './SynthMeter.svelte';

  const { document }: { document: MappingDocument } = $props();
  const { engine, ports } = getShell();

  const controls = $derived(controlsOf(document.list.tree));
  const inputOf = ({ id }: ScreenControl): number => document.lights.latest(id)?.input ?? NaN;
  const levelOf = (control: ScreenControl): number =>
    (inputOf(control) - control.low) / (control.high - control.low) || 0;
  const play = ({ id }: ScreenControl, level: number): void => void engine.control.play(document.id, id, level);

  function press(control: ScreenControl, down: boolean): void {
    if (down) ports.speaker.wake();
    play(control, Number(down));
  }
</script>

{#if controls.length === 0}
  <EmptyState message={messages.play.empty} />
{:else}
  <div class="play">
    <div class="controls">
      {#each controls.filter((control) => !control.isPad) as control (control.id)}
        <Fader
          label={t(control.label)}
          value={levelOf(control)}
          readout={Number.isNaN(inputOf(control)) ? '' : formatNumber(inputOf(control), 2)}
          onmove={(level) => play(control, level)}
        />
      {/each}
      <div class="pads">
        {#each controls.filter((control) => control.isPad) as control (control.id)}
          <Pad
            label={t(control.label)}
            lit={document.lights.latest(control.id)?.down ?? false}
            onchange={(down) => press(control, down)}
          />
        {/each}
      </div>
    </div>
    <SynthMeter />
  </div>
{/if}

<style>
  .play {
    display: flex;
    flex: 1;
    gap: var(--s3);
    min-height: 0;
    padding: var(--s3);
  }
  .controls {
    display: flex;
    flex: 1;
    gap: 6px;
    min-width: 0;
    overflow: auto hidden;
  }
  .pads {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: var(--pad);
    grid-template-rows: repeat(auto-fill, var(--pad));
    gap: 6px;
    margin-left: 6px;
  }
</style>
