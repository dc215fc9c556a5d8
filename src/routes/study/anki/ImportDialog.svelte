<script lang="ts">
  import { entriesOf } from '../../../lib/files/import-report';
  import { learner } from '../../../lib/store/profiles';
  import { type Imported, importPackage, Job } from '../../../lib/study/anki/transfer';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { locale, t } from '../../../lib/ui/language.svelte';
  import ReportList from '../../../lib/ui/ReportList.svelte';
  import { getWorkspace } from '../context';
  import JobState from './JobState.svelte';
  import { COUNTS, messages } from './messages';

  const { file, onclose }: { file: File; onclose: () => void } = $props();
  const [workspace, job] = [getWorkspace(), new Job()];
  const { isGuest } = workspace.shell.settings.get(learner);

  let into = $state('');
  let history = $state(!isGuest);
  let imported = $state.raw<Imported>();

  const size = $derived.by(() => {
    const [unit, bytes] =
      file.size >= 1e9 ? ['gigabyte', 1e9] : file.size >= 1e6 ? ['megabyte', 1e6] : ['kilobyte', 1e3];
    return (file.size / bytes).toLocaleString(locale.language, { style: 'unit', unit, maximumFractionDigits: 1 });
  });

  $effect(() => () => job.cancel());

  async function start(): Promise<void> {
    imported = await job.run((running) =>
      importPackage(workspace, file, { into: into || undefined, history }, running),
    );
    if (imported) workspace.shell.navigate(`/study/${imported.deck.id}`);
  }
</script>

{#if imported}
  {@const { deck, counts, report, merged } = imported}
  <Dialog title={messages.doneTitle} {onclose}>
    <p class="clip">{file.name}</p>
    <dl>
      {#each Object.entries(COUNTS) as [name, label] (name)}
        <div>
          <dt class="muted">{t(label)}</dt>
          <dd>{counts[name]!.toLocaleString(locale.language)}</dd>
        </div>
      {/each}
    </dl>
    {#if merged}<p>{t(messages.merged(deck.title, merged.added, merged.updated, merged.unchanged))}</p>{/if}
    {#if report.length === 0}<p class="muted">{t(counts.notes ? messages.noLoss : messages.noNotes)}</p>{/if}
    <ReportList entries={entriesOf(report).sort((a, b) => a.places.length - b.places.length)}>
      {#snippet place({ where })}{where}{/snippet}
    </ReportList>
    {#snippet actions()}
      {#if merged?.put.length}<button onclick={() => (deck.undoLastEdit(), onclose())}>{t(messages.undo)}</button>{/if}
      <button class="primary" data-autofocus onclick={onclose}>{t(messages.done)}</button>
    {/snippet}
  </Dialog>
{:else}
  {@const isBusy = job.progress.value !== undefined}
  <Dialog title={messages.importTitle} {onclose} stays={isBusy}>
    <p class="row"><strong class="clip">{file.name}</strong><span class="muted size">{size}</span></p>
    <fieldset class="stack" disabled={isBusy}>
      <label class="row">
        {t(messages.into)}
        <select class="grow" bind:value={into}>
          <option value="">{t(messages.newDeck)}</option>
          {#each workspace.overview as { entry } (entry.id)}<option value={entry.id}>{entry.title}</option>{/each}
        </select>
      </label>
      {#if into}<small class="muted">{t(messages.merging)}</small>{/if}
      {#if !isGuest}
        <label class="row"><input type="checkbox" bind:checked={history} />{t(messages.history)}</label>
        <small class="muted">{t(messages.historyHelp)}</small>
      {/if}
    </fieldset>
    <JobState {job} />
    {#snippet actions()}
      <button onclick={onclose}>{t(messages.cancel)}</button>
      <button class="primary" data-autofocus disabled={isBusy} onclick={start}>{t(messages.import)}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .size {
    flex: none;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--s2);
    margin: 0;
  }
  dl div {
    padding: var(--s2) var(--s3);
    border-radius: var(--r2);
    background: var(--ground);
  }
  dd {
    margin: 0;
    font-size: 20px;
    font-weight: 600;
  }
</style>
