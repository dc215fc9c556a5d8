import { text, type Text } from '../../base/text';
import { searchOf } from '../search/search';
import { need, type NotebookCommand, onNotebook } from './spec';

const stepping = (name: string, title: Text, shortcuts: string[], by: 1 | -1): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts,
    everywhere: true,
    needs: need(
      (editor) => editor.part(searchOf).query.value.trim(),
      'Type what to find first.',
      'Gib zuerst ein, was du suchst.',
    ),
    run(editor) {
      const search = editor.part(searchOf);
      return search.opened.value ? search.step(by) : search.open();
    },
  });

export const searchCommands: readonly NotebookCommand[] = [
  onNotebook('find', text('Find…', 'Suchen …'), {
    help: text(
      'Searches typed text and the PDF’s text. A message may bring the words.',
      'Durchsucht getippten Text und den Text des PDF. Eine Nachricht kann die Wörter mitbringen.',
    ),
    shortcuts: ['Mod+F'],
    everywhere: true,
    run(editor, [given]) {
      const search = editor.part(searchOf);
      search.open();
      if (typeof given === 'string') void search.find(given);
    },
  }),
  stepping('find-next', text('Find next', 'Weitersuchen'), ['F3'], 1),
  stepping('find-previous', text('Find previous', 'Rückwärts suchen'), ['Shift+F3'], -1),
  onNotebook('find-close', text('Close the search', 'Suche schließen'), {
    shortcuts: ['Escape'],
    claims: (editor) => editor.part(searchOf).opened.value > 0,
    needs: need((editor) => editor.part(searchOf).opened.value, 'No search is open.', 'Es ist keine Suche geöffnet.'),
    run: (editor) => editor.part(searchOf).close(),
  }),
];
