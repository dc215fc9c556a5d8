import { text } from '../../base/text';
import type { NotebookEditor } from '../editor';
import {
  formulaAt,
  formulaOptions,
  type FormulaPlace,
  putFormula,
  TEST_FORMULA,
  typesetFormula,
} from '../formulas/formulas';
import { landingAt } from '../objects/inserting';
import { openFormula } from '../tools/formula';
import { type NotebookCommand, onNotebook } from './spec';

/** The selected formula, or else the middle of the view, on the current page. */
function placeIn(editor: NotebookEditor): FormulaPlace {
  const selected = editor.selected.findLast(({ type }) => type === 'formula');
  if (selected) return { id: selected.id };
  const { layer, at } = landingAt(editor);
  return { layer: layer.id, at };
}

export const formulaCommands: readonly NotebookCommand[] = [
  onNotebook('edit-formula', text('Add or edit a formula…', 'Formel einfügen oder bearbeiten …'), {
    help: text(
      'Edits the selected formula, or adds one. With TeX as its argument it asks nothing.',
      'Bearbeitet die gewählte Formel oder fügt eine ein. Mit TeX als Argument fragt es nicht nach.',
    ),
    shortcuts: ['Mod+Shift+X'],
    run(editor, [source]) {
      const place = placeIn(editor);
      if (typeof source !== 'string') return openFormula(editor, place);
      return putFormula(editor, place, source, (formulaAt(editor, place) ?? formulaOptions(editor)).color);
    },
  }),
  {
    address: '/notebook/test-formulas',
    title: text('Test the typesetter', 'Formelsatz testen'),
    help: text('Typesets a sample within your template.', 'Setzt ein Muster in deiner Vorlage.'),
    async run(workspace) {
      await typesetFormula(workspace, TEST_FORMULA, '#000000');
      workspace.shell.notices.info(
        text('The typesetter and your template work.', 'Der Formelsatz und deine Vorlage funktionieren.'),
      );
    },
  },
];
