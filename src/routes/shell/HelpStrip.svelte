<script lang="ts">
  import { t } from '../../lib/ui/language.svelte';
  import { messages } from './messages';

  let help = $state('');

  function follow({ target }: Event): void {
    // Focus also moves while Svelte is removing elements, when state must not change.
    queueMicrotask(() => (help = (target as Element).closest?.<HTMLElement>('[data-help]')?.dataset.help ?? ''));
  }
</script>

<svelte:document onpointerover={follow} onfocusin={follow} />

<footer class="muted clip">{help || t(messages.helpStrip)}</footer>

<style>
  footer {
    flex: none;
    padding: var(--s1) var(--s3);
    border-top: 1px solid var(--line);
    background: var(--panel);
    font-size: 12px;
  }
</style>
