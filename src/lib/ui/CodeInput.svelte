<script lang="ts">
  import { untrack } from 'svelte';
  import type { Diagnostic, JavaScriptSyntax, StringField, Syntax } from '../base/fields';
  import type { CodeEditor } from './code-editor';
  import { getShell } from './context';
  import { t } from './language.svelte';
  import { messages } from './messages';

  interface Props {
    field: StringField;
    syntax: Syntax | JavaScriptSyntax;
    value: string;
    /** Names that are defined outside this text. */
    known: readonly string[];
    /** The cursor's line, from 1. */
    line?: number;
    /** Takes the focus once it is there, with the cursor at the end or all of it selected. */
    focus?: 'end' | 'all';
    onchange: (source: string) => void;
  }

  let { field, syntax, value, known, line = $bindable(1), focus, onchange }: Props = $props();
  const { engine } = getShell();
  const MAX_LISTED = 3;
  /** JavaScript is checked once typing has paused this long, since half a statement is nearly always wrong. */
  const CHECK_DELAY_MS = 300;

  let editor = $state.raw<CodeEditor>();
  let checked = $state.raw<readonly Diagnostic[]>([]);
  const diagnostics = $derived('javascript' in syntax ? checked : syntax.diagnose(value, known));

  async function loadEditor(host: HTMLElement): Promise<CodeEditor> {
    const words = { label: t(field.label), placeholder: t(field.placeholder) };
    const wanted = syntax;
    const { createCodeEditor, languageOf } = await import('./code-editor');
    const language =
      'javascript' in wanted
        ? (await import('./javascript-language')).javascriptWith(wanted)
        : [languageOf(wanted), wanted.complete ? (await import('./code-completion')).completing(wanted) : []];
    return (editor = createCodeEditor(
      host,
      language,
      words,
      (source) => onchange(source),
      (moved) => (line = moved),
    ));
  }

  // A card keeps its inputs when its kind changes, so the language can change under the editor.
  const language = $derived('javascript' in syntax ? 'javascript' : syntax);

  function mountEditor(host: HTMLElement): () => void {
    void language;
    const loading = untrack(() => loadEditor(host));
    return () => void loading.then((loaded) => loaded.destroy());
  }

  $effect(() => {
    if (!('javascript' in syntax)) return;
    const [code, form] = [value, syntax.javascript];
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const found = await engine.control.checkScript(code, form);
      if (isCurrent) checked = found;
    }, CHECK_DELAY_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });

  $effect(() => {
    editor?.show(value, diagnostics);
    editor?.goTo(line);
  });

  let hasFocused = false;
  $effect(() => {
    if (!editor || !focus || hasFocused) return;
    hasFocused = true;
    untrack(() => editor!.focus(focus));
  });
</script>

<div class="editor" {@attach mountEditor}></div>
{#each diagnostics.slice(0, MAX_LISTED) as { line: at, level, message }, index (index)}
  <p class={level === 'error' ? 'problem' : 'muted'}>{t(messages.line(at))}: {t(message)}</p>
{/each}

<style>
  .editor {
    flex: 1;
    min-height: calc(var(--code-least, 72px) + 2px);
  }
  p {
    margin-top: var(--s1);
    font-size: 12px;
  }
</style>
