<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { verbatim } from '../../../lib/base/text';
  import { scriptRecord, type ScriptRecord } from '../../../lib/engine/scripts/records';
  import { scriptRisk } from '../../../lib/engine/scripts/risk';
  import { SCRIPT_SYNTAX, SHARED_SYNTAX } from '../../../lib/engine/scripts/syntax';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { undoOfLast } from '../../../lib/store/undoing';
  import CodeInput from '../../../lib/ui/CodeInput.svelte';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { getShell } from '../../../lib/ui/context';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from '../messages';
  import { words } from './messages';
  import TestRun from './TestRun.svelte';

  const { document, script }: { document: MappingDocument; script: ScriptRecord } = $props();
  const { notices } = getShell();
  const { fields } = scriptRecord;
  const sharedCode = {
    ...fields.code,
    placeholder: verbatim('function toMidi(level) { return Math.round(level * 127); }'),
  };

  const risk = $derived(scriptRisk(script));
  const firstOfName = $derived(
    document.records.value.ofKind(scriptRecord).find(({ name, shared }) => name === script.name && !shared),
  );

  function set(name: string, value: unknown): void {
    document.editByHand((draft) => draft.update(script, { [name]: value }), { merge: `${script.id} ${name}` });
  }

  function remove(): void {
    const [{ stored }, { id, name }] = [document, script];
    stored.edit((draft) => draft.remove(id));
    notices.info(words.deleted(name), undoOfLast(stored));
  }
</script>

<div class="code">
  <CodeInput
    field={script.shared ? sharedCode : fields.code}
    syntax={script.shared ? SHARED_SYNTAX : SCRIPT_SYNTAX}
    value={script.code}
    known={[]}
    onchange={(code) => set('code', code)}
  />
</div>
<div class="side stack">
  <FieldList {fields} only={['name', 'variables']} values={script} onchange={set} />
  {#if script.shared}<p class="muted">{t(fields.shared.help)}</p>
  {:else if firstOfName?.id !== script.id}<p class="problem">{t(words.sameName)}</p>{/if}
  {#if risk && !document.approvals.allows(risk)}
    <div class="row">
      <p class="problem grow">{t(messages.editor.notAllowed)}</p>
      <CommandButton address="/mappings/permissions" label={messages.review} />
    </div>
  {/if}
  <TestRun {document} {script}>
    <span class="grow"></span>
    <button class="quiet icon" aria-label={t(messages.remove(script.name))} onclick={remove}>
      <Trash size={15} />
    </button>
  </TestRun>
</div>

<style>
  .code {
    --code-height: none;
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .side {
    --output-height: none;
    overflow: auto;
  }
</style>
