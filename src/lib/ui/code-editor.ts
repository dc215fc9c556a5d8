import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Diagnostic, Syntax } from '../base/fields';
import { t } from './language.svelte';

const fromOutside = Annotation.define<boolean>();

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--learn)' },
  { tag: tags.number, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--fired)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

const theme = EditorView.theme({
  '&': {
    maxHeight: '320px',
    border: '1px solid var(--line)',
    borderRadius: 'var(--r1)',
    background: 'var(--ground)',
    fontSize: '12px',
  },
  '&.cm-focused': { outline: '2px solid var(--learn)', outlineOffset: '-1px' },
  '.cm-scroller': { fontFamily: 'var(--mono)' },
  '.cm-content': { minHeight: '72px', caretColor: 'var(--text) !important' },
  '.cm-gutters, .cm-tooltip': {
    border: 'none !important',
    background: 'var(--raised) !important',
    color: 'var(--muted) !important',
  },
  '.cm-activeLine': { background: 'var(--selected) !important' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-lintRange-error, .cm-lintRange-error *': { color: 'var(--danger)' },
});

export interface CodeEditor {
  show(source: string, diagnostics: readonly Diagnostic[]): void;
  destroy(): void;
}

/** In a shadow root, where CodeMirror's styles need no exception from the content security policy. */
export function createCodeEditor(
  host: HTMLElement,
  syntax: Syntax,
  words: { label: string; placeholder: string },
  onchange: (source: string) => void,
): CodeEditor {
  const language = StreamLanguage.define({
    token(stream) {
      const kind = syntax.tokens.find(([pattern]) => stream.match(pattern))?.[1];
      if (!kind) stream.next();
      return kind ?? null;
    },
  });
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    root,
    parent: root,
    extensions: [
      [language, syntaxHighlighting(colours), theme, lineNumbers(), highlightActiveLine(), EditorView.lineWrapping],
      [history(), keymap.of([...defaultKeymap, ...historyKeymap]), placeholder(words.placeholder)],
      EditorView.contentAttributes.of({ 'aria-label': words.label }),
      EditorView.updateListener.of(
        ({ docChanged, transactions, state }) =>
          docChanged && !transactions.some((each) => each.annotation(fromOutside)) && onchange(state.doc.toString()),
      ),
    ],
  });

  return {
    show(source, diagnostics) {
      if (!view.state.toText(source).eq(view.state.doc))
        view.dispatch({
          changes: { from: 0, to: view.state.doc.length, insert: source },
          annotations: fromOutside.of(true),
        });
      const marks = diagnostics.map(({ line, level, message }) => {
        const { from, to } = view.state.doc.line(line);
        return { from, to, severity: level, message: t(message) };
      });
      view.dispatch(setDiagnostics(view.state, marks));
    },
    destroy: () => view.destroy(),
  };
}
