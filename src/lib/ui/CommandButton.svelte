<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import type { Text } from '../base/text';
  import { displayShortcut } from '../commands/shortcuts';
  import { getShell, IS_MAC } from './context';
  import { t } from './language.svelte';

  interface Props {
    address: string;
    icon?: Component<{ size?: number }> | undefined;
    /** In place of the command's title. */
    label?: Text;
    iconOnly?: boolean;
    /** False for Learn's own button. */
    learnable?: boolean;
    class?: string;
    /** In place of an icon. */
    children?: Snippet;
  }

  const {
    address,
    icon: Icon,
    label,
    iconOnly = false,
    learnable = true,
    class: look = '',
    children,
  }: Props = $props();
  const { commands } = getShell();

  const command = $derived(commands.get(address));
  const isTarget = $derived(learnable && commands.picker.value !== undefined);
  const reason = $derived(isTarget ? undefined : command?.unavailable());
  const name = $derived(t(label ?? command?.label()));
  const shortcut = $derived(command && commands.shortcutsOf(command)[0]);
  const tip = $derived(shortcut ? `${name} (${displayShortcut(shortcut, IS_MAC)})` : name);
</script>

{#if command}
  <button
    type="button"
    class={[look, iconOnly && 'icon']}
    aria-label={name}
    aria-pressed={command.checked()}
    aria-disabled={reason ? true : undefined}
    title={tip}
    data-help={[tip, t(reason ?? command.help)].filter(Boolean).join(': ')}
    data-learnable={learnable ? '' : undefined}
    onclick={() => (learnable ? commands.choose(address) : commands.run(address))}
  >
    {#if Icon}<Icon size={15} />{/if}
    {@render children?.()}
    {#if !iconOnly}<span>{name}</span>{/if}
  </button>
{/if}
