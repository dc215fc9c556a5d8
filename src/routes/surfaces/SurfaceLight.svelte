<!-- Whether a surface plays, and whether it has its OSC port. -->
<script lang="ts">
  import type { OpenSurface } from '../../lib/surfaces/open-surface';
  import { t } from '../../lib/ui/language.svelte';
  import { playingMessages } from '../../lib/ui/playing-messages';
  import { messages } from './messages';

  const { open }: { open: OpenSurface } = $props();

  const { status, port } = $derived(
    open.workspace.shell.engine.listeners.value[open.stored.id] ?? {
      status: 'opening' as const,
      port: open.records.value.project.oscPort,
    },
  );
  const isStarted = $derived(open.mirror.isStarted.value);
  const words = $derived(
    t(
      !isStarted
        ? messages.starting
        : open.playing.isHere.value
          ? playingMessages.status[status](port)
          : playingMessages.elsewhere,
    ),
  );
</script>

<i
  class="status"
  class:good={isStarted && status !== 'taken'}
  class:bad={status === 'taken'}
  role="img"
  aria-label={words}
  title={words}
></i>
