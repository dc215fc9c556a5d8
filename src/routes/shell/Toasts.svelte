<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Notice } from '../../lib/commands/notices';
  import { getShell } from '../../lib/ui/context';
  import { t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';

  const LIFETIME_MS = { info: 7000, error: 20_000 };
  const { notices } = getShell();

  const expire = (notice: Notice) => () => {
    const timer = setTimeout(() => notices.dismiss(notice), LIFETIME_MS[notice.level]);
    return () => clearTimeout(timer);
  };

  function act(notice: Notice): void {
    notices.dismiss(notice);
    void notices.attempt(() => notice.undo?.());
  }
</script>

<div class="toasts stack" aria-live="polite">
  {#each notices.shown.value as notice (notice)}
    <div class="toast row {notice.level}" role={notice.level === 'error' ? 'alert' : 'status'} {@attach expire(notice)}>
      <p class="grow">{t(notice.text)}</p>
      {#if notice.undo}<button onclick={() => act(notice)}>{t(messages.undo)}</button>{/if}
      <button class="quiet icon" aria-label={t(messages.dismiss)} onclick={() => notices.dismiss(notice)}>
        <X size={14} />
      </button>
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    z-index: 2;
    right: var(--s4);
    bottom: 40px;
    width: min(400px, 100vw - 32px);
  }
  .toast {
    padding: 6px 6px 6px var(--s3);
    border: 1px solid var(--edge);
    border-radius: var(--r2);
    background: var(--panel);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    animation: appear var(--motion);
  }
  .error {
    border-color: var(--danger);
    background: var(--danger-tint);
  }
</style>
