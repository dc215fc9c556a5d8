<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { builtInVariables, CODE_KINDS, codeChoiceOf, codeOwner } from '../../../lib/surfaces/language/edits';
  import { isVariable } from '../../../lib/surfaces/language/faults';
  import { isFunction, isScript } from '../../../lib/surfaces/language/records';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { type Owned, ROOT } from '../../../lib/surfaces/records';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import type { Option } from '../../../lib/ui/options';
  import Picker from '../../../lib/ui/Picker.svelte';
  import FunctionEditor from './FunctionEditor.svelte';
  import { messages } from './messages';
  import ScriptEditor from './ScriptEditor.svelte';
  import VariableEditor from './VariableEditor.svelte';

  interface Entry {
    readonly key: string;
    readonly name: string;
    readonly record: Owned | undefined;
  }

  const { open }: { open: OpenSurface } = $props();

  const { tree, mirror } = $derived(open);
  const choice = $derived(open.part(codeChoiceOf));
  const owner = $derived(codeOwner(tree, choice.value.owner));
  const entries = $derived.by((): Entry[] => {
    const specs = builtInVariables(tree, owner);
    const records = tree.allOwnedBy(owner).filter((each) => isVariable(each) || isFunction(each) || isScript(each));
    const builtIn = Object.keys(specs).map((name) => ({
      key: name,
      name,
      record: records.find((each) => isVariable(each) && each.name === name),
    }));
    const own = records.filter((each) => !builtIn.some(({ record }) => record === each));
    return [...own.map((record) => ({ key: record.id, name: record.name, record })), ...builtIn];
  });
  const chosen = $derived(
    entries.find(({ key, record }) => choice.value.entry === key || (record && choice.value.entry === record.id)) ??
      entries[0],
  );

  const pathOf = (id: string): string =>
    tree
      .lineTo(id)
      .map(({ name }) => name)
      .join(' › ') || t(messages.surface);

  function owners(): Option<string>[] {
    const faulty = new Set(mirror.faults.value.map((fault) => fault.owner));
    const ids = [ROOT, ...tree.within(ROOT).flatMap(({ id, original }) => (original ? [] : id))];
    return ids.map((id) => ({ value: id, label: pathOf(id), detail: faulty.has(id) ? t(messages.faulty) : undefined }));
  }
</script>

<div class="panel">
  <div class="stack side">
    <Picker
      label={t(messages.owner)}
      shown={pathOf(owner)}
      value={owner}
      options={owners}
      onpick={(id) => (choice.value = { owner: id })}
    />
    <div class="entries" role="group" aria-label={t(messages.entries)}>
      {#each entries as { key, name, record } (key)}
        {@const fault = mirror.faults.value.find(({ id }) => id === record?.id)}
        <button
          class="quiet"
          aria-current={key === chosen?.key}
          title={t(fault?.message)}
          onclick={() => (choice.value = { owner, entry: key })}
        >
          <span class="mono clip grow" class:off={record?.enabled === false}>
            {typeof record?.parameters === 'string' ? `${name}(${record.parameters})` : name}
          </span>
          {#if fault}<span class="row problem" role="img" aria-label={t(messages.faulty)}>
              <TriangleAlert size={14} />
            </span>{/if}
        </button>
      {/each}
    </div>
    <div class="row wrap adding">
      {#each Object.entries(CODE_KINDS) as [kind, { label }] (kind)}
        <CommandButton address="/surfaces/add-{kind}" icon={Plus} {label} class="quiet" />
      {/each}
    </div>
  </div>
  <div class="main">
    {#key `${owner} ${chosen?.key}`}
      {#if !chosen}<p class="muted">{t(messages.empty)}</p>
      {:else if isScript(chosen.record)}<ScriptEditor {open} record={chosen.record} />
      {:else if isFunction(chosen.record)}<FunctionEditor {open} record={chosen.record} />
      {:else}<VariableEditor {open} {owner} name={chosen.name} />{/if}
    {/key}
  </div>
</div>

<style>
  .panel {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--s3);
    padding: var(--s2);
  }
  .side {
    flex: 1 1 200px;
    gap: var(--s1);
    min-width: 0;
  }
  .main {
    flex: 6 1 300px;
    min-width: 0;
  }
  .entries {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    max-height: calc(4 * var(--target));
    overflow-y: auto;
  }
  .entries button {
    text-align: start;
  }
  .entries button[aria-current='true'] {
    background: var(--selected);
  }
  .off {
    color: var(--muted);
    text-decoration: line-through;
  }
  .adding {
    gap: 0;
  }
</style>
