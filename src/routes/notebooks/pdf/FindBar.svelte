<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import X from '@lucide/svelte/icons/x';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { MAX_QUERY } from '../../../lib/notebook/search/matching';
  import { searchOf } from '../../../lib/notebook/search/search';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { editor }: { editor: NotebookEditor } = $props();

  const search = $derived(editor.part(searchOf));
  const { hits, share } = $derived(search.tally.value);
  const status = $derived(search.status);

  function focus(input: HTMLInputElement): void {
    void search.opened.value;
    input.focus();
    input.select();
  }

  /** The pages get the keys back once the field has gone. */
  const handBack = (): (() => void) => () =>
    queueMicrotask(
      () =>
        document.activeElement === document.body && document.querySelector<HTMLElement>('[role=application]')?.focus(),
    );

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') void search.step(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape') search.close();
    else return;
    event.preventDefault();
  }
</script>

{#if search.opened.value > 0}
  <search class="row wrap" {@attach handBack}>
    <input
      aria-label={t(messages.find)}
      placeholder={t(messages.findHint)}
      aria-invalid={status !== undefined && hits === 0 && share === 1}
      maxlength={MAX_QUERY}
      enterkeyhint="search"
      spellcheck="false"
      value={search.query.value}
      oninput={(event) => search.find(event.currentTarget.value)}
      {onkeydown}
      {@attach focus}
    />
    <CommandButton address="/notebook/find-previous" icon={ChevronUp} iconOnly class="quiet" />
    <CommandButton address="/notebook/find-next" icon={ChevronDown} iconOnly class="quiet" />
    <p class="grow muted" role="status" aria-busy={share < 1}>{t(status)}</p>
    <CommandButton address="/notebook/find-close" icon={X} iconOnly class="quiet" />
    {#if share < 1}<i style:scale="{share} 1"></i>{/if}
  </search>
{/if}

<style>
  search {
    position: relative;
    flex: none;
    gap: var(--s1);
    padding: var(--s1) var(--s2);
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  search input {
    flex: 0 1 260px;
  }
  p {
    min-width: 16ch;
  }
  i {
    position: absolute;
    inset: auto 0 -1px;
    height: 2px;
    background: var(--accent);
    transform-origin: left;
  }
</style>
