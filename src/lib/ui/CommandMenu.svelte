<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Text } from '../base/text';
  import { displayShortcut } from '../commands/shortcuts';
  import { getShell, IS_MAC } from './context';
  import { t } from './language.svelte';
  import Popover from './Popover.svelte';

  /** `groups` are lists of addresses, with a line between them. */
  const { label, groups }: { label: Text; groups: readonly (readonly string[])[] } = $props();
  const { commands } = getShell();

  let button = $state<HTMLElement>();
  let open = $state(false);

  function choose(address: string): void {
    open = false;
    commands.choose(address);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const items = [...event.currentTarget.querySelectorAll('button')];
    const index = items.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (index + 1) % items.length, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next)?.focus();
  }
</script>

<button bind:this={button} class="quiet" aria-haspopup="menu" aria-expanded={open} onclick={() => (open = !open)}>
  {t(label)}<ChevronDown size={12} />
</button>
{#if open && button}
  <Popover anchor={button} onclose={() => (open = false)}>
    <div role="menu" tabindex="-1" aria-label={t(label)} {onkeydown}>
      {#each groups as addresses, index (index)}
        {#if index > 0}<hr />{/if}
        {#each addresses.flatMap((address) => commands.get(address) ?? []) as command (command.address)}
          {@const checked = command.checked()}
          {@const reason = commands.picker.value ? undefined : command.unavailable()}
          {@const shortcut = commands.shortcutsOf(command)[0]}
          <button
            class="quiet"
            role={checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
            aria-label={t(command.title)}
            aria-checked={checked}
            aria-disabled={reason ? true : undefined}
            data-help={t(reason ?? command.help)}
            data-learnable
            onclick={() => choose(command.address)}
          >
            <span class="mark">
              {#if checked}<Check size={14} />{/if}
            </span>
            <span class="grow">{t(command.title)}</span>
            {#if shortcut}<kbd>{displayShortcut(shortcut, IS_MAC)}</kbd>{/if}
          </button>
        {/each}
      {/each}
    </div>
  </Popover>
{/if}

<style>
  div {
    display: grid;
    padding: var(--s1);
  }
  div button {
    padding-left: var(--s1);
    text-align: left;
  }
  div button:hover {
    border-color: transparent;
    background: var(--raised);
  }
  .mark {
    display: flex;
    width: 14px;
  }
  kbd {
    margin-left: var(--s4);
  }
  hr {
    width: 100%;
    margin: var(--s1) 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
