<script lang="ts">
  import { wrap } from 'comlink';
  import { untrack } from 'svelte';
  import { counted, joinTexts, text } from '../../../lib/base/text';
  import type { ListReader } from '../../../lib/study/lists/reader';
  import type { Choices, Wizard } from '../../../lib/study/lists/wizard';
  import Banner from '../../../lib/ui/Banner.svelte';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { getWorkspace } from '../context';
  import StackChoice from '../table/StackChoice.svelte';
  import Cutting from './Cutting.svelte';
  import Mapping from './Mapping.svelte';
  import Source from './Source.svelte';

  const props: { wizard: Wizard } = $props();
  const wizard = untrack(() => props.wizard);
  const { notices } = getWorkspace().shell;

  const words = {
    title: text('Import a word list', 'Wortliste importieren'),
    findings: text('Rows to look at', 'Auffällige Zeilen'),
    place: (where: string) => text(where, where.replace(/\bline(?= \d+$)/, 'Zeile').replace(/(?<=^|, )file$/, 'Datei')),
    more: (count: number) => text(`and ${count} more`, `und ${count} weitere`),
    target: text('Add to', 'Hinzufügen zu'),
    targets: {
      deck: text('A new deck', 'Einem neuen Deck'),
      lessons: text('New lessons of this deck', 'Neuen Lektionen dieses Decks'),
      lesson: text('One lesson of this deck', 'Einer Lektion dieses Decks'),
    },
    name: text('Name', 'Name'),
    skips: text('Leave out duplicates', 'Duplikate weglassen'),
    sum: (notes: number, lessons: number) =>
      joinTexts(
        [
          counted(notes, text('note', 'Notiz'), text('notes', 'Notizen')),
          counted(lessons, text('lesson', 'Lektion'), text('lessons', 'Lektionen')),
        ],
        ' in ',
      ),
    importing: text('Importing', 'Wird importiert'),
    cancel: text('Cancel', 'Abbrechen'),
    again: text('Import and restart', 'Importieren und weiter'),
    finish: text('Import', 'Importieren'),
  };

  const choices = $derived(wizard.choices.value);
  const preview = $derived(wizard.preview.value);
  const deck = $derived(wizard.open.value?.deck);
  const progress = $derived(wizard.progress.value);
  const isReady = $derived(Boolean(preview?.notes) && progress === undefined);

  /** A click beside it must not throw a typed list away. */
  const holdOpen = (element: Element): void => element.closest('dialog')!.setAttribute('closedby', 'closerequest');

  $effect(() => {
    const worker = new Worker(new URL('./list.worker.ts', import.meta.url), { type: 'module', name: 'lists' });
    void untrack(() => wizard.connect(wrap<ListReader>(worker)));
    return () => {
      worker.terminate();
      wizard.close();
    };
  });
</script>

<Dialog title={words.title} wide onclose={() => wizard.close()}>
  <div class="wizard stack" {@attach holdOpen} inert={progress !== undefined}>
    <div class="top">
      <Source {wizard} />
      <Cutting {wizard} />
    </div>
    {#if wizard.problem.value}<Banner message={wizard.problem.value} level="error" />{/if}
    {#if preview}
      <Mapping {wizard} {preview} />
      {#if preview.findings.length > 0}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls.) -->
        <ul aria-label={t(words.findings)} tabindex="0">
          {#each preview.findings as { where, message }, at (at)}<li>
              <span class="muted">{t(words.place(where))}</span>
              {t(message)}
            </li>{/each}
          {#if preview.moreFindings > 0}<li class="muted">{t(words.more(preview.moreFindings))}</li>{/if}
        </ul>
      {/if}
    {/if}
    <div class="row wrap target">
      <label class="grow">
        <span class="muted">{t(words.target)}</span>
        <select
          aria-label={t(words.target)}
          value={choices.target}
          onchange={(event) => wizard.choose({ target: event.currentTarget.value as Choices['target'] })}
        >
          {#each Object.entries(words.targets) as [value, label] (value)}<option
              {value}
              disabled={value !== 'deck' && !deck}
            >
              {t(label)}
            </option>{/each}
        </select>
      </label>
      {#if deck && choices.target === 'lesson'}
        <StackChoice {deck} place={choices} onchange={(place) => wizard.choose(place)} />
      {:else}
        <label class="grow">
          <span class="muted">{t(words.name)}</span>
          <input
            value={choices.name}
            placeholder={wizard.usualName}
            oninput={(event) => wizard.choose({ name: event.currentTarget.value })}
          />
        </label>
      {/if}
      <label class="check">
        <input
          type="checkbox"
          checked={choices.skipsDuplicates}
          onchange={(event) => wizard.choose({ skipsDuplicates: event.currentTarget.checked })}
        />
        {t(words.skips)}
      </label>
    </div>
  </div>
  {#snippet actions()}
    <div class="row wrap grow actions">
      <span class="grow" role="status">{preview && t(words.sum(preview.notes, preview.lessons))}</span>
      {#if progress !== undefined}<progress aria-label={t(words.importing)} value={progress}></progress>{/if}
      <button onclick={() => wizard.close()}>{t(words.cancel)}</button>
      <button disabled={!isReady} onclick={() => notices.attempt(() => wizard.finish(true))}>{t(words.again)}</button>
      <button class="primary" disabled={!isReady} onclick={() => notices.attempt(() => wizard.finish())}>
        {t(words.finish)}
      </button>
    </div>
  {/snippet}
</Dialog>

<style>
  :global(dialog.wide[open]):has(.wizard) {
    width: min(1000px, 100vw - 24px);
    max-height: 94dvh;
    margin-top: 3dvh;
  }
  .wizard {
    gap: var(--s3);
  }
  .top {
    display: grid;
    gap: var(--s4);
    grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr));
  }
  ul {
    max-height: 86px;
    padding: var(--s1) var(--s2);
    border-left: 3px solid var(--received);
    background: var(--ground);
    overflow: auto;
  }
  .target {
    align-items: end;
  }
  .target > :global(.grow),
  .actions > span {
    min-width: 160px;
  }
  .actions {
    justify-content: flex-end;
  }
</style>
