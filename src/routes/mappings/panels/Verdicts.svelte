<script lang="ts">
  import { labelOf } from '../../../lib/engine/compile';
  import type { MonitorRow } from '../../../lib/engine/monitor';
  import type { MappingRecord } from '../../../lib/engine/records';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { placeOf } from '../../../lib/mapping/rows';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';

  const { document, row }: { document: MappingDocument; row: MonitorRow } = $props();

  const verdicts = $derived(
    row.verdicts.map((verdict) => ({
      ...verdict,
      mapping: document.stored.get(verdict.mappingId) as MappingRecord | undefined,
    })),
  );
  // The blank rows that every message gets would bury the one row that matters.
  const telling = $derived(verdicts.filter(({ mapping }) => mapping?.targets.length !== 0));

  function nameOf(mapping: MappingRecord | undefined): string {
    if (!mapping) return '–';
    return t(labelOf(mapping)) + (!mapping.name && placeOf(mapping)?.argument === 0 ? ' [0]' : '');
  }
</script>

{#each telling.length > 0 ? telling : verdicts.slice(-1) as { mapping, reason, error }, index (index)}
  <p class:problem={error} class:fired={!reason}>{nameOf(mapping)}: {reason ?? t(messages.monitor.fired)}</p>
{/each}

<style>
  .fired {
    color: var(--fired);
  }
</style>
