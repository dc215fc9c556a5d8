<script lang="ts">
  import type { Text } from '../../../lib/base/text';
  import { displayShortcut } from '../../../lib/commands/shortcuts';
  import { mayBurn } from '../../../lib/study/commands/answering';
  import type { Grade } from '../../../lib/study/records/progress';
  import { spanOf } from '../../../lib/study/scheduling/wording';
  import { Review } from '../../../lib/study/sessions/review';
  import type { Session } from '../../../lib/study/sessions/session';
  import { getShell, IS_MAC } from '../../../lib/ui/context';
  import { TEXT_ENTRY } from '../../../lib/ui/keyboard';
  import { t } from '../../../lib/ui/language.svelte';
  import { words } from './messages';

  const { session }: { session: Session } = $props();
  const { commands } = getShell();
  const id = $props.id();
  const GRADES = ['again', 'hard', 'good', 'easy'];

  /** While an answer is being typed, keys are text and no shortcuts. */
  let focused = $state<Element | null>(null);
  const isTyping = $derived(session.phase === 'question' && focused?.isConnected && focused.matches(TEXT_ENTRY));
  const proposal = $derived(session.showing.value?.proposal);
  const stepLabel = $derived(
    session.tool === 'match'
      ? words.shuffle
      : session.tool === 'learn' && session.isRevealed
        ? words.nextCard
        : words.nextField,
  );
</script>

<svelte:document bind:activeElement={focused} />

{#snippet action(name: string, isMain: boolean, label?: Text, note?: string, isOff = false)}
  {@const command = commands.get(`/study/${name}`)!}
  {@const key = !isTyping && commands.shortcutsOf(command)[0]}
  <!-- A press leaves the focus where it is, so that Space keeps its meaning. -->
  <button
    class={[name, isMain && 'primary']}
    aria-label={t(label ?? command.title)}
    aria-describedby="{id}-{name}"
    aria-disabled={!commands.picker.value && !session.isStoring.value && (isOff || command.unavailable())
      ? true
      : undefined}
    data-learnable
    onmousedown={(event) => event.preventDefault()}
    onclick={() => (commands.picker.value || !command.unavailable()) && commands.choose(command.address)}
  >
    <span>{t(label ?? command.title)}</span>
    <small id="{id}-{name}">{[note, key && displayShortcut(key, IS_MAC)].filter(Boolean).join(' · ')}</small>
  </button>
{/snippet}

<div class="row">
  {#if !(session instanceof Review)}
    {@render action('unknown', proposal === 1)}
    {@render action('skip', false)}
    {@render action(
      'reveal',
      proposal === undefined,
      stepLabel,
      undefined,
      session.tool === 'test' && session.isRevealed,
    )}
    {#if session.tool === 'learn'}{@render action('add-card', false)}{/if}
    {@render action('known', proposal !== undefined && proposal > 1)}
  {:else if session.phase === 'question'}
    {@render action('reveal', true)}
  {:else}
    {#each GRADES as name, at (name)}
      {@const span = t(spanOf(session.intervalFor((at + 1) as Grade)))}
      {@render action(
        name,
        at + 1 === (proposal ?? 3),
        undefined,
        at + 1 === proposal ? `${span} · ${t(words.proposed)}` : span,
      )}
    {/each}
    {#if mayBurn(session)}{@render action('burn', false)}{/if}
  {/if}
</div>

<style>
  div {
    flex: none;
    align-self: center;
    width: min(100%, 892px);
    padding: var(--s3) var(--s4) var(--s4);
  }
  button {
    flex: 1;
    flex-direction: column;
    gap: 0;
    min-width: 0;
    min-height: 56px;
    padding: 0 var(--s1);
    border-radius: var(--r2);
    font-size: 15px;
    white-space: normal;
  }
  button:not(.primary) {
    background: var(--panel);
  }
  .again:not(.primary) span,
  .unknown:not(.primary) span {
    color: var(--danger);
  }
  .easy:not(.primary) span,
  .known:not(.primary) span {
    color: var(--fired);
  }
  small {
    font-size: 11px;
    font-weight: 400;
  }
  button:not(.primary) small {
    color: var(--muted);
  }
  @media (width < 640px) {
    div {
      gap: var(--s1);
      padding: var(--s2);
    }
    button {
      font-size: 13px;
    }
  }
</style>
