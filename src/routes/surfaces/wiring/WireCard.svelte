<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { type AnyValues, type Part, withDefaults } from '../../../lib/base/fields';
  import { isAllowed } from '../../../lib/engine/risk';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import type { VariableRecord } from '../../../lib/surfaces/records';
  import { WIRES } from '../../../lib/surfaces/wiring';
  import { type MidiValues, withMessage } from '../../../lib/surfaces/wiring/midi';
  import type { MidiType } from '../../../lib/surfaces/wiring/midi-types';
  import { TARGETS } from '../../../lib/surfaces/wiring/targets';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { playingMessages } from '../../../lib/ui/playing-messages';
  import { listsFor } from './lists';
  import { messages } from './messages';
  import TargetSelect from './TargetSelect.svelte';

  interface Props {
    open: OpenSurface;
    record: VariableRecord;
    index: number;
    /** Undefined removes it. */
    onchange: (wire: Part | undefined) => void;
  }

  const { open, record, index, onchange }: Props = $props();

  const SWITCHES = ['send', 'receive', 'echo'];
  const RARE = ['lastChannel', 'lastNumber', 'channelFrom', 'numberFrom', 'valueFrom', 'alsoOn', 'item'];
  const APART = [...SWITCHES, ...RARE, 'target', 'trigger'];

  const wire = $derived(record.wires[index]!);
  const kind = $derived(WIRES.get(wire.kind));
  const fields = $derived(kind?.fields ?? {});
  const values = $derived<AnyValues>(withDefaults(fields, wire));
  const title = $derived(kind ? t(kind.label) : wire.kind);
  const more = $derived((values.moreTargets ?? []) as readonly number[]);
  const risk = $derived(kind?.risk?.(values as never));
  const lists = $derived(listsFor(open, values));
  const having = (names: readonly string[]): string[] => names.filter((name) => name in fields);

  function set(name: string, value: unknown): void {
    const change = name === 'message' ? withMessage(values as MidiValues, value as MidiType) : { [name]: value };
    onchange({ ...wire, ...change });
  }
</script>

<div class="card stack" role="group" aria-label={title}>
  <div class="row">
    <h3 class="grow clip">{title}</h3>
    {#if kind}
      <button
        class="quiet"
        data-help={t(messages.testHelp)}
        onclick={() => open.mirror.send({ type: 'test', record: record.id, wire: index })}
      >
        {t(messages.test)}
      </button>
    {/if}
    <button class="quiet icon" aria-label={t(messages.remove(title))} onclick={() => onchange(undefined)}>
      <X size={14} />
    </button>
  </div>
  {#if !kind}<p class="muted">{t(messages.unknown(wire.kind))}</p>{:else}
    <div class="row wrap">
      {#each having(SWITCHES) as name (name)}
        <label class="check" data-help={t(fields[name]!.help)}>
          <input
            type="checkbox"
            checked={values[name] === true}
            onchange={(event) => set(name, event.currentTarget.checked)}
          />{t(fields[name]!.label)}
        </label>
      {/each}
    </div>
    {#if kind.through}
      <TargetSelect
        tree={open.tree}
        which={kind.through}
        label={fields.target!.label}
        holder={record.owner}
        value={values.target as number}
        onchange={(target) => set('target', target)}
      />
    {/if}
    <FieldList
      {fields}
      only={[...Object.keys(fields).filter((name) => !APART.includes(name)), 'trigger']}
      {values}
      {lists}
      onchange={set}
    />
    {#if risk && !isAllowed(risk, new Set(open.permissions.keys))}
      <div class="row">
        <p class="grow problem">{t(playingMessages.pending(t(risk.label)))}</p>
        <CommandButton address="/surfaces/permissions" label={playingMessages.review} />
      </div>
    {/if}
    <details>
      <summary class="muted">{t(messages.more)}</summary>
      <FieldList {fields} only={having(RARE)} {values} onchange={set} />
      {#if fields.moreTargets}
        <div class="row wrap" role="group" aria-label={t(fields.moreTargets.label)}>
          <span class="muted">{t(fields.moreTargets.label)}</span>
          {#each TARGETS as target (target)}
            <label class="check">
              <input
                type="checkbox"
                checked={more.includes(target)}
                onchange={() =>
                  set(
                    'moreTargets',
                    TARGETS.filter((each) => more.includes(each) !== (each === target)),
                  )}
              />{target}
            </label>
          {/each}
        </div>
      {/if}
    </details>
  {/if}
</div>

<style>
  .card {
    gap: var(--s1);
    padding: var(--s1) var(--s2) var(--s2);
  }
  summary {
    align-content: center;
    min-height: var(--target);
  }
</style>
