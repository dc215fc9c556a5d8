<script lang="ts">
  import { PAUSE_ADDRESS } from '../../lib/engine/addresses';
  import { risksOf } from '../../lib/engine/needs';
  import type { MappingDocument } from '../../lib/mapping/mapping-document';
  import { MAX_UNUSED_ROWS } from '../../lib/mapping/sightings';
  import Banner from '../../lib/ui/Banner.svelte';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import PlayingBanners from '../../lib/ui/PlayingBanners.svelte';
  import { getWorkspace } from './context';
  import { messages } from './messages';
  import SerialBanner from './serial/SerialBanner.svelte';

  const { document }: { document: MappingDocument } = $props();
  const workspace = getWorkspace();
  const { commands } = workspace.shell;

  const records = $derived(document.records.value);
  const risks = $derived(risksOf(records));

  function closerOf(rivalId: string): (() => void) | undefined {
    const rival = workspace.documents.value.find(({ id }) => id === rivalId);
    return rival && (() => workspace.close(rival));
  }

  function showDocumentSettings(): void {
    document.list.select([]);
    workspace.showEditor();
  }
</script>

{#if document.playing.value === false}
  <Banner message={messages.elsewhere}><CommandButton address="/mappings/play-here" /></Banner>
{/if}
{#if document.paused.value}
  <Banner message={messages.paused}>
    <button onclick={() => commands.run(PAUSE_ADDRESS)}>{t(messages.resume)}</button>
  </Banner>
{/if}
<PlayingBanners
  documentId={document.id}
  {risks}
  permissions={document.approvals}
  aliases={document.aliasStates}
  needsBridge={records.project.oscPort > 0 || risks.length > 0}
  commands={{ permissions: '/mappings/permissions', aliases: '/mappings/aliases', rescan: '/mappings/rescan' }}
  onchangeport={showDocumentSettings}
  {closerOf}
/>
<SerialBanner {document} />
{#if document.flooded.value}
  <Banner level="error" message={messages.flooded(MAX_UNUSED_ROWS)}>
    <CommandButton address="/mappings/remove-unused" />
  </Banner>
{/if}
