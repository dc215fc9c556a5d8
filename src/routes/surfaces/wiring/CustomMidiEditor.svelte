<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { changeCode, nameProblem, removeCode } from '../../../lib/surfaces/language/edits';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { type CustomMidi, customMidiRecord } from '../../../lib/surfaces/wiring/custom-midi-record';
  import { withMessage } from '../../../lib/surfaces/wiring/midi';
  import type { MidiType } from '../../../lib/surfaces/wiring/midi-types';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import TypedInput from '../../../lib/ui/TypedInput.svelte';
  import { messages } from './messages';
  import TargetSelect from './TargetSelect.svelte';

  const { open, record }: { open: OpenSurface; record: CustomMidi } = $props();
  const { fields } = customMidiRecord;
  const only = Object.keys(fields).filter((name) => name !== 'name' && name !== 'target');

  const faults = $derived(open.mirror.faults.value.filter(({ id }) => id === record.id));
  const problemOf = (name: string) => nameProblem(open.tree, record.owner, name, record.name);
  const set = (name: string, value: unknown): void =>
    changeCode(open, record, name === 'message' ? withMessage(record, value as MidiType) : { [name]: value });
</script>

<div class="card stack" role="group" aria-label={t(customMidiRecord.label)}>
  <div class="row">
    <div class="grow">
      <TypedInput
        aria-label={t(fields.name.label)}
        value={record.name}
        {problemOf}
        oncommit={(name) => problemOf(name) || set('name', name)}
      />
    </div>
    <button
      class="quiet"
      data-help={t(messages.testHelp)}
      onclick={() => open.mirror.send({ type: 'test', record: record.id, wire: 0 })}
    >
      {t(messages.test)}
    </button>
    <button class="quiet icon" aria-label={t(messages.remove(record.name))} onclick={() => removeCode(open, record)}>
      <X size={14} />
    </button>
  </div>
  <TargetSelect
    tree={open.tree}
    which="midiTarget"
    label={fields.target.label}
    holder={record.owner}
    value={record.target}
    onchange={(target) => set('target', target)}
  />
  <FieldList {fields} {only} values={record} onchange={set} />
  {#each faults as fault, at (at)}<p class="problem">{t(fault.message)}</p>{/each}
</div>

<style>
  .card {
    gap: var(--s1);
    padding: var(--s2);
  }
</style>
