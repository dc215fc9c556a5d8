<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { text, type Text } from '../base/text';
  import { t } from './language.svelte';
  import Popover from './Popover.svelte';

  interface Props {
    /** What the entry is called on screen, and its own name, which may be empty. */
    title: string;
    name: string;
    onrename: (name: string) => void;
    actions: readonly (readonly [Text, () => unknown])[];
  }

  const { title, name, onrename, actions }: Props = $props();

  const words = {
    name: text('Name', 'Name'),
    more: (what: string) => text(`More for ${what}`, `Mehr zu ${what}`),
  };

  let button = $state<HTMLElement>();
  let open = $state(false);
  const onclose = (): void => void (open = false);
  const label = $derived(t(words.more(title)));

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    // Leaving the field commits it.
    button?.focus();
    onclose();
  }
</script>

<button
  bind:this={button}
  class="quiet icon"
  aria-label={label}
  title={label}
  aria-expanded={open}
  onclick={() => (open = !open)}
>
  <Ellipsis size={15} />
</button>
{#if open && button}
  <Popover anchor={button} {onclose}>
    <div role="group" aria-label={label}>
      <input
        aria-label={t(words.name)}
        placeholder={t(words.name)}
        value={name}
        onfocus={(event) => event.currentTarget.select()}
        onchange={(event) => onrename(event.currentTarget.value.trim())}
        {onkeydown}
      />
      {#each actions as [what, run] (what)}
        <button class="quiet" onclick={() => (run(), onclose())}>{t(what)}</button>
      {/each}
    </div>
  </Popover>
{/if}

<style>
  div {
    display: grid;
    padding: var(--s1);
  }
  input {
    margin-bottom: var(--s1);
  }
  div button {
    justify-content: start;
  }
</style>
