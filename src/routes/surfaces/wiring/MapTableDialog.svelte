<script lang="ts">
  import { toHex } from '../../../lib/base/hex';
  import { noteName } from '../../../lib/protocols/midi/names';
  import { codeChoiceOf } from '../../../lib/surfaces/language/edits';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { itemsOf } from '../../../lib/surfaces/values';
  import { type MapRow, mapTable } from '../../../lib/surfaces/wiring/map-table';
  import { MIDI_STATUS, MIDI_TYPES } from '../../../lib/surfaces/wiring/midi-types';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import VirtualList from '../../../lib/ui/VirtualList.svelte';
  import { targetName } from './lists';
  import { messages } from './messages';

  const { open, onclose }: { open: OpenSurface; onclose: () => void } = $props();
  const words = messages.table;

  let search = $state('');

  function lengthOf(owner: string, name: string): number | undefined {
    const value = open.mirror.stateOf(owner)?.variables[name];
    return value === undefined ? undefined : itemsOf(value).length;
  }

  function cellsOf({ isOn, message, channel, number, value, target }: MapRow): string[] {
    const status = MIDI_STATUS[message] + (typeof channel === 'number' ? channel - 1 : 0);
    const isNote = typeof number === 'number' && message !== 'controlChange';
    return [
      toHex(Uint8Array.of(status)) + (isOn ? '' : ` ${t(words.off)}`),
      String(channel),
      t(MIDI_TYPES[message]),
      isNote ? `${number} ${noteName(number)}` : String(number),
      value,
      targetName(open.tree, 'midiTarget', target),
    ];
  }

  const all = $derived(mapTable(open.tree, lengthOf));
  const wanted = $derived(search.trim().toLowerCase());
  const rows = $derived(
    wanted ? all.filter((row) => [row.name, ...cellsOf(row)].join(' ').toLowerCase().includes(wanted)) : all,
  );

  function show({ owner, record }: MapRow): void {
    open.part(codeChoiceOf).value = { owner, entry: record };
    void open.workspace.shell.commands.run('/surfaces/edit');
    onclose();
  }
</script>

<Dialog title={words.title} wide {onclose}>
  <input type="search" bind:value={search} aria-label={t(words.search)} placeholder={t(words.search)} data-autofocus />
  <div class="table">
    <VirtualList
      items={rows}
      key={({ key }) => key}
      reveal={-1}
      role="table"
      aria-label={t(words.title)}
      aria-rowcount={rows.length + 1}
    >
      {#snippet header()}
        <div class="line head muted" role="row">
          {#each words.columns as column (column)}<span class="clip" role="columnheader">{t(column)}</span>{/each}
        </div>
      {/snippet}
      {#snippet row(each, at)}
        <div class="line" class:muted={!each.isOn} role="row" aria-rowindex={at + 2}>
          <span role="cell">
            <button class="quiet" onclick={() => show(each)}><span class="clip mono">{each.name}</span></button>
          </span>
          {#each cellsOf(each) as cell, column (column)}<span class="clip" role="cell">{cell}</span>{/each}
        </div>
      {/snippet}
    </VirtualList>
    {#if rows.length === 0}<p class="muted">{t(words.empty)}</p>{/if}
  </div>
</Dialog>

<style>
  .table {
    display: flex;
    flex-direction: column;
    height: 50dvh;
  }
  .line {
    display: grid;
    grid-template-columns: minmax(0, 2.2fr) 52px 56px minmax(0, 1.4fr) 64px minmax(0, 1fr) minmax(0, 1.2fr);
    align-items: center;
    gap: var(--s2);
    min-width: 600px;
    height: var(--target);
  }
  .head {
    position: sticky;
    top: 0;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  button {
    max-width: 100%;
    padding: 0;
  }
</style>
