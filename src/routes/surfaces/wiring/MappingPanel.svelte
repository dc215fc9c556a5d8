<!-- The targets and mappings of the chosen object, which is the one that the script panel shows too. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { codeChoiceOf } from '../../../lib/surfaces/language/edits';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { objectRecord, variableRecord } from '../../../lib/surfaces/records';
  import { customMidiRecord } from '../../../lib/surfaces/wiring/custom-midi-record';
  import { changeTarget, chosenMapping, mappableOf } from '../../../lib/surfaces/wiring/edits';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import Picker from '../../../lib/ui/Picker.svelte';
  import CustomMidiEditor from './CustomMidiEditor.svelte';
  import { labelOf, objectOptions } from './lists';
  import { messages } from './messages';
  import TargetSelect from './TargetSelect.svelte';
  import VariableWires from './VariableWires.svelte';

  const { open }: { open: OpenSurface } = $props();

  const { tree } = $derived(open);
  const choice = $derived(open.part(codeChoiceOf));
  const { owner, variable, custom } = $derived(chosenMapping(open));
  const object = $derived(tree.object(owner));
  const customs = $derived(tree.ownedBy(owner, customMidiRecord));
  const chosenCustom = $derived(customs.find(({ id }) => id === custom));
  const records = $derived(new Map(tree.ownedBy(owner, variableRecord).map((each) => [each.name, each])));
</script>

{#snippet entry(name: string, key: string, isChosen: boolean, isMapped: boolean)}
  <button class="quiet mono" aria-pressed={isChosen} onclick={() => (choice.value = { owner, entry: key })}>
    {name}{#if isMapped}<i class="status good" role="img" aria-label={t(messages.mapped)}></i>{/if}
  </button>
{/snippet}

<div class="panel stack">
  <Picker
    label={t(messages.object)}
    shown={labelOf(tree, owner)}
    value={owner}
    options={() => objectOptions(tree)}
    onpick={(id) => (choice.value = { owner: id })}
  />
  <div class="row wrap entries" role="group" aria-label={t(messages.variables)}>
    {#each mappableOf(tree, owner) as name (name)}
      {@render entry(name, records.get(name)?.id ?? name, name === variable, Boolean(records.get(name)?.wires.length))}
    {/each}
    {#each customs as { id, name, sends } (id)}{@render entry(name, id, id === custom, sends)}{/each}
    <CommandButton address="/surfaces/add-custom-midi" icon={Plus} iconOnly class="quiet" />
  </div>
  {#if chosenCustom}<CustomMidiEditor {open} record={chosenCustom} />
  {:else if variable}{#key `${owner} ${variable}`}<VariableWires {open} {owner} name={variable} />{/key}
  {:else}<p class="muted">{t(messages.nothingToMap)}</p>{/if}
  <details open={!variable}>
    <summary class="muted">{t(object ? messages.objectTargets : messages.targets)}</summary>
    <div class="stack">
      {#each ['midiTarget', 'oscTarget', 'keysTarget'] as const as which (which)}
        {@const record = object ?? tree.surface}
        <TargetSelect
          {tree}
          {which}
          label={objectRecord.fields[which].label}
          holder={object?.parent}
          value={record[which]}
          onchange={(target) => changeTarget(open, record, { [which]: target })}
        />
      {/each}
      <CommandButton address="/surfaces/targets" />
    </div>
  </details>
</div>

<style>
  .panel {
    flex: 1;
    min-height: 0;
    padding: var(--s2);
    overflow: auto;
  }
  .panel > :global(*) {
    flex: none;
  }
  .entries {
    gap: 2px;
  }
  i.status {
    width: 6px;
    height: 6px;
  }
  [aria-pressed='true'] i.status {
    background: currentColor;
  }
  summary {
    align-content: center;
    min-height: var(--target);
  }
</style>
