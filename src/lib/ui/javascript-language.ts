import { completeFromList, ifNotIn } from '@codemirror/autocomplete';
import { javascript, javascriptLanguage, scopeCompletionSource } from '@codemirror/lang-javascript';
import { indentOnInput } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { JavaScriptSyntax } from '../base/fields';
import { offerOf, typingAids } from './code-completion';

/** The parts of the syntax tree in which a global's name makes no sense. */
const NOT_A_GLOBAL = ['String', 'TemplateString', 'RegExp', 'LineComment', 'BlockComment', 'PropertyName', '.'];
const BUILT_IN = Object.assign(Object.create(null) as object, { Array, Date, JSON, Math, Number, Object, String });

export function javascriptWith({ completions }: JavaScriptSyntax): Extension {
  const ours = completions.map(offerOf);
  return [
    [javascript(), indentOnInput(), typingAids],
    javascriptLanguage.data.of({ autocomplete: ifNotIn(NOT_A_GLOBAL, completeFromList(ours)) }),
    javascriptLanguage.data.of({ autocomplete: scopeCompletionSource(BUILT_IN) }),
  ];
}
