<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { type Component, tick } from 'svelte';
  import type { Text } from '../base/text';
  import { displayShortcut } from '../commands/shortcuts';
  import { getShell, IS_MAC } from './context';
  import { t } from './language.svelte';
  import { addressesIn, type MenuGroups, type Submenu } from './menu';

  interface Props {
    label: Text;
    groups: MenuGroups;
    iconOf?: (address: string) => Component<{ size?: number }> | undefined;
    onclose: () => void;
  }

  const { label, groups, iconOf, onclose }: Props = $props();
  const { commands } = getShell();

  let menu: HTMLElement;
  /** The submenus that have been entered. Each takes the place of the one before, which suits a finger and a phone. */
  let trail = $state.raw<readonly Submenu[]>([]);
  const inner = $derived(trail.at(-1));
  const shown = $derived(
    (inner?.groups ?? groups)
      .map((group) => group.filter((entry) => addressesIn([[entry]]).some((address) => commands.get(address))))
      .filter(({ length }) => length > 0),
  );

  function choose(address: string): void {
    onclose();
    commands.choose(address);
  }

  /** Without one, goes back. */
  async function enter(submenu?: Submenu): Promise<void> {
    const left = submenu ? undefined : t(inner?.label);
    trail = submenu ? [...trail, submenu] : trail.slice(0, -1);
    await tick();
    const items = [...menu.querySelectorAll('button')];
    (items.find(({ ariaLabel }) => ariaLabel === left) ?? items[1])?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    const items = [...menu.querySelectorAll('button')];
    const index = items.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (index + 1) % items.length, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) items.at(next)?.focus();
    else if (event.key === 'ArrowLeft' && inner) void enter();
    else if (event.key === 'ArrowRight' && items[index]?.ariaHasPopup) items[index].click();
    else return;
    event.preventDefault();
  }
</script>

<div bind:this={menu} role="menu" tabindex="-1" aria-label={t(inner?.label ?? label)} {onkeydown}>
  {#if inner}
    <button class="quiet" role="menuitem" onclick={() => enter()}>
      <ChevronLeft size={14} /><strong class="grow">{t(inner.label)}</strong>
    </button>
  {/if}
  {#each shown as group, index (index)}
    {#if index > 0 || inner}<hr />{/if}
    {#each group as entry (typeof entry === 'string' ? entry : entry.label)}
      {#if typeof entry !== 'string'}
        <button
          class="quiet"
          role="menuitem"
          aria-label={t(entry.label)}
          aria-haspopup="menu"
          onclick={() => enter(entry)}
        >
          <span class="mark"></span><span class="grow">{t(entry.label)}</span><ChevronRight size={14} />
        </button>
      {:else}
        {@const command = commands.get(entry)!}
        {@const Icon = iconOf?.(entry)}
        {@const checked = command.checked()}
        {@const reason = commands.picker.value ? undefined : command.unavailable()}
        {@const shortcut = commands.shortcutsOf(command)[0]}
        <button
          class="quiet"
          role={checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
          aria-label={t(command.label())}
          aria-checked={checked}
          aria-disabled={reason ? true : undefined}
          data-help={t(reason ?? command.help)}
          data-learnable
          onclick={() => choose(command.address)}
        >
          <span class="mark">
            {#if checked}<Check size={14} />{/if}
          </span>
          {#if Icon}<Icon size={16} />{/if}
          <span class="grow">{t(command.label())}</span>
          {#if shortcut}<kbd>{displayShortcut(shortcut, IS_MAC)}</kbd>{/if}
        </button>
      {/if}
    {/each}
  {/each}
</div>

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
