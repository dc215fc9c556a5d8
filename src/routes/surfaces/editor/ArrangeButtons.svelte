<script lang="ts">
  import AlignCenterHorizontal from '@lucide/svelte/icons/align-center-horizontal';
  import AlignCenterVertical from '@lucide/svelte/icons/align-center-vertical';
  import AlignEndHorizontal from '@lucide/svelte/icons/align-end-horizontal';
  import AlignEndVertical from '@lucide/svelte/icons/align-end-vertical';
  import AlignHorizontalSpaceBetween from '@lucide/svelte/icons/align-horizontal-space-between';
  import AlignStartHorizontal from '@lucide/svelte/icons/align-start-horizontal';
  import AlignStartVertical from '@lucide/svelte/icons/align-start-vertical';
  import AlignVerticalSpaceBetween from '@lucide/svelte/icons/align-vertical-space-between';
  import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
  import MoveVertical from '@lucide/svelte/icons/move-vertical';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  const ICONS = {
    'align-left': AlignStartVertical,
    'align-centre': AlignCenterVertical,
    'align-right': AlignEndVertical,
    'align-top': AlignStartHorizontal,
    'align-middle': AlignCenterHorizontal,
    'align-bottom': AlignEndHorizontal,
    'same-width': MoveHorizontal,
    'same-height': MoveVertical,
    'distribute-horizontal': AlignHorizontalSpaceBetween,
    'distribute-vertical': AlignVerticalSpaceBetween,
  };
</script>

<div class="row wrap" role="group" aria-label={t(messages.arranging)}>
  {#each Object.entries(ICONS) as [name, icon] (name)}
    <CommandButton address="/surfaces/{name}" {icon} iconOnly class="quiet" />
  {/each}
</div>

<style>
  div {
    justify-content: space-between;
    gap: 0;
  }
</style>
