<script lang="ts">
  import { getShell } from '../../../lib/ui/context';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';

  const { engine, ports } = getShell();
  const SILENCE = 0.002;
  /** Frames to keep looking after a message, since its sound starts a little later. */
  const PATIENCE = 60;

  let level = $state(0);

  // Draws only while there is something to hear.
  $effect(() => {
    let frame = 0;
    let patience = 0;
    const draw = (): void => {
      level = ports.speaker.level();
      frame = level > SILENCE || patience-- > 0 ? requestAnimationFrame(draw) : 0;
    };
    const stop = engine.on('midi', () => {
      patience = PATIENCE;
      frame ||= requestAnimationFrame(draw);
    });
    return () => {
      stop();
      cancelAnimationFrame(frame);
    };
  });
</script>

<div class="meter muted">
  <div
    class="well"
    role="meter"
    aria-label={t(messages.play.level)}
    aria-valuemin={0}
    aria-valuemax={1}
    aria-valuenow={Number(level.toFixed(2))}
  >
    <div style:height="{level > SILENCE ? 100 * Math.sqrt(level) : 0}%"></div>
  </div>
  {t(messages.play.synth)}
</div>

<style>
  .meter {
    display: grid;
    grid-template-rows: 1fr auto;
    justify-items: center;
    gap: var(--s1);
    font-size: 11px;
  }
  .well {
    position: relative;
    width: 12px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--r1);
    background: var(--ground);
  }
  .well div {
    position: absolute;
    inset: auto 0 0;
    background: var(--fired);
  }
</style>
