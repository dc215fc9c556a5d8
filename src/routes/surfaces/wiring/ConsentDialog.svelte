<script lang="ts">
  import { risksOf } from '../../../lib/engine/needs';
  import { riskKey } from '../../../lib/engine/risk';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { isOwned } from '../../../lib/surfaces/records';
  import { risksIn } from '../../../lib/surfaces/wiring/needs';
  import { pathOf } from '../../../lib/surfaces/wiring/terms';
  import PermissionsDialog from '../../../lib/ui/PermissionsDialog.svelte';
  import { playingMessages } from '../../../lib/ui/playing-messages';

  const { open, onclose }: { open: OpenSurface; onclose: () => void } = $props();
  const words = playingMessages.approvals;
  const MAX_NAMED = 8;

  const risks = $derived(risksOf(open.records.value));
  const usersByRisk = $derived(
    Map.groupBy(
      open.records.value.all.filter(isOwned).flatMap((record) => risksIn(record).map((risk) => ({ risk, record }))),
      ({ risk }) => riskKey(risk),
    ),
  );
</script>

<PermissionsDialog
  title={words.title}
  intro={risks.length > 0 ? words.intro : words.none}
  {risks}
  permissions={open.permissions}
  {onclose}
>
  {#snippet users(key)}
    {@const all = usersByRisk.get(key) ?? []}
    {@const names = all
      .slice(0, MAX_NAMED)
      .map(({ record }) => [...pathOf(open.tree, record.owner), record.name].join('.'))}
    <p class="muted mono">{names.join(', ')}{all.length > MAX_NAMED ? ' …' : ''}</p>
  {/snippet}
</PermissionsDialog>

<style>
  p {
    margin: 0 0 var(--s1) var(--s5);
    font-size: 12px;
  }
</style>
