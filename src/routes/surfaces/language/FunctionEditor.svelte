<script lang="ts">
  import { functionRecord, type FunctionRecord } from '../../../lib/surfaces/language/records';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import CodeField from './CodeField.svelte';
  import Signature from './Signature.svelte';

  const { open, record }: { open: OpenSurface; record: FunctionRecord } = $props();
</script>

<div class="stack">
  <Signature {open} {record} />
  <CodeField {open} {record} field="expression" label={functionRecord.fields.expression.label} />
</div>
