<script lang="ts">
  import { untrack } from 'svelte';
  import { field } from '../../../lib/base/fields';
  import { explain, text, type Text } from '../../../lib/base/text';
  import type { TexPicture } from '../../../lib/canvas/tex-picture';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import {
    formulaAt,
    formulaOptions,
    type FormulaPlace,
    putFormula,
    TEST_FORMULA,
    typesetFormula,
  } from '../../../lib/notebook/formulas/formulas';
  import {
    defaultFormula,
    editorColors,
    editorFontSize,
    editorNumbers,
    editorWraps,
    FORMULA_SETTINGS,
    formulaFields,
    formulaTemplate,
    TEX,
  } from '../../../lib/notebook/formulas/settings';
  import { INKS } from '../../../lib/notebook/records';
  import CodeInput from '../../../lib/ui/CodeInput.svelte';
  import ColorInput from '../../../lib/ui/ColorInput.svelte';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import SettingFields from '../../settings/SettingFields.svelte';

  const { editor, about, onclose }: { editor: NotebookEditor; about: FormulaPlace; onclose: () => void } = $props();

  /** Half a formula is nearly always wrong, so the typesetter waits for a pause this long. */
  const PAUSE_MS = 120;
  /** The preview's font size, in pixels. */
  const PREVIEW = 26;
  const SOURCE = field.string(text('TeX source', 'TeX-Quelltext'), '');
  const PLAIN = { ...TEX, tokens: [] };
  const words = {
    add: text('Add a formula', 'Formel einfügen'),
    edit: text('Edit the formula', 'Formel bearbeiten'),
    preview: text('Preview', 'Vorschau'),
    waiting: text('Typesetting…', 'Wird gesetzt …'),
    fine: text('Typeset with no errors.', 'Ohne Fehler gesetzt.'),
    settings: text('Template and editor', 'Vorlage und Editor'),
    test: text('Test the typesetter', 'Formelsatz testen'),
    works: text('The typesetter and your template work.', 'Der Formelsatz und deine Vorlage funktionieren.'),
    cancel: text('Cancel', 'Abbrechen'),
    insert: text('Insert', 'Einfügen'),
    apply: text('Apply', 'Übernehmen'),
  };

  const id = $props.id();
  const { workspace, settings, page } = untrack(() => editor);
  const [old, options] = untrack(() => [formulaAt(editor, about), formulaOptions(editor)] as const);

  let source = $state(old?.source ?? settings.get(defaultFormula));
  let color = $state(old?.color ?? options.color);
  let picture = $state.raw<TexPicture>();
  let fault = $state.raw<Text>();
  let tested = $state.raw<Text>();
  let isBusy = false;
  const template = $derived(settings.get(formulaTemplate));

  $effect(() => {
    const [typed, ink] = [source, color];
    void template;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      try {
        const made = await typesetFormula(workspace, typed, ink);
        if (isCurrent) [picture, fault] = [made, undefined];
      } catch (error) {
        if (isCurrent) fault = explain(error);
      }
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });

  async function accept(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    try {
      // One that another program typeset keeps its picture until it is really changed.
      if (!old?.picture || source !== old.source || color !== old.color) await putFormula(editor, about, source, color);
      onclose();
    } catch (error) {
      fault = explain(error);
    }
    isBusy = false;
  }

  async function test(): Promise<void> {
    tested = await typesetFormula(workspace, TEST_FORMULA, color).then(() => words.works, explain);
  }

  function onkeydowncapture(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    void accept();
  }
</script>

<Dialog title={old ? words.edit : words.add} wide stays {onclose}>
  <div class="preview" class:stale={fault} style:background={color === page.color ? '#888888' : page.color}>
    {#if picture}
      <img
        src="data:image/svg+xml,{encodeURIComponent(picture.svg)}"
        alt={t(words.preview)}
        width={picture.width * PREVIEW}
      />
    {/if}
  </div>
  <div
    role="presentation"
    style:--code-size="{settings.get(editorFontSize)}px"
    style:--code-numbers={settings.get(editorNumbers) ? undefined : 'none'}
    style:--code-wrap={settings.get(editorWraps) ? undefined : 'pre'}
    {onkeydowncapture}
  >
    <CodeInput
      field={SOURCE}
      syntax={settings.get(editorColors) ? TEX : PLAIN}
      value={source}
      known={[]}
      focus={old ? 'end' : 'all'}
      onchange={(typed) => (source = typed)}
    />
  </div>
  <div class="row wrap">
    <p class="grow {fault ? 'problem' : 'muted'}" role="status">{t(fault ?? (picture ? words.fine : words.waiting))}</p>
    <label class="unseen" for={id}>{t(formulaFields.color.label)}</label>
    <div>
      <ColorInput
        {id}
        label={t(formulaFields.color.label)}
        swatches={INKS}
        value={color}
        onchange={(next) => (color = next)}
      />
    </div>
  </div>
  <details>
    <summary>{t(words.settings)}</summary>
    <div class="stack">
      <SettingFields all={FORMULA_SETTINGS.settings} />
      <div class="row"><button onclick={test}>{t(words.test)}</button><span aria-live="polite">{t(tested)}</span></div>
    </div>
  </details>
  {#snippet actions()}
    <button onclick={onclose}>{t(words.cancel)}</button>
    <button class="primary" aria-disabled={fault !== undefined} onclick={accept}>
      {t(old ? words.apply : words.insert)}
    </button>
  {/snippet}
</Dialog>

<style>
  .preview {
    display: grid;
    place-items: center;
    height: 140px;
    padding: var(--s2);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--r1);
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  img {
    max-width: 100%;
    max-height: 100%;
    object-fit: contain;
  }
  .stale img {
    opacity: 0.3;
  }
  p {
    min-width: 200px;
    overflow-wrap: anywhere;
  }
  summary {
    line-height: var(--target);
    cursor: pointer;
  }
</style>
