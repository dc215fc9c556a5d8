<script lang="ts">
  import { risksOf } from '../../../lib/engine/needs';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { wireLearningOf } from '../../../lib/surfaces/wiring/learning';
  import { pathOf } from '../../../lib/surfaces/wiring/terms';
  import Banner from '../../../lib/ui/Banner.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import PlayingBanners from '../../../lib/ui/PlayingBanners.svelte';
  import { aliasStatesOf } from './lists';
  import { messages } from './messages';

  const { open }: { open: OpenSurface } = $props();

  const { workspace } = $derived(open);
  const risks = $derived(risksOf(open.records.value));
  // Most surfaces only send, so an input that was never chosen is not worth a question.
  const aliases = $derived(
    aliasStatesOf(open).filter(({ direction, state }) => direction === 'out' || state !== 'unknown'),
  );
  const learning = $derived(open.part(wireLearningOf));
  const learner = $derived(learning.waiting.value);

  function closerOf(id: string): (() => void) | undefined {
    const rival = workspace.surfaces.value.find(({ stored }) => stored.id === id);
    return rival && (() => workspace.close(rival));
  }
</script>

<PlayingBanners
  documentId={open.stored.id}
  {risks}
  permissions={open.permissions}
  {aliases}
  needsBridge={risks.length > 0}
  commands={{ permissions: '/surfaces/permissions', aliases: '/surfaces/targets', rescan: '/surfaces/rescan' }}
  onchangeport={() => (workspace.dialog.value = 'osc-targets')}
  {closerOf}
/>
{#if learner}
  <Banner level="learn" message={messages.learning([...pathOf(open.tree, learner.owner), learner.name].join('.'))}>
    <button onclick={() => learning.stop()}>{t(messages.cancel)}</button>
  </Banner>
{/if}
