<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { recorderOf } from '../../../lib/notebook/audio/recorder';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { t } from '../../../lib/ui/language.svelte';
  import Bar from '../floating/Bar.svelte';
  import { clock, messages } from './messages';

  const { editor }: { editor: NotebookEditor } = $props();

  const REFRESH_MS = 125;

  const recorder = $derived(editor.workspace.part(recorderOf));
  const session = $derived(recorder.session.value);
  let now = $state.raw({ elapsed: 0, level: 0 });

  $effect(() => {
    if (!session) return;
    const { take } = session;
    now = { elapsed: 0, level: 0 };
    const timer = setInterval(() => (now = { elapsed: take.elapsed(), level: take.level() }), REFRESH_MS);
    return () => clearInterval(timer);
  });
</script>

{#if session}
  <Bar label={messages.recording}>
    <i class="status bad"></i>
    <span role="status">
      {t(messages.recording)}{session.editor === editor ? '' : `: ${session.editor.notebook.stored.title}`}
    </span>
    <span class="muted" role="timer">{clock(now.elapsed)}</span>
    <span class="meter"><b style:scale="{Math.sqrt(now.level)} 1"></b></span>
    <button class="quiet" onclick={() => recorder.stop()}><Square size={13} />{t(messages.stop)}</button>
  </Bar>
{:else if recorder.isStarting.value}
  <Bar label={messages.recordings}><span role="status">{t(messages.asking)}</span></Bar>
{/if}

<style>
  span,
  i {
    margin: 0 var(--s1);
  }
  .meter {
    display: grid;
    width: 56px;
    height: 6px;
    overflow: clip;
    border-radius: var(--r1);
    background: var(--line);
  }
  b {
    background: var(--accent);
    transform-origin: left;
  }
</style>
