import { joinTexts, text, type Text } from '../../base/text';
import type { NotebookEditor } from '../editor';
import { openLink } from '../objects/links';
import { type TextStyle, typeFields } from '../objects/text-style';
import { typingOf } from '../objects/typing';
import { need, type NotebookCommand, onNotebook } from './spec';

export const TEXT_DIALOG = 'text-style';

const styleOf = (editor: NotebookEditor): TextStyle => editor.part(typingOf).style;
const restyle = (editor: NotebookEditor, change: Partial<TextStyle>): void => editor.part(typingOf).restyle(change);
const ask = ({ workspace }: NotebookEditor): void => void (workspace.dialog.value = { name: TEXT_DIALOG });
const titled = (label: Text): Text => joinTexts([text('Text', 'Text'), label], ': ');

const hasText = need(
  (editor) => editor.part(typingOf).texts.length,
  'Select a text first.',
  'Wähle zuerst einen Text aus.',
);

const switching = (name: 'bold' | 'italic' | 'justify', shortcuts: string[]): NotebookCommand =>
  onNotebook(`text-${name}`, titled(typeFields[name].label), {
    shortcuts,
    checked: (editor) => styleOf(editor)[name],
    run: (editor) => restyle(editor, { [name]: !styleOf(editor)[name] }),
  });

export const textCommands: readonly NotebookCommand[] = [
  onNotebook('font', text('Font and text style…', 'Schrift und Textstil…'), {
    help: text(
      'Takes the name of a font, or asks for the whole style.',
      'Nimmt den Namen einer Schrift oder fragt nach dem ganzen Stil.',
    ),
    run: (editor, args) => (args.length > 0 ? restyle(editor, { family: args.join(' ') }) : ask(editor)),
  }),
  onNotebook('font-size', text('Font size…', 'Schriftgröße…'), {
    help: text('Its argument is in points.', 'Das Argument ist in Punkt.'),
    run: (editor, [size]) => (size === undefined ? ask(editor) : restyle(editor, { size: size as number })),
  }),
  switching('bold', ['Mod+B']),
  switching('italic', ['Mod+I']),
  ...(Object.entries(typeFields.align.options) as [TextStyle['align'], Text][]).map(([align, label]) =>
    onNotebook(`text-${align}`, titled(label), {
      checked: (editor) => styleOf(editor).align === align,
      run: (editor) => restyle(editor, { align }),
    }),
  ),
  switching('justify', []),
  onNotebook('text-link', text('Link…', 'Link…'), {
    help: text(
      'Takes the address that the text leads to, or asks for it.',
      'Nimmt die Adresse, zu der der Text führt, oder fragt danach.',
    ),
    needs: hasText,
    run: (editor, [url]) => (url === undefined ? ask(editor) : restyle(editor, { url: String(url) })),
  }),
  onNotebook('open-link', text('Open the link', 'Link öffnen'), {
    needs: need(
      (editor) => styleOf(editor).url,
      'Select a text with a link first.',
      'Wähle zuerst einen Text mit Link aus.',
    ),
    run: (editor) => openLink(editor, styleOf(editor).url),
  }),
];
