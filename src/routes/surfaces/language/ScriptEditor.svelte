<script lang="ts">
  import { verbatim } from '../../../lib/base/text';
  import { changeCode } from '../../../lib/surfaces/language/edits';
  import { scriptRecord, type ScriptRecord } from '../../../lib/surfaces/language/records';
  import { ownAddress } from '../../../lib/surfaces/language/scripts';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import CodeField from './CodeField.svelte';
  import { messages } from './messages';
  import Signature from './Signature.svelte';

  const { open, record }: { open: OpenSurface; record: ScriptRecord } = $props();
  const CAUSES = [
    'trigger',
    'address',
    'message',
    'target',
    'firstChannel',
    'lastChannel',
    'firstNumber',
    'lastNumber',
  ];

  const fields = $derived({
    ...scriptRecord.fields,
    address: { ...scriptRecord.fields.address, placeholder: verbatim(ownAddress(open.tree, record)) },
  });
  const onchange = (name: string, value: unknown): void => changeCode(open, record, { [name]: value });
</script>

{#if record.language === 'lua'}
  <div class="stack">
    <p class="muted">{t(messages.lua)}</p>
    <textarea readonly rows="14" aria-label={t(fields.source.label)} value={record.source}></textarea>
  </div>
{:else}
  <div class="script">
    <div class="stack settings">
      <Signature {open} {record}>
        <label class="row">
          <input
            type="checkbox"
            checked={record.enabled}
            onchange={(event) => onchange('enabled', event.currentTarget.checked)}
          />
          {t(fields.enabled.label)}
        </label>
      </Signature>
      <FieldList {fields} only={['runs']} values={record} {onchange} />
      {#if record.runs === 'expression'}
        <div class="watched">
          <span class="muted">{t(fields.expression.label)}</span>
          <CodeField {open} {record} field="expression" label={fields.expression.label} />
        </div>
      {/if}
      <FieldList {fields} only={CAUSES} values={record} {onchange} />
      {#if record.callback && record.runs === 'manual'}<p class="muted">{t(messages.callback(record.callback))}</p>{/if}
    </div>
    <div class="body"><CodeField {open} {record} field="source" label={fields.source.label} /></div>
  </div>
{/if}

<style>
  textarea {
    font-family: monospace;
    white-space: pre;
  }
  .script {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--s3);
  }
  .settings {
    flex: 1 1 280px;
    gap: var(--s1);
    min-width: 0;
  }
  .body {
    flex: 3 1 300px;
    min-width: 0;
  }
  label {
    min-height: var(--target);
  }
  .watched {
    display: grid;
    grid-template-columns: 108px minmax(0, 1fr);
    align-items: baseline;
    gap: var(--s2);
  }
</style>
