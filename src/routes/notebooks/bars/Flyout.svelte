<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Text } from '../../../lib/base/text';
  import { t } from '../../../lib/ui/language.svelte';
  import Popover from '../../../lib/ui/Popover.svelte';

  interface Props {
    label: Text;
    class?: string;
    /** What the button shows. */
    face: Snippet;
    children: Snippet<[close: () => void]>;
  }

  const { label, class: look = '', face, children }: Props = $props();

  let anchor = $state<HTMLElement>();
  const onclose = (): void => void (anchor = undefined);
</script>

<button
  class="quiet icon {look}"
  aria-label={t(label)}
  title={t(label)}
  aria-haspopup="true"
  aria-expanded={anchor !== undefined}
  onclick={({ currentTarget }) => (anchor = anchor ? undefined : currentTarget)}
>
  {@render face()}
</button>
{#if anchor}<Popover {anchor} {onclose}>{@render children(onclose)}</Popover>{/if}
