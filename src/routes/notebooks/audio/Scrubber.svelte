<script lang="ts">
  import { formatNumber, t } from '../../../lib/ui/language.svelte';
  import { clock, messages } from './messages';

  interface Props {
    /** In ms. */
    position: number;
    length: number;
    speed: number;
    speeds: readonly number[];
    onseek: (position: number) => void;
    onspeed: (speed: number) => void;
  }

  const { position, length, speed, speeds, onseek, onspeed }: Props = $props();

  /** An arrow key moves by one of these. */
  const STEPS = 500;
</script>

<input
  type="range"
  aria-label={t(messages.position)}
  aria-valuetext={clock(position)}
  max={STEPS}
  value={length > 0 ? Math.round((STEPS * position) / length) : 0}
  disabled={length === 0}
  oninput={(event) => onseek((length * event.currentTarget.valueAsNumber) / STEPS)}
/>
<span class="muted">{clock(position)} / {clock(length)}</span>
<select aria-label={t(messages.speed)} value={speed} onchange={(event) => onspeed(Number(event.currentTarget.value))}>
  {#each speeds.includes(speed) ? speeds : [...speeds, speed] as each (each)}
    <option value={each}>{formatNumber(each)}×</option>
  {/each}
</select>

<style>
  input {
    width: min(260px, 35vw);
    padding: 0;
    accent-color: var(--accent);
  }
  span {
    padding: 0 var(--s1);
    white-space: nowrap;
  }
  select {
    width: auto;
  }
</style>
