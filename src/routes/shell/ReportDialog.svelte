<script lang="ts">
  import type { Finding } from '../../lib/base/validate';
  import Dialog from '../../lib/ui/Dialog.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { name, findings, onclose }: { name: string; findings: readonly Finding[]; onclose: () => void } = $props();
  const MAX_SHOWN = 200;
</script>

<Dialog title={messages.report(name)} wide {onclose}>
  <dl class="stack">
    {#each findings.slice(0, MAX_SHOWN) as { level, where, message }, index (index)}
      <div>
        <dt class="mono" class:problem={level === 'warning'}>{where}</dt>
        <dd>{t(message)}</dd>
      </div>
    {/each}
  </dl>
  {#if findings.length > MAX_SHOWN}<p class="muted">{t(messages.more(findings.length - MAX_SHOWN))}</p>{/if}
  {#snippet actions()}<button class="primary" data-autofocus onclick={onclose}>{t(messages.done)}</button>{/snippet}
</Dialog>
