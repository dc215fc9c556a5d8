import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, type EditorState, type Extension, Transaction } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Diagnostic, Syntax } from '../base/fields';
import { clamp } from '../base/numbers';
import { t } from './language.svelte';

const fromOutside = Annotation.define<boolean>();
const cursorLine = ({ doc, selection }: EditorState): number => doc.lineAt(selection.main.head).number;

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], color: 'var(--learn)' },
  { tag: tags.number, color: 'var(--accent)' },
  { tag: [tags.string, tags.regexp], color: 'var(--fired)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

const theme = EditorView.theme({
  '&': {
    height: '100%',
    maxHeight: 'var(--code-height, 320px)',
    border: '1px solid var(--line)',
    borderRadius: 'var(--r1)',
    background: 'var(--ground)',
    fontSize: 'var(--code-size, 12px)',
  },
  '&.cm-focused': { outline: '2px solid var(--learn)', outlineOffset: '-1px' },
  '.cm-scroller': { fontFamily: 'var(--mono)' },
  '.cm-content, .cm-gutter': { minHeight: 'var(--code-least, 72px)' },
  '.cm-content': { caretColor: 'var(--text) !important' },
  '.cm-content.cm-lineWrapping': { whiteSpace: 'var(--code-wrap, break-spaces)' },
  '.cm-gutter.cm-lineNumbers': { display: 'var(--code-numbers, flex) !important' },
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
  /** Puts the cursor at the end of a line, counted from 1, unless it is on that line. Takes no focus. */
  goTo(line: number): void;
  /** With the cursor at the end, or all of it selected. */
  focus(at: 'end' | 'all'): void;
  destroy(): void;
}

export function languageOf({ tokens }: Syntax): Extension {
  return StreamLanguage.define({
    token(stream) {
      const kind = tokens.find(([pattern]) => stream.match(pattern))?.[1];
      if (!kind) stream.next();
      return kind ?? null;
    },
  });
}

/** In a shadow root, where CodeMirror's styles need no exception from the content security policy. */
export function createCodeEditor(
  host: HTMLElement,
  language: Extension,
  words: { label: string; placeholder: string },
  onchange: (source: string) => void,
  online: (line: number) => void,
): CodeEditor {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    root,
    parent: root,
    extensions: [
      [language, syntaxHighlighting(colours), theme, lineNumbers(), highlightActiveLine(), EditorView.lineWrapping],
      [history(), keymap.of([...defaultKeymap, ...historyKeymap]), placeholder(words.placeholder)],
      EditorView.contentAttributes.of({ 'aria-label': words.label }),
      EditorView.updateListener.of(({ docChanged, selectionSet, transactions, state }) => {
        if (transactions.some((each) => each.annotation(fromOutside))) return;
        if (docChanged) onchange(state.doc.toString());
        if (docChanged || selectionSet) online(cursorLine(state));
      }),
    ],
  });

  return {
    show(source, diagnostics) {
      if (!view.state.toText(source).eq(view.state.doc))
        view.dispatch({
          changes: { from: 0, to: view.state.doc.length, insert: source },
          annotations: [fromOutside.of(true), Transaction.addToHistory.of(false)],
        });
      const marks = diagnostics.map(({ line, level, message, ...span }) => {
        const { doc } = view.state;
        const whole = doc.line(Math.min(line, doc.lines));
        const [from, to] = [Math.min(span.from ?? whole.from, doc.length), Math.min(span.to ?? whole.to, doc.length)];
        return { from, to, severity: level, message: t(message) };
      });
      view.dispatch(setDiagnostics(view.state, marks));
    },
    goTo(line) {
      const { number, to } = view.state.doc.line(clamp(line, 1, view.state.doc.lines));
      if (number !== cursorLine(view.state))
        view.dispatch({ selection: { anchor: to }, scrollIntoView: true, annotations: fromOutside.of(true) });
    },
    focus(at) {
      const head = view.state.doc.length;
      view.dispatch({ selection: { anchor: at === 'all' ? 0 : head, head } });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
