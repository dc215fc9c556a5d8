<script lang="ts">
  import { BARS } from '../../../lib/notebook/bars/settings';
  import { toolbarItems } from '../../../lib/notebook/bars/toolbar';
  import ToolbarDialog from '../../../lib/ui/ToolbarDialog.svelte';
  import type { DialogProps } from '../parts';

  const { onclose }: DialogProps = $props();
</script>

<ToolbarDialog title={BARS.tools} toolbar={toolbarItems} scope="notebooks" {onclose} />
