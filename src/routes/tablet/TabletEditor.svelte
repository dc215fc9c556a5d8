<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { newId } from '../../lib/base/records';
  import type { Text } from '../../lib/base/text';
  import type { News } from '../../lib/surfaces/protocol';
  import { addableKinds, type TabletEdit } from '../../lib/surfaces/tablets/edits';
  import type { TabletLink } from '../../lib/surfaces/tablets/link';
  import { kindOf } from '../../lib/surfaces/widgets';
  import { t } from '../../lib/ui/language.svelte';
  import LayoutView from './LayoutView.svelte';
  import { messages } from './messages';
  import TabletInspector from './TabletInspector.svelte';

  const { link }: { link: TabletLink } = $props();
  const kinds = addableKinds();

  const { mirror } = $derived(link);
  const { tree } = $derived(mirror);
  const page = $derived(mirror.page.value);

  let chosenId = $state('');
  let kind = $state(kinds[0]!.kind);
  let refusal = $state.raw<Text>();

  const chosen = $derived(tree.lineTo(chosenId)[0]?.id === page ? tree.object(chosenId) : undefined);

  $effect(() => {
    const { newsListeners } = mirror;
    const hear = (news: News): unknown => news.type === 'refused' && (refusal = news.why);
    newsListeners.add(hear);
    return () => void newsListeners.delete(hear);
  });

  function edit(wanted: TabletEdit): void {
    refusal = undefined;
    link.edit(wanted);
  }

  function add(): void {
    const holder = chosen && kindOf(chosen.widget).holds ? chosen.id : chosen?.parent;
    edit({ type: 'add', id: (chosenId = newId()), kind, parent: holder ?? page });
  }
</script>

<div class="editor">
  <LayoutView {mirror} {chosen} {edit} onchoose={(id) => (chosenId = id)} />
  <aside class="stack" aria-label={t(messages.inspector)}>
    <div class="row">
      <select class="grow" aria-label={t(messages.kind)} bind:value={kind}>
        {#each kinds as each (each)}<option value={each.kind}>{t(each.label)}</option>{/each}
      </select>
      <button onclick={add}>{t(messages.add)}</button>
      <button class="icon" aria-label={t(messages.undo)} onclick={() => edit({ type: 'undo' })}>
        <Undo2 size={16} />
      </button>
    </div>
    <div class="row">
      <select
        aria-label={t(messages.page)}
        value={page}
        onchange={(event) => mirror.send({ type: 'page', page: event.currentTarget.value })}
      >
        {#each tree.pages as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
      <select
        aria-label={t(messages.object)}
        value={chosen?.id ?? ''}
        onchange={(event) => (chosenId = event.currentTarget.value)}
      >
        <option value="">{t(messages.choose)}</option>
        {#each page ? tree.within(page) : [] as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    </div>
    {#if refusal}<p class="problem" role="alert">{t(refusal)}</p>{/if}
    {#if chosen}{#key chosen.id}<TabletInspector {tree} object={chosen} {edit} />{/key}{/if}
  </aside>
</div>

<style>
  .editor {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  aside {
    flex: none;
    width: 320px;
    padding: var(--s3);
    overflow: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
  select {
    flex: 1;
    min-width: 0;
  }
  @media (orientation: portrait) {
    .editor {
      flex-direction: column;
    }
    aside {
      width: auto;
      height: 42%;
      border-top: 1px solid var(--line);
      border-left: 0;
    }
  }
</style>
