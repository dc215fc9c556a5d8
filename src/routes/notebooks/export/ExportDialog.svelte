<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileText from '@lucide/svelte/icons/file-text';
  import Image from '@lucide/svelte/icons/image';
  import PenTool from '@lucide/svelte/icons/pen-tool';
  import Printer from '@lucide/svelte/icons/printer';
  import { explain, type Text } from '../../../lib/base/text';
  import { exporterOf, optionsOf, suggestedName } from '../../../lib/notebook/export/exporter';
  import { exportFields, type ExportOptions } from '../../../lib/notebook/export/options';
  import { pageNumbersOf, type Sheet, sheetsOf } from '../../../lib/notebook/export/sheets';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import type { DialogProps } from '../parts';
  import { messages } from './messages';
  import Preview from './Preview.svelte';
  import Progress from './Progress.svelte';

  const { editor, onclose }: DialogProps = $props();

  const FORMATS = [
    ['pdf', FileText],
    ['png', Image],
    ['svg', PenTool],
  ] as const;

  const id = $props.id();
  let chosen = $state.raw<Partial<ExportOptions>>({});
  let typedName = $state<string>();

  const exporter = $derived(editor.workspace.part(exporterOf));
  const isBusy = $derived(exporter.progress.value !== undefined);
  const options = $derived(optionsOf(editor, chosen));
  const name = $derived(typedName ?? suggestedName(editor, options.format));
  const plan = $derived.by((): { says: Text; sheet?: Sheet | undefined } => {
    try {
      const numbers = pageNumbersOf(editor.contents, options);
      const current = editor.contents.indexOf(editor.page.id) + 1;
      const range = String(numbers.includes(current) ? current : numbers[0]);
      const fileOf = (at: number): string => `${name}-${numbers.at(at)}.${options.format}`;
      const says =
        options.format === 'pdf' || numbers.length === 1
          ? messages.oneFile(`${name}.${options.format}`, numbers.length)
          : messages.files(numbers.length, fileOf(0), fileOf(-1));
      return { says, sheet: sheetsOf(editor.contents, { ...options, range }, editor.drawing.measure)[0] };
    } catch (error) {
      return { says: explain(error) };
    }
  });

  const choose = (key: string, value: unknown): void => void (chosen = { ...chosen, [key]: value });

  async function start(isPrint: boolean): Promise<void> {
    if (!plan.sheet || isBusy) return;
    const done = onclose;
    const run = (): Promise<boolean> =>
      isPrint ? exporter.run(editor, { ...options, format: 'svg' }, undefined) : exporter.run(editor, options, name);
    if (await editor.workspace.shell.notices.attempt(run)) done();
  }

  function close(): void {
    exporter.cancel();
    onclose();
  }

  const onkeydown = ({ key }: KeyboardEvent): void => void (key === 'Enter' && start(false));
</script>

<Dialog title={messages.title} onclose={close} wide stays={isBusy}>
  <div class="columns" inert={isBusy}>
    <div class="desk">
      {#if plan.sheet}<Preview sheet={plan.sheet} />{/if}
    </div>
    <div class="stack choices">
      <div class="formats" role="radiogroup" aria-label={t(exportFields.format.label)}>
        {#each FORMATS as [format, Icon] (format)}
          <label>
            <input
              type="radio"
              name={id}
              checked={options.format === format}
              onchange={() => choose('format', format)}
            />
            <strong class="row"><Icon size={16} />{format.toUpperCase()}</strong>
            <small class="muted">{t(messages.formats[format])}</small>
          </label>
        {/each}
      </div>
      <div class="lines">
        <label class="muted" for="{id}-name">{t(messages.name)}</label>
        <input id="{id}-name" type="text" bind:value={() => name, (typed) => (typedName = typed)} {onkeydown} />
        {#if options.bounds !== 'selection'}
          <label class="muted" for="{id}-range">{t(exportFields.range.label)}</label>
          <div class="row">
            <input
              id="{id}-range"
              type="text"
              class="grow"
              placeholder={t(messages.rangeHint)}
              aria-invalid={!plan.sheet}
              aria-describedby="{id}-plan"
              bind:value={() => options.range, (typed) => choose('range', typed)}
              {onkeydown}
            />
            <button onclick={() => choose('range', String(editor.contents.indexOf(editor.page.id) + 1))}>
              {t(messages.thisPage)}
            </button>
          </div>
        {/if}
      </div>
      <FieldList
        fields={exportFields}
        only={['bounds', 'background', 'dpi']}
        values={{ ...options }}
        onchange={choose}
      />
      <p id="{id}-plan" class="muted" class:wrong={!plan.sheet} role="status">{t(plan.says)}</p>
    </div>
  </div>
  {#snippet actions()}
    {#if isBusy}
      <Progress {editor} inline />
    {:else}
      <button disabled={!plan.sheet} onclick={() => start(true)}><Printer size={15} />{t(messages.print)}</button>
      <button class="primary" data-autofocus disabled={!plan.sheet} onclick={() => start(false)}>
        <Download size={15} />{t(messages.export)}
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .columns {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s4);
  }
  .desk {
    display: grid;
    flex: 1 0 236px;
    height: 320px;
    place-items: center;
    border-radius: var(--r2);
    background: var(--raised);
  }
  .choices {
    flex: 100 1 300px;
    gap: var(--s1);
    min-width: 0;
  }
  .formats {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--s2);
    margin-bottom: var(--s3);
  }
  .formats label {
    position: relative;
    display: grid;
    align-content: start;
    gap: var(--s1);
    padding: var(--s3);
    border: 1px solid var(--line);
    border-radius: var(--r2);
  }
  .formats label:has(:checked) {
    border-color: var(--accent);
    background: var(--selected);
  }
  .formats label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .formats input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .lines {
    display: grid;
    grid-template-columns: 108px minmax(0, 1fr);
    align-items: center;
    gap: var(--s1) var(--s2);
  }
  p {
    margin-top: auto;
    padding-top: var(--s2);
    overflow-wrap: anywhere;
  }
  .wrong {
    color: var(--danger);
  }
</style>
