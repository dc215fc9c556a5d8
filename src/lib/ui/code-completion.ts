import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type Completion as Offer,
  type CompletionSource,
  ifNotIn,
} from '@codemirror/autocomplete';
import { bracketMatching } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Completion, Syntax } from '../base/fields';
import { t } from './language.svelte';

const theme = EditorView.theme({
  '.cm-tooltip': { borderRadius: 'var(--r1)', boxShadow: 'var(--shadow)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)', color: 'var(--text)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-completionDetail': { marginLeft: '0', fontStyle: 'normal' },
});

const WORD = /[\p{L}\p{N}_]*$/u;

/** Brackets that close themselves, and the list of completions. */
export const typingAids: Extension = [
  bracketMatching(),
  closeBrackets(),
  keymap.of(closeBracketsKeymap),
  theme,
  autocompletion({ icons: false }),
];

export const offerOf = ({ name, parameters, help }: Completion): Offer => ({
  label: name,
  ...(parameters !== undefined && { detail: `(${parameters})` }),
  info: t(help),
  boost: 1,
});

/** For a small language. It offers names after a letter or a dot, and when asked to. */
export function completing(syntax: Syntax): Extension {
  const source: CompletionSource = (context) => {
    const { from, text: word } = context.matchBefore(WORD)!;
    const before = context.state.sliceDoc(0, from);
    if (/^\d/.test(word) || !(word || context.explicit || before.endsWith('.'))) return null;
    return { from, options: syntax.complete?.(before).map(offerOf) ?? [] };
  };
  const data = [{ autocomplete: ifNotIn(['comment', 'string'], source) }];
  return [typingAids, EditorState.languageData.of(() => data)];
}
