<script lang="ts">
  import type { Text } from '../../../lib/base/text';
  import { surfaceKind } from '../../../lib/surfaces/document-kind';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { ALL_TABLETS, sharingOf } from '../../../lib/surfaces/tablets/sharing';
  import { synchronised } from '../../../lib/surfaces/tablets/synchronising';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { getShell } from '../../../lib/ui/context';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import Invitation from './Invitation.svelte';
  import { messages } from './messages';

  const { open, onclose }: { open: OpenSurface; onclose: () => void } = $props();
  const { engine, library, settings, commands } = getShell();

  const sharing = $derived(open.workspace.part(sharingOf));
  const bridge = $derived(engine.bridge.value);
  const paired = $derived(bridge.pairings?.filter(({ tablet }) => tablet) ?? []);
  const surfaces = $derived(library.entries.value.filter(({ kind, trashed }) => kind === surfaceKind.kind && !trashed));

  let question = $state.raw<{ message: Text; replace(): void }>();

  const titleOf = (id: string | undefined): string | undefined => library.find(id ?? '')?.title;
  const ownOf = (tablet: string): string => library.find(sharing.table[tablet] ?? '')?.id ?? '';

  /** An empty `surface` is none of its own. */
  function give(tablet: string, surface: string): void {
    const before = sharing.surfaceOf(tablet);
    const after = surface || (tablet === ALL_TABLETS ? undefined : sharing.surfaceOf(ALL_TABLETS));
    const [from, to] = [titleOf(before), titleOf(after)];
    const replace = (): void => {
      sharing.give(tablet, surface);
      question = undefined;
    };
    if (from === undefined || to === undefined || before === after) replace();
    else question = { message: messages.replaces(from, to), replace };
  }

  function stateOf(pairing: string): Text {
    const links = bridge.tablets?.connected.filter((each) => each.pairing === pairing) ?? [];
    if (links.length === 0) return messages.away;
    return links.some(({ projectId }) => projectId) ? messages.playing : messages.waiting;
  }
</script>

{#snippet choice(tablet: string, label: Text, none: Text)}
  <select
    aria-label={t(label)}
    value={ownOf(tablet)}
    onchange={({ currentTarget }) => {
      give(tablet, currentTarget.value);
      // It shows what holds, also while the question is open.
      currentTarget.value = ownOf(tablet);
    }}
  >
    <option value="">{t(none)}</option>
    {#each surfaces as { id, title } (id)}<option value={id}>{title}</option>{/each}
  </select>
{/snippet}

<Dialog title={messages.title} wide {onclose}>
  <Invitation />
  <div class="row wrap">
    <strong class="grow">{t(messages.forAll)}</strong>
    {@render choice(ALL_TABLETS, messages.forAll, messages.none)}
    {#if ownOf(ALL_TABLETS) !== open.stored.id}
      <button class="primary" onclick={() => give(ALL_TABLETS, open.stored.id)}>{t(messages.send)}</button>
    {/if}
  </div>
  <ul class="stack" aria-label={t(messages.paired)}>
    {#each paired as { id, name, tablet } (id)}
      {@const state = stateOf(id)}
      <li class="row wrap">
        <i class="status" class:good={state !== messages.away}></i>
        <span class="grow">{name} <span class="muted">{t(state)}</span></span>
        {@render choice(id, messages.surfaceOf(name), messages.asAll)}
        <label class="check">
          <input
            type="checkbox"
            checked={tablet?.mayEdit}
            onchange={(event) => engine.control.letTabletEdit(id, event.currentTarget.checked)}
          />
          {t(messages.mayEdit)}
        </label>
        <button onclick={() => engine.control.revokePairing(id)}>{t(messages.revoke)}</button>
      </li>
    {:else}
      <li class="muted">{t(messages.nobody)}</li>
    {/each}
  </ul>
  {#snippet actions()}
    <label class="check grow">
      <input
        type="checkbox"
        checked={settings.get(synchronised(open))}
        onchange={() => commands.run('/surfaces/synchronise')}
      />
      {t(messages.synchronise)}
    </label>
    <CommandButton address="/surfaces/resync" />
  {/snippet}
</Dialog>

{#if question}
  <Dialog title={messages.replaceTitle} onclose={() => (question = undefined)}>
    <p>{t(question.message)}</p>
    {#snippet actions()}
      <button data-autofocus onclick={() => (question = undefined)}>{t(messages.cancel)}</button>
      <button class="primary" onclick={() => question?.replace()}>{t(messages.replace)}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  ul {
    padding: var(--s3) 0;
    border-block: 1px solid var(--line);
  }
  select {
    width: 180px;
  }
</style>
