<script lang="ts">
  import { codePointOf, onCircle } from '../../../lib/study/languages/chart';

  let {
    letters,
    label,
    picked = $bindable(),
  }: { letters: readonly string[]; label: string; picked: string } = $props();

  /** One stop for Tab, and the arrows within. */
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const grid = event.currentTarget.parentElement!;
    const columns = getComputedStyle(grid).gridTemplateColumns.split(' ').length;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    const at = [...grid.children].indexOf(event.currentTarget) + (step ?? NaN);
    if (!letters[at]) return;
    event.preventDefault();
    picked = letters[at];
    (grid.children[at] as HTMLElement).focus();
  }

  const stop = $derived(letters.includes(picked) ? picked : letters[0]);
</script>

<div role="group" aria-label={label}>
  {#each letters as letter (letter)}
    <button
      aria-pressed={letter === picked}
      tabindex={letter === stop ? 0 : -1}
      title={codePointOf(letter)}
      onclick={() => (picked = letter)}
      {onkeydown}
    >
      {onCircle(letter)}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    gap: 2px;
    grid-template-columns: repeat(auto-fill, minmax(max(32px, var(--target)), 1fr));
    max-height: 320px;
    overflow: auto;
  }
  button {
    min-height: max(32px, var(--target));
    padding: 0;
    font-size: 17px;
  }
</style>
